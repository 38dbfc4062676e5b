import type { Cell } from "../inputs/reading";
import type { Area } from "../report/sheet";
import { readInPieces } from "./pieces";
import type { Watch } from "./run";

export interface SheetIdentity {
  sheetId: string;
  sheetName: string;
}

export interface SheetArea extends SheetIdentity, Area {}

/** Cells, with the place of the first counted from 0. A blank is null, and an error is an object. */
export interface CellArea extends SheetIdentity {
  row: number;
  column: number;
  cells: Cell[][];
}

/** Loads what `cellsOf` needs. Without its type, an error reads like text. */
export function loadCells(range: Excel.Range): Excel.Range {
  return range.load("values, valueTypes");
}

export function cellsOf({ values, valueTypes }: Excel.Range): Cell[][] {
  return values.map((cells, row) =>
    cells.map((value: string | number | boolean, column): Cell => {
      if (valueTypes[row][column] === "Error") return { type: "Error", basicValue: value };
      return value === "" ? null : value;
    }),
  );
}

export function cellCount(areas: Area[]): number {
  return areas.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
}

export async function readAreas(
  context: Excel.RequestContext,
  areas: SheetArea[],
  { onProgress, signal }: Watch = {},
): Promise<CellArea[]> {
  const total = cellCount(areas);
  const read: CellArea[] = [];
  let done = 0;
  for (const area of areas) {
    const cells: Cell[][] = [];
    const take = (piece: Excel.Range): void => {
      for (const row of cellsOf(piece)) {
        cells.push(row);
        done += row.length;
      }
      onProgress?.({ fraction: done / total, waitingForCellEdit: false });
    };
    await readInPieces(context.workbook.worksheets.getItem(area.sheetId), area, loadCells, take, signal);
    read.push({ sheetId: area.sheetId, sheetName: area.sheetName, row: area.row, column: area.column, cells });
  }
  return read;
}
