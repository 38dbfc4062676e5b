import { agreed } from "./labels";
import { isEmpty, type Spots } from "./spots";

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

type Use = "label" | "value" | undefined;

interface Section {
  top: number;
  bottom: number;
  uses: Use[];
}

/** Cuts the rows wherever a column changes from labels to values or back, as where one list is stacked on another. */
function sectionsOf(spots: Spots): Section[] {
  const sections: Section[] = [];
  let section: Section = { top: 0, bottom: 0, uses: [] };
  spots.forEach((row, index) => {
    if (!row.some(({ kind }) => kind === "label")) return;
    const uses = row.map(({ kind }): Use => (kind === "label" || kind === "value" ? kind : undefined));
    if (uses.some((use, column) => use && (section.uses[column] ?? use) !== use)) {
      sections.push(section);
      section = { top: section.bottom, bottom: 0, uses: [] };
    }
    uses.forEach((use, column) => (section.uses[column] ??= use));
    section.bottom = index + 1;
  });
  return section.bottom > 0 ? [...sections, section] : sections;
}

/** By how many rows the labels in a column name the same input as those of a band, less those where they do not. */
function agreement(spots: Spots, band: Band, column: number, exactly: boolean): number {
  let balance = 0;
  for (let row = band.top; row < band.bottom; row++) {
    const meaning = spots[row][column]?.meaning;
    const other = band.labelColumns.map((each) => spots[row][each]?.meaning).find(Boolean);
    if (!meaning || !other) continue;
    const loose = meaning.by === "loose" || other.by === "loose";
    balance += meaning.name === other.name || (!(exactly && loose) && agreed(meaning, other)) ? 1 : -1;
  }
  return balance;
}

/** Where a list begins that has other things on its left: after the nearest empty column, or else at its labels. */
function leftEdge(spots: Spots, { top, bottom, uses }: Section, column: number, earliest: number): number {
  if (earliest === 0 && !uses.slice(0, column).includes("value")) return 0;
  const rows = spots.slice(top, bottom).filter((row) => row.some(({ kind }) => kind === "label"));
  for (let left = column; left > earliest; left--) if (rows.every((row) => isEmpty(row[left - 1]))) return left;
  return earliest === 0 ? uses.lastIndexOf("value", column) + 1 : column;
}

function bandsIn(spots: Spots, section: Section): Band[] {
  const { top, bottom, uses } = section;
  const bands: Band[] = [];
  uses.forEach((use, column) => {
    if (use !== "label") return;
    const band = bands.at(-1);
    const afterValues = band !== undefined && uses.slice(band.valuesFrom, column).includes("value");
    if (band) {
      const balance = agreement(spots, band, column, afterValues || column > band.valuesFrom);
      const next = uses.findIndex((later, at) => at > column && later !== undefined);
      const hasOwnValues = uses[next] === "value" && uses[next + 1] !== "label";
      if (afterValues ? balance > 0 && !hasOwnValues : balance >= 0 || column === band.valuesFrom) {
        band.labelColumns.push(column);
        if (!afterValues) band.valuesFrom = column + 1;
        return;
      }
    }
    const afterFirstValue = band && afterValues ? uses.indexOf("value", band.valuesFrom) + 1 : 0;
    const earliest = band ? Math.max(afterFirstValue, Math.max(...band.labelColumns) + 1) : 0;
    const left = leftEdge(spots, section, column, earliest);
    if (band) band.right = left;
    bands.push({ top, bottom, left, right: Infinity, labelColumns: [column], valuesFrom: column + 1 });
  });
  return bands;
}

/** Divides a range into its lists, whether they stand side by side or one above another. */
export function bandsOf(spots: Spots): Band[] {
  return sectionsOf(spots).flatMap((section) => bandsIn(spots, section));
}

/** Whether the values stand to the left of their labels, in more rows than not, and are not just row numbers. */
export function valuesComeFirst(spots: Spots): boolean {
  const leading: number[] = [];
  let against = 0;
  for (const row of spots) {
    const marks = row.filter(({ kind }) => kind === "label" || kind === "value");
    const firstLabel = marks.findIndex(({ kind }) => kind === "label");
    if (firstLabel < 0) continue;
    const isEnclosed =
      marks[firstLabel + 1]?.kind === "value" &&
      marks[firstLabel + 2]?.meaning?.name === marks[firstLabel].meaning?.name;
    if (isEnclosed || marks[marks.length - 1].kind === "value") against++;
    else if (firstLabel > 0) leading.push(row.at(-1)?.kind === "label" ? NaN : Number(marks[firstLabel - 1].content));
  }
  const countsUp = leading.every(
    (number, index) => number === (index === 0 && leading.length === 1 ? 1 : leading[0] + index),
  );
  return leading.length > against && !countsUp;
}
