// Whether a row is a table's header, and not a row of a list: its labels have values under them and none beside them.
import { type Frame, span } from "../../frame";
import type { Cell } from "../../reading";
import { contentOf, filled, isText, isValue } from "../../text/cells";
import type { Meaning } from "../../text/vocabulary";
import type { Context } from "../context";
import { areOfOneInput, isValueOf } from "../labelCells";

export type Row = readonly Cell[];

/** A range in which tables are being found. `rest` is a copy of its cells, from which each is taken out in turn. */
export interface TableRange {
  frame: Frame;
  rest: Row[];
  context: Context;
}

/** The most rows that symbols, units and notes take up under a header. */
export const HEADER_DEPTH = 4;
/** How far down a first value may be, where blank rows lie between. */
export const LOOK_AHEAD = 30;

export const hasValues = (row: Row): boolean => row.some((cell) => isValue(filled(cell)));

/** What follows a label in its row, before the next input's label: a value, only zeros, or nothing. */
export function beside(row: Row, column: number, label: Meaning, context: Context): "value" | "zero" | undefined {
  let found: "zero" | undefined;
  // One input has a few labels at most, which also keeps a row of 16,000 equal headings quick.
  for (let next = column + 1, labels = 0; next < row.length && labels < HEADER_DEPTH; next++) {
    const content = contentOf(row[next]);
    const other = context.meaningIn(content);
    if (content === 0) found = "zero";
    else if (isValueOf(content, label)) return "value";
    else if (other && !areOfOneInput(label, other, true)) break;
    else if (other) labels++;
  }
  return found;
}

/** The row of the first value under a label, before the next input's label. Zeros are passed over. */
function valueRowUnder({ rest, context }: TableRange, row: number, column: number, label: Meaning): number | undefined {
  for (let next = row + 1; next < Math.min(rest.length, row + LOOK_AHEAD); next++) {
    const content = contentOf(rest[next][column]);
    if (content === undefined || content === 0) continue;
    if (isValueOf(content, label)) return next;
    const other = context.meaningIn(content);
    if (next > row + HEADER_DEPTH || (other && !areOfOneInput(label, other, true))) break;
  }
  return undefined;
}

/**
 * For each label in a row that heads a column of values: its column, and the row of its first value. With `countZeros`,
 * a 0 straight under a label is a value. Here 0.25 is not beside Setup cost, since a gap and other words come first.
 *
 *     Product | Setup cost |   | Tax rate | 0.25
 *     Bolt    | 100
 */
export function columnLabels(range: TableRange, row: number, countZeros: boolean): Map<number, number> {
  const { rest, context } = range;
  const valueRows = new Map<number, number>();
  const cells = rest[row];
  const mayCountZeros = countZeros && !hasValues(cells);
  for (let column = 0; column < cells.length; column++) {
    const label = context.meaningIn(contentOf(cells[column]));
    if (label === undefined) continue;
    const next = beside(cells, column, label, context);
    const isBeforeGap = isText(filled(cells[column - 1])) && !filled(cells[column + 1]);
    if (next === "value" && !(isBeforeGap && isText(filled(cells[column + 2])))) continue;
    const isOverZero = mayCountZeros && next !== "zero" && contentOf(rest[row + 1]?.[column]) === 0;
    const valueRow = isOverZero ? row + 1 : valueRowUnder(range, row, column, label);
    if (valueRow !== undefined) valueRows.set(column, valueRow);
  }
  return valueRows;
}

/**
 * For a row of labels with no values beside or under them, the row of values above that they label.
 *
 *     4950 | 14.9
 *     K    | h
 */
export function valueRowAbove(range: TableRange, row: number): number | undefined {
  const { rest, context } = range;
  if (hasValues(rest[row])) return undefined;
  const columns = span(0, rest[row].length).filter((column) => context.meaningIn(filled(rest[row][column])));
  if (columns.length < 2 || columnLabels(range, row, false).size > 0) return undefined;
  for (let above = row - 1; above >= Math.max(0, row - HEADER_DEPTH); above--) {
    if (!hasValues(rest[above])) continue;
    const contents = columns.map((column) => filled(rest[above][column]));
    return !contents.some(isText) && contents.filter(isValue).length > 1 ? above : undefined;
  }
  return undefined;
}
