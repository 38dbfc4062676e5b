import { SetSelectionsOperation, SetWorksheetActiveOperation } from "@univerjs/sheets";
import { readOptions } from "../options";
import type { Area } from "./area";
import { onCalculated, settled } from "./calculation";
import { readTypes } from "./cells";
import { activeCell } from "./selection";
import { extrasOf } from "./sheets";
import { book, type GridSheet, onCommand } from "./univer";

const LONGEST_MESSAGE = { whole: Infinity, cut: 255, none: 0 };

/** What the user can see of what a custom function said when it failed in this cell, or "". */
export function errorMessageAt(sheet: GridSheet, cell: Area): string {
  if (readTypes(sheet, cell)[0][0] !== "Error") return "";
  const message = extrasOf(sheet.getSheetId()).errorMessages.get(`${cell.row},${cell.column}`) ?? "";
  return message.slice(0, LONGEST_MESSAGE[readOptions(location.search).errorMessages]);
}

/** Keeps the active cell's error message in `element`. Excel shows it behind a warning sign beside the cell. */
export function showErrorMessages(element: HTMLElement): void {
  const show = async (): Promise<void> => {
    await settled();
    element.textContent = errorMessageAt(book.getActiveSheet(), activeCell());
    element.hidden = element.textContent === "";
  };
  onCommand([SetSelectionsOperation, SetWorksheetActiveOperation], show);
  onCalculated(show);
}
