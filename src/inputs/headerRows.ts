import { type Content, contentOf } from "./cells";
import { choiceIn } from "./choices";
import { filled, hasValues, HEADER_DEPTH, headerColumns, isText, type Row, valueRowAbove } from "./headerLabels";
import { roleOf } from "./headings";
import { labelOf, meaningIn } from "./labels";
import { type Frame, type Search, span } from "./layout";
import type { Grid } from "./reading";
import { addTable, blockUnder, type Header } from "./table";
import { findProducts } from "./tableBody";

const EMPTY: Row = [];

/** Whether a row under a header holds its symbols or units, and not a product's name or choices. */
function describesHeader(row: Row, header: Row, lines: readonly number[]): boolean {
  return lines.some((line) => {
    const [content, heading] = [filled(row[line]), filled(header[line])];
    const above = meaningIn(heading);
    if (!isText(content) || roleOf(heading) === "product" || (above && choiceIn(content, above.name))) return false;
    return labelOf(content).isUnit || meaningIn(content) !== undefined;
  });
}

/** The header whose labels are in this row, with the rows of descriptions, symbols and units around it. */
function headerAt(frame: Frame, rest: Grid, row: number, lines: number[]): Header {
  const contents = (at: number): Content[] => lines.map((line) => filled(rest[at][line])).filter(Boolean);
  const isWords = (at: number): boolean => contents(at).every(isText);
  let top = row;
  while (top > Math.max(0, row - 2) && isWords(top - 1) && contents(top - 1).length > 1) top--;
  let end = row + 1;
  for (let at = end; at < Math.min(rest.length, row + HEADER_DEPTH + 1) && isWords(at); at++) {
    if (describesHeader(rest[at], rest[row], lines)) end = at + 1;
  }

  const titles = new Set<Content>();
  for (let at = top - 1; at >= Math.max(0, top - HEADER_DEPTH) && isWords(at); at--) {
    for (const text of contents(at)) titles.add(text);
  }
  for (let at = 0; at < Math.min(top, HEADER_DEPTH) && isWords(at); at++) {
    for (const text of contents(at)) titles.add(text);
  }
  return { frame, lines, positions: span(top, end), titles: [...titles].map(String) };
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
    const first = valueRowAbove(rest, row);
    if (first === undefined) return undefined;
    const header = headerAt(frame, rest, row, span(0, rest[row].length));
    header.positions = [...new Set([...span(first + 1, row), ...header.positions])];
    return { header, first, end: first + 1 };
  }
  const header = headerAt(frame, rest, row, lines);
  const first = header.positions[header.positions.length - 1] + 1;
  const nearby = span(first, Math.min(rest.length, first + 2 * HEADER_DEPTH));
  const valueRow = nearby.find((at) => hasValues(rest[at])) ?? first;
  const symbols = nearby.find((at) => valueRowAbove(rest, at) === valueRow);
  if (symbols === undefined) return { header, first, end: rest.length };
  const under = headerAt(frame, rest, symbols, lines).positions;
  header.positions = [...new Set([...header.positions, ...span(first, symbols), ...under])].filter(
    (at) => at !== valueRow,
  );
  return { header, first: valueRow, end: valueRow + 1 };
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
