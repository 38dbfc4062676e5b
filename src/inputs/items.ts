import { counted } from "../model/figure";
import { contentOf, isError, isValue } from "./cells";
import { choiceIn } from "./choices";
import { findHeaderRows } from "./headerRows";
import { totalIn } from "./headings";
import { InputError } from "./inputError";
import { meaningIn } from "./labels";
import { type Block, contentAt, type Frame, nameAt, placeAt, type Search, span, widthOf } from "./layout";
import { findLists } from "./lists";
import { meaningAlone } from "./names";
import type { Grid } from "./reading";
import { addTable, blockUnder, refuseTooMany } from "./table";
import { findProducts } from "./tableBody";
import type { Meaning } from "./vocabulary";
import { quote, show } from "./wording";

/** Names may be a few rows or columns deep, with a description, a symbol and a unit for each. */
const DEEPEST_NAMES = 3;

const sizeOf = (grid: Grid): [rows: number, columns: number] => [grid.length, widthOf(grid)];
const isOneCell = (grid: Grid): boolean => grid.length <= 1 && widthOf(grid) <= 1;

/** One name and its value, or a row or column of values that makes a product of each. */
function addPair(items: readonly Grid[], item: number, search: Search): void {
  const name = contentOf(items[item][0]?.[0]);
  const place = { item, row: 0, column: 0 };
  const fail = (message: string): never => {
    throw new InputError(message, undefined, place);
  };
  if (typeof name === "string" && isError(name)) fail(`The inputs hold the error ${name}. Mend the reference.`);
  if (typeof name !== "string" || isValue(name)) {
    return fail(`The value ${show(name)} has no name before it. Give a name and then its value, or a labelled range.`);
  }
  const meaning = meaningAlone(name, place);
  const values = items[item + 1] ?? fail(`${quote(name)} has no value after it. Add one, or select a labelled range.`);
  const [rows, columns] = sizeOf(values);
  if (rows > 1 && columns > 1) fail(`${quote(name)} is followed by a block of cells. Follow it with its value.`);
  const count = Math.max(rows, columns, 1);
  refuseTooMany(count, search);
  search.layout.blocks.push({
    frame: { grid: values, item: item + 1, across: rows > 1 },
    entries: [{ meaning, line: 0, labels: [name], notes: [], headings: [] }],
    positions: span(0, count),
    hasProductHeading: false,
    isPair: true,
  });
}

/** Whether a range holds labels and no values, so that its values must be in the next item. */
function holdsOnlyNames(grid: Grid): boolean {
  let meaning: Meaning | undefined;
  for (const row of grid) {
    for (const cell of row) {
      const content = contentOf(cell);
      if (content === 0) continue;
      if (isValue(content) || (meaning && choiceIn(content, meaning.name))) return false;
      meaning = meaningIn(content) ?? meaning;
    }
  }
  return grid.some((row) => row.some((cell) => typeof contentOf(cell) === "string"));
}

/** Whether a range opens with a label of its own, so that it is not the values of the item before it. */
function isLabelled(grid: Grid): boolean {
  return grid
    .slice(0, 10)
    .some((row) => row.slice(0, 10).some((cell) => (meaningIn(contentOf(cell))?.by ?? "loose") !== "loose"));
}

/** A formula that is filled down past the last product, or onto the totals, has no product to solve. */
function checkIsProduct({ frame, entries, nameLine }: Block): void {
  if (nameLine === undefined) return;
  const name = nameAt(frame, nameLine, 0);
  const place = placeAt(frame, nameLine, 0);
  if (name !== undefined && totalIn(name) === "certain") {
    throw new InputError(`${quote(name)} is a total and not a product. Leave it out.`, undefined, place);
  }
  if (name === undefined && entries.every(({ line }) => !contentAt(frame, line, 0))) {
    throw new InputError("The row of values is empty. Point at a product's row.", undefined, place);
  }
}

/** Lines up a row or column of names with the values after it. Returns false where this item is no such thing. */
function addNamesAndValues(items: readonly Grid[], item: number, search: Search): boolean {
  const [names, values] = [items[item], items[item + 1]];
  if (values === undefined || !holdsOnlyNames(names)) return false;
  const [rows, columns] = sizeOf(names);
  const [valueRows, valueColumns] = sizeOf(values);
  const across = rows === 1 || (columns > 1 && rows <= DEEPEST_NAMES && columns === valueColumns && rows !== valueRows);
  const [count, depth] = across ? [columns, rows] : [rows, columns];
  const frame: Frame = { grid: names, item, across };
  const hasOneName = span(0, count).filter((line) => contentAt(frame, line, 0)).length < 2;
  if (depth > DEEPEST_NAMES || (hasOneName && count === 2 && valueRows * valueColumns !== 2)) return false;
  if ((depth > 1 || hasOneName) && isLabelled(values)) return false;

  const fits = (across ? valueColumns : valueRows) === count;
  const fitsTurned = Math.min(valueRows, valueColumns) === 1 && valueRows * valueColumns === count;
  if (!fits && !fitsTurned) {
    if (depth > 1 || isLabelled(values)) return false;
    const given = across && valueColumns > 1 ? valueColumns : valueRows > 1 ? valueRows : valueColumns;
    const message = `${count} names are followed by ${counted(given, "value")}. Give as many values as names.`;
    throw new InputError(message, undefined, { item: item + 1, row: 0, column: 0 });
  }
  const body: Frame = { grid: values, item: item + 1, across: fits ? across : !across };
  const header = { frame, lines: span(0, count), positions: span(0, depth), titles: [] };
  const block = blockUnder(header, body, 0);
  const products = body.across ? valueRows : valueColumns;
  if (products > 1 && block.entries.length > 0) findProducts(header, block, 0, products, search);
  else {
    checkIsProduct(block);
    block.positions = [0];
    block.hasProductHeading = false;
  }
  addTable(header, block, search);
  return true;
}

/** A row or column of names alone would read as so many blanks, and change nothing. */
function checkHasValues(grid: Grid, item: number): void {
  const cells = grid.length === 1 ? grid[0] : widthOf(grid) === 1 ? grid.map((row) => row[0]) : [];
  const contents = cells.map(contentOf);
  if (contents.length === 0 || !contents.every(Boolean) || !holdsOnlyNames(grid)) return;
  if (new Set(contents.flatMap((content) => meaningIn(content)?.name ?? [])).size < 2) return;
  const message = "A range has names of inputs but no values. Widen it, or follow it with as many values.";
  throw new InputError(message, undefined, { item, row: 0, column: 0 });
}

function addRange(grid: Grid, item: number, search: Search): void {
  checkHasValues(grid, item);
  const { blocks, strays } = search.layout;
  const [blocksBefore, straysBefore] = [blocks.length, strays.length];
  findLists(grid, findHeaderRows(grid, item, search), item, search);
  const first = strays[straysBefore];
  if (blocks.length > blocksBefore || first === undefined) return;
  if (grid.length === 1 && widthOf(grid) === 2 && first.label !== "") meaningAlone(first.label, first.place);
  if (grid.length === 1 || strays.slice(straysBefore).every(({ label }) => label === "")) {
    const example = `such as ${show(first.value)} in ${search.address(first.place)}`;
    const message = `A range has numbers, ${example}, but no names of inputs. Include its labels or its header row.`;
    throw new InputError(message, undefined, first.place);
  }
}

/** Works through the ranges and name-value pairs in order, and adds what each holds to the search's layout. */
export function findInputs(items: readonly Grid[], search: Search): void {
  for (let item = 0; item < items.length; item++) {
    if (isOneCell(items[item])) {
      const content = contentOf(items[item][0]?.[0]);
      if (content === undefined || content === 0) continue;
      addPair(items, item++, search);
    } else if (addNamesAndValues(items, item, search)) item++;
    else addRange(items[item], item, search);
  }
}
