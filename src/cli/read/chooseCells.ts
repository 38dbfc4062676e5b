import type { Area } from "../../report/kit";
import { Failure, refuseUsage } from "../failure";
import { findSheet, onlyResults } from "./findSheet";
import { WHOLE_SHEET } from "./range";
import type { Additions } from "./readCells";
import { cellsOn, isResults, namesOf, type SheetCells } from "./sheetCells";
import type { Tab } from "./tab";

export interface Choice extends Additions {
  /** Later ones override earlier ones. With none, the sheet is looked for. */
  sheets: string[];
  range?: Area;
}

function tabNamed(name: string, tabs: Tab[], file: string): Tab {
  if (tabs[0].name === undefined) refuseUsage(`${file} is text, and has no sheets. Leave out --sheet.`);
  const key = (text = ""): string => text.normalize().trim().toLowerCase();
  const tab = tabs.find((each) => each.name === name) ?? tabs.find((each) => key(each.name) === key(name));
  if (!tab) refuseUsage(`${file} has no sheet "${name}". It has ${namesOf(tabs)}.`);
  return tab;
}

async function filledCells(tab: Tab, file: string, range: Area | undefined): Promise<SheetCells> {
  const cells = await cellsOn(tab, file, range ?? WHOLE_SHEET);
  if (cells) return cells;
  const what = range ? "The range" : tab.name === undefined ? file : `The sheet ${namesOf([tab])}`;
  throw new Failure("bad input", `${what} is empty. Point at cells that hold labels with their values.`);
}

/** The cells to solve, sheet by sheet. */
export async function chooseCells(file: string, tabs: Tab[], choice: Choice): Promise<SheetCells[]> {
  const { sheets, range } = choice;
  if (sheets.length > 0) {
    const chosen: SheetCells[] = [];
    for (const name of sheets) chosen.push(await filledCells(tabNamed(name, tabs, file), file, range));
    return chosen;
  }
  if (tabs.length > 1) return [await findSheet(tabs, file, range ?? WHOLE_SHEET, choice)];
  const cells = await filledCells(tabs[0], file, range);
  if (isResults(cells)) throw onlyResults(file);
  return [cells];
}
