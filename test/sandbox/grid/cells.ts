import { CellValueType, type ICellData, type IStyleData, type Nullable, ObjectMatrix } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import {
  SetRangeValuesMutation,
  SetStyleCommand,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
} from "@univerjs/sheets";
import { type Area, intersection, mapArea, union } from "./area";
import { type Entry, ERROR_TEXT, parseEntry } from "./entry";
import { book, change, type GridSheet, injector, UNIT_ID } from "./univer";

type Cell = Nullable<ICellData>;
export type ValueType = "Empty" | "String" | "Double" | "Boolean" | "Error";

const NO_CONTENT: ICellData = { v: null, t: null, f: null, si: null, p: null };
/** Without this, Univer takes a cell that is given no formula to have lost it. */
const STYLE_ONLY = { trigger: SetStyleCommand.id };
const SPARE_ROWS = 100;

export function gridExtent(sheet: GridSheet): Area {
  return { row: 0, column: 0, rows: sheet.getMaxRows(), columns: sheet.getMaxColumns() };
}

export function growToHold(sheet: GridSheet, { row, column, rows, columns }: Area): void {
  if (row + rows > sheet.getMaxRows())
    change(sheet, SetWorksheetRowCountMutation, { rowCount: row + rows + SPARE_ROWS });
  if (column + columns > sheet.getMaxColumns()) {
    change(sheet, SetWorksheetColumnCountMutation, { columnCount: column + columns });
  }
}

/** Univer keeps spilled values apart from the sheet's own cells. */
function spillsOf(sheet: GridSheet): ObjectMatrix<Cell> {
  return new ObjectMatrix(
    injector.get(FormulaDataModel).getArrayFormulaCellData()[UNIT_ID]?.[sheet.getSheetId()] ?? {},
  );
}

const ownCell = (sheet: GridSheet, row: number, column: number): Cell => sheet.getSheet().getCellRaw(row, column);

function valueOf(cell: Cell): Entry {
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  return cell?.v ?? cell?.p?.body?.dataStream.trimEnd() ?? "";
}

function typeOf(cell: Cell): ValueType {
  const value = valueOf(cell);
  if (typeof value !== "string") return typeof value === "number" ? "Double" : "Boolean";
  if (value === "" && !cell?.f) return "Empty";
  return ERROR_TEXT.test(value) && cell?.t !== CellValueType.FORCE_STRING ? "Error" : "String";
}

function readShown<Item>(sheet: GridSheet, area: Area, item: (cell: Cell) => Item): Item[][] {
  const spills = spillsOf(sheet);
  return mapArea(area, (row, column) => {
    const own = ownCell(sheet, row, column);
    return item(valueOf(own) === "" ? (spills.getValue(row, column) ?? own) : own);
  });
}

export const readValues = (sheet: GridSheet, area: Area): Entry[][] => readShown(sheet, area, valueOf);
export const readTypes = (sheet: GridSheet, area: Area): ValueType[][] => readShown(sheet, area, typeOf);

export function readFormulas(sheet: GridSheet, area: Area): Entry[][] {
  const model = injector.get(FormulaDataModel);
  return mapArea(area, (row, column) => {
    const cell = ownCell(sheet, row, column);
    const filledIn = cell?.si && model.getFormulaStringByCell(row, column, sheet.getSheetId(), UNIT_ID);
    return cell?.f || filledIn || valueOf(cell);
  });
}

export function styleAt(sheet: GridSheet, row: number, column: number): IStyleData {
  return (
    book
      .getWorkbook()
      .getStyles()
      .getStyleByCell(ownCell(sheet, row, column)) ?? {}
  );
}

/** The smallest rectangle around the cells of `within` that hold anything. */
export function usedArea(sheet: GridSheet, within: Area, valuesOnly: boolean): Area | null {
  let used: Area | null = null;
  for (const matrix of [sheet.getSheet().getCellMatrix(), spillsOf(sheet)]) {
    matrix.forValue((row, column, cell) => {
      if (valueOf(cell) === "" && !cell?.f && !cell?.si && (valuesOnly || !cell?.s)) return;
      const here = intersection(within, { row, column, rows: 1, columns: 1 });
      if (here) used = union(used ?? here, here);
    });
  }
  return used;
}

/** `update` gives what to merge into a cell, null to remove the cell, or undefined to leave it. */
function updateCells(
  sheet: GridSheet,
  area: Area,
  update: (row: number, column: number) => Cell,
  options: object = {},
): void {
  growToHold(sheet, area);
  const cells = new ObjectMatrix<Cell>();
  mapArea(area, (row, column) => {
    const cell = update(row, column);
    if (cell !== undefined) cells.setValue(row, column, cell);
  });
  change(sheet, SetRangeValuesMutation, { cellValue: cells.getMatrix(), ...options });
}

/** An entry that is null or missing leaves its cell as it is. `patternAt` gives a cell a number format as well. */
export function writeEntries(
  sheet: GridSheet,
  area: Area,
  entries: (Entry | null)[][],
  patternAt?: (row: number, column: number) => string | undefined,
): void {
  updateCells(sheet, area, (row, column) => {
    const entry = entries[row - area.row][column - area.column] ?? null;
    if (entry === null) return undefined;
    const pattern = patternAt?.(row, column);
    const content = parseEntry(entry, styleAt(sheet, row, column).n?.pattern === "@");
    return { ...NO_CONTENT, ...content, ...(pattern && { s: { n: { pattern } } }) };
  });
}

/** Unless its type is restated, Univer converts a cell's text when its number format changes. */
function styled(sheet: GridSheet, row: number, column: number, style: IStyleData): ICellData {
  const type = ownCell(sheet, row, column)?.t;
  return type === CellValueType.STRING ? { s: style, t: type } : { s: style };
}

export function addStyle(sheet: GridSheet, area: Area, style: IStyleData): void {
  updateCells(sheet, area, (row, column) => styled(sheet, row, column, style), STYLE_ONLY);
}

export function clearCells(sheet: GridSheet, area: Area): void {
  const used = usedArea(sheet, area, false);
  if (used) updateCells(sheet, used, (row, column) => (ownCell(sheet, row, column) ? null : undefined));
}

/** Copies between the same cells of two sheets. */
export function copyContents(from: GridSheet, to: GridSheet, area: Area): void {
  updateCells(to, area, (row, column) => {
    const { v = null, t = null, f = null } = ownCell(from, row, column) ?? {};
    return f ? { ...NO_CONTENT, f } : { ...NO_CONTENT, v, t };
  });
}

/** Copies between the same cells of two sheets. */
export function copyStyles(from: GridSheet, to: GridSheet, area: Area): void {
  updateCells(to, area, (row, column) => styled(to, row, column, styleAt(from, row, column)), {
    ...STYLE_ONLY,
    isOverrideStyle: true,
  });
}
