// Lists: blocks whose labels run down a column, with a column of values for each product.
import { type FramedBlock, lastOf, placeAt, span, takeWhile, widthOf } from "../../frame";
import type { Field } from "../../mapping";
import type { Grid } from "../../reading";
import { filled } from "../../text/cells";
import { roleOf } from "../../text/headings";
import { labelOf } from "../../text/labels";
import { unitOf } from "../../text/units";
import { type Context, newField, refuseItem } from "../context";
import { periodInTitle } from "../titleUnits";
import { holdsLabel, isWords, textOf, tokensOf } from "../tokens";
import { withoutTotals } from "../totals";
import { bandsIn, MOST_SIDE_BY_SIDE, sectionsOf, valuesComeFirst } from "./bands";
import { listsIn } from "./headingRows";
import { contentsOn, type List, type ListRange, meaningOn, namesProducts, withValues } from "./list";
import { addStrays } from "./strays";
import { titlesOver } from "./titles";
import { endOfNotes, isRagged, valueColumns, withoutJottings } from "./valueColumns";

function fieldOn(list: List, row: number, textColumns: readonly number[]): Field {
  const words = textColumns.map((column) => list.tokens[row][column]).filter(isWords);
  const labels = words.filter(holdsLabel).map(textOf);
  const notes = words.filter((token) => !holdsLabel(token)).map(textOf);
  return newField(row, labels[0] ?? notes[0] ?? "", meaningOn(list, row), { labels, notes });
}

/** The row under a Product or SKU heading: one of the list's headings, or a last row that has no list after it. */
function productRowOf(list: List, columns: readonly number[]): number | undefined {
  const { tokens, bottom, rows, headingRows } = list;
  const endsBand = rows.at(-1) === bottom - 1 && bottom < tokens.length;
  const below = endsBand && !tokens[bottom + 1]?.some(isWords) ? [bottom] : [];
  const holdsNames = (row: number): boolean => !contentsOn(list, row, columns).map(roleOf).includes("value");
  return [...headingRows, ...below].find((row) => namesProducts(list, row) && holdsNames(row));
}

/**
 * The row of headings that tells the columns apart best, and of several such the nearest.
 *
 *                | Plan | Plan
 *                | FY26 | FY27    <
 *     Setup cost | 4950 | 5200
 */
function nameRowOf(list: List, columns: readonly number[]): number | undefined {
  const counts = list.headingRows.map((row) => new Set(contentsOn(list, row, columns).map(filled)).size);
  return list.headingRows[counts.lastIndexOf(counts.reduce((most, count) => Math.max(most, count), 0))];
}

/**
 * The row of headings that gives the period of the figures under it.
 *
 *     Input  | Per month
 *     Demand | 400
 */
function periodRowOf(list: List, columns: readonly number[]): number | undefined {
  return list.headingRows.find((row) => {
    const stating = contentsOn(list, row, columns).map((content) => String(content ?? "")).filter(periodInTitle);
    return stating.length > 0 && stating.every((text) => labelOf(text).words.length <= 1 && !unitOf(text).scale);
  });
}

function addBlock(list: List, columns: readonly number[]): void {
  const { frame, tokens, actual, used, context, left, rows, headingRows } = list;
  const productRow = productRowOf(list, columns);
  const nameRow = productRow ?? (columns.length > 1 ? nameRowOf(list, columns) : undefined);
  const unitIndex = periodRowOf(list, columns);
  const titles = titlesOver(list, columns);
  const isValueColumn = new Set(columns);
  const others = span(left, endOfNotes(list, lastOf(columns))).filter((column) => !isValueColumn.has(column));
  const fields = rows.map((row, at) => Object.assign(fieldOn(list, row, others), { headings: titles[at], unitIndex }));
  const positions = columns.map(actual).sort((first, second) => first - second);
  const block: FramedBlock = { ...frame, fields, positions, hasProductHeading: productRow !== undefined };
  if (nameRow !== undefined) {
    const { label } = fieldOn(list, nameRow, span(left, list.valuesFrom));
    block.fields = [newField(nameRow, label, undefined, { use: "product" }), ...fields];
  }
  block.positions = withoutTotals(block);
  context.blocks.push(block);
  for (const column of block.positions.map(actual)) {
    if (block.positions.length > 1) list.productColumns.add(column);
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
function trialRows(list: List, columns: readonly number[]): number[] {
  const hasSeveral = (row: number): boolean => withValues(list, row, columns).length > 2;
  const first = list.rows.findIndex((row) => meaningOn(list, row)?.name === "current lot" && hasSeveral(row));
  return first < 3 ? [] : takeWhile(list.rows.slice(first), hasSeveral);
}

function addList(list: List): void {
  const columns = valueColumns(list);
  if (columns.length === 1) return addBlock(list, columns);
  if (isRagged(list, columns)) {
    for (const row of list.rows) addBlock({ ...list, rows: [row] }, [withValues(list, row, columns)[0] ?? columns[0]]);
    return;
  }
  const kept = withoutJottings(list, columns);
  const trials = kept.length === 1 ? trialRows(list, columns) : [];
  if (trials.length > 0) {
    addBlock({ ...list, rows: trials, headingRows: [] }, columns);
    list.rows = list.rows.filter((row) => row < trials[0] || row > lastOf(trials));
  }
  addBlock(list, kept);
  const isKept = new Set(kept);
  const dropped = columns.filter((column) => !isKept.has(column));
  for (const row of list.rows) {
    const [column] = withValues(list, row, dropped);
    if (column === undefined) continue;
    const { label } = fieldOn(list, row, list.labelColumns);
    list.context.remarks.push({ kind: "jotting", label, place: placeAt(list.frame, row, list.actual(column)) });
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
  const sections = sectionsOf(tokens).map((section) => bandsIn(tokens, section, width));
  if (sections.some(({ length }) => length > MOST_SIDE_BY_SIDE))
    return refuseItem(context, item, { kind: "too many blocks" });
  const frame = { grid, item, across: false };
  const range: ListRange = { frame, tokens, width, actual, used: new Set(), productColumns: new Set(), context };
  for (const band of sections.flat()) listsIn(range, band).forEach(addList);
  addStrays(range);
}
