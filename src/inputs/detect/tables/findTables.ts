// Tables: blocks whose labels run across a header row, with a row of values for each product.
import { DEMAND_NAMES, isDemand } from "../../catalogue/catalogue";
import { contentAt, type FramedBlock, lastOf, span, takeWhile } from "../../frame";
import { type Field, inputFields } from "../../mapping";
import type { Cell, Grid } from "../../reading";
import { type Content, contentOf, filled, isText, isValue } from "../../text/cells";
import { headsNames, roleOf } from "../../text/headings";
import { labelOf } from "../../text/labels";
import { headsDiscounts } from "../../text/priceBands";
import { type Context, inUse, newField, refuseItem } from "../context";
import { isChoiceOf } from "../labelCells";
import { MOST_SIDE_BY_SIDE } from "../lists/areas";
import { areMonths, headsDates, isYear, periodInHeading } from "../periods";
import { findProducts } from "./body";
import { runAround, tableColumns } from "./edges";
import { blockUnder, type Header, linkUnitColumns } from "./header";
import { hasValues, HEADER_DEPTH, LOOK_AHEAD, type Row, type TableRange, valueRowAbove } from "./headerLabels";
import { namesLimit, takeLimitRows } from "./limitRows";
import { addMeasureRows, repeatsDemand } from "./measureRows";
import { addRuns, HEADING_ROWS, type PeriodRun, periodRunsAt } from "./periodColumns";
import { discountTableAt, indexesOf, priceTableAt } from "./priceTable";

const EMPTY: Row = [];

/** Whether a row under a header holds its symbols or units, and not a product's name or choices. */
function describesHeader(row: Row, header: Row, indexes: readonly number[], context: Context): boolean {
  return indexes.some((index) => {
    const [content, heading] = [filled(row[index]), filled(header[index])];
    const above = context.meaningIn(heading);
    if (!isText(content) || context.headsProducts(heading) || isChoiceOf(content, above)) return false;
    return labelOf(content).isUnit || context.meaningIn(content) !== undefined;
  });
}

/**
 * The header whose labels are in this row, with the rows of descriptions, symbols and units around it.
 *
 *     FY27 plan                             (a title)
 *             | Cost to start | Cost to keep
 *     Product | K             | h
 *             | $/setup       | $/unit/year
 */
function headerAt({ frame, rest, context }: TableRange, row: number, indexes: number[]): Header {
  const contents = (at: number): Content[] => indexes.map((index) => filled(rest[at][index])).filter(Boolean);
  const isWords = (at: number): boolean => contents(at).every(isText);
  let top = row;
  while (top > Math.max(0, row - 2) && isWords(top - 1) && contents(top - 1).length > 1) top--;
  let first = row + 1;
  for (let at = first; at < Math.min(rest.length, row + HEADER_DEPTH + 1) && isWords(at); at++) {
    if (describesHeader(rest[at], rest[row], indexes, context)) first = at + 1;
  }

  const justAbove = takeWhile(span(Math.max(0, top - HEADER_DEPTH), top).reverse(), isWords);
  const atTheTop = takeWhile(span(0, Math.min(top, HEADER_DEPTH)), isWords);
  const titles = [...new Set([...justAbove, ...atTheTop].flatMap(contents))].slice(0, LOOK_AHEAD).map(String);
  return { frame, indexes, positions: span(top, first), titles, first, end: rest.length };
}

function takeOut({ rest }: TableRange, rows: readonly number[], first: number, last: number): void {
  for (const at of rows) {
    if (at >= rest.length) continue;
    const isWhole = first === 0 && last >= rest[at].length - 1;
    const kept = isWhole ? EMPTY : rest[at].map((cell, column) => (column < first || column > last ? cell : undefined));
    rest[at] = kept.some((cell) => contentOf(cell) !== undefined) ? kept : EMPTY;
  }
}

/**
 * The table whose labels are in this row. A single row of values may also have its labels under it, or on both sides.
 *
 *     4950 | 14.9            Setup cost | Holding cost
 *     K    | h               4950       | 14.9
 *                            K          | h
 */
function tableAt(range: TableRange, row: number): Header | undefined {
  const { rest } = range;

  const indexes = tableColumns(range, row);
  if (indexes === undefined) {
    const first = valueRowAbove(range, row);
    if (first === undefined) return undefined;
    const header = headerAt(range, row, span(0, rest[row].length));
    return {
      ...header,
      positions: [...new Set([...span(first + 1, row), ...header.positions])],
      first,
      end: first + 1,
    };
  }
  const header = headerAt(range, row, indexes);
  const { first } = header;
  const nearby = span(first, Math.min(rest.length, first + 2 * HEADER_DEPTH));
  const valueRow = nearby.find((at) => hasValues(rest[at])) ?? first;
  const symbols = nearby.find((at) => valueRowAbove(range, at) === valueRow);
  if (symbols === undefined) return header;
  const under = headerAt(range, symbols, indexes).positions;
  const rows = [...header.positions, ...span(first, symbols), ...under].filter((at) => at !== valueRow);
  return { ...header, positions: [...new Set(rows)], first: valueRow, end: valueRow + 1 };
}

/**
 * The table whose header has a run of periods, which is looked for as if they were headed Demand. There is none where
 * the rows under it have labels of their own, unless they are those of a planning grid.
 *
 *     Sku   | Jan | Feb | Mar                       | Jan | Feb | Mar
 *     gauze | 40  | 42  | 38           Setup cost   | 100 | 100 | 110   (a list)
 */
function tableWithPeriods(range: TableRange, row: number, runs: readonly PeriodRun[]): Header | undefined {
  const { rest, context } = range;
  const [{ first, last }] = runs;
  const listsProducts = context.headsProducts(filled(rest[row][0])) || roleOf(filled(rest[row][0])) === "item";
  const isLabel = (content: Content): boolean =>
    String(content).length > 1 && !!context.meaningIn(content) && !(listsProducts && namesLimit(content, context));
  // Years may stand over their months.
  const under = filled(rest[row + 1]?.[first]);
  if (isText(under) && (periodInHeading(under) || areMonths(rest[row + 1].slice(first, first + 3).map(filled))))
    return undefined;
  const ahead = rest.slice(row, row + LOOK_AHEAD);
  const isOfList = (below: Row): boolean =>
    isValue(filled(below[last])) && below.slice(0, first).map(filled).some(isLabel);
  // A grid may go on under its header again, with a single item.
  const isAbove = ({ item, fields }: FramedBlock): boolean =>
    item === range.frame.item &&
    fields.some(({ rivals, index, label }) => rivals && label === filled(rest[row][index]));
  const isGrid = repeatsDemand(ahead, first, context) || context.blocks.some(isAbove);
  if (!isGrid && ahead.slice(1).some(isOfList)) return undefined;
  const top = Math.max(0, row - HEADING_ROWS);
  const rows = rest.slice(
    top,
    row + (isGrid || ahead.some(([cell]) => namesLimit(filled(cell), context)) ? 2 * LOOK_AHEAD : 1),
  );
  const isOfRun = (column: number): boolean => runs.some((run) => column >= run.first && column <= run.last);
  rows.forEach((cells, at) => {
    const isHeading = (cell: Cell): boolean => top + at === row || isYear(filled(cell));
    const isHidden = (cell: Cell, column: number): boolean =>
      top + at > row ? column < first && !!context.meaningIn(filled(cell)) : isOfRun(column) && isHeading(cell);
    rest[top + at] = cells.map((cell, column) => (isHidden(cell, column) ? "Period" : cell));
  });
  // The first periods may be blank for the first products, so the last is a label too.
  rest[row] = rest[row].map((cell, column) => (column === first || column === last ? "Demand" : cell));
  const table = tableAt(range, row);
  rows.forEach((cells, at) => (rest[top + at] = cells));
  return table;
}

/**
 * Whether a header goes on in a row of periods under it. It is then read from that row, or it would give just the first.
 *
 *         | Monthly sales |     |
 *     SKU | Jan           | Feb | Mar
 */
function hasPeriodsUnder(range: TableRange, row: number): boolean {
  const { rest } = range;
  return span(row + 1, Math.min(rest.length - 1, row + HEADING_ROWS + 1)).some((at) => {
    // A heading over periods spans them, so it has a blank beside it, or itself again.
    const spans = (column: number): boolean =>
      isText(filled(rest[row][column])) &&
      [undefined, filled(rest[row][column])].includes(filled(rest[row][column + 1]));
    const isSpanned = rest[at].some((cell, column) => filled(cell) && filled(rest[at][column + 1]) && spans(column));
    const runs = isSpanned ? periodRunsAt(range, at) : [];
    const isOutside = (column: number): boolean => runs.every(({ first, last }) => column < first || column > last);
    return (
      runs.some(({ heading }) => heading !== undefined) &&
      !rest[at].some((cell, column) => isOutside(column) && isValue(filled(cell))) &&
      tableWithPeriods(range, at, runs) !== undefined
    );
  });
}

/**
 * Whether a row is only a title of demand over several columns: products beside dates, or months in another language.
 *
 *           | Units sold |      |
 *     Month | Kite       | Yoyo | Top
 */
function spansHeadings({ rest, context }: TableRange, row: number): boolean {
  const column = rest[row].findIndex(filled);
  const name = context.meaningIn(filled(rest[row][column]))?.name;
  if (!name || !isDemand(name) || rest[row].filter(filled).length > 1 || row + 2 >= rest.length) return false;
  const headings = takeWhile(rest[row + 1].slice(column).map(filled), isText);
  const isDated = rest[row + 1].slice(0, column).some((cell) => headsDates(filled(cell)));
  const areOverFigures = headings.length > 1 && isValue(contentOf(rest[row + 2][column + 1]));
  return areOverFigures && !labelOf(String(headings[0])).isUnit && (isDated || areMonths(headings));
}

function addTable(range: TableRange, block: FramedBlock, header: Header, inputs: readonly Field[]): void {
  const repeats = findProducts(block, header, range.context, inputs);
  linkUnitColumns(header, block);
  const sum = inputs.find(({ run }) => run);
  const { blocks } = range.context;
  const limits = sum ? takeLimitRows(block, sum, range.context) : [];
  if (block.positions.length > 0) blocks.push(block);
  const ofGrid = sum && block.positions.length > 0 ? addMeasureRows(block, sum, header.first, range.context) : [];
  blocks.push(...limits);
  takeOut(
    range,
    [...header.positions, ...repeats, ...ofGrid, ...[block, ...limits].flatMap(({ positions }) => positions)],
    header.indexes[0],
    lastOf(header.indexes),
  );
}

/** Adds the table at a row, and says whether there was one. */
function addTableAt(range: TableRange, row: number): boolean {
  const runs = periodRunsAt(range, row);
  const withPeriods = runs.length > 0 ? tableWithPeriods(range, row, runs) : undefined;
  const header = withPeriods ?? tableAt(range, row);
  if (header === undefined || (!withPeriods && hasPeriodsUnder(range, row))) return false;
  if (!withPeriods && spansHeadings(range, row)) {
    // The table is looked for while its title is still there, since that may state a scale.
    addTableAt(range, row + 1);
    takeOut(range, [row], 0, Infinity);
    return false;
  }
  const block = blockUnder(header, range.frame, range.context);
  if (withPeriods) addRuns(block, runs, range.rest[row], range.context);
  const inputs = inputFields(block);
  if (inputs.length === 0) return false;
  const sum = inputs.find(({ run }) => run);
  const summed = block.fields.filter(({ index }) => sum && index > sum.index && index <= (sum.lastIndex as number));
  addTable(range, block, header, [...inputs, ...summed]);
  return true;
}

/** Price breaks go first, since headings such as Quantity and Unit cost would pass for a table of products. */
function takeOutPriceTables(range: TableRange, row: number): void {
  const { frame, rest, context } = range;
  for (let column = 0; column < rest[row].length; column++) {
    if (typeof rest[row][column] !== "string") continue;
    const down = priceTableAt({ grid: rest, item: frame.item, across: true }, column, row);
    const found = down ?? priceTableAt({ grid: rest, item: frame.item, across: false }, row, column);
    if (found === undefined || context.headsTiers(contentAt(found.frame, found.quantityIndex, found.head))) continue;
    context.priceTables.push({ ...found, frame: { ...found.frame, grid: frame.grid } });
    const [first, last] = indexesOf(found);
    const { tiers } = found;
    if (!down) takeOut(range, span(first, last + 1), column, column + tiers.length);
    else takeOut(range, span(row, row + tiers.length + 1), first, Math.max(last, runAround(rest[row], last)[1]));
    return;
  }
  takeOutDiscounts(range, row);
}

/** A table of quantities and discounts is one of tiers, whose list price stands elsewhere. */
function takeOutDiscounts(range: TableRange, row: number): void {
  const { frame, rest, context } = range;
  const column = rest[row].findIndex((cell) => typeof cell === "string" && headsDiscounts(cell));
  if (column < 0) return;
  const down = discountTableAt({ ...frame, grid: rest }, column, row);
  const found = down ?? discountTableAt({ ...frame, across: false }, row, column);
  if (found === undefined) return;
  const { head, quantityIndex, priceIndex } = found;
  const positions = found.tiers.map(({ position }) => position);
  const fields = [quantityIndex, priceIndex].map((index) =>
    newField(index, String(contentAt(found.frame, index, head))),
  );
  context.blocks.push({ ...found.frame, grid: frame.grid, fields, positions });
  const [first, last] = indexesOf(found);
  if (down) takeOut(range, [head, ...positions], first, last);
  else takeOut(range, [first, last], head, lastOf(positions));
}

/** Finds every table in a range, or in the `rest` of it. Returns that with their cells taken out. */
export function findTables(grid: Grid, item: number, context: Context, rest = grid): Grid {
  const range: TableRange = { frame: { grid, item, across: true }, rest: rest.slice(), context };
  for (let row = 0; row < grid.length; row++) {
    if (range.rest[row] !== EMPTY) takeOutPriceTables(range, row);
    for (let count = 0; range.rest[row] !== EMPTY && addTableAt(range, row); count++) {
      if (count < MOST_SIDE_BY_SIDE) continue;
      refuseItem(context, item, { kind: "too many blocks" }, row);
      return [];
    }
  }
  return range.rest;
}

/**
 * A table in which no heading is known, found by its shape so that the user can say what its columns are. With only
 * one column of numbers and no heading for products or dates, it is more likely a list.
 *
 *     Article | Demande | Coût
 *     vis     | 12000   | 45
 */
export function findUnknownTable(grid: Grid, item: number, context: Context, top = 0): boolean {
  const range: TableRange = { frame: { grid, item, across: true }, rest: grid.slice(), context };
  for (let row = top; row < Math.min(grid.length - 1, top + LOOK_AHEAD); row++) {
    const headings = Array.from(grid[row], filled);
    const isOverValue = (at: number): boolean => isText(headings[at]) && isValue(contentOf(grid[row + 1][at]));
    const numbered = span(0, headings.length).filter(isOverValue);
    const isNamed = headings.some((text) => context.headsProducts(text) || headsNames(text) || headsDates(text));
    if (headings.some(isValue) || numbered.length < (isNamed ? 1 : 2)) continue;
    const header = { ...headerAt(range, row, span(0, headings.length)), first: row + 1 };
    const block = blockUnder(header, range.frame, context);
    // A band Demand over one of two runs does not head just its first period.
    const runs = periodRunsAt(range, row);
    if (runs.length > 1) addRuns(block, runs, grid[row], context);
    const inputs = numbered.map((at) => block.fields[at]);
    addTable(range, block, header, inputs);
    return true;
  }
  return false;
}

/**
 * A dated table in which no heading is known, in a range whose lists give no demand. It may have a column for each
 * product. It replaces the blocks that list its figures as unused.
 *
 *     Order cost | 50   |
 *
 *     Date       | Kite | Yoyo
 *     2025-01-31 | 100  | 30
 */
export function findDatedTable(grid: Grid, rest: Grid, item: number, context: Context): void {
  const isHeader = (cells: Row): boolean =>
    cells.length > 2 && isText(filled(cells[0])) && headsDates(filled(cells[0])) && cells.filter(filled).length > 2;
  const top = rest.findIndex(isHeader);
  if (top < 0 || inUse(context, ...DEMAND_NAMES, "sigma1").length > 0) return;
  const rows = takeWhile(span(top, rest.length), (row) => rest[row].some(filled));
  const isWithin = ({ item: own, across, fields }: FramedBlock): boolean =>
    own === item && !across && fields.some(({ index }) => index >= top && index <= lastOf(rows));
  const within = new Set(context.blocks.filter(isWithin));
  // A row such as Unit cost makes it a list, unless that leaves no demand.
  if (!context.needsPeriods && [...within].some((block) => inputFields(block).length > 0)) return;
  const table = grid.slice(0, lastOf(rows) + 1).map((cells, row) => (row < top ? EMPTY : cells));
  if (!findUnknownTable(table, item, context, top)) return;
  for (const block of context.blocks.splice(0)) if (!within.has(block)) context.blocks.push(block);
}
