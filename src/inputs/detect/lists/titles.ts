import { lastOf, span } from "../../frame";
import { COVERS_ALL, statesUnit } from "../titleUnits";
import { holdsLabelOrValue, isWords, textOf, type Token } from "../tokens";
import type { List } from "./list";

/** How far titles and footnotes are looked for. */
const REACH = 8;

/**
 * For each row of a list, the text that may state its unit from a distance: the titles at the top of the range, the
 * headings of its columns and of its section, and a footnote about all the figures.
 *
 *     Budget, $000
 *     Monthly figures
 *     Demand | 400
 *     All amounts in thousands
 */
export function titlesOver(list: List, columns: readonly number[]): string[][] {
  const { tokens, rows, headingRows, top, bottom, left } = list;
  const right = Math.min(list.right, lastOf(columns) + 2);
  const texts = (cells: readonly Token[]): string[] => cells.filter(isWords).map(textOf).filter(statesUnit);
  const isOwn = new Set([...span(left, list.valuesFrom), ...columns]);
  const own = (row: number): readonly Token[] =>
    tokens[row].slice(left, right).filter((_, at) => !headingRows.includes(row) || isOwn.has(left + at));

  const general: string[] = [];
  for (let row = 0; row < Math.min(rows[0], REACH) && !tokens[row].some(holdsLabelOrValue); row++) {
    general.push(...texts(own(row).some(isWords) ? own(row) : tokens[row].slice(0, left)));
  }
  for (const row of headingRows) general.push(...texts(own(row)));
  for (let row = bottom; row < Math.min(tokens.length, bottom + REACH) && !tokens[row].some(holdsLabelOrValue); row++) {
    general.push(...texts(own(row)).filter((text) => COVERS_ALL.test(text)));
  }

  // A section's headings hold down to the next section's.
  const titles: string[][] = [];
  let current = general;
  let afterFigures = true;
  for (let row = Math.max(top, rows[0] - 3 * REACH); titles.length < rows.length; row++) {
    if (row === rows[titles.length]) {
      titles.push(current);
      afterFigures = true;
    } else if (own(row).some(holdsLabelOrValue)) {
      afterFigures = true;
    } else if (own(row).some(isWords)) {
      current = [...(afterFigures ? general : current), ...texts(own(row))];
      afterFigures = false;
    }
  }
  return titles;
}
