import type { Grid } from "../../inputs/reading";
import type { ReadOnce } from "../../inputs/readOnce";
import { listed } from "../../model/figure";
import type { Area } from "../../report/kit";
import { gridOf, usedArea } from "./range";
import type { Tab } from "./tab";

/** The filled cells of one sheet, and where they lie. */
export interface SheetCells {
  tab: Tab;
  area: Area;
  grid: Grid;
  notes: string[];
  /** Present where the cells were read, with the settings, in order to choose this sheet. */
  reading?: ReadOnce;
}

export const namesOf = (tabs: Tab[]): string => listed(tabs.map(({ name }) => `"${name}"`));

/** Undefined where the range holds nothing. */
export async function cellsOn(tab: Tab, file: string, range: Area): Promise<SheetCells | undefined> {
  const { rows, notes } = await tab.read();
  const area = usedArea(rows, range);
  const where = tab.name === undefined ? file : `the sheet ${namesOf([tab])}`;
  return area && { tab, area, grid: gridOf(rows, area, where), notes };
}

/**
 * What A2 holds on a sheet of results, such as "From Costs!A1:B9, 2027-01-31 09:00." Some stored workbooks have no other
 * sign of one, so this never changes.
 */
const RESULTS_STAMP = /^From .+, \d{4}-\d\d-\d\d \d\d:\d\d\./s;

/** A sheet of results holds a copy of the inputs, which is not their source. */
export function isResults({ tab, grid }: SheetCells): boolean {
  return tab.isMarked === true || RESULTS_STAMP.test(String(grid[1]?.[0]));
}
