// Sorts the reader's arguments, its "items", into labelled ranges and names that are followed by their values.
import type { Fault } from "../faults/fault";
import { MOST_COLUMNS } from "../faults/faultWords";
import { contentAt, firstFigure, type Frame, type FramedBlock, nameAt, placeAt, span, widthOf } from "../frame";
import { fieldFor, inputFields, OTHER_USES, type Use } from "../mapping";
import type { Cell, Grid } from "../reading";
import { type Content, contentOf, isError, isNone } from "../text/cells";
import { roleOf } from "../text/headings";
import { meaningIn } from "../text/labels";
import { meaningOrFault } from "../text/names";
import type { Meaning } from "../text/vocabulary";
import { type Context, newField, refuseItem } from "./context";
import { isValueOf, labelReader } from "./labelCells";
import { findLists } from "./lists/findLists";
import { areMonths, isDemandByPeriod, periodInHeading } from "./periods";
import { findProducts } from "./tables/body";
import { findDatedTable, findTables, findUnknownTable } from "./tables/findTables";
import { blockUnder, linkUnitColumns } from "./tables/header";
import { LOOK_AHEAD } from "./tables/headerLabels";
import { findTurnedTables } from "./tables/turned";
import { isTotal } from "./totals";

/** Names may be a few rows or columns deep, with a description, a symbol and a unit for each. */
const DEEPEST_NAMES = 3;

/** What a correction's name calls a column, where that is no input: "Dates" gives "date". */
export function otherUseNamed(name: string): Use | undefined {
  const words = name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .replace(/s\b/g, "");
  return OTHER_USES.find((use) => use === words);
}

const sizeOf = (grid: Grid): [rows: number, columns: number] => [grid.length, widthOf(grid)];
export const isOneCell = (grid: Grid): boolean => grid.length <= 1 && widthOf(grid) <= 1;

export const firstContent = (grid: Grid): Content => contentOf(grid[0]?.[0]);

/** One name and its value, or a row or column of values that makes a product of each. */
function addPair(items: readonly Grid[], item: number, context: Context): void {
  const text = firstContent(items[item]);
  const refuse = (fault: Fault): void => refuseItem(context, item, fault);
  if (typeof text === "string" && isError(text)) return refuse({ kind: "error cell", found: text });
  if (typeof text !== "string" || isNone(text)) return refuse({ kind: "no name", found: text });
  if (otherUseNamed(text)) return refuse({ kind: "not a reference", text });
  const meaning = meaningOrFault(text);
  if ("kind" in meaning) return refuse(meaning);
  const grid = items[item + 1];
  if (grid === undefined) return refuse({ kind: "no value", text });
  const [rows, columns] = sizeOf(grid);
  if (rows > 1 && columns > 1 && !isDemandByPeriod(text)) return refuse({ kind: "block of values", text });
  const positions = span(0, Math.max(rows, columns, 1));
  const fields = [newField(0, text, meaning)];
  context.blocks.push({ grid, item: item + 1, across: rows > 1, fields, positions, isPair: true });
}

/** Whether a range holds labels and no values, so that its values must be in the next item. */
function holdsOnlyNames(grid: Grid): boolean {
  let meaning: Meaning | undefined;
  for (const row of grid) {
    for (const cell of row) {
      const content = contentOf(cell);
      if (content === 0) continue;
      if (isValueOf(content, meaning)) return false;
      meaning = meaningIn(content) ?? meaning;
    }
  }
  return grid.some((row) => row.some((cell) => typeof contentOf(cell) === "string"));
}

/** Whether a range opens with a label of its own, so that it is not the values of the item before it. */
function isLabelled(grid: Grid, context: Context): boolean {
  const isExact = (cell: Cell): boolean => (context.meaningIn(contentOf(cell))?.by ?? "loose") !== "loose";
  return grid.slice(0, 10).some((row) => row.slice(0, 10).some(isExact));
}

/** A formula that is filled down past the last product, or onto the totals, has no product to solve. */
function checkIsProduct(block: FramedBlock, context: Context): void {
  const names = fieldFor(block, "product");
  if (names === undefined) return;
  const text = nameAt(block, names, 0);
  const place = placeAt(block, names.index, 0);
  const isEmpty = text === undefined && inputFields(block).every(({ index }) => !contentAt(block, index, 0));
  if (isEmpty) context.faults.push({ fault: { kind: "empty row" }, place });
  else if (text && isTotal(text)) context.faults.push({ fault: { kind: "total row", text }, place });
}

/**
 * Lines up a row or column of names with the values after it. Returns false where this item is no such thing.
 *
 *     Product | K | h    ,    Bolt | 10 | 1
 */
function addNamesAndValues(items: readonly Grid[], item: number, context: Context): boolean {
  const [names, values] = [items[item], items[item + 1]];
  if (values === undefined || !holdsOnlyNames(names)) return false;
  const [rows, columns] = sizeOf(names);
  const [valueRows, valueColumns] = sizeOf(values);
  const across = rows === 1 || (columns > 1 && rows <= DEEPEST_NAMES && columns === valueColumns && rows !== valueRows);
  const [count, depth] = across ? [columns, rows] : [rows, columns];
  const frame: Frame = { grid: names, item, across };
  const hasOneName = span(0, count).filter((index) => contentAt(frame, index, 0)).length < 2;
  if (depth > DEEPEST_NAMES || (hasOneName && count === 2 && valueRows * valueColumns !== 2)) return false;
  if ((depth > 1 || hasOneName) && isLabelled(values, context)) return false;

  const fits = (across ? valueColumns : valueRows) === count;
  const fitsTurned = Math.min(valueRows, valueColumns) === 1 && valueRows * valueColumns === count;
  if (!fits && !fitsTurned) {
    if (depth > 1 || isLabelled(values, context)) return false;
    const given = across && valueColumns > 1 ? valueColumns : valueRows > 1 ? valueRows : valueColumns;
    refuseItem(context, item + 1, { kind: "uneven names", names: count, values: given });
    return true;
  }
  const body: Frame = { grid: values, item: item + 1, across: fits ? across : !across };
  const end = body.across ? valueRows : valueColumns;
  const header = { frame, indexes: span(0, count), positions: span(0, depth), titles: [], first: 0, end };
  const block = blockUnder(header, body, context);
  const inputs = inputFields(block);
  if (end > 1 && inputs.length > 0) findProducts(block, header, context, inputs);
  else {
    if (inputs.length > 0) checkIsProduct(block, context);
    block.positions = [0];
    block.hasProductHeading = false;
  }
  linkUnitColumns(header, block);
  context.blocks.push(block);
  return true;
}

/** Whether a range is only a row or column of inputs' names, which would be read as blanks and do nothing. */
function isNamesOnly(grid: Grid): boolean {
  const cells = grid.length === 1 ? grid[0] : widthOf(grid) === 1 ? grid.map((row) => row[0]) : [];
  const contents = cells.map(contentOf);
  if (!contents.every(Boolean) || !holdsOnlyNames(grid)) return false;
  return new Set(contents.flatMap((content) => meaningIn(content)?.name ?? [])).size > 1;
}

/** Refuses a range with no known label that was plainly meant as inputs: a name and a value, or bare numbers. */
function checkUnknownRange(grid: Grid, unused: readonly FramedBlock[], context: Context): void {
  const [first] = unused;
  if (first === undefined) return;
  const [{ label, index }] = first.fields;
  const position = firstFigure(first, first.fields[0], false) as number;
  const place = placeAt(first, index, position);
  const meaning = grid.length === 1 && widthOf(grid) === 2 && label !== "" ? meaningOrFault(label) : undefined;
  if (meaning && "kind" in meaning) context.faults.push({ fault: meaning, place });
  else if (grid.length === 1 || unused.every(({ fields }) => fields[0].label === "")) {
    context.faults.push({ fault: { kind: "numbers only", found: contentAt(first, index, position) }, place });
  }
}

function addRange(grid: Grid, item: number, context: Context): void {
  if (isNamesOnly(grid)) return refuseItem(context, item, { kind: "names only" });
  const { blocks, priceTables } = context;
  const before = blocks.length;
  const unturned = findTurnedTables(grid, item, context);
  const rest = findTables(grid, item, context, unturned);
  findLists(grid, rest, item, context);
  if (blocks.slice(before).some((block) => inputFields(block).length > 0 || block.fields[0].latestOf))
    return findDatedTable(grid, rest, item, context);
  if (unturned !== grid || priceTables.at(-1)?.frame.item === item) return;
  const unused = blocks.splice(before);
  if (findUnknownTable(grid, item, context)) return;
  for (const block of unused) blocks.push(block);
  checkUnknownRange(grid, unused, context);
}

/**
 * Beside `product=[Kite]:[Yoyo]`, another range may list those products. There they are names, and not headings.
 *
 *     Date | Kite | Yoyo      ,      Product | On hand
 *                                    Kite    | 40
 */
function contextFor(grid: Grid, context: Context): Context {
  const corrections = context.corrections.filter(({ use, headings }) => use !== "product" || headings.length < 2);
  if (!context.hasOtherItems || corrections.length === context.corrections.length) return context;
  const header = grid
    .slice(0, LOOK_AHEAD)
    .find((row) => row.some((cell) => roleOf(contentOf(cell)) === "product" || roleOf(contentOf(cell)) === "item"));
  const isOfHistory = (cell: Cell): boolean =>
    !!periodInHeading(cell, "day first", true) || context.meaningIn(contentOf(cell))?.name === "fixed demand";
  if (!header || header.some(isOfHistory) || areMonths(header.slice(1, 4).map(contentOf))) return context;
  return { ...context, ...labelReader(corrections, context.zeroMayBeBlank), corrections };
}

/** Adds the blocks of every item, apart from those that hold corrections. */
export function findBlocks(items: readonly Grid[], corrections: ReadonlySet<number>, context: Context): void {
  const tooWide = items.findIndex((grid) => widthOf(grid) > MOST_COLUMNS);
  if (tooWide >= 0) return refuseItem(context, tooWide, { kind: "too wide a range" });
  for (let item = 0; item < items.length; item++) {
    if (corrections.has(item)) continue;
    if (isOneCell(items[item])) {
      const content = firstContent(items[item]);
      if (content !== undefined && content !== 0) addPair(items, item++, context);
    } else if (addNamesAndValues(items, item, context)) item++;
    else addRange(items[item], item, contextFor(items[item], context));
  }
}
