import { quote } from "../faults/wording";
import type { Cell, Grid } from "../reading";
import { roleOf } from "../text/headings";
import { areOfOneInput, isChoiceOf } from "./labelCells";
import { isYear } from "./periods";
import { BLANK, isEmpty, isWords, type Token, type Tokens } from "./tokens";

/** A value that may belong to a label, with the text around it that may state its unit. */
export interface Figure {
  row: number;
  column: number;
  notes: string[];
  headings: string[];
  /** Set where it is one of several. */
  doubt?: string;
}

type Place = readonly [row: number, column: number];

interface Stretch {
  places: Place[];
  notes: string[];
}

/** A column with more texts than this is a list of records, and the rest of it is not searched for labels. */
const MOST_TEXTS = 2000;
/** How many cells may lie between a label and its value, and how far up a heading is looked for. */
const REACH = 6;
const HEADING_REACH = 40;
const MOST_VALUES = 4;
const [RIGHT, DOWN, LEFT]: Place[] = [
  [0, 1],
  [1, 0],
  [0, -1],
];

const at = (tokens: Tokens, row: number, column: number): Token => tokens[row]?.[column] ?? BLANK;
const hasValues = (cells: readonly Token[]): boolean => cells.some(({ kind }) => kind === "value");

/** Leaves out the long runs of records that make up most of a large sheet. */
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
    const token = at(tokens, above, column);
    const isYearHeading = isYear(token.content) && at(tokens, above - 1, column).kind !== "value";
    if (isWords(token) || isYearHeading) return String(token.content);
  }
  return undefined;
}

/** The sheet's titles, and the nearest heading of a section above a label. */
function titlesOver(tokens: Tokens, row: number, column: number): string[] {
  const top = tokens.slice(0, Math.min(row, REACH));
  const titles = top.slice(0, top.some(hasValues) ? top.findIndex(hasValues) : undefined);
  const nearest = tokens.slice(Math.max(0, row - HEADING_REACH), row).reverse();
  const section = nearest.find((cells) => cells.some(isWords) && !hasValues(cells)) ?? [];
  const words = [...titles, section].flatMap((cells) => cells.slice(0, column + 1));
  return words.filter(({ kind }) => kind === "text" || kind === "unit").map(({ content }) => String(content));
}

/** Steps from a label, past blanks, units and its other labels, to the run of values that belongs to it. */
function runFrom(tokens: Tokens, [row, column]: Place, step: Place): Stretch {
  const { meaning } = at(tokens, row, column);
  const { places, notes }: Stretch = { places: [], notes: [] };
  for (let distance = 1; distance <= REACH + places.length && places.length < MOST_VALUES; distance++) {
    const afterGap = isEmpty(at(tokens, row, column));
    [row, column] = [row + step[0], column + step[1]];
    const token = at(tokens, row, column);
    const next = at(tokens, row, column + 1);
    if (token.kind === "value" || isChoiceOf(token.content, meaning)) {
      const numbersRow = isEmpty(at(tokens, row, column - 1)) && (next.kind === "text" || next.kind === "label");
      if (step === DOWN && places.length === 0 && (afterGap || numbersRow)) break;
      if (step === DOWN || roleOf(headingOver(tokens, row, column)) !== "aside") places.push([row, column]);
    } else if (places.length > 0) {
      if (isWords(token) && next.kind !== "value") notes.push(String(token.content));
      break;
    } else if (token.meaning) {
      if (!meaning || !(step === DOWN ? meaning.name === token.meaning.name : areOfOneInput(meaning, token.meaning)))
        break;
    } else if (isWords(token)) {
      if (token.kind === "text" && (step !== RIGHT || afterGap)) break;
      notes.push(String(token.content));
    }
  }
  return { places, notes };
}

/** The values of a label: those on its right, or else those under it, or else the one on its left. */
export function figuresFor(tokens: Tokens, row: number, column: number): Figure[] {
  const isInHeader = !hasValues(tokens[row]) || isWords(at(tokens, row, column + 1));
  const endsRow = at(tokens, row, column).meaning !== undefined && !hasValues(tokens[row].slice(column));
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
      return {
        row: valueRow,
        column: valueColumn,
        notes: run.notes,
        headings,
        doubt: places.length > 1 ? several : undefined,
      };
    });
  }
  return [];
}
