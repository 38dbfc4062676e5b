// Which rows of a band name its columns. Each such row begins a list.
import { span } from "../../frame";
import { headsNames, roleOf } from "../../text/headings";
import { combined } from "../../text/labels";
import type { Meaning } from "../../text/vocabulary";
import type { Context } from "../context";
import { isYear, opensDates } from "../periods";
import { BLANK, isEmpty, isWords, type Token } from "../tokens";
import type { Band } from "./bands";
import type { ListRange } from "./strays";
import { type List, valueColumns } from "./valueColumns";

/** The input that a row's labels name between them. */
export function meaningOn(row: readonly Token[], band: Band): Meaning | undefined {
  let meaning: Meaning | undefined;
  for (const column of band.labelColumns) meaning = combined(meaning, row[column]?.meaning);
  return meaning;
}

export function namesProducts(row: readonly Token[], band: Band, context: Context): boolean {
  return row.slice(band.left, band.valuesFrom).some(({ content }) => context.headsProducts(content));
}

/**
 * Whether a row names the value columns: with words that differ, with years, or with anything after "Product".
 *
 *     Parameter | Base | High            Year | 2026 | 2027            SKU | 100234 | 100235
 */
function isHeadingRow(
  row: readonly Token[],
  band: Band,
  columns: readonly number[],
  isAtTop: boolean,
  context: Context,
): boolean {
  const cells = columns.map((column) => row[column] ?? BLANK).filter((token) => !isEmpty(token));
  if (cells.length === 0) return false;
  const labels = row.slice(band.left, band.valuesFrom).filter(isWords);
  const isProducts = namesProducts(row, band, context);
  const isNamed = isProducts || labels.some(({ content }) => headsNames(content) || roleOf(content) === "label");
  const meaning = meaningOn(row, band);
  const areDistinct = cells.length > 1 && new Set(cells.map(({ content }) => content)).size === cells.length;
  if (cells.some(({ content }) => roleOf(content) === "value")) return true;
  if (cells.every(isWords) && isProducts) return true;
  if (meaning && meaning.by !== "loose") return isAtTop && areDistinct && cells.every(isWords);
  if (cells.every(isWords)) return isAtTop ? !meaning || areDistinct : areDistinct;
  if (cells.every((token) => isWords(token) || isYear(token.content))) return areDistinct || (isAtTop && isNamed);
  return (
    isAtTop && areDistinct && (isNamed || labels.length === 0 || labels.some(({ content }) => opensDates(content)))
  );
}

/**
 * Words in the midst of a list that has its headings already are one more fact about each product.
 *
 *     Input        | Base | High
 *     Setup cost   | 4950 | 5200
 *     Site manager | Ann  | Bo      <
 */
function isRowOfWords(
  { tokens, band }: List,
  row: number,
  columns: readonly number[],
  earlier: ReadonlySet<unknown>,
): boolean {
  const inBand = (at: number): readonly Token[] => tokens[at].slice(band.left, band.right);
  return (
    earlier.size > 1 &&
    columns.every((column) => !earlier.has(tokens[row][column]?.content)) &&
    inBand(row - 1).some((token) => !isEmpty(token)) &&
    inBand(row).every(({ content }) => roleOf(content) === undefined)
  );
}

/** Cuts a band at each row of headings. */
export function listsIn({ tokens, width, context }: ListRange, band: Band): List[] {
  const rows = span(band.top, band.bottom);
  const named = rows.filter((row) => meaningOn(tokens[row], band));
  const columns = valueColumns({ tokens, band, rows: named, headingRows: [] }, width);
  const lists: List[] = [];
  let list: List = { tokens, band, rows: [], headingRows: [] };
  let earlier = new Set<unknown>();
  for (const row of rows) {
    const isAtTop = list.rows.length === 0;
    const meaning = meaningOn(tokens[row], band);
    if (!isHeadingRow(tokens[row], band, columns, isAtTop, context)) {
      if (meaning) list.rows.push(row);
      continue;
    }
    if (!isAtTop) {
      if (isRowOfWords(list, row, columns, earlier)) continue;
      lists.push(list);
      list = { tokens, band, rows: [], headingRows: [] };
      earlier = new Set();
    }
    list.headingRows.push(row);
    for (const column of columns) if (tokens[row][column]?.content) earlier.add(tokens[row][column].content);
  }
  return [...lists, list].filter((each) => each.rows.length > 0);
}
