import { CATALOGUE, GROUPS } from "./catalogue";
import { type Content, contentOf, isValue } from "./cells";
import { choiceIn } from "./choices";
import { roleOf } from "./headings";
import { agreed, labelOf, underHeading } from "./labels";
import type { Grid } from "./reading";
import type { Meaning } from "./vocabulary";

/** A cell of a list, sorted by the part that it can play. A "zero" may be a value or a blank. */
export interface Spot {
  kind: "blank" | "zero" | "value" | "unit" | "text" | "label";
  content: Content;
  meaning: Meaning | undefined;
  /** It stands under a heading such as Results, so it is no input whatever it is called. */
  isResult: boolean;
}
export type Spots = readonly (readonly Spot[])[];

export const BLANK: Spot = { kind: "blank", content: undefined, meaning: undefined, isResult: false };
const ZERO: Spot = { ...BLANK, kind: "zero", content: 0 };
const NO_SPOTS: Spot[] = [];
const GROUP_NAMES = new Set<Content>(GROUPS);
/** Symbols that also serve as a unit, a tick or a rating. */
const DOUBLES_AS_UNIT = /^(?:h|hr|k|p|d|x|X|H)$/;

export const isEmpty = (spot: Spot = BLANK): boolean => spot.kind === "blank" || spot.kind === "zero";
export const isWords = (spot: Spot = BLANK): boolean => !isEmpty(spot) && spot.kind !== "value";

function spotOf(content: Content, zeroMayBeBlank: boolean): Spot {
  if (content === undefined) return BLANK;
  if (content === 0 && zeroMayBeBlank) return ZERO;
  if (isValue(content)) return { kind: "value", content, meaning: undefined, isResult: false };
  const { meaning, isUnit } = labelOf(String(content));
  const kind = meaning ? "label" : isUnit ? "unit" : "text";
  return { kind, content, meaning, isResult: false };
}

function demote(spot: Spot, kind: "text" | "unit" | "value"): void {
  spot.kind = kind;
  spot.meaning = undefined;
}

/** Words such as "paper" are values beside the label of an input that takes them. */
function markChoices(row: readonly Spot[]): void {
  let meaning: Meaning | undefined;
  for (const spot of row) {
    if (meaning && choiceIn(spot.content, meaning.name)) demote(spot, "value");
    meaning = spot.meaning ?? meaning;
  }
}

/** The lone letters of a column in which units, and repeats of that letter, outnumber the other labels. */
function lettersAsUnits(spots: Spots, column: number): Set<Content> {
  const repeats = new Map<Content, number>();
  let lead = 0;
  for (const { [column]: { kind, content } = BLANK } of spots) {
    if (kind === "unit") lead++;
    else if (kind !== "label") continue;
    else if (DOUBLES_AS_UNIT.test(String(content))) repeats.set(content, (repeats.get(content) ?? -1) + 1);
    else lead--;
  }
  return new Set([...repeats].filter(([, count]) => lead + count > 0).map(([letter]) => letter));
}

/** Whether a cell stands over the value of a labelled row, in a row with no values of its own. */
function headsList(row: readonly Spot[], next: readonly Spot[], column: number): boolean {
  const isLabelled = next[column]?.kind === "value" && next.slice(0, column).some(({ kind }) => kind === "label");
  return isLabelled && row.every(({ kind }) => kind !== "value");
}

/** A lone letter is no label in a column of units or ticks, beside "Setup time", or as the name of a product. */
function demoteLetters(spots: Spots): void {
  const asUnits: Set<Content>[] = [];
  spots.forEach((row, index) => {
    for (let column = 1; column < row.length; column++) {
      const spot = row[column];
      const { meaning, content } = spot;
      if (meaning === undefined || String(content).length > 2) continue;
      const text = String(content);
      const before = row[column - 1];
      const described = before.kind === "text" ? labelOf(String(before.content)) : undefined;
      const headsValues = headsList(row, spots[index + 1] ?? [], column);
      if ((described?.isResult && /^(?:Q|p|gc|D)$/.test(text)) || (headsValues && text.length === 1)) {
        demote(spot, "text");
      } else if (DOUBLES_AS_UNIT.test(text) && !(before.meaning && agreed(before.meaning, meaning))) {
        asUnits[column] ??= lettersAsUnits(spots, column);
        if (asUnits[column].has(content) || described?.words.includes("time")) demote(spot, "unit");
      }
    }
  });
}

/** Whether words start a row of a list: a value follows them within a few cells. */
function leadsToValue(row: readonly Spot[], column: number): boolean {
  for (let next = column + 1; next < Math.min(row.length, column + 5); next++) {
    if (row[next].kind === "value") return true;
    if (isEmpty(row[next - 1]) && isWords(row[next])) return false;
  }
  return false;
}

/**
 * Under a heading such as Results, "Setup cost" is a year's total and Q is the answer. An input's own symbol still
 * counts, and a label whose input would fall back to 0 is left to be a look-alike.
 */
function markResult(spot: Spot): void {
  const { meaning } = spot;
  const spec = meaning && CATALOGUE[meaning.name];
  const isOwnSymbol = meaning?.by === "symbol" && !meaning.letter;
  if (isOwnSymbol && spec?.group !== "Today's plan" && spec?.group !== "Limits") return;
  spot.isResult = spec?.fallback === undefined;
  demote(spot, "text");
}

/** Lets a section's heading complete the labels under it, or mark them as results, down to the next blank row. */
function applyHeadings(spots: Spots): void {
  let topics: (string | undefined)[] = [];
  let hasRows = false;
  for (const row of spots) {
    if (hasRows && row.every((spot) => isEmpty(spot))) [topics, hasRows] = [[], false];
    let topic: string | undefined;
    for (let column = 0; column < row.length; column++) {
      const spot = row[column];
      if (spot.kind !== "text" && spot.kind !== "label") continue;
      const text = String(spot.content);
      const next = row[column + 1];
      const opens = !isWords(row[column - 1]);
      if (opens) topic = topics[column] ?? topics[column - 1];
      if (leadsToValue(row, column)) {
        hasRows = true;
        if (roleOf(topic) === "results") {
          markResult(spot);
          continue;
        }
        if (topic !== undefined) spot.meaning = underHeading(text, topic);
        if (spot.meaning) spot.kind = "label";
        else if (opens && isWords(next)) topic = topics[column] = text;
      } else if (opens && (isEmpty(next) || roleOf(next.content) === "value")) {
        const isGroup = GROUP_NAMES.has(text) && !row.some((other) => other !== spot && !isEmpty(other));
        if (spot.meaning && spot.meaning.by !== "loose" && !isGroup) continue;
        topics[column] = text;
        topics[column + 1] = undefined;
        hasRows = false;
        demote(spot, "text");
      }
    }
  }
}

/** Sorts every cell of a range that holds lists of labels and values. */
export function spotsOf(grid: Grid, zeroMayBeBlank: boolean): Spots {
  const spots = grid.map((row) =>
    row.length === 0 ? NO_SPOTS : Array.from(row, (cell) => spotOf(contentOf(cell), zeroMayBeBlank)),
  );
  spots.forEach(markChoices);
  demoteLetters(spots);
  applyHeadings(spots);
  return spots;
}
