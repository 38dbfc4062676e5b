// Lists: blocks whose labels run down a column, with a column of values for each product.
import { type FramedBlock, placeAt, span, widthOf } from "../../frame";
import type { Field } from "../../mapping";
import type { Grid } from "../../reading";
import { roleOf } from "../../text/headings";
import { labelOf } from "../../text/labels";
import { unitOf } from "../../text/units";
import { type Context, newField } from "../context";
import { periodInTitle } from "../titleUnits";
import { isWords, tokensOf } from "../tokens";
import { withoutTotals } from "../totals";
import { bandsOf, MOST_SIDE_BY_SIDE, valuesComeFirst } from "./bands";
import { listsIn, meaningOn, namesProducts } from "./headingRows";
import { addStrays, type ListRange } from "./strays";
import { titlesOver } from "./titles";
import { endOfNotes, isRagged, type List, valueColumns, withoutJottings } from "./valueColumns";

function fieldOn({ tokens, band }: List, row: number, textColumns: readonly number[]): Field {
  const labels: string[] = [];
  const notes: string[] = [];
  for (const column of textColumns) {
    const token = tokens[row][column];
    if (isWords(token)) (token.kind === "label" ? labels : notes).push(String(token.content));
  }
  return newField(row, labels[0] ?? notes[0] ?? "", meaningOn(tokens[row], band), { labels, notes });
}

/** The row under a Product or SKU heading: one of the list's headings, or a last row that has no list after it. */
function productRowOf(list: List, columns: readonly number[], context: Context): number | undefined {
  const { tokens, band, rows, headingRows } = list;
  const endsBand = rows.at(-1) === band.bottom - 1 && band.bottom < tokens.length;
  const below = endsBand && !tokens[band.bottom + 1]?.some(isWords) ? [band.bottom] : [];
  const holdsNames = (row: number): boolean =>
    columns.every((column) => roleOf(tokens[row][column]?.content) !== "value");
  return [...headingRows, ...below].find((row) => namesProducts(tokens[row], band, context) && holdsNames(row));
}

/**
 * The row of headings that tells the columns apart best, and of several such the nearest.
 *
 *                | Plan | Plan
 *                | FY26 | FY27    <
 *     Setup cost | 4950 | 5200
 */
function nameRowOf({ tokens, headingRows }: List, columns: readonly number[]): number | undefined {
  const counts = headingRows.map((row) => new Set(columns.map((column) => tokens[row][column]?.content || "")).size);
  return headingRows[counts.lastIndexOf(counts.reduce((most, count) => Math.max(most, count), 0))];
}

/**
 * The row of headings that gives the period of the figures under it.
 *
 *     Input  | Per month
 *     Demand | 400
 */
function periodRowOf({ tokens, headingRows }: List, columns: readonly number[]): number | undefined {
  return headingRows.find((row) => {
    const stating = columns.map((column) => String(tokens[row][column]?.content ?? "")).filter(periodInTitle);
    return stating.length > 0 && stating.every((text) => labelOf(text).words.length <= 1 && !unitOf(text).scale);
  });
}

function addBlock(range: ListRange, list: List, columns: readonly number[]): void {
  const { frame, tokens, actual, used, context } = range;
  const { band, rows, headingRows } = list;
  const productRow = productRowOf(list, columns, context);
  const nameRow = productRow ?? (columns.length > 1 ? nameRowOf(list, columns) : undefined);
  const unitIndex = periodRowOf(list, columns);
  const titles = titlesOver(list, columns);
  const isValueColumn = new Set(columns);
  const end = endOfNotes(list, columns[columns.length - 1], range.width);
  const others = span(band.left, end).filter((column) => !isValueColumn.has(column));
  const fields = rows.map((row, at) => Object.assign(fieldOn(list, row, others), { headings: titles[at], unitIndex }));
  const block: FramedBlock = {
    ...frame,
    fields,
    positions: columns.map(actual).sort((first, second) => first - second),
    hasProductHeading: productRow !== undefined,
  };
  if (nameRow !== undefined) {
    const { label } = fieldOn(list, nameRow, span(band.left, band.valuesFrom));
    block.fields = [newField(nameRow, label, undefined, { use: "product" }), ...fields];
  }
  block.positions = withoutTotals(block);
  context.blocks.push(block);
  for (const column of block.positions.map(actual)) {
    if (block.positions.length > 1) range.productColumns.add(column);
    for (const row of [...headingRows, ...rows]) used.add(tokens[row][column]);
  }
}

/**
 * Under a list of one product, the rows from a row of several lots on are trials of those lots, and a block of their own.
 *
 *     Order cost   | 80
 *     Lot size     | 200 | 400  | 600
 *     Holding cost | 600 | 1200 | 1800
 */
function trialRows({ tokens, band, rows }: List, columns: readonly number[]): number[] {
  const hasSeveral = (row: number): boolean =>
    columns.filter((column) => tokens[row][column]?.kind === "value").length > 2;
  const first = rows.findIndex((row) => meaningOn(tokens[row], band)?.name === "current lot" && hasSeveral(row));
  const end = rows.findIndex((row, at) => at > first && !hasSeveral(row));
  return first < 3 ? [] : rows.slice(first, end < 0 ? undefined : end);
}

function addList(range: ListRange, list: List): void {
  const { frame, tokens, actual, context } = range;
  const columns = valueColumns(list, range.width);
  if (columns.length === 1) return addBlock(range, list, columns);
  const firstFilled = (row: number, among: readonly number[]): number | undefined =>
    among.find((column) => tokens[row][column]?.kind === "value");
  if (isRagged(list, columns)) {
    for (const row of list.rows) addBlock(range, { ...list, rows: [row] }, [firstFilled(row, columns) ?? columns[0]]);
    return;
  }
  const kept = withoutJottings(list, columns);
  const trials = kept.length === 1 ? trialRows(list, columns) : [];
  if (trials.length > 0) {
    addBlock(range, { ...list, rows: trials, headingRows: [] }, columns);
    list = { ...list, rows: list.rows.filter((row) => row < trials[0] || row > trials[trials.length - 1]) };
  }
  addBlock(range, list, kept);
  const isKept = new Set(kept);
  const dropped = columns.filter((column) => !isKept.has(column));
  for (const row of list.rows) {
    const column = firstFilled(row, dropped);
    if (column === undefined) continue;
    const { label } = fieldOn(list, row, list.band.labelColumns);
    context.remarks.push({ kind: "jotting", label, place: placeAt(frame, row, actual(column)) });
  }
}

/** Finds every list in `rest`, which is what is left of a range once its tables are out. */
export function findLists(grid: Grid, rest: Grid, item: number, context: Context): void {
  const width = widthOf(rest);
  let tokens = tokensOf(rest, context, context.zeroMayBeBlank);
  const isMirrored = valuesComeFirst(tokens);
  const actual = (column: number): number => (isMirrored && column < width ? width - 1 - column : column);
  if (isMirrored) {
    const mirror = rest.map((row) => (row.length === 0 ? row : span(0, width).map((column) => row[actual(column)])));
    tokens = tokensOf(mirror, context, context.zeroMayBeBlank);
  }
  const sections = bandsOf(tokens);
  if (sections.some((bands) => bands.length > MOST_SIDE_BY_SIDE)) {
    context.faults.push({ fault: { kind: "too many blocks" }, place: { item, row: 0, column: 0 } });
    return;
  }
  const frame = { grid, item, across: false };
  const range: ListRange = { frame, tokens, width, actual, used: new Set(), productColumns: new Set(), context };
  for (const band of sections.flat()) for (const list of listsIn(range, band)) addList(range, list);
  addStrays(range);
}
