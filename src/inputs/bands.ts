import { agreed } from "./labels";
import type { Spots } from "./spots";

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

function bandsIn(spots: Spots, { top, bottom, uses }: Section): Band[] {
  const bands: Band[] = [];
  uses.forEach((use, column) => {
    if (use !== "label") return;
    const band = bands.at(-1);
    if (band) {
      const afterValues = uses.slice(band.valuesFrom, column).includes("value");
      const nextUse = uses.slice(column + 1).find(Boolean);
      const balance = agreement(spots, band, column, afterValues || column > band.valuesFrom);
      const joins = afterValues ? balance > 0 && nextUse !== "value" : balance >= 0 || column === band.valuesFrom;
      if (joins) {
        band.labelColumns.push(column);
        if (!afterValues) band.valuesFrom = column + 1;
        return;
      }
      band.right = column;
    }
    const left = band ? Math.max(uses.lastIndexOf("value", column) + 1, band.valuesFrom) : 0;
    bands.push({ top, bottom, left, right: Infinity, labelColumns: [column], valuesFrom: column + 1 });
  });
  return bands;
}

/** Divides a range into its lists, whether they stand side by side or one above another. */
export function bandsOf(spots: Spots): Band[] {
  return sectionsOf(spots).flatMap((section) => bandsIn(spots, section));
}

/** Whether the values stand to the left of their labels, in more rows than not. */
export function valuesComeFirst(spots: Spots): boolean {
  let balance = 0;
  for (const row of spots) {
    let first: Use;
    let last: Use;
    for (const { kind } of row) {
      if (kind !== "label" && kind !== "value") continue;
      first ??= kind;
      last = kind;
    }
    if (first === "value" && last === "label") balance++;
    else if (row.some(({ kind }) => kind === "label") && last === "value") balance -= first === "label" ? 1 : Infinity;
  }
  return balance > 0;
}
