// Whether a row of a table, or a column of a list, is a total and no product.
import { cellAt, type FramedBlock, lastOf, nameAt } from "../frame";
import { fieldFor, inputFields } from "../mapping";
import type { Content } from "../text/cells";
import { headingOf } from "../text/headings";
import { withoutSerial } from "../text/memo";
import { numberIn } from "../text/numbers";

const TOTAL = /^(?:(?:grand |sub-? ?)?totals?(?: all.*| products| portfolio)?|sum|all products)$/;
/** Bounds the work on a long table in which many products have "Total" in their names. */
const LARGEST_GROUP = 500;
/** At the end of a table this is a summary. Between Low and High it is a scenario. */
const AVERAGE = /^(?:weighted )?(?:average|avg\.?|mean):?$/i;

/** Whether a name can only be a total's: "Total", "Grand total", "Sum". */
export const isTotal = (name: Content): boolean =>
  typeof name === "string" && /total|sum|all /i.test(name) && TOTAL.test(headingOf(withoutSerial(name)).bare);

/** Whether a name could be a total's. "Total Europe" is one, but "Total Care" may be a product. */
export const mayBeTotal = (name: string): boolean => isTotal(name) || /\b(?:sub)?totals?\b/i.test(name);

/** Whether, in most fields, the figure at a position is the sum of two or more figures before it. */
function addsUp(block: FramedBlock, position: number, parts: readonly number[]): boolean {
  if (parts.length < 2) return false;
  const figure = (index: number, at: number): number => {
    const number = numberIn(cellAt(block, index, at));
    return typeof number === "number" ? number : 0;
  };
  const filled = inputFields(block).filter(({ index }) => figure(index, position) !== 0);
  const sums = filled.filter(({ index }) => {
    const total = figure(index, position);
    const sum = parts.reduce((soFar, part) => soFar + figure(index, part), 0);
    return Math.abs(sum - total) <= 1e-9 * Math.abs(total) && !parts.some((part) => figure(index, part) === total);
  });
  return sums.length > 0 && sums.length >= filled.length / 2;
}

/**
 * A block's positions without its totals. A row that only may be one, or that comes last and has no name, is left out
 * only if its figures are the sum of those above.
 *
 *     Bolt            | 10
 *     Nut             | 20
 *     Fasteners Total | 30
 */
export function withoutTotals(block: FramedBlock): number[] {
  const { positions } = block;
  const names = fieldFor(block, "product");
  if (names === undefined || positions.length < 2) return positions;
  const kept: number[] = [];
  let groupStart = 0;
  for (const position of positions) {
    const name = nameAt(block, names, position);
    const isLast = position === lastOf(positions);
    const isSuspect = name === undefined ? isLast : mayBeTotal(name);
    const group = isSuspect && kept.length - groupStart <= LARGEST_GROUP ? kept.slice(groupStart) : [];
    if (isSuspect && (isTotal(name) || addsUp(block, position, group))) groupStart = kept.length;
    else if (!(isSuspect && isLast && addsUp(block, position, kept))) kept.push(position);
  }
  if (kept.length > 2 && AVERAGE.test(nameAt(block, names, lastOf(kept)) ?? "")) kept.pop();
  return kept;
}
