// A list, and how to get at its cells.
import type { Frame } from "../../frame";
import type { Content } from "../../text/cells";
import { combined } from "../../text/labels";
import type { Meaning } from "../../text/vocabulary";
import type { Context } from "../context";
import { holdsValue, type Token, type Tokens } from "../tokens";
import type { Area } from "./areas";

/** A range of lists. Where values come before their labels, `tokens` is its mirror image. */
export interface ListRange {
  frame: Frame;
  tokens: Tokens;
  width: number;
  /** From a column of `tokens` to the column of the range. */
  realColumn: (column: number) => number;
  /** The cells that lists have taken as their values. */
  used: Set<Token>;
  /** The columns of lists that have several products. */
  productColumns: Set<number>;
  context: Context;
}

/**
 * The rows of an area that name inputs, and those above them that head their columns.
 *
 *     Input      | Base | High     a heading row
 *     Setup cost | 4950 | 5200     a row
 */
export interface List extends ListRange, Area {
  rows: number[];
  headingRows: number[];
}

/** How many of a list's rows have this kind of cell in a column. */
export function count({ tokens, rows }: List, column: number, kind: Token["kind"]): number {
  let found = 0;
  for (const row of rows) if (tokens[row][column]?.kind === kind) found++;
  return found;
}

export const headingsOver = ({ tokens, headingRows }: List, column: number): Content[] =>
  headingRows.map((row) => tokens[row][column]?.content).filter(Boolean);

export const contentsOn = ({ tokens }: List, row: number, columns: readonly number[]): Content[] =>
  columns.map((column) => tokens[row][column]?.content);

/** Those of the columns in which a row has a value. */
export const withValues = ({ tokens }: List, row: number, columns: readonly number[]): number[] =>
  columns.filter((column) => holdsValue(tokens[row][column]));

/** The input that a row's labels name between them. */
export function meaningOn({ tokens, labelColumns }: List, row: number): Meaning | undefined {
  let meaning: Meaning | undefined;
  for (const column of labelColumns) meaning = combined(meaning, tokens[row][column]?.meaning);
  return meaning;
}

/** Whether a row opens with a heading such as Product or SKU. */
export const namesProducts = ({ tokens, left, valuesFrom, context }: List, row: number): boolean =>
  tokens[row].slice(left, valuesFrom).some(({ content }) => context.headsProducts(content));
