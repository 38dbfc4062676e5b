import { isBlank } from "../../inputs/text/numbers";
import type { Grid } from "../../inputs/reading";
import { figure } from "../../model/figure";
import { areaAddress, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../report/kit";
import { refuseFile } from "../failure";
import { MAX_CELLS } from "./limits";
import type { Rows } from "./tab";

export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

/** The column of an address such as "AB7", counted from 0. It is −1 where there are no letters. */
export function columnOf(address: string): number {
  let number = 0;
  for (let i = 0; address.charCodeAt(i) >= 65; i++) number = number * 26 + (address.charCodeAt(i) & 31);
  return number - 1;
}

/** Reads A1:C30, $A$1:$C$30, B7, A:C or 1:30. Undefined where the text is no range of a sheet. */
export function parseRange(text: string): Area | undefined {
  const plain = text.replace(/[$\s]/g, "").toUpperCase();
  if (!/^(?:[A-Z]+\d+(?::[A-Z]+\d+)?|[A-Z]+:[A-Z]+|\d+:\d+)$/.test(plain)) return undefined;
  const corners = plain.split(":");
  const rows = /\d/.test(plain) ? corners.map((corner) => Number(corner.replace(/\D/g, "")) - 1) : [0, SHEET_ROWS - 1];
  const columns = /[A-Z]/.test(plain) ? corners.map(columnOf) : [0, SHEET_COLUMNS - 1];
  const [row, lastRow] = [Math.min(...rows), Math.max(...rows)];
  const [column, lastColumn] = [Math.min(...columns), Math.max(...columns)];
  if (row < 0 || lastRow >= SHEET_ROWS || lastColumn >= SHEET_COLUMNS) return undefined;
  return { row, column, rows: lastRow - row + 1, columns: lastColumn - column + 1 };
}

/** The smallest rectangle around the filled cells of a range, if it has any. */
export function usedArea(rows: Rows, range: Area): Area | undefined {
  let [top, bottom, left, right] = [Infinity, -1, Infinity, -1];
  rows.forEach((cells, row) => {
    if (row < range.row || row >= range.row + range.rows) return;
    cells?.forEach((cell, column) => {
      if (column < range.column || column >= range.column + range.columns || isBlank(cell)) return;
      top = Math.min(top, row);
      bottom = row;
      left = Math.min(left, column);
      right = Math.max(right, column);
    });
  });
  return bottom < 0 ? undefined : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

/** The cells of an area as a full rectangle. `where` names their sheet or file. */
export function gridOf(rows: Rows, area: Area, where: string): Grid {
  if (area.rows * area.columns > MAX_CELLS) {
    const size = `${areaAddress(area)}, which is more than ${figure(MAX_CELLS)} cells`;
    refuseFile(`The contents of ${where} span ${size}. Point at the inputs with --range.`);
  }
  return Array.from({ length: area.rows }, (_, row) => {
    const cells = rows[area.row + row] ?? [];
    if (area.column === 0 && cells.length === area.columns && !cells.includes(undefined)) return cells;
    return Array.from({ length: area.columns }, (_, column) => cells[area.column + column] ?? null);
  });
}
