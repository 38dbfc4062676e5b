import { loadActiveCell, type ActiveCell } from "../navigation";
import { locateSource } from "../read/locate";
import type { SheetArea } from "../read/readAreas";
import { runInTurn } from "../run";
import { loadSettings } from "../settings";
import { WorkbookError } from "../workbookError";
import { protectedSheet } from "./protection";

function holds(area: SheetArea, { sheetId, row, column }: ActiveCell): boolean {
  const within = (index: number, first: number, count: number): boolean => index >= first && index < first + count;
  return area.sheetId === sheetId && within(row, area.row, area.rows) && within(column, area.column, area.columns);
}

/**
 * Enters a formula in the active cell, if that is empty. `build` gets a reference to each area of the remembered
 * source, such as "Inputs!$A$1:$D$40" or "Products[#All]". Resolves to the cell's address.
 */
export function insertFormula(build: (references: string[]) => string): Promise<string> {
  return runInTurn(async (context) => {
    const source = await locateSource(context, (await loadSettings(context)).source);
    const active = await loadActiveCell(context);
    const sheet = context.workbook.worksheets.getItem(active.sheetId);
    const cell = sheet.getCell(active.row, active.column);
    cell.load("formulas, numberFormat");
    const sheetProtection = sheet.protection.load("protected");
    const cellProtection = cell.format.protection.load("locked");
    await context.sync();

    if (active.value !== null || cell.formulas[0][0] !== "") {
      throw new WorkbookError("cell taken", `${active.address} is not empty. Select an empty cell, then try again.`);
    }
    if (source.whole.some((area) => holds(area, active))) {
      throw new WorkbookError(
        "cell taken",
        `${active.address} lies among the inputs, so the formula would read itself. Select an empty cell in another column.`,
      );
    }
    if (sheetProtection.protected && cellProtection.locked) throw protectedSheet(active.sheetName);

    // In a cell that is formatted as text, a formula would stay text.
    if (cell.numberFormat[0][0] === "@") cell.numberFormat = [["General"]];
    cell.formulas = [[build(source.references)]];
    cell.calculate();
    await context.sync();
    return active.address;
  });
}
