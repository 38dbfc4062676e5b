import type { Band } from "./bands";
import type { Content } from "./cells";
import { isYear, roleOf, totalIn } from "./headings";
import { BLANK, isWords, type Spot, type Spots } from "./spots";

/** The rows of a list that name inputs, and the row that heads its columns. */
export interface List {
  spots: Spots;
  band: Band;
  rows: number[];
  headingRows: number[];
}

/** In a list this short, a headed column of nothing but 0 may be meant. */
const SHORT_LIST = 5;

function count({ spots, rows }: List, column: number, kind: Spot["kind"]): number {
  let found = 0;
  for (const row of rows) if ((spots[row][column] ?? BLANK).kind === kind) found++;
  return found;
}

function headingsOver({ spots, headingRows }: List, column: number): Content[] {
  return headingRows.map((row) => spots[row][column]?.content).filter(Boolean);
}

/** Row numbers, or the years of the sources: numbers that are not figures. */
function isNumbering({ spots, rows }: List, column: number): boolean {
  const numbers = rows.map((row) => Number(spots[row][column]?.content));
  const countsUp = (number: number, index: number): boolean =>
    Number.isInteger(number) &&
    (index === 0 || (number > numbers[index - 1] && number - numbers[index - 1] <= rows[index] - rows[index - 1]));
  return rows.length >= 3 && (numbers.every(countsUp) || numbers.every(isYear));
}

/** The columns of numbers after the labels, up to the first that belongs to something else. */
function candidates(list: List, width: number): number[] {
  const { band, rows, spots } = list;
  const found: number[] = [];
  let afterGap = false;
  for (let column = band.valuesFrom; column < Math.min(band.right, width); column++) {
    const headings = headingsOver(list, column);
    if (band.labelColumns.includes(column) || headings.some((heading) => roleOf(heading) === "aside")) continue;
    const values = count(list, column, "value");
    const texts = count(list, column, "text");
    const isHeadedZeros =
      headings.length > 0 && rows.length <= SHORT_LIST && count(list, column, "zero") === rows.length;
    const holdsValues = values > 0 ? values * 2 >= texts : isHeadedZeros && found.length > 0;
    if (holdsValues || headings.some((heading) => roleOf(heading) === "value")) {
      const opensNextList =
        afterGap && rows.every((row) => !spots[row][column]?.content || isWords(spots[row][column + 1]));
      if (found.length > 0 && headings.length === 0 && opensNextList) break;
      found.push(column);
      afterGap = false;
    } else if (texts > 0 && (found.length > 0 || afterGap) && afterGapOrValues(found, afterGap, list, column)) {
      break;
    } else {
      afterGap = texts === 0 && count(list, column, "unit") === 0;
    }
  }
  return found;
}

/** Words after the values end them. So do words after two empty columns, where the list's own values are all blank. */
function afterGapOrValues(found: number[], afterGap: boolean, list: List, column: number): boolean {
  return found.length > 0 || (afterGap && column >= list.band.valuesFrom + 2 && list.rows.length <= SHORT_LIST);
}

/** Where a list has no numbers but 0, or none at all, its value is the first thing after the label. */
function firstColumnInUse(list: List, width: number): number {
  const { band } = list;
  const end = Math.min(band.right, width, band.valuesFrom + 3);
  for (const kind of ["zero", "text"] as const) {
    for (let column = band.valuesFrom; column < end; column++) {
      const isAside = headingsOver(list, column).some((heading) => roleOf(heading) !== undefined);
      if (count(list, column, kind) > 0 && !isAside && (kind === "zero" || column === band.valuesFrom)) return column;
    }
  }
  return band.right > band.valuesFrom && count(list, band.valuesFrom, "blank") > 0 ? band.valuesFrom : width;
}

/** The columns that hold a list's values: one for each product, year or scenario, and never none. */
export function valueColumns(list: List, width: number): number[] {
  const found = candidates(list, width);
  if (found.length === 0) return [firstColumnInUse(list, width)];
  if (found.length === 1) return found;
  const figures = found.filter(
    (column) =>
      !headingsOver(list, column).some((heading) => totalIn(String(heading)) === "certain") &&
      !(isNumbering(list, column) && headingsOver(list, column).length === 0),
  );
  return figures.length > 0 ? figures : found;
}

/** Whether no row has two values and no column has a heading, as when merged cells push some values to the right. */
export function isRagged(list: List, columns: readonly number[]): boolean {
  const valuesIn = (row: number): number => columns.filter((each) => list.spots[row][each]?.kind === "value").length;
  const headed = columns.filter((column) => headingsOver(list, column).length > 0);
  return headed.length < 2 && list.rows.every((row) => valuesIn(row) < 2);
}

/** Leaves out columns with no heading and only the odd number in them: side calculations, and not products. */
export function withoutJottings(list: List, columns: readonly number[]): number[] {
  const fullest = columns.reduce((most, column) => Math.max(most, count(list, column, "value")), 0);
  return columns.filter(
    (column) => headingsOver(list, column).length > 0 || count(list, column, "value") * 2 >= fullest,
  );
}
