// Which rows of an area head its columns. Each such row begins a list.
import { lastOf, span } from "../../frame";
import type { Content } from "../../text/cells";
import { headsNames, roleOf } from "../../text/headings";
import { isYear, opensDates } from "../periods";
import { isEmpty, isWords, textOf } from "../tokens";
import type { Area } from "./areas";
import { contentsOn, type List, type ListRange, meaningOn, namesProducts, withValues } from "./list";
import { valueColumns } from "./valueColumns";

/**
 * Whether a row names the value columns: with words that differ, with years, or with anything after "Product".
 *
 *     Parameter | Base | High            Year | 2026 | 2027            SKU | 100234 | 100235
 */
function isHeadingRow(list: List, row: number, columns: readonly number[]): boolean {
  const cells = columns.map((column) => list.tokens[row][column]).filter((token) => !isEmpty(token));
  if (cells.length === 0) return false;
  const isAtTop = list.rows.length === 0;
  const labels = list.tokens[row].slice(list.left, list.valuesFrom).filter(isWords);
  const isProducts = namesProducts(list, row);
  const isNamed = isProducts || labels.some(({ content }) => headsNames(content) || roleOf(content) === "label");
  const meaning = meaningOn(list, row);
  const areDistinct = cells.length > 1 && new Set(cells.map(({ content }) => content)).size === cells.length;
  if (cells.some(({ content }) => roleOf(content) === "value")) return true;
  if (cells.every(isWords) && isProducts) return true;
  // Under the products' names, a row of lines or machines is an input.
  if (meaning?.name === "line" && list.headingRows.some((above) => namesProducts(list, above))) return false;
  if (meaning && meaning.by !== "loose") return isAtTop && areDistinct && cells.every(isWords);
  if (cells.every(isWords)) return isAtTop ? !meaning || areDistinct : areDistinct;
  if (cells.every((token) => isWords(token) || isYear(token.content))) return areDistinct || (isAtTop && isNamed);
  const mayBeCodes = isNamed || labels.length === 0 || labels.map(textOf).some(opensDates);
  if (isAtTop) return areDistinct && mayBeCodes;
  // Periods may head a table under a list that has one value for each input.
  const countsUp = labels.length === 0 && cells.every(({ content }, at) => Number(content) === at + 1);
  const arePeriods =
    areDistinct &&
    cells.length > 2 &&
    (countsUp || labels.map(textOf).some((label) => opensDates(label) || /^\s*period\s*$/i.test(label)));
  return arePeriods && list.rows.every((earlier) => withValues(list, earlier, columns).length < 2);
}

/**
 * Whether a row that looks like headings, in the midst of a list that has its `earlier` ones, only describes each
 * product.
 *
 *     Input        | Base | High
 *     Setup cost   | 4950 | 5200
 *     Site manager | Ann  | Bo      (does not begin another list)
 */
function isRowOfWords(list: List, row: number, columns: readonly number[], earlier: ReadonlySet<Content>): boolean {
  const { tokens, left, right } = list;
  return (
    earlier.size > 1 &&
    !contentsOn(list, row, columns).some((content) => earlier.has(content)) &&
    !tokens[row - 1].slice(left, right).every(isEmpty) &&
    !tokens[row].slice(left, right).some(({ content }) => roleOf(content))
  );
}

/** Cuts an area at each row of headings. */
export function listsIn(range: ListRange, area: Area): List[] {
  const emptyList = (): List => Object.assign({ rows: [], headingRows: [] }, range, area);
  const rows = span(area.top, area.bottom);
  const whole = emptyList();
  whole.rows = rows.filter((row) => meaningOn(whole, row));
  const columns = valueColumns(whole);
  const lists = [emptyList()];
  const headings = new Set<Content>();
  for (const row of rows) {
    const list = lastOf(lists);
    if (!isHeadingRow(list, row, columns)) {
      if (meaningOn(list, row)) list.rows.push(row);
      continue;
    }
    if (list.rows.length > 0) {
      if (isRowOfWords(list, row, columns, headings)) continue;
      lists.push(emptyList());
      headings.clear();
    }
    lastOf(lists).headingRows.push(row);
    for (const content of contentsOn(list, row, columns)) if (content) headings.add(content);
  }
  return lists.filter((list) => list.rows.length > 0);
}
