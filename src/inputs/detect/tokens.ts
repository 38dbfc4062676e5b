// Sorts each cell into a label, a value, a unit or other text. Lists and the scan both work from these tokens.
import { CATALOGUE, TOPICS } from "../catalogue/catalogue";
import type { Cell, Grid } from "../reading";
import { type Content, contentOf, isValue } from "../text/cells";
import { durationIn } from "../text/durations";
import { OF_A_LINE, roleOf } from "../text/headings";
import { isDuration, isLabelOrUnit, labelOf, underHeading } from "../text/labels";
import type { Meaning } from "../text/vocabulary";
import { areOfOneInput, isChoiceOf, type LabelReader, mayBeUnitOrMark } from "./labelCells";

/** A cell, and what kind of thing it holds. A "zero" may be a value, or a blank that Excel handed over as 0. */
export interface Token {
  kind: "blank" | "zero" | "value" | "unit" | "text" | "label";
  content: Content;
  meaning: Meaning | undefined;
  /** It stands under a heading such as Results, so it is no input whatever it is called. */
  isResult: boolean;
}
export type Tokens = readonly (readonly Token[])[];

const BLANK: Token = { kind: "blank", content: undefined, meaning: undefined, isResult: false };
const ZERO: Token = { ...BLANK, kind: "zero", content: 0 };
const NO_TOKENS: Token[] = [];
const TOPIC_NAMES = new Set<Content>(TOPICS);

export const tokenAt = (tokens: Tokens, row: number, column: number): Token => tokens[row]?.[column] ?? BLANK;
export const textOf = ({ content }: Token): string => String(content);
export const holdsValue = (token?: Token): boolean => token?.kind === "value";
export const holdsLabel = (token?: Token): boolean => token?.kind === "label";
export const holdsText = (token?: Token): boolean => token?.kind === "text";
export const holdsLabelOrValue = (token: Token): boolean => holdsLabel(token) || holdsValue(token);
export const isEmpty = (token: Token = BLANK): boolean => token.kind === "blank" || token.kind === "zero";
export const isWords = (token: Token = BLANK): boolean => !isEmpty(token) && !holdsValue(token);

function tokenOf(cell: Cell, reader: LabelReader): Token {
  const content = contentOf(cell);
  if (content === undefined) return BLANK;
  if (content === 0 && reader.zeroMayBeBlank) return ZERO;
  if (isValue(content)) return { kind: "value", content, meaning: undefined, isResult: false };
  const meaning = reader.meaningIn(content);
  const kind = meaning ? "label" : labelOf(String(content)).isUnit ? "unit" : "text";
  return { kind, content, meaning, isResult: false };
}

function reclassify(token: Token, kind: "text" | "unit" | "value"): void {
  token.kind = kind;
  token.meaning = undefined;
}

/**
 * "Machine" or "Line" is a label where it opens a row and a name follows it, but not in a row of headings.
 *
 *     Machine | Press   (a label)            Line | Description | Value   (a heading)
 */
function markMachine(row: readonly Token[]): void {
  const meaningOf = (token: Token): Meaning | undefined =>
    holdsText(token) ? labelOf(textOf(token)).meaning : undefined;
  const first = row.find((token) => !isEmpty(token)) ?? BLANK;
  const meaning = meaningOf(first);
  const value = meaning && row.find((token) => !isEmpty(token) && !meaningOf(token));
  if (value && !holdsLabel(value) && !roleOf(value.content) && !OF_A_LINE.test(textOf(value)))
    Object.assign(first, { kind: "label", meaning });
}

/**
 * In a row of products' names, one that only loosely resembles a label is a name too: Cog is not COGS.
 *
 *     Product | Gear | Cog | Pin
 */
function markNames(row: readonly Token[]): void {
  const opening = row.find((token) => !isEmpty(token));
  if (roleOf(opening?.content) !== "product" || row.some(holdsValue) || row.filter(holdsText).length < 2) return;
  for (const token of row) if (token.meaning?.isWeak) reclassify(token, "text");
}

/**
 * "Days per year" names the working days, unless it is the unit of another figure.
 *
 *     Days per year | 250                Downtime | 12 | days per year
 */
function markWorkingTimeUnits(row: readonly Token[]): void {
  row.forEach((token, column) => {
    if (!holdsLabel(token) || !isLabelOrUnit(textOf(token))) return;
    const before = row[column - 1];
    const followsOtherWords = isWords(before) && before.meaning?.name !== token.meaning?.name;
    if (followsOtherWords || (holdsValue(before) && !holdsValue(row[column + 1]))) reclassify(token, "unit");
  });
}

/**
 * A word is a value beside the label of an input that takes it.
 *
 *     Method | paper
 */
function markChoices(row: readonly Token[]): void {
  let meaning: Meaning | undefined;
  for (const token of row) {
    if (isChoiceOf(token.content, meaning)) reclassify(token, "value");
    meaning = token.meaning ?? meaning;
  }
}

/**
 * A time after a plain figure is a remark, and does not make its column another product's.
 *
 *     Order cost | 50 | 09:30
 */
function markTimeStamps(row: readonly Token[]): void {
  let followsFigure = false;
  for (const token of row) {
    if (holdsLabel(token)) followsFigure = false;
    if (!holdsValue(token)) continue;
    if (!durationIn(token.content)) followsFigure = true;
    else if (followsFigure) reclassify(token, "text");
  }
}

/**
 * The letters that are units or ticks in a column, and not symbols. Each plain unit in the column counts for that, as
 * does each repeat of the letter, and each other label counts against. Here "h" is hours, and not the holding cost.
 *
 *     Setup time  | 4    | h
 *     Setup cost  | 1800 | $
 */
function lettersAsUnits(tokens: Tokens, column: number): Set<Content> {
  const repeats = new Map<Content, number>();
  let votes = 0;
  for (const { [column]: { kind, content } = BLANK } of tokens) {
    if (kind === "unit") votes++;
    else if (kind !== "label") continue;
    else if (mayBeUnitOrMark(String(content))) repeats.set(content, (repeats.get(content) ?? -1) + 1);
    else votes--;
  }
  return new Set([...repeats].filter(([, count]) => votes + count > 0).map(([letter]) => letter));
}

/**
 * A lone letter is no label where it is a unit, the name of a product, or the symbol of a result.
 *
 *     Setup time | 4 | h                       | H   | K           Optimal lot | Q | 883
 *                                   Setup cost | 100 | 80
 */
function markLoneLetters(tokens: Tokens): void {
  const asUnits: Set<Content>[] = [];
  tokens.forEach((row, index) => {
    if (row.length === 0) return;
    // A row with no values heads the columns of a list that begins under it.
    const next = tokens[index + 1] ?? NO_TOKENS;
    const nextLabel = row.some(holdsValue) ? -1 : next.findIndex(holdsLabel);
    let label: Meaning | undefined;
    for (let column = 1; column < row.length; column++) {
      const token = row[column];
      const before = row[column - 1];
      label = before.meaning ?? label;
      if (token.meaning === undefined || textOf(token).length > 2) continue;
      const text = textOf(token);
      const described = holdsText(before) ? labelOf(textOf(before)) : undefined;
      const isProduct = text.length === 1 && nextLabel >= 0 && column > nextLabel && holdsValue(next[column]);
      if (isProduct || (described?.isResult && /^(?:Q|p|gc|D)$/.test(text))) reclassify(token, "text");
      else if (mayBeUnitOrMark(text) && !(before.meaning && areOfOneInput(before.meaning, token.meaning))) {
        asUnits[column] ??= lettersAsUnits(tokens, column);
        const followsTime =
          isDuration(label) && text === text.toLowerCase() && (before.meaning || !holdsValue(row[column + 1]));
        if (asUnits[column].has(text) || described?.words.includes("time") || followsTime) reclassify(token, "unit");
      }
    }
  });
}

/** Whether words start a row of a list: a value follows them within a few cells. */
function leadsToValue(row: readonly Token[], column: number): boolean {
  for (let next = column + 1; next < Math.min(row.length, column + 5); next++) {
    if (holdsValue(row[next])) return true;
    if (isEmpty(row[next - 1]) && isWords(row[next])) return false;
  }
  return false;
}

/**
 * Under a heading such as Results, "Setup cost" is a year's total and Q is the answer, so they are no labels. A symbol
 * such as K still is one. A label whose input has a default is not marked as a result, so that the look-alike rule can
 * report it.
 */
function markResult(token: Token): void {
  const { meaning } = token;
  const spec = meaning && CATALOGUE[meaning.name];
  const isOwnSymbol = meaning?.by === "symbol" && !meaning.letter;
  if (isOwnSymbol && spec?.topic !== "Today's plan" && spec?.topic !== "Limits") return;
  token.isResult = spec?.fallback === undefined;
  reclassify(token, "text");
}

/**
 * A section's heading completes the labels under it, or marks them as results, down to the next blank row.
 *
 *     Rework                             Results
 *     Holding cost | 23   (hr)           Holding cost | 3329   (ignored)
 */
function applyHeadings(tokens: Tokens): void {
  // For each column, the heading of the section that it is in.
  let topics: (string | undefined)[] = [];
  let hasRows = false;
  for (const row of tokens) {
    if (hasRows && row.every(isEmpty)) [topics, hasRows] = [[], false];
    let topic: string | undefined;
    for (let column = 0; column < row.length; column++) {
      const token = row[column];
      if (!holdsText(token) && !holdsLabel(token)) continue;
      const text = textOf(token);
      const next = row[column + 1];
      const startsWords = !isWords(row[column - 1]);
      if (startsWords) topic = topics[column] ?? topics[column - 1];
      if (leadsToValue(row, column)) {
        hasRows = true;
        if (token.meaning?.by === "correction") continue;
        if (roleOf(topic) === "results") {
          markResult(token);
          continue;
        }
        if (topic !== undefined) token.meaning = underHeading(text, topic) ?? token.meaning;
        if (token.meaning) token.kind = "label";
        else if (startsWords && isWords(next)) topic = topics[column] = text;
      } else if (startsWords && (isEmpty(next) || roleOf(next.content) === "value")) {
        const isGroup = TOPIC_NAMES.has(text) && !row.some((other) => other !== token && !isEmpty(other));
        if (token.meaning && token.meaning.by !== "loose" && !isGroup) continue;
        topics[column] = text;
        topics[column + 1] = undefined;
        hasRows = false;
        reclassify(token, "text");
      }
    }
  }
}

/** Sorts every cell of a range that holds lists of labels and values. */
export function tokensOf(grid: Grid, reader: LabelReader): Tokens {
  const tokens = grid.map((row) => (row.length === 0 ? NO_TOKENS : Array.from(row, (cell) => tokenOf(cell, reader))));
  const rows = tokens.filter(({ length }) => length > 0);
  for (const rule of [markChoices, markTimeStamps, markMachine, markNames, markWorkingTimeUnits]) rows.forEach(rule);
  markLoneLetters(tokens);
  applyHeadings(tokens);
  return tokens;
}
