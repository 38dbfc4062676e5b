import { type Content, contentOf, isValue } from "./cells";
import { choiceIn } from "./choices";
import { roleOf } from "./headings";
import { agreed, meaningIn } from "./labels";
import { span, widthOf } from "./layout";
import type { Cell, Grid } from "./reading";
import type { Meaning } from "./vocabulary";

export type Row = readonly Cell[];

/** The most rows that symbols, units and notes take up under a header, and how far down a first value may be. */
export const HEADER_DEPTH = 4;
const LOOK_AHEAD = 30;

/** For telling layouts apart, a 0 is a blank. */
export const filled = (cell: Cell): Content => contentOf(cell) || undefined;
export const isText = (content: Content): content is string => typeof content === "string" && !isValue(content);

export const hasValues = (row: Row): boolean => row.some((cell) => isValue(filled(cell)));
const isValueOf = (content: Content, { name }: Meaning): boolean => isValue(content) || !!choiceIn(content, name);

function isOtherLabel(content: Content, meaning: Meaning): boolean {
  const other = meaningIn(content);
  if (other === undefined || other.name === meaning.name) return false;
  return other.by === "loose" || meaning.by === "loose" || !agreed(meaning, other);
}

/** What follows a label in its row, before the next label. */
function beside(row: Row, column: number, meaning: Meaning): "value" | "zero" | undefined {
  let found: "zero" | undefined;
  for (let next = column + 1; next < row.length; next++) {
    const content = contentOf(row[next]);
    if (content === 0) found = "zero";
    else if (isValueOf(content, meaning)) return "value";
    else if (isOtherLabel(content, meaning)) break;
  }
  return found;
}

/** The row of the first value under a label. */
function valueRowUnder(grid: Grid, row: number, column: number, meaning: Meaning, zeros: boolean): number | undefined {
  for (let next = row + 1; next < Math.min(grid.length, row + LOOK_AHEAD); next++) {
    const content = contentOf(grid[next][column]);
    if (content === undefined || (content === 0 && !(zeros && next === row + 1))) continue;
    if (isValueOf(content, meaning)) return next;
    if (next > row + HEADER_DEPTH || isOtherLabel(content, meaning)) break;
  }
  return undefined;
}

/** The first and last column of the unbroken run of filled cells around a column. */
function runAround(row: Row, column: number): [number, number] {
  let [first, last] = [column, column];
  while (first > 0 && filled(row[first - 1])) first--;
  while (filled(row[last + 1])) last++;
  return [first, last];
}

/** The columns of a row's labels that have their value beside them, as in a list. */
function listLabels(row: Row): number[] {
  return span(0, row.length).filter((column) => {
    const meaning = meaningIn(filled(row[column]));
    return meaning !== undefined && beside(row, column, meaning) === "value";
  });
}

/** The columns of a row's labels that have values under them and none beside them, and the first row of values. */
function headingLabels(grid: Grid, row: number, countZeros: boolean): { columns: number[]; firstValueRow: number } {
  const columns: number[] = [];
  let firstValueRow = Infinity;
  const cells = grid[row];
  for (let column = 0; column < cells.length; column++) {
    const meaning = meaningIn(contentOf(cells[column]));
    if (meaning === undefined) continue;
    const next = beside(cells, column, meaning);
    const isBeforeGap = column > 0 && isText(filled(cells[column - 1])) && !filled(cells[column + 1]);
    if (next === "value" && !(isBeforeGap && isText(filled(cells[column + 2])))) continue;
    const zeros = countZeros && next !== "zero" && !hasValues(cells);
    const valueRow = valueRowUnder(grid, row, column, meaning, zeros);
    if (valueRow === undefined) continue;
    columns.push(column);
    firstValueRow = Math.min(firstValueRow, valueRow);
  }
  return { columns, firstValueRow };
}

/** The columns that a header row spans: all of them, up to any list that stands beside the table. */
export function headerColumns(grid: Grid, row: number): number[] | undefined {
  const { columns, firstValueRow } = headingLabels(grid, row, true);
  if (columns.length === 0) return undefined;
  const cells = grid[row];
  const [first] = runAround(cells, columns[0]);
  const [, last] = runAround(cells, columns[columns.length - 1]);
  const hasProducts = cells.some((cell) => roleOf(filled(cell)) === "product");
  let [left, right] = [0, widthOf(grid.slice(row, firstValueRow + LOOK_AHEAD)) - 1];
  const listRows: number[] = [];
  for (let at = row; at < Math.min(grid.length, firstValueRow + LOOK_AHEAD); at++) {
    if (at > firstValueRow && columns.every((column) => !filled(grid[at][column]))) break;
    const values = at === row ? span(0, cells.length).filter((column) => isValue(filled(cells[column]))) : [];
    for (const column of [...listLabels(grid[at]), ...values]) {
      const [start, end] = runAround(grid[at], column);
      const isProductLetter = hasProducts && String(grid[at][column]).length === 1;
      if (end < first) left = Math.max(left, end + 1);
      else if (start > last) right = Math.min(right, start - 1);
      else if (at > row && !isProductLetter) listRows.push(at);
    }
  }
  const headsList = listRows.includes(firstValueRow) && listRows.length >= columns.length;
  return headsList ? undefined : span(left, right + 1);
}

/** For a row of labels with no values beside or under them, the row of values above that they label. */
export function valueRowAbove(grid: Grid, row: number): number | undefined {
  if (row >= grid.length || hasValues(grid[row])) return undefined;
  const columns = span(0, grid[row].length).filter((column) => meaningIn(filled(grid[row][column])));
  if (columns.length < 2 || headingLabels(grid, row, false).columns.length > 0) return undefined;
  for (let above = row - 1; above >= Math.max(0, row - HEADER_DEPTH); above--) {
    if (!hasValues(grid[above])) continue;
    return columns.every((column) => !isText(filled(grid[above][column]))) &&
      columns.filter((column) => isValue(filled(grid[above][column]))).length > 1
      ? above
      : undefined;
  }
  return undefined;
}
