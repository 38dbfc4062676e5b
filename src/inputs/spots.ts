import { GROUPS } from "./catalogue";
import { type Content, contentOf, isValue } from "./cells";
import { choiceIn } from "./choices";
import { roleOf } from "./headings";
import { agreed, changesMeaning, labelOf, underHeading } from "./labels";
import type { Grid } from "./reading";
import { unitOf } from "./units";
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
/** Symbols that also serve as a unit or a tick. */
const DOUBLES_AS_UNIT = /^(?:h|hr|k|p|d|x|X)$/;

export const isEmpty = (spot: Spot = BLANK): boolean => spot.kind === "blank" || spot.kind === "zero";
export const isWords = (spot: Spot = BLANK): boolean => !isEmpty(spot) && spot.kind !== "value";

function spotOf(content: Content, zeroMayBeBlank: boolean): Spot {
  if (content === undefined) return BLANK;
  if (content === 0 && zeroMayBeBlank) return ZERO;
  if (isValue(content)) return { kind: "value", content, meaning: undefined, isResult: false };
  const meaning = typeof content === "string" ? labelOf(content).meaning : undefined;
  const kind = meaning ? "label" : typeof content === "string" && unitOf(content).pure ? "unit" : "text";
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

/** A lone letter is no label in a column of units or ticks, beside "Setup time", or as the name of a product. */
function demoteLetter(spots: Spots, row: number, column: number): void {
  const spot = spots[row][column];
  const { meaning } = spot;
  const text = String(spot.content).trim();
  if (meaning === undefined || text.length > 2) return;
  const before = spots[row][column - 1] ?? BLANK;
  const described = before.kind === "text" ? labelOf(String(before.content)) : undefined;
  if (described?.isResult && /^(?:q|p|gc|d)$/i.test(text) && text !== "P") return demote(spot, "text");
  const headsValues = spots[row + 1]?.[column]?.kind === "value" && !spots[row].some(({ kind }) => kind === "value");
  if (headsValues && column > 0 && text.length === 1) return demote(spot, "text");
  if (!DOUBLES_AS_UNIT.test(text) || column === 0) return;
  if (
    described &&
    described.words.some((word) => /^(?:time|duration)$/.test(word)) &&
    changesMeaning(described.words, meaning.name)
  ) {
    return demote(spot, "unit");
  }
  let balance = 0;
  for (const { [column]: other = BLANK } of spots) {
    if (other === spot) continue;
    if (other.kind === "unit" || other.content === spot.content) balance++;
    else if (other.kind === "label" && !DOUBLES_AS_UNIT.test(String(other.content))) balance--;
  }
  const confirmed = before.meaning !== undefined && agreed(before.meaning, meaning)?.name === meaning.name;
  if (balance > 0 && !confirmed) demote(spot, "unit");
}

/** Whether words start a row of a list: a value or a 0 follows them within a few cells. */
function leadsToValue(row: readonly Spot[], column: number): boolean {
  for (let next = column + 1; next < Math.min(row.length, column + 5); next++) {
    if (row[next].kind === "value") return true;
    if (isEmpty(row[next - 1]) && isWords(row[next])) return false;
  }
  return false;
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
          spot.isResult = spot.meaning === undefined || !/^(?:E\[x\]|pi|sigma2)$/.test(spot.meaning.name);
          demote(spot, "text");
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
  spots.forEach((row, index) => {
    markChoices(row);
    for (let column = 0; column < row.length; column++) demoteLetter(spots, index, column);
  });
  applyHeadings(spots);
  return spots;
}
