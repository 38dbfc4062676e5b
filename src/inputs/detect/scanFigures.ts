// For the scan: which cells around a label hold its values.
import { quote } from "../faults/wording";
import { takeWhile } from "../frame";
import type { Cell, Grid } from "../reading";
import { roleOf } from "../text/headings";
import type { Surroundings } from "../text/surroundings";
import { areOfOneInput, isChoiceOf } from "./labelCells";
import { isYear } from "./periods";
import { holdsLabel, holdsText, holdsValue, isEmpty, isWords, textOf, tokenAt, type Tokens } from "./tokens";

/** A value that may belong to a label, with the text around it that may state its unit. */
export interface Figure extends Omit<Surroundings, "labels"> {
  row: number;
  column: number;
  /** Set where the label has several values. */
  caution?: string;
}

type Place = readonly [row: number, column: number];

/** A column with more texts than this is a list of records, and the rest of it is not searched for labels. */
const MOST_TEXTS = 2000;
/** How many cells may lie between a label and its value, and how far up a heading is looked for. */
const REACH = 6;
const HEADING_REACH = 40;
const MOST_VALUES = 4;
const RIGHT: Place = [0, 1];
const DOWN: Place = [1, 0];
const LEFT: Place = [0, -1];

/** Blanks out the rows of a long ledger, which make up most of a large sheet and hold no inputs. */
export function withoutRecords(cells: Grid): Grid {
  const texts: number[] = [];
  let lastText = -Infinity;
  const isSearched = (cell: Cell, column: number): boolean => {
    if (typeof cell !== "string" || cell === "") return false;
    texts[column] = (texts[column] ?? 0) + 1;
    return texts[column] <= MOST_TEXTS;
  };
  return cells.map((row, index) => {
    if (row.filter(isSearched).length > 0) lastText = index;
    return index - lastText <= REACH ? row : [];
  });
}

/** The heading of a value's column: the nearest words above it, or a year at the top of its run of numbers. */
function headingOver(tokens: Tokens, row: number, column: number): string | undefined {
  for (let above = row - 1; above >= Math.max(0, row - HEADING_REACH); above--) {
    const token = tokenAt(tokens, above, column);
    const isYearHeading = isYear(token.content) && !holdsValue(tokenAt(tokens, above - 1, column));
    if (isWords(token) || isYearHeading) return textOf(token);
  }
  return undefined;
}

/** The sheet's titles, and the nearest heading of a section above a label. */
function titlesOver(tokens: Tokens, row: number, column: number): string[] {
  const titles = takeWhile(tokens.slice(0, Math.min(row, REACH)), (cells) => !cells.some(holdsValue));
  const nearest = tokens.slice(Math.max(0, row - HEADING_REACH), row).reverse();
  const section = nearest.find((cells) => cells.some(isWords) && !cells.some(holdsValue)) ?? [];
  const words = [...titles, section].flatMap((cells) => cells.slice(0, column + 1));
  return words.filter(({ kind }) => kind === "text" || kind === "unit").map(textOf);
}

/** Steps from a label, past blanks, units and its other labels, to the run of values that belongs to it. */
function runFrom(tokens: Tokens, [row, column]: Place, step: Place): { places: Place[]; notes: string[] } {
  const { meaning } = tokenAt(tokens, row, column);
  const places: Place[] = [];
  const notes: string[] = [];
  for (let distance = 1; distance <= REACH + places.length && places.length < MOST_VALUES; distance++) {
    const afterGap = isEmpty(tokenAt(tokens, row, column));
    [row, column] = [row + step[0], column + step[1]];
    const token = tokenAt(tokens, row, column);
    const next = tokenAt(tokens, row, column + 1);
    if (holdsValue(token) || isChoiceOf(token.content, meaning)) {
      const numbersRow = isEmpty(tokenAt(tokens, row, column - 1)) && (holdsText(next) || holdsLabel(next));
      if (step === DOWN && places.length === 0 && (afterGap || numbersRow)) break;
      if (step === DOWN || roleOf(headingOver(tokens, row, column)) !== "annotation") places.push([row, column]);
    } else if (places.length > 0) {
      if (isWords(token) && !holdsValue(next)) notes.push(textOf(token));
      break;
    } else if (token.meaning) {
      if (!meaning || !(step === DOWN ? meaning.name === token.meaning.name : areOfOneInput(meaning, token.meaning)))
        break;
    } else if (isWords(token)) {
      if (holdsText(token) && (step !== RIGHT || afterGap)) break;
      notes.push(textOf(token));
    }
  }
  return { places, notes };
}

/** The values of a label: those on its right, or else those under it, or else the one on its left. */
export function figuresFor(tokens: Tokens, row: number, column: number): Figure[] {
  const isInHeader = !tokens[row].some(holdsValue) || isWords(tokenAt(tokens, row, column + 1));
  const endsRow = tokenAt(tokens, row, column).meaning !== undefined && !tokens[row].slice(column).some(holdsValue);
  for (const step of [RIGHT, ...(isInHeader ? [DOWN] : []), ...(endsRow ? [LEFT] : [])]) {
    const run = runFrom(tokens, [row, column], step);
    const places = step === LEFT ? run.places.slice(0, 1) : run.places;
    if (places.length === 0) continue;
    const titles = titlesOver(tokens, row, column);
    return places.map(([valueRow, valueColumn]) => {
      const heading = step === DOWN ? undefined : headingOver(tokens, valueRow, valueColumn);
      const headings = heading === undefined ? titles : [heading, ...titles];
      const which = heading === undefined ? "" : ` This one is under ${quote(heading)}.`;
      const several = `Several values stand ${step === DOWN ? "under" : "beside"} this label.${which}`;
      const caution = places.length > 1 ? several : undefined;
      return { row: valueRow, column: valueColumn, notes: run.notes, headings, caution };
    });
  }
  return [];
}
