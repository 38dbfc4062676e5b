import { describe, INPUT_NAMES, type InputName, isFraction } from "./catalogue";
import { contentOf, isNone } from "./cells";
import { choiceIn } from "./choices";
import { resemblanceOf } from "./lookAlikes";
import { numberOrFault } from "./numbers";
import { parseNumberText } from "./numberText";
import type { Cell, Grid } from "./reading";
import { type Figure, figuresFor, withoutRecords } from "./scanFigures";
import { type Spot, spotsOf } from "./spots";
import { says, type Surroundings, unitFault } from "./unitFault";
import { quote, show } from "./wording";

/** The used cells of a worksheet. `row` and `column` are where they begin, from 0. */
export interface ScannedSheet {
  name: string;
  row: number;
  column: number;
  cells: Grid;
}

/** A cell that may hold an input: the index of its sheet, and its row and column on that sheet, from 0. */
export interface Candidate {
  sheet: number;
  row: number;
  column: number;
  label: string;
  value: number | string;
  /** Why the user should look before accepting it. */
  doubt?: string;
}

export interface Proposal {
  input: InputName;
  /** Best first. */
  candidates: Candidate[];
}

interface Guess {
  name: InputName;
  rank: number;
  doubt?: string;
}

interface Find {
  input: InputName;
  candidate: Candidate;
  /** Lower is better. */
  rank: number;
  /** The label is loose or only a look-alike. */
  isInexact: boolean;
}

const MOST_CANDIDATES = 8;
const INPUT_SHEET = /input|assum|param|driver|setting/i;
const RANK = { symbol: 0, words: 0, loose: 20, unclear: 30, lookAlike: 40, loneLetter: 5, doubt: 10, otherSheet: 2 };

/** The inputs that a label may name, each with its rank and any doubt about the label itself. */
function guessesAt({ content, meaning }: Spot): Guess[] {
  const text = String(content);
  if (meaning === undefined) {
    const doubt = (name: InputName): string => `${quote(text)} only looks like ${describe(name)}.`;
    return resemblanceOf(text).names.map((name) => ({ name, rank: RANK.lookAlike, doubt: doubt(name) }));
  }
  const rival = meaning.letter === "p" ? "current price" : meaning.rival;
  if (rival !== undefined) {
    const doubt = `${quote(text)} could be ${describe(meaning.name)} or ${describe(rival)}.`;
    return [meaning.name, rival].map((name) => ({ name, rank: RANK.unclear, doubt }));
  }
  return [{ name: meaning.name, rank: RANK[meaning.by] + (text.trim().length === 1 ? RANK.loneLetter : 0) }];
}

function doubtAbout(name: InputName, cell: Cell, around: Surroundings): string | undefined {
  if (choiceIn(contentOf(cell), name)) return undefined;
  const number = numberOrFault(cell);
  const fault = typeof number === "string" ? number : unitFault(name, around);
  if (fault !== undefined) return `It ${fault}`;
  const isPercentage = isFraction(name) && Math.abs(Number(number)) > 1;
  return isPercentage ? `It is ${show(number)}, but must be a fraction, such as 0.05 for 5%.` : undefined;
}

function findFor(guess: Guess, label: string, figure: Figure, sheet: ScannedSheet, index: number): Find[] {
  const cell = sheet.cells[figure.row][figure.column];
  const content = contentOf(cell) as number | string;
  const isChoice = guess.name === "method" || guess.name === "green basis";
  const number = numberOrFault(cell);
  if (isChoice ? !choiceIn(content, guess.name) : typeof content === "string" && isNone(content)) return [];

  const written = typeof content === "string" ? parseNumberText(content) : undefined;
  const notes = [...figure.notes, written?.unit ?? "", written?.percent ? "%" : ""];
  const around = { labels: [label], notes, headings: figure.headings };
  const input = guess.name === "h" && says("percent", "h", around) ? "holding rate" : guess.name;
  const doubts = [guess.doubt, doubtAbout(input, cell, around), figure.doubt].filter(Boolean);
  const candidate: Candidate = {
    sheet: index,
    row: sheet.row + figure.row,
    column: sheet.column + figure.column,
    label: label.trim(),
    value: typeof number === "number" ? number : content,
  };
  if (doubts.length > 0) candidate.doubt = doubts.join(" ");
  const rank = guess.rank + RANK.doubt * doubts.length + (INPUT_SHEET.test(sheet.name) ? 0 : RANK.otherSheet);
  return [{ input, candidate, rank, isInexact: guess.rank >= RANK.loose }];
}

function findsOn(sheet: ScannedSheet, index: number): Find[] {
  const spots = spotsOf(withoutRecords(sheet.cells), false);
  const finds: Find[] = [];
  spots.forEach((cells, row) =>
    cells.forEach((spot, column) => {
      const describesLabel = (cells[column + 1]?.meaning ?? cells[column - 1]?.meaning) !== undefined;
      const mayLookAlike = spot.kind === "text" && !spot.isResult && !describesLabel;
      const guesses = spot.kind === "label" || mayLookAlike ? guessesAt(spot) : [];
      for (const figure of guesses.length > 0 ? figuresFor(spots, row, column) : []) {
        for (const guess of guesses) finds.push(...findFor(guess, String(spot.content), figure, sheet, index));
      }
    }),
  );
  return finds;
}

/** Searches the sheets of an existing model, and proposes the cells that may hold each input. It never throws. */
export function proposeLinks(sheets: readonly ScannedSheet[]): Proposal[] {
  const finds = sheets.flatMap(findsOn).sort((first, second) => first.rank - second.rank);
  const hasCurve = finds.some(({ input, isInexact }) => input === "sigma1" && !isInexact);
  return INPUT_NAMES.flatMap((input) => {
    const cells = new Map<string, Candidate>();
    for (const { candidate, isInexact } of finds.filter((find) => find.input === input)) {
      const key = `${candidate.sheet} ${candidate.row} ${candidate.column}`;
      const isResult = input === "fixed demand" && isInexact && hasCurve;
      if (!isResult && !cells.has(key) && cells.size < MOST_CANDIDATES) cells.set(key, candidate);
    }
    return cells.size > 0 ? [{ input, candidates: [...cells.values()] }] : [];
  });
}
