import type { Cell } from "../inputs/reading";
import { cellAddress, onSheet } from "../report/kit";
import { cellsOf, loadCells, type SheetIdentity } from "./read/readAreas";
import { loadArea, run } from "./run";
import { selectionError, WorkbookError } from "./workbookError";

export interface ActiveCell extends SheetIdentity {
  row: number;
  column: number;
  /** Such as "Costs!B7". */
  address: string;
  value: Cell;
}

/** With its name and visibility loaded. */
export async function findSheet(context: Excel.RequestContext, sheetId: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(sheetId);
  sheet.load("name, visibility");
  await context.sync();
  if (sheet.isNullObject) throw new WorkbookError("sheet gone", "That sheet has been deleted.");
  return sheet;
}

export async function loadActiveCell(context: Excel.RequestContext): Promise<ActiveCell> {
  const cell = loadCells(loadArea(context.workbook.getActiveCell()));
  const sheet = cell.worksheet.load("id, name");
  await context.sync().catch(selectionError);
  const { rowIndex: row, columnIndex: column } = cell;
  const address = onSheet(sheet.name, cellAddress(row, column));
  return { sheetId: sheet.id, sheetName: sheet.name, row, column, address, value: cellsOf(cell)[0][0] };
}

export function readActiveCell(): Promise<ActiveCell> {
  return run(loadActiveCell);
}

async function bringForward(context: Excel.RequestContext, sheetId: string): Promise<Excel.Worksheet> {
  const sheet = await findSheet(context, sheetId);
  if (sheet.visibility !== "Visible") {
    throw new WorkbookError("sheet gone", `The sheet "${sheet.name}" is hidden. Unhide it to see it.`);
  }
  sheet.activate();
  return sheet;
}

export function activateSheet(sheetId: string): Promise<void> {
  return run(async (context) => {
    await bringForward(context, sheetId);
    await context.sync();
  });
}

export function selectCell(sheetId: string, row: number, column: number): Promise<void> {
  return run(async (context) => {
    (await bringForward(context, sheetId)).getCell(row, column).select();
    await context.sync();
  });
}
