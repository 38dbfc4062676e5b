// Which columns beside a list's labels hold its values.
import { span } from "../../frame";
import type { Content } from "../../text/cells";
import { isFootnote, roleOf } from "../../text/headings";
import { unitOf } from "../../text/unitWords";
import { isRecentDay, isYear } from "../periods";
import { statesUnit } from "../titleUnits";
import { holdsText, isEmpty, textOf } from "../tokens";
import { isTotal } from "../totals";
import { contentsOn, count, headingsOver, type List, withValues } from "./list";

/** In a list this short, a whole column of values may well be 0 or blank. */
const SHORT_LIST = 5;

/**
 * A column that repeats the figures for another period, beside the yearly ones.
 *
 *            | Per month | Per year
 *     Demand | 400       | 4800
 */
function isOtherPeriod(heading: Content): boolean {
  const { pure, rate, period } = unitOf(String(heading));
  return pure && (rate ?? period) !== undefined && statesUnit(String(heading));
}

/**
 * Row numbers, or the years or dates of the sources: numbers that are not figures.
 *
 *     Setup cost   | 1 | 4950 | 2024
 *     Holding cost | 2 | 14.9 | 2025
 */
function isNumbering({ tokens, rows }: List, column: number): boolean {
  const numbers = rows.map((row) => Number(tokens[row][column]?.content));
  const countsUp = (number: number, index: number): boolean =>
    Number.isInteger(number) &&
    (index === 0 || (number > numbers[index - 1] && number - numbers[index - 1] <= rows[index] - rows[index - 1]));
  return rows.length >= 3 && (numbers.every(countsUp) || numbers.every(isYear) || numbers.every(isRecentDay));
}

/**
 * Whether a column is a product because of its heading, though its cells are blank, 0 or words. `roles` are those of
 * all the list's headings.
 *
 *     Input | Base | In-house
 *     pi    | 0.05 | 0
 */
function isHeadedProduct(list: List, column: number, followsValues: boolean, roles: ReadonlySet<unknown>): boolean {
  const headings = headingsOver(list, column);
  if (headings.some(roleOf) || headings.every(isFootnote) || count(list, column, "unit") > 0) return false;
  if (roles.has("value")) return false;
  const { length } = list.rows;
  const namesProducts = roles.has("product");
  const isAmongValues =
    followsValues && headingsOver(list, column + 1).length > 0 && count(list, column + 1, "value") > 0;
  if (count(list, column, "text") > 0) return isAmongValues || (namesProducts && followsValues);
  return namesProducts || isAmongValues || (length <= SHORT_LIST && count(list, column, "zero") === length);
}

/**
 * The columns of numbers after the labels, up to the first that belongs to something else.
 *
 *     Setup cost | $ | 4950 | 5200 |   | Tax rate | 0.25
 *                      ^^^^   ^^^^
 */
function candidates(list: List): number[] {
  const { rows, tokens, headingRows, left, right } = list;
  const allRoles = new Set(headingRows.flatMap((row) => contentsOn(list, row, span(left, right))).map(roleOf));
  const labelColumns = new Set(list.labelColumns);
  const found: number[] = [];
  let gap = 0;
  for (let column = list.valuesFrom; column < right; column++) {
    const roles = headingsOver(list, column).map(roleOf);
    if (labelColumns.has(column) || roles.includes("annotation")) continue;
    const [values, texts] = [count(list, column, "value"), count(list, column, "text")];
    const holdsValues = (values > 0 && values * 2 >= texts) || roles.includes("value");
    if (holdsValues || isHeadedProduct(list, column, found.at(-1) === column - 1, allRoles)) {
      const numbersNextList = (row: number): boolean =>
        isEmpty(tokens[row][column]) || holdsText(tokens[row][column + 1]);
      if (found.length > 0 && gap > 0 && roles.length === 0 && rows.every(numbersNextList)) break;
      found.push(column);
      gap = 0;
    } else if (texts > 0 && (found.length > 0 || (gap >= 2 && rows.length <= SHORT_LIST))) {
      break;
    } else {
      gap = texts === 0 && count(list, column, "unit") === 0 ? gap + 1 : 0;
    }
  }
  return found;
}

/** For a list with no numbers, the likeliest column: one of zeros, of text such as "about 50", or the next one. */
function firstColumnInUse(list: List): number {
  const { tokens, rows, valuesFrom, right } = list;
  const nearby = span(valuesFrom, Math.min(right, valuesFrom + 3));
  const columns = nearby.filter((column) => !headingsOver(list, column).some(roleOf));
  const hasDigits = (column: number): boolean =>
    rows.some((row) => holdsText(tokens[row][column]) && /^\D{0,12}\d/.test(textOf(tokens[row][column])));
  const isNext = (column: number): boolean => column === valuesFrom && count(list, column, "unit") === 0;
  const zeros = columns.find((column) => count(list, column, "zero") > 0);
  return zeros ?? columns.find(hasDigits) ?? columns.find(isNext) ?? list.width;
}

/** The columns that hold a list's values: one for each product, year or scenario, and never none. */
export function valueColumns(list: List): number[] {
  const found = candidates(list);
  if (found.length < 2) return [found[0] ?? firstColumnInUse(list)];
  const figures = found.filter((column) => {
    const headings = headingsOver(list, column);
    return headings.length === 0
      ? !isNumbering(list, column)
      : !headings.some(isTotal) && !headings.some(isOtherPeriod);
  });
  return figures.length > 0 ? figures : found;
}

/**
 * Whether no row has two values and no column has a heading, as when merged cells push some values to the right.
 *
 *     Setup cost   | 4950 |
 *     Holding cost |      | 14.9
 */
export function isRagged(list: List, columns: readonly number[]): boolean {
  const headed = columns.filter((column) => headingsOver(list, column).length > 0);
  return headed.length < 2 && list.rows.every((row) => withValues(list, row, columns).length < 2);
}

/**
 * Leaves out columns with no heading and only the odd number in them: side calculations, and not products.
 *
 *     Setup cost   | 4950 | 5200
 *     Holding cost | 14.9 |
 *     Demand       | 200  |
 */
export function withoutSideCalculations(list: List, columns: readonly number[]): number[] {
  const fullest = columns.reduce((most, column) => Math.max(most, count(list, column, "value")), 0);
  return columns.filter(
    (column) => headingsOver(list, column).length > 0 || count(list, column, "value") * 2 >= fullest,
  );
}

/**
 * The column at which a list's units and remarks end: the edge of its area, or an unrelated list after an empty column.
 *
 *     Setup cost | 4950 | $ |   | Revenue ($000) | 70
 *                                 ^
 */
export function endOfNotes(list: List, lastValue: number): number {
  for (let column = lastValue + 2; column < list.right; column++) {
    const afterGap = list.rows.every((row) => isEmpty(list.tokens[row][column - 1]));
    if (afterGap && count(list, column, "text") > 0 && count(list, column + 1, "value") > 0) return column;
  }
  return list.right;
}
