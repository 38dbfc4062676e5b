// Divides a range into areas that each hold one list: first into sections one above another, then side by side.
import { lastOf } from "../../frame";
import { areOfOneInput } from "../labelCells";
import { holdsLabel, holdsLabelOrValue, holdsValue, isEmpty, type Tokens } from "../tokens";

/** A rectangle of label columns and then values. `bottom` and `right` are the first row and column beyond it. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
  /** Descriptions and symbols. Some may stand after the values. */
  labelColumns: number[];
  /** The first column in which a value may stand. */
  valuesFrom: number;
}

/** More lists than this side by side are no inputs, and would take too long to tell apart. */
export const MOST_SIDE_BY_SIDE = 200;
/** A list has a description, a symbol and perhaps a category, so only so many label columns are compared. */
const MOST_LABEL_COLUMNS = 8;

/** Rows in which no column holds both labels and values. `kinds` says which of the two each column holds. */
interface Section {
  top: number;
  bottom: number;
  kinds: ("label" | "value" | undefined)[];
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
  let section: Section = { top: 0, bottom: 0, kinds: [] };
  tokens.forEach((row, index) => {
    if (!row.some(holdsLabel)) return;
    const kinds = row.map(({ kind }) => (kind === "label" || kind === "value" ? kind : undefined));
    if (kinds.some((kind, column) => kind && (section.kinds[column] ?? kind) !== kind)) {
      sections.push(section);
      section = { top: section.bottom, bottom: 0, kinds: [] };
    }
    kinds.forEach((kind, column) => (section.kinds[column] ??= kind));
    section.bottom = index + 1;
  });
  return section.bottom > 0 ? [...sections, section] : sections;
}

/**
 * Counts the rows in which a column of labels names the same input as an area's own labels, less those in which it
 * names another. Above 0 the column belongs to the area, and below 0 it begins another.
 *
 *     Setup cost | 4950 | K   (belongs)          Setup cost | 4950 | Holding cost | 14.9   (begins another)
 */
function agreement(tokens: Tokens, area: Area, column: number, isStrict: boolean): number {
  const columns = area.labelColumns.slice(0, MOST_LABEL_COLUMNS);
  let balance = 0;
  for (let row = area.top; row < area.bottom; row++) {
    const meaning = tokens[row][column]?.meaning;
    const other = columns.map((each) => tokens[row][each]?.meaning).find(Boolean);
    if (meaning && other) balance += areOfOneInput(meaning, other, isStrict) ? 1 : -1;
  }
  return balance;
}

/**
 * Where a list begins that has other things on its left: after the nearest empty column, or else at its labels.
 *
 *     Revenue | 70 |   | 1 | Setup cost | 4950
 *                        ^
 */
function leftEdge(tokens: Tokens, { top, bottom, kinds }: Section, column: number, earliest: number): number {
  if (earliest === 0 && !kinds.slice(0, column).includes("value")) return 0;
  const rows = tokens.slice(top, bottom).filter((row) => row.some(holdsLabel));
  for (let left = column; left > earliest; left--) if (rows.every((row) => isEmpty(row[left - 1]))) return left;
  return earliest === 0 ? kinds.lastIndexOf("value", column) + 1 : column;
}

/** A section's areas, from left to right. Each column of labels either joins the last area or begins the next. */
export function areasIn(tokens: Tokens, section: Section, width: number): Area[] {
  const { top, bottom, kinds } = section;
  const areas: Area[] = [];
  const inUse = kinds.flatMap((kind, column) => (kind ? [column] : []));
  let lastValue = -1;
  for (const [at, column] of inUse.entries()) {
    if (kinds[column] === "value") lastValue = column;
    if (kinds[column] === "value" || areas.length > MOST_SIDE_BY_SIDE) continue;
    const area = areas.at(-1);
    const afterValues = area !== undefined && lastValue >= area.valuesFrom;
    if (area) {
      const balance = agreement(tokens, area, column, afterValues || column > area.valuesFrom);
      const next = inUse[at + 1];
      const hasOwnValues = kinds[next] === "value" && kinds[next + 1] !== "label";
      if (afterValues ? balance > 0 && !hasOwnValues : balance >= 0 || column === area.valuesFrom) {
        area.labelColumns.push(column);
        if (!afterValues) area.valuesFrom = column + 1;
        continue;
      }
    }
    const afterFirstValue = area && afterValues ? kinds.indexOf("value", area.valuesFrom) + 1 : 0;
    const earliest = area ? Math.max(afterFirstValue, lastOf(area.labelColumns) + 1) : 0;
    const left = leftEdge(tokens, section, column, earliest);
    if (area) area.right = left;
    areas.push({ top, bottom, left, right: width, labelColumns: [column], valuesFrom: column + 1 });
  }
  return areas;
}

/**
 * Whether most rows have their value on the left of their label. Row numbers do not count.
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
