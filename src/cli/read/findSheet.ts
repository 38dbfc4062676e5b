import { isInput } from "../../inputs/mapping";
import type { MappingReview } from "../../inputs/review";
import type { Area } from "../../report/kit";
import { Failure, refuseUsage } from "../failure";
import { reviewCells, type Additions } from "./readCells";
import { cellsOn, isResults, namesOf, type SheetCells } from "./sheetCells";
import type { Tab } from "./tab";

/** A sheet that holds inputs. */
interface Holder {
  cells: SheetCells;
  /** Nothing is missing. A faulty value counts as given, or a slip on the right sheet would send the choice to another. */
  isComplete: boolean;
}

/** With this many inputs a sheet is taken to hold some, even if its layout cannot be read. */
const SEVERAL = 3;

const lacksNothing = ({ isComplete, missing, recognised, error }: MappingReview): boolean =>
  isComplete || (missing.length === 0 && recognised.length >= SEVERAL && error?.fault?.kind !== "heading gone");

const usesCells = ({ rows, recognised, reading }: MappingReview): boolean =>
  rows.some(({ place, use }) => place.item === 0 && isInput(use)) &&
  (reading !== undefined || recognised.length >= SEVERAL);

function holderOf(cells: SheetCells, additions: Additions): Holder | undefined {
  if (isResults(cells)) return undefined;
  const review = reviewCells(cells, additions);
  // The settings may override, or clash with, all that the sheet gives. It holds inputs nonetheless.
  const holdsInputs =
    usesCells(review) ||
    (additions.settings.length > 0 && usesCells(reviewCells(cells, { ...additions, settings: [] })));
  return holdsInputs ? { cells: { ...cells, reading: review.reading }, isComplete: lacksNothing(review) } : undefined;
}

const tabsOf = (holders: Holder[]): Tab[] => holders.map(({ cells }) => cells.tab);

/** The only one of these sheets, or else the only one that is complete. */
function theOne(rivals: Holder[]): SheetCells {
  if (rivals.length === 1) return rivals[0].cells;
  const complete = rivals.filter(({ isComplete }) => isComplete);
  if (complete.length > 1)
    refuseUsage(`The sheets ${namesOf(tabsOf(complete))} each hold inputs. Name one with --sheet.`);
  if (complete.length === 0) {
    const cure = "Name one with --sheet to see what it lacks, or repeat --sheet to read several together.";
    refuseUsage(`The sheets ${namesOf(tabsOf(rivals))} each hold some of the inputs. ${cure}`);
  }
  const [{ cells }] = complete;
  const others = namesOf(tabsOf(rivals.filter((rival) => !rival.isComplete)));
  cells.notes.push(
    `The inputs come from ${namesOf([cells.tab])}, the one sheet that has all that is needed. Not read: ${others}. To read several sheets, repeat --sheet.`,
  );
  return cells;
}

/** The sheet to read where none is named. A hidden one gives way to a visible one, and the notes say so. */
export async function findSheet(tabs: Tab[], file: string, range: Area, additions: Additions): Promise<SheetCells> {
  const holders: Holder[] = [];
  let hasResults = false;
  for (const tab of tabs) {
    const cells = await cellsOn(tab, file, range);
    const holder = cells && holderOf(cells, additions);
    if (holder) holders.push(holder);
    hasResults ||= cells !== undefined && isResults(cells);
  }
  if (holders.length === 0) {
    if (hasResults) throw onlyResults(file);
    const cure = `Name a sheet with --sheet, and say what its columns hold, as in --set "demand=[Usage] per week".`;
    throw new Failure("bad input", `No inputs were found on ${namesOf(tabs)}. ${cure}`);
  }
  const visible = holders.filter(({ cells }) => !cells.tab.isHidden);
  const hidden = holders.filter(({ cells }) => cells.tab.isHidden);
  const chosen = theOne(visible.length > 0 ? visible : hidden);
  if (chosen.tab.isHidden) chosen.notes.push(`The inputs come from the hidden sheet ${namesOf([chosen.tab])}.`);
  else if (hidden.length > 0) chosen.notes.push(`Hidden sheets with inputs were not read: ${namesOf(tabsOf(hidden))}.`);
  return chosen;
}

export function onlyResults(file: string): Failure {
  return new Failure(
    "bad input",
    `${file} holds Greenlot's results and no inputs. Solve the file that they came from.`,
  );
}
