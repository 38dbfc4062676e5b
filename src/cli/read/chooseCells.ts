import type { InputName } from "../../inputs/catalogue";
import { contentOf } from "../../inputs/cells";
import { InputError } from "../../inputs/inputError";
import { meaningIn } from "../../inputs/labels";
import { readInputs } from "../../inputs/read";
import type { Grid } from "../../inputs/reading";
import { listed } from "../../model/figure";
import type { Area } from "../../report/sheet";
import { Failure } from "../failure";
import { gridOf, usedArea, WHOLE_SHEET } from "./range";
import type { Tab } from "./tab";

export interface Choice {
  sheet?: string;
  range?: Area;
}

/** The cells to solve, and where they lie. */
export interface Chosen {
  sheet?: string;
  area: Area;
  grid: Grid;
  notes: string[];
}

/** The second line of every sheet of results. Such a sheet holds a copy of inputs, which is not their source. */
const RESULTS_SUBTITLE = /^From .+, \d{4}-\d\d-\d\d \d\d:\d\d\./s;

const SEVERAL = 3;

const isResults = (grid: Grid): boolean => RESULTS_SUBTITLE.test(String(grid[1]?.[0]));
const namesOf = (tabs: Tab[]): string => listed(tabs.map(({ name }) => `"${name}"`));

async function cellsOn(tab: Tab, file: string, range: Area): Promise<Chosen | undefined> {
  const { rows, notes } = await tab.read();
  const area = usedArea(rows, range);
  const where = tab.name === undefined ? file : `the sheet ${namesOf([tab])}`;
  return area && { sheet: tab.name, area, grid: gridOf(rows, area, where), notes };
}

function namesSeveralInputs(grid: Grid): boolean {
  const names = new Set<InputName>();
  for (const row of grid) {
    for (const cell of row) {
      const meaning = meaningIn(contentOf(cell));
      if (meaning && names.add(meaning.name).size >= SEVERAL) return true;
    }
  }
  return false;
}

/** Inputs that are at fault count too, or else a mistake on the right sheet would send the choice to another. */
function holdsInputs({ grid }: Chosen): boolean {
  if (isResults(grid)) return false;
  try {
    readInputs([grid], { trueBlanks: true });
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.input !== undefined || namesSeveralInputs(grid);
  }
}

function tabNamed(name: string, tabs: Tab[], file: string): Tab {
  if (tabs[0].name === undefined) throw new Failure("usage", `${file} is text, and has no sheets. Leave out --sheet.`);
  const key = (text = ""): string => text.normalize().trim().toLowerCase();
  const tab = tabs.find((each) => each.name === name) ?? tabs.find((each) => key(each.name) === key(name));
  if (!tab) throw new Failure("usage", `${file} has no sheet "${name}". It has ${namesOf(tabs)}.`);
  return tab;
}

/** The one sheet that holds inputs. A hidden one gives way to a visible one, and the notes say so. */
async function findInputs(tabs: Tab[], file: string, range: Area): Promise<Chosen> {
  const holders: Tab[] = [];
  let chosen: Chosen | undefined;
  for (const tab of [...tabs].sort((a, b) => Number(a.isHidden) - Number(b.isHidden))) {
    const cells = await cellsOn(tab, file, range);
    if (!cells || !holdsInputs(cells)) continue;
    holders.push(tab);
    chosen ??= cells;
  }
  if (!chosen) {
    const cure = "Label each value with a name such as Setup cost or K. Sheets of Greenlot's results do not count.";
    throw new Failure("bad input", `No inputs were found on ${namesOf(tabs)}. ${cure}`);
  }
  const [first, ...others] = holders;
  const rivals = holders.filter(({ isHidden }) => isHidden === first.isHidden);
  if (rivals.length > 1)
    throw new Failure("usage", `The sheets ${namesOf(rivals)} each hold inputs. Name one with --sheet.`);
  if (first.isHidden) chosen.notes.push(`The inputs come from the hidden sheet ${namesOf([first])}.`);
  if (others.length > 0) chosen.notes.push(`Hidden sheets with inputs were not read: ${namesOf(others)}.`);
  return chosen;
}

export async function chooseCells(file: string, tabs: Tab[], { sheet, range }: Choice): Promise<Chosen> {
  if (sheet === undefined && tabs.length > 1) return findInputs(tabs, file, range ?? WHOLE_SHEET);
  const tab = sheet === undefined ? tabs[0] : tabNamed(sheet, tabs, file);
  const chosen = await cellsOn(tab, file, range ?? WHOLE_SHEET);
  if (chosen && sheet === undefined && isResults(chosen.grid)) {
    throw new Failure("bad input", `${file} holds Greenlot's results. Solve the file that they came from.`);
  }
  if (chosen) return chosen;
  const what = range ? "The range" : tab.name === undefined ? file : `The sheet ${namesOf([tab])}`;
  throw new Failure("bad input", `${what} is empty. Point at cells that hold labels with their values.`);
}
