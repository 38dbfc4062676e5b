// The scan: searches a workbook's sheets for cells that may hold inputs, for the pane to offer as links.
import { CATALOGUE, describe, INPUT_NAMES, type InputName, isFraction, kindOf } from "../catalogue/catalogue";
import { wordFault } from "../faults/faultWords";
import { quote, show } from "../faults/wording";
import type { Grid } from "../reading";
import { contentOf, isNone } from "../text/cells";
import { choiceIn } from "../text/choices";
import { resemblanceOf } from "../text/lookAlikes";
import { numberOrFault } from "../text/numbers";
import { parseNumberText } from "../text/numberText";
import { isAsItStands, type Surroundings } from "../text/surroundings";
import { timePower, unitInWords } from "../text/unit";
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
  caution?: string;
}

export interface Proposal {
  input: InputName;
  /** Best first. */
  candidates: Candidate[];
}

/** An input that a label may name. */
interface Guess {
  name: InputName;
  rank: number;
  caution?: string;
}

/** A guess with the cell that it leads to. It is inexact where the label is loose, unclear or a look-alike. */
interface Match extends Guess {
  candidate: Candidate;
  isInexact: boolean;
}

const MOST_CANDIDATES = 8;
const INPUT_SHEET = /input|assum|param|driver|setting/i;
/** A candidate's rank, where lower is better, is that of its label plus any penalties. */
const RANK = { correction: 0, symbol: 0, words: 0, loose: 20, unclear: 30, lookAlike: 40 };
const PENALTY = { loneLetter: 5, caution: 10, otherSheet: 2 };

/** The inputs that a label may name, each with a caution where the label is unclear. */
function guessesAt(text: string, meaning: Meaning | undefined): Guess[] {
  if (meaning === undefined) {
    const caution = (name: InputName): string => `${quote(text)} only looks like ${describe(name)}.`;
    return resemblanceOf(text).names.map((name) => ({ name, rank: RANK.lookAlike, caution: caution(name) }));
  }
  const rival = meaning.letter === "p" ? "current price" : meaning.rival;
  if (rival !== undefined) {
    const caution = `${quote(text)} could be ${describe(meaning.name)} or ${describe(rival)}.`;
    return [meaning.name, rival].map((name) => ({ name, rank: RANK.unclear, caution }));
  }
  return [{ name: meaning.name, rank: RANK[meaning.by] + (text.trim().length === 1 ? PENALTY.loneLetter : 0) }];
}

/** Why a cell may be unfit to link to: it is no number, or is not in the input's own unit. */
function cautionAbout(name: InputName, number: number | string, around: Surroundings): string | undefined {
  if (typeof number === "string") return `It ${number}`;
  const unit = unitAround(name, around);
  if ("kind" in unit && unit.kind !== "unit in a title")
    return wordFault({ fault: unit, input: name }, { subject: "It" });
  // A link carries the figure alone, so the unit beside it would be lost.
  if ("kind" in unit || !isAsItStands(unit)) {
    const stated = "kind" in unit ? unit.stated : unitInWords(name, unit);
    return `It is marked ${quote(stated)}, but a linked figure must be in ${CATALOGUE[name].unit}.`;
  }
  if (unit.period === undefined && timePower(name) < 0 && name !== "cycle max") return "It may not be in years.";
  const isPercentage = isFraction(name) && Math.abs(number) > 1;
  return isPercentage ? `It is ${show(number)}, but must be a fraction, such as 0.05 for 5%.` : undefined;
}

function matchFor(guess: Guess, label: string, figure: Figure, sheet: ScannedSheet, index: number): Match[] {
  const cell = sheet.cells[figure.row][figure.column];
  const content = contentOf(cell) as number | string;
  const isChoice = kindOf(guess.name) !== "number";
  const number = numberOrFault(cell);
  if (isChoice ? !choiceIn(content, guess.name) : typeof content === "string" && isNone(content)) return [];

  const written = typeof content === "string" ? parseNumberText(content) : undefined;
  const notes = [...figure.notes, written?.unit ?? "", written?.percent ? "%" : ""];
  const around = { labels: [label], notes, headings: figure.headings };
  const name = guess.name === "h" && saysPercent("h", around) ? "holding rate" : guess.name;
  const cautions = [guess.caution, !isChoice && cautionAbout(name, number, around), figure.caution].filter(Boolean);
  const [row, column] = [sheet.row + figure.row, sheet.column + figure.column];
  const value = typeof number === "number" ? number : content;
  const candidate: Candidate = { sheet: index, row, column, label: label.trim(), value };
  if (cautions.length > 0) candidate.caution = cautions.join(" ");
  const rank = guess.rank + PENALTY.caution * cautions.length + (INPUT_SHEET.test(sheet.name) ? 0 : PENALTY.otherSheet);
  return [{ name, candidate, rank, isInexact: guess.rank >= RANK.loose }];
}

function matchesOn(sheet: ScannedSheet, index: number): Match[] {
  const tokens = tokensOf(withoutRecords(sheet.cells), labelReader());
  const matches: Match[] = [];
  tokens.forEach((cells, row) =>
    cells.forEach((token, column) => {
      const describesLabel = (cells[column + 1]?.meaning ?? cells[column - 1]?.meaning) !== undefined;
      const mayLookAlike = holdsText(token) && !token.isResult && !describesLabel;
      const guesses = holdsLabel(token) || mayLookAlike ? guessesAt(textOf(token), token.meaning) : [];
      for (const figure of guesses.length > 0 ? figuresFor(tokens, row, column) : []) {
        for (const guess of guesses) matches.push(...matchFor(guess, textOf(token), figure, sheet, index));
      }
    }),
  );
  return matches;
}

/** Searches the sheets of an existing model, and proposes the cells that may hold each input. It never throws. */
export function proposeLinks(sheets: readonly ScannedSheet[]): Proposal[] {
  const matches = sheets.flatMap(matchesOn).sort((first, second) => first.rank - second.rank);
  const hasCurve = matches.some(({ name, isInexact }) => name === "sigma1" && !isInexact);
  return INPUT_NAMES.flatMap((input) => {
    const cells = new Map<string, Candidate>();
    for (const { candidate, isInexact } of matches.filter((match) => match.name === input)) {
      const key = `${candidate.sheet} ${candidate.row} ${candidate.column}`;
      const isResult = input === "fixed demand" && isInexact && hasCurve;
      if (!isResult && !cells.has(key) && cells.size < MOST_CANDIDATES) cells.set(key, candidate);
    }
    return cells.size > 0 ? [{ input, candidates: [...cells.values()] }] : [];
  });
}
