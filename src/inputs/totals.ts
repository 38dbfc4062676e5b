import { totalIn } from "./headings";
import { type Block, cellAt, nameAt } from "./layout";
import { numberOrFault } from "./numbers";

/** Bounds the work on a long table in which many products have "Total" in their names. */
const LARGEST_GROUP = 500;
/** At the end of a table this is a summary. Between Low and High it is a scenario. */
const AVERAGE = /^(?:weighted )?(?:average|avg\.?|mean):?$/i;

/** Whether, on most lines, the figure at a position is the sum of two or more figures before it. */
function addsUp({ frame, entries }: Block, position: number, parts: readonly number[]): boolean {
  if (parts.length < 2) return false;
  const figure = (line: number, at: number): number => {
    const number = numberOrFault(cellAt(frame, line, at));
    return typeof number === "number" ? number : 0;
  };
  const filled = entries.filter(({ line }) => figure(line, position) !== 0);
  const sums = filled.filter(({ line }) => {
    const total = figure(line, position);
    const sum = parts.reduce((soFar, part) => soFar + figure(line, part), 0);
    return Math.abs(sum - total) <= 1e-9 * Math.abs(total) && !parts.some((part) => figure(line, part) === total);
  });
  return sums.length > 0 && sums.length >= filled.length / 2;
}

/**
 * A block's positions without its totals. One that is named only like a total ("Europe Total"), or that comes last and
 * has no name, must also add up: Total Care may be a product.
 */
export function withoutTotals(block: Block): number[] {
  const { frame, nameLine, positions } = block;
  if (nameLine === undefined || positions.length < 2) return positions;
  const kept: number[] = [];
  let groupStart = 0;
  for (const position of positions) {
    const name = nameAt(frame, nameLine, position);
    const isNamelessLast = name === undefined && position === positions[positions.length - 1];
    const total = name === undefined ? undefined : totalIn(name);
    if (total === undefined && !isNamelessLast) {
      kept.push(position);
    } else if (
      total === "certain" ||
      addsUp(block, position, kept.length - groupStart > LARGEST_GROUP ? [] : kept.slice(groupStart))
    ) {
      groupStart = kept.length;
    } else if (!(position === positions[positions.length - 1] && addsUp(block, position, kept))) {
      kept.push(position);
    }
  }
  if (kept.length > 2 && AVERAGE.test(nameAt(frame, nameLine, kept[kept.length - 1]) ?? "")) kept.pop();
  return kept;
}
