import { type Content, contentOf, isValue } from "./cells";
import { choiceIn } from "./choices";
import { roleOf } from "./headings";
import { agreed, meaningIn } from "./labels";
import { type Frame, type Search, span, widthOf } from "./layout";
import type { Cell, Grid } from "./reading";
import { addTable, blockUnder, type Header } from "./table";
import { findProducts } from "./tableBody";
import { unitOf } from "./units";
import type { Meaning } from "./vocabulary";

type Row = readonly Cell[];

/** The most rows that symbols, units and notes take up under a header, and how far down a first value may be. */
const HEADER_DEPTH = 4;
const LOOK_AHEAD = 30;
const EMPTY: Row = [];

/** For telling layouts apart, a 0 is a blank. */
const filled = (cell: Cell): Content => contentOf(cell) || undefined;
const isText = (content: Content): content is string => typeof content === "string" && !isValue(content);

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
    if (content === undefined || (content === 0 && !zeros)) continue;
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
function headingLabels(grid: Grid, row: number): { columns: number[]; firstValueRow: number } {
  const columns: number[] = [];
  let firstValueRow = Infinity;
  const cells = grid[row];
  for (let column = 0; column < cells.length; column++) {
    const meaning = meaningIn(contentOf(cells[column]));
    if (meaning === undefined) continue;
    const next = beside(cells, column, meaning);
    const isBeforeGap = column > 0 && isText(filled(cells[column - 1])) && !filled(cells[column + 1]);
    if (next === "value" && !(isBeforeGap && isText(filled(cells[column + 2])))) continue;
    const zeros = next !== "zero" && !cells.some((cell) => isValue(filled(cell)));
    const valueRow = valueRowUnder(grid, row, column, meaning, zeros);
    if (valueRow === undefined) continue;
    columns.push(column);
    firstValueRow = Math.min(firstValueRow, valueRow);
  }
  return { columns, firstValueRow };
}

/** The columns that a header row spans: all of them, up to any list that stands beside the table. */
function headerColumns(grid: Grid, row: number): number[] | undefined {
  const { columns, firstValueRow } = headingLabels(grid, row);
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

/** Whether a row is one of labels for the values just above it, with none beside or under them. */
function labelsRowAbove(grid: Grid, row: number): boolean {
  if (row === 0 || row >= grid.length || grid[row].some((cell) => isValue(filled(cell)))) return false;
  const columns = span(0, grid[row].length).filter((column) => meaningIn(filled(grid[row][column])));
  const underValues = columns.filter((column) => isValue(filled(grid[row - 1][column])));
  return underValues.length > 1 && headingLabels(grid, row).columns.length === 0;
}

/** The header whose labels are in this row, with the rows of descriptions, symbols and units around it. */
function headerAt(frame: Frame, rest: Grid, row: number, lines: number[]): Header {
  const contents = (at: number): Content[] => lines.map((line) => filled(rest[at][line])).filter(Boolean);
  const isWords = (at: number): boolean => contents(at).every(isText);
  const continues = (at: number): boolean =>
    isWords(at) &&
    lines.some((line) => {
      const content = filled(rest[at][line]);
      const above = meaningIn(filled(rest[row][line]));
      if (!isText(content) || (above && choiceIn(content, above.name))) return false;
      return (
        unitOf(content).pure || (meaningIn(content) !== undefined && roleOf(filled(rest[row][line])) !== "product")
      );
    });
  const top = row > 0 && isWords(row - 1) && contents(row - 1).length > 1 ? row - 1 : row;
  let end = row + 1;
  while (end < Math.min(rest.length, row + HEADER_DEPTH) && continues(end)) end++;

  const titles = new Set<string>();
  for (let at = top - 1; at >= 0 && at >= top - HEADER_DEPTH && isWords(at); at--) {
    for (const text of contents(at)) titles.add(String(text));
  }
  for (let at = 0; at < top && at < HEADER_DEPTH && isWords(at); at++) {
    for (const text of contents(at)) titles.add(String(text));
  }
  return { frame, lines, positions: span(top, end), titles: [...titles] };
}

function without(row: Row, first: number, last: number): Row {
  if (first === 0 && last >= row.length - 1) return EMPTY;
  const rest = row.map((cell, column) => (column < first || column > last ? cell : undefined));
  return rest.some((cell) => contentOf(cell) !== undefined) ? rest : EMPTY;
}

/** The header at a row, if there is one, and the rows in which its values may be. */
function tableAt(frame: Frame, rest: Grid, row: number): { header: Header; first: number; end: number } | undefined {
  const lines = headerColumns(rest, row);
  if (lines === undefined) {
    if (!labelsRowAbove(rest, row)) return undefined;
    return { header: headerAt(frame, rest, row, span(0, rest[row].length)), first: row - 1, end: row };
  }
  const header = headerAt(frame, rest, row, lines);
  const first = header.positions[header.positions.length - 1] + 1;
  if (!labelsRowAbove(rest, first + 1)) return { header, first, end: rest.length };
  header.positions.push(first + 1);
  return { header, first, end: first + 1 };
}

/** Finds every block whose labels run across a header row. Returns the range with their cells taken out. */
export function findHeaderRows(grid: Grid, item: number, search: Search): Grid {
  const frame: Frame = { grid, item, across: true };
  const rest = grid.slice();
  for (let row = 0; row < rest.length; row++) {
    const table = rest[row] === EMPTY ? undefined : tableAt(frame, rest, row);
    if (table === undefined) continue;
    const { header, first, end } = table;
    const block = blockUnder(header, frame, first);
    if (block.entries.length === 0) continue;
    const repeats = findProducts(header, block, first, end, search);
    addTable(header, block, search);
    const [left, right] = [header.lines[0], header.lines[header.lines.length - 1]];
    for (const taken of [header.positions, repeats, block.positions]) {
      for (const at of taken) if (at < rest.length) rest[at] = without(rest[at], left, right);
    }
    row--;
  }
  return rest;
}
