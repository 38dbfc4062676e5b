import { type Band, bandsOf, valuesComeFirst } from "./bands";
import { isYear, roleOf } from "./headings";
import { combined } from "./labels";
import { type Block, type Entry, type Search, span, widthOf } from "./layout";
import { addStrays, type Page } from "./listStrays";
import type { Grid } from "./reading";
import { BLANK, isEmpty, isWords, type Spot, spotsOf } from "./spots";
import { refuseTooMany } from "./table";
import { titlesOver } from "./titles";
import { withoutTotals } from "./totals";
import { endOfNotes, isRagged, type List, valueColumns, withoutJottings } from "./valueColumns";
import type { Meaning } from "./vocabulary";
import { quote } from "./wording";

function meaningOn(row: readonly Spot[], band: Band): Meaning | undefined {
  let meaning: Meaning | undefined;
  for (const column of band.labelColumns) meaning = combined(meaning, row[column]?.meaning);
  return meaning;
}

function namesProducts(row: readonly Spot[], band: Band): boolean {
  return row.slice(band.left, band.valuesFrom).some(({ content }) => roleOf(content) === "product");
}

/** Whether a row names the value columns, as "Parameter, Base, High" and "Year, 2026, 2027" do. */
function isHeadingRow(row: readonly Spot[], band: Band, columns: readonly number[], isAtTop: boolean): boolean {
  const cells = columns.map((column) => row[column] ?? BLANK).filter((spot) => !isEmpty(spot));
  if (cells.length === 0) return false;
  const labels = row.slice(band.left, band.valuesFrom).filter(isWords);
  const isNamed = labels.some(({ content }) => ["product", "name", "label"].includes(roleOf(content) ?? ""));
  const meaning = meaningOn(row, band);
  const areDistinct = cells.length > 1 && new Set(cells.map(({ content }) => content)).size === cells.length;
  if (cells.some(({ content }) => roleOf(content) === "value")) return true;
  if (cells.every(isWords) && namesProducts(row, band)) return true;
  if (meaning && meaning.by !== "loose") return isAtTop && areDistinct && cells.every(isWords);
  if (cells.every(isWords)) return isAtTop ? !meaning || areDistinct : areDistinct;
  if (cells.every((spot) => isWords(spot) || isYear(spot.content))) return areDistinct || (isAtTop && isNamed);
  return isAtTop && areDistinct && (isNamed || labels.length === 0);
}

/** Cuts a band at each row of headings. A row of words in the midst of a table ("Supplier, Acme, Bolt") is not one. */
function listsIn({ spots, width }: Page, band: Band): List[] {
  const rows = span(band.top, band.bottom);
  const named = rows.filter((row) => meaningOn(spots[row], band));
  const columns = valueColumns({ spots, band, rows: named, headingRows: [] }, width);
  const lists: List[] = [];
  let list: List = { spots, band, rows: [], headingRows: [] };
  for (const row of rows) {
    const isAtTop = list.rows.length === 0;
    if (!isHeadingRow(spots[row], band, columns, isAtTop)) {
      if (meaningOn(spots[row], band)) list.rows.push(row);
      continue;
    }
    if (!isAtTop) {
      const earlier = list.headingRows.flatMap((each) => columns.map((column) => spots[each][column]?.content));
      const isNew = columns.every((column) => !earlier.includes(spots[row][column]?.content));
      const followsOn = spots[row - 1].slice(band.left, band.right).some((spot) => !isEmpty(spot));
      const isPlain = spots[row].slice(band.left, band.right).every(({ content }) => roleOf(content) === undefined);
      if (isNew && followsOn && isPlain && earlier.filter(Boolean).length > 1) continue;
      lists.push(list);
      list = { spots, band, rows: [], headingRows: [] };
    }
    list.headingRows.push(row);
  }
  return [...lists, list].filter((each) => each.rows.length > 0);
}

function entryOn(
  { spots, band }: List,
  row: number,
  textColumns: readonly number[],
  headings: readonly string[],
): Entry {
  const labels: string[] = [];
  const notes: string[] = [];
  for (const column of textColumns) {
    const spot = spots[row][column];
    if (isWords(spot)) (spot.kind === "label" ? labels : notes).push(String(spot.content));
  }
  return { meaning: meaningOn(spots[row], band) as Meaning, line: row, labels, notes, headings };
}

/** The row under a Product or SKU heading: one of the list's headings, or a last row that has no list after it. */
function productRowOf({ spots, band, rows, headingRows }: List, columns: readonly number[]): number | undefined {
  const endsBand = rows.at(-1) === band.bottom - 1 && band.bottom < spots.length;
  const below = endsBand && !spots[band.bottom + 1]?.some(isWords) ? [band.bottom] : [];
  const holdsNames = (row: number): boolean =>
    columns.every((column) => roleOf(spots[row][column]?.content) !== "value");
  return [...headingRows, ...below].find((row) => namesProducts(spots[row], band) && holdsNames(row));
}

/** The row of headings that tells the columns apart best, and of several such the nearest. */
function nameRowOf({ spots, headingRows }: List, columns: readonly number[]): number | undefined {
  const namesIn = (row: number): number => new Set(columns.map((column) => spots[row][column]?.content || "")).size;
  return [...headingRows].reverse().sort((first, second) => namesIn(second) - namesIn(first))[0];
}

function addBlock(page: Page, list: List, columns: readonly number[]): void {
  const { frame, spots, actual, used, search } = page;
  const { rows, headingRows } = list;
  const productRow = productRowOf(list, columns);
  const titles = titlesOver(list, columns);
  const end = endOfNotes(list, columns[columns.length - 1], page.width);
  const isValueColumn = new Set(columns);
  const others = span(list.band.left, end).filter((column) => !isValueColumn.has(column));
  const block: Block = {
    frame,
    entries: rows.map((row, index) => entryOn(list, row, others, titles[index])),
    positions: columns.map(actual).sort((first, second) => first - second),
    nameLine: productRow ?? nameRowOf(list, columns),
    hasProductHeading: productRow !== undefined,
    isPair: false,
  };
  block.positions = withoutTotals(block);
  refuseTooMany(block.positions.length, search);
  search.layout.blocks.push(block);
  for (const column of block.positions.map(actual)) {
    if (block.positions.length > 1) page.productColumns.add(column);
    for (const row of [...headingRows, ...rows]) used.add(spots[row][column]);
  }
}

function addList(page: Page, list: List): void {
  const { frame, spots, actual, search } = page;
  const columns = valueColumns(list, page.width);
  if (columns.length === 1) return addBlock(page, list, columns);
  const filledIn = (row: number): number[] => columns.filter((column) => spots[row][column]?.kind === "value");
  if (isRagged(list, columns)) {
    for (const row of list.rows) addBlock(page, { ...list, rows: [row] }, [filledIn(row)[0] ?? columns[0]]);
    return;
  }
  const kept = withoutJottings(list, columns);
  addBlock(page, list, kept);
  const isKept = new Set(kept);
  const dropped = columns.filter((column) => !isKept.has(column));
  for (const row of list.rows) {
    const column = dropped.find((each) => spots[row][each]?.kind === "value");
    if (column === undefined) continue;
    const cell = search.address({ item: frame.item, row, column: actual(column) });
    const label = quote(entryOn(list, row, list.band.labelColumns, []).labels[0]);
    search.layout.warnings.push(
      `The extra number beside ${label}, in ${cell}, was ignored: its column has no heading.`,
    );
  }
}

/** Finds every list whose labels run down a column, in `rest`: what is left of a range once its tables are out. */
export function findLists(grid: Grid, rest: Grid, item: number, search: Search): void {
  const width = widthOf(rest);
  let spots = spotsOf(rest, search.zeroMayBeBlank);
  const isMirrored = valuesComeFirst(spots);
  const actual = (column: number): number => (isMirrored && column < width ? width - 1 - column : column);
  if (isMirrored) {
    const mirror = rest.map((row) => span(0, width).map((column) => row[actual(column)]));
    spots = spotsOf(mirror, search.zeroMayBeBlank);
  }
  const frame = { grid, item, across: false };
  const page: Page = { frame, spots, width, actual, used: new Set(), productColumns: new Set(), search };
  for (const band of bandsOf(spots)) for (const list of listsIn(page, band)) addList(page, list);
  addStrays(page);
}
