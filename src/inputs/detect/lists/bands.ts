import { lastOf } from "../../frame";
import { areOfOneInput } from "../labelCells";
import { holdsLabel, holdsLabelOrValue, holdsValue, isEmpty, type Tokens } from "../tokens";

/** A rectangle that holds one list: label columns, then values. Its ends are exclusive. */
export interface Band {
  top: number;
  bottom: number;
  left: number;
  right: number;
  /** Descriptions and symbols. Some may stand after the values. */
  labelColumns: number[];
  /** The first column in which a value may stand. */
  valuesFrom: number;
}

/** What a column holds. */
type Holds = "label" | "value" | undefined;

/** More lists than this side by side are no inputs, and would take too long to tell apart. */
export const MOST_SIDE_BY_SIDE = 200;
/** A list has a description, a symbol and perhaps a category, so only so many label columns are compared. */
const MOST_LABEL_COLUMNS = 8;

interface Section {
  top: number;
  bottom: number;
  parts: Holds[];
}

/**
 * Cuts the rows wherever a column changes from labels to values or back, as where one list is stacked on another.
 *
 *     K            | 4950
 *     ------------------------
 *     Holding cost | h    | 14.9
 */
export function sectionsOf(tokens: Tokens): Section[] {
  const sections: Section[] = [];
  let section: Section = { top: 0, bottom: 0, parts: [] };
  tokens.forEach((row, index) => {
    if (!row.some(holdsLabel)) return;
    const parts = row.map(({ kind }): Holds => (kind === "label" || kind === "value" ? kind : undefined));
    if (parts.some((part, column) => part && (section.parts[column] ?? part) !== part)) {
      sections.push(section);
      section = { top: section.bottom, bottom: 0, parts: [] };
    }
    parts.forEach((part, column) => (section.parts[column] ??= part));
    section.bottom = index + 1;
  });
  return section.bottom > 0 ? [...sections, section] : sections;
}

/**
 * Whether a column of labels belongs to a list or begins another: the rows in which it names the same input as the
 * list's own labels, less those in which it does not.
 *
 *     Setup cost | 4950 | K   (belongs)          Setup cost | 4950 | Holding cost | 14.9   (begins another)
 */
function agreement(tokens: Tokens, band: Band, column: number, exactly: boolean): number {
  const columns = band.labelColumns.slice(0, MOST_LABEL_COLUMNS);
  let balance = 0;
  for (let row = band.top; row < band.bottom; row++) {
    const meaning = tokens[row][column]?.meaning;
    const other = columns.map((each) => tokens[row][each]?.meaning).find(Boolean);
    if (meaning && other) balance += areOfOneInput(meaning, other, exactly) ? 1 : -1;
  }
  return balance;
}

/**
 * Where a list begins that has other things on its left: after the nearest empty column, or else at its labels.
 *
 *     Revenue | 70 |   | 1 | Setup cost | 4950
 *                        ^
 */
function leftEdge(tokens: Tokens, { top, bottom, parts }: Section, column: number, earliest: number): number {
  if (earliest === 0 && !parts.slice(0, column).includes("value")) return 0;
  const rows = tokens.slice(top, bottom).filter((row) => row.some(holdsLabel));
  for (let left = column; left > earliest; left--) if (rows.every((row) => isEmpty(row[left - 1]))) return left;
  return earliest === 0 ? parts.lastIndexOf("value", column) + 1 : column;
}

export function bandsIn(tokens: Tokens, section: Section, width: number): Band[] {
  const { top, bottom, parts } = section;
  const bands: Band[] = [];
  const inUse = parts.flatMap((part, column) => (part ? [column] : []));
  let lastValue = -1;
  for (const [at, column] of inUse.entries()) {
    if (parts[column] === "value") lastValue = column;
    if (parts[column] === "value" || bands.length > MOST_SIDE_BY_SIDE) continue;
    const band = bands.at(-1);
    const afterValues = band !== undefined && lastValue >= band.valuesFrom;
    if (band) {
      const balance = agreement(tokens, band, column, afterValues || column > band.valuesFrom);
      const next = inUse[at + 1];
      const hasOwnValues = parts[next] === "value" && parts[next + 1] !== "label";
      if (afterValues ? balance > 0 && !hasOwnValues : balance >= 0 || column === band.valuesFrom) {
        band.labelColumns.push(column);
        if (!afterValues) band.valuesFrom = column + 1;
        continue;
      }
    }
    const afterFirstValue = band && afterValues ? parts.indexOf("value", band.valuesFrom) + 1 : 0;
    const earliest = band ? Math.max(afterFirstValue, lastOf(band.labelColumns) + 1) : 0;
    const left = leftEdge(tokens, section, column, earliest);
    if (band) band.right = left;
    bands.push({ top, bottom, left, right: width, labelColumns: [column], valuesFrom: column + 1 });
  }
  return bands;
}

/**
 * Whether the values stand to the left of their labels, in more rows than not, and are not just row numbers.
 *
 *     4950 | Setup cost                1 | Largest lot
 *     14.9 | Holding cost   (yes)      2 | Longest cycle   (no)
 */
export function valuesComeFirst(tokens: Tokens): boolean {
  const leading: number[] = [];
  let against = 0;
  for (const row of tokens) {
    if (row.length === 0) continue;
    const marks = row.filter(holdsLabelOrValue);
    const firstLabel = marks.findIndex(holdsLabel);
    if (firstLabel < 0) continue;
    const isEnclosed =
      holdsValue(marks[firstLabel + 1]) && marks[firstLabel + 2]?.meaning?.name === marks[firstLabel].meaning?.name;
    if (isEnclosed || holdsValue(lastOf(marks))) against++;
    else if (firstLabel > 0) leading.push(holdsLabel(row.at(-1)) ? NaN : Number(marks[firstLabel - 1].content));
  }
  const start = leading.length === 1 ? 1 : leading[0];
  const countsUp = leading.every((number, index) => number === start + index);
  return leading.length > against && !countsUp;
}
