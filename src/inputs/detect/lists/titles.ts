import { span } from "../../frame";
import { COVERS_ALL, statesUnit } from "../titleUnits";
import { isWords, type Token } from "../tokens";
import type { List } from "./valueColumns";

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
export function titlesOver({ tokens, band, rows, headingRows }: List, columns: readonly number[]): string[][] {
  const right = Math.min(band.right, columns[columns.length - 1] + 2);
  const texts = (cells: readonly Token[]): string[] =>
    cells
      .filter(isWords)
      .map(({ content }) => String(content))
      .filter(statesUnit);
  const isOwn = new Set([...span(band.left, band.valuesFrom), ...columns]);
  const own = (row: number): readonly Token[] =>
    tokens[row].slice(band.left, right).filter((_, at) => !headingRows.includes(row) || isOwn.has(band.left + at));
  const hasFigures = (cells: readonly Token[]): boolean =>
    cells.some(({ kind }) => kind === "value" || kind === "label");

  const general: string[] = [];
  for (let row = 0; row < Math.min(rows[0], REACH) && !hasFigures(tokens[row]); row++) {
    general.push(...texts(own(row).some(isWords) ? own(row) : tokens[row].slice(0, band.left)));
  }
  for (const row of headingRows) general.push(...texts(own(row)));
  for (let row = band.bottom; row < Math.min(tokens.length, band.bottom + REACH) && !hasFigures(tokens[row]); row++) {
    general.push(...texts(own(row)).filter((text) => COVERS_ALL.test(text)));
  }

  const titles: string[][] = [];
  let current = general;
  let afterFigures = true;
  for (let row = Math.max(band.top, rows[0] - 3 * REACH); titles.length < rows.length; row++) {
    if (row === rows[titles.length]) {
      titles.push(current);
      afterFigures = true;
    } else if (hasFigures(own(row))) {
      afterFigures = true;
    } else if (own(row).some(isWords)) {
      current = [...(afterFigures ? general : current), ...texts(own(row))];
      afterFigures = false;
    }
  }
  return titles;
}
