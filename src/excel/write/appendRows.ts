import type { AddedRows, Area } from "../../report/kit";
import { stepTaker, tryCosmetics } from "../draw/cosmetics";
import { queueLook, sheetExtent, toEntries } from "../draw/drawCells";
import { queueDropDowns, queueHeights } from "../draw/drawLayout";
import { findSheet } from "../navigation";
import { locatePart } from "../read/locate";
import { queueHiddenNames } from "../read/source";
import { inTurn, loadArea, rangeOf, run, type Watch } from "../run";
import { loadSettings, queueSettings, type Settings, type SourcePart } from "../settings";
import { WorkbookError } from "../workbookError";
import type { AddedSheet } from "./addSheet";
import { protectedSheet } from "./protection";

export interface AppendedRows extends AddedSheet {
  /** Where the first of them went, counted from 0. */
  row: number;
}

function movedDown({ cells, looks, rowHeights }: AddedRows, rows: number): AddedRows {
  return {
    cells,
    looks: looks.map((look) => ({ ...look, area: { ...look.area, row: look.area.row + rows } })),
    rowHeights: rowHeights.map((height) => ({ ...height, row: height.row + rows })),
  };
}

/**
 * A source of whole columns covers new rows already. One that stops at the last row in use is stretched over them.
 * One that stops sooner leaves some rows out on purpose, so the new rows become a part of their own.
 */
async function coverInSource(
  worksheet: Excel.Worksheet,
  settings: Settings,
  sheetId: string,
  added: Area,
): Promise<void> {
  const { context } = worksheet;
  const end = added.row + added.rows;
  const found: { part: SourcePart; index: number; area: Area }[] = [];
  for (const part of settings.source) {
    const { whole } = await locatePart(context, part);
    whole.forEach((area, index) => area.sheetId === sheetId && found.push({ part, index, area }));
  }
  const reaches = (area: Area, row: number): boolean => area.row <= added.row && area.row + area.rows >= row;
  if (found.some(({ area }) => reaches(area, end))) return;

  const last = found.find(({ area }) => reaches(area, added.row));
  if (last?.part.kind !== "cells") {
    const part = queueHiddenNames(context, [rangeOf(worksheet, added)]);
    return queueSettings(context, { ...settings, source: [...settings.source, part] });
  }
  // The old name goes last, so that a failure at any step leaves a source that can be found.
  const stretched = rangeOf(worksheet, { ...last.area, rows: end - last.area.row });
  const [oldName] = last.part.hiddenNames.splice(last.index, 1, ...queueHiddenNames(context, [stretched]).hiddenNames);
  queueSettings(context, settings);
  context.workbook.names.getItem(oldName).delete();
}

async function append(
  context: Excel.RequestContext,
  sheetId: string,
  rows: AddedRows,
): Promise<[Area, sheetName: string]> {
  const worksheet = await findSheet(context, sheetId);
  const protection = worksheet.protection.load("protected");
  const used = loadArea(worksheet.getUsedRangeOrNullObject(true));
  const settings = await loadSettings(context);
  if (!settings.inputSheetIds.includes(sheetId)) {
    throw new WorkbookError(
      "protected",
      `Greenlot adds rows only to an inputs sheet that it made, and "${worksheet.name}" is yours. Add the rows yourself.`,
    );
  }
  if (protection.protected) throw protectedSheet(worksheet.name);

  const area = { ...sheetExtent(rows), row: used.isNullObject ? 0 : used.rowIndex + used.rowCount };
  await coverInSource(worksheet, settings, sheetId, area);
  for (const look of movedDown(rows, area.row).looks) queueLook(worksheet, look);
  // The cells come last and in one step, so that they are all there or none is, and a retry cannot add them twice.
  const entries = Array.from({ length: area.rows }, (_, row) => toEntries(rows.cells[row] ?? [], area.columns));
  rangeOf(worksheet, area).formulas = entries;
  await context.sync();
  return [area, worksheet.name];
}

/**
 * Adds rows to an inputs sheet that `addSheet` made, below the last cell that holds anything in any column, and sees
 * that the remembered source covers them. Formulas are written as they stand.
 */
export function appendRows(sheetId: string, rows: AddedRows, watch: Watch = {}): Promise<AppendedRows> {
  return inTurn(async () => {
    const [area, sheetName] = await run((context) => append(context, sheetId, rows));
    const placed = movedDown(rows, area.row);
    const cosmetic = await tryCosmetics(stepTaker(watch), sheetId, [
      ["the row heights", (worksheet) => queueHeights(worksheet, placed, area)],
      ["the drop-down lists", (worksheet) => queueDropDowns(worksheet, placed, area)],
    ]);
    return { sheetId, sheetName, row: area.row, cosmetic };
  });
}
