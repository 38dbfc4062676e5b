import { CATALOGUE, describe, INPUT_NAMES, type InputName, isFraction, kindOf } from "../catalogue/catalogue";
import { wordFault } from "../faults/faultWords";
import { quote, show } from "../faults/wording";
import type { Cell, Grid } from "../reading";
import { contentOf, isNone } from "../text/cells";
import { choiceIn } from "../text/choices";
import { resemblanceOf } from "../text/lookAlikes";
import { numberOrFault } from "../text/numbers";
import { parseNumberText } from "../text/numberText";
import { isAsItStands, type Surroundings } from "../text/surroundings";
import { unitInWords } from "../text/unit";
import type { Meaning } from "../text/vocabulary";
import { labelReader } from "./labelCells";
import { saysPercent, unitAround } from "./rules/units";
import { type Figure, figuresFor, withoutRecords } from "./scanFigures";
import { holdsLabel, holdsText, textOf, tokensOf } from "./tokens";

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
/** A candidate's rank, where lower is better, is that of its label plus any penalties. */
const RANK = { correction: 0, symbol: 0, words: 0, loose: 20, unclear: 30, lookAlike: 40 };
const PENALTY = { loneLetter: 5, doubt: 10, otherSheet: 2 };

/** The inputs that a label may name, each with its rank and any doubt about the label itself. */
function guessesAt(text: string, meaning: Meaning | undefined): Guess[] {
  if (meaning === undefined) {
    const doubt = (name: InputName): string => `${quote(text)} only looks like ${describe(name)}.`;
    return resemblanceOf(text).names.map((name) => ({ name, rank: RANK.lookAlike, doubt: doubt(name) }));
  }
  const rival = meaning.letter === "p" ? "current price" : meaning.rival;
  if (rival !== undefined) {
    const doubt = `${quote(text)} could be ${describe(meaning.name)} or ${describe(rival)}.`;
    return [meaning.name, rival].map((name) => ({ name, rank: RANK.unclear, doubt }));
  }
  return [{ name: meaning.name, rank: RANK[meaning.by] + (text.trim().length === 1 ? PENALTY.loneLetter : 0) }];
}

function doubtAbout(name: InputName, cell: Cell, around: Surroundings): string | undefined {
  if (choiceIn(contentOf(cell), name)) return undefined;
  const number = numberOrFault(cell);
  if (typeof number === "string") return `It ${number}`;
  const unit = unitAround(name, around);
  if ("kind" in unit && unit.kind !== "unit in a title")
    return wordFault({ fault: unit, input: name }, { subject: "It" });
  // A link carries the figure alone, so the unit beside it would be lost.
  if ("kind" in unit || !isAsItStands(unit)) {
    const stated = "kind" in unit ? unit.stated : unitInWords(name, unit);
    return `It is marked ${quote(stated)}, but a linked figure must be in ${CATALOGUE[name].unit}.`;
  }
  if (unit.period === undefined && CATALOGUE[name].dimension.time < 0 && name !== "cycle max")
    return "It may not be in years.";
  const isPercentage = isFraction(name) && Math.abs(Number(number)) > 1;
  return isPercentage ? `It is ${show(number)}, but must be a fraction, such as 0.05 for 5%.` : undefined;
}

function findFor(guess: Guess, label: string, figure: Figure, sheet: ScannedSheet, index: number): Find[] {
  const cell = sheet.cells[figure.row][figure.column];
  const content = contentOf(cell) as number | string;
  const isChoice = kindOf(guess.name) !== "number";
  const number = numberOrFault(cell);
  if (isChoice ? !choiceIn(content, guess.name) : typeof content === "string" && isNone(content)) return [];

  const written = typeof content === "string" ? parseNumberText(content) : undefined;
  const notes = [...figure.notes, written?.unit ?? "", written?.percent ? "%" : ""];
  const around = { labels: [label], notes, headings: figure.headings };
  const input = guess.name === "h" && saysPercent("h", around) ? "holding rate" : guess.name;
  const doubts = [guess.doubt, doubtAbout(input, cell, around), figure.doubt].filter(Boolean);
  const place = { sheet: index, row: sheet.row + figure.row, column: sheet.column + figure.column };
  const candidate: Candidate = { ...place, label: label.trim(), value: typeof number === "number" ? number : content };
  if (doubts.length > 0) candidate.doubt = doubts.join(" ");
  const rank = guess.rank + PENALTY.doubt * doubts.length + (INPUT_SHEET.test(sheet.name) ? 0 : PENALTY.otherSheet);
  return [{ input, candidate, rank, isInexact: guess.rank >= RANK.loose }];
}

function findsOn(sheet: ScannedSheet, index: number): Find[] {
  const tokens = tokensOf(withoutRecords(sheet.cells), labelReader());
  const finds: Find[] = [];
  tokens.forEach((cells, row) =>
    cells.forEach((token, column) => {
      const describesLabel = (cells[column + 1]?.meaning ?? cells[column - 1]?.meaning) !== undefined;
      const mayLookAlike = holdsText(token) && !token.isResult && !describesLabel;
      const guesses = holdsLabel(token) || mayLookAlike ? guessesAt(textOf(token), token.meaning) : [];
      for (const figure of guesses.length > 0 ? figuresFor(tokens, row, column) : []) {
        for (const guess of guesses) finds.push(...findFor(guess, textOf(token), figure, sheet, index));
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
