import type { Effort } from "../effort";
import { amountOf, sum } from "../rates";
import type { Duals, Item, Instance } from "../instance";
import { totalsAt } from "../options";
import { minimise, type Sample } from "./minimise";
import { boundOn, solveSubproblem, type SubproblemMode } from "./subproblem";

/** The bound is made least to within this share of the money at stake. */
export const PRECISION = 1e-9;
/** No line or total is charged more than this many times the money at stake. One that would be has too little to give. */
export const MAX_DUAL = 1e6;
/** Enough splits for nearly every solve. The few that need more are close to selling nothing, where little is lost. */
export const QUICKLY: SubproblemMode = { budget: 100 };

/** The bound at some charges, less the charges on the totals' limits, with what the products then use of each total. */
export interface Tally {
  duals: Duals;
  value: number;
  use: number[];
}

/**
 * The charge on each line that makes the bound least, given those on the totals. The lines are then independent, and
 * each charge is the one at which the line is just full, or 0. `scale` multiplies the money at stake.
 */
export function* optimiseLineDuals(instance: Instance, start: Duals, mode: SubproblemMode, magnify = 1): Effort<Tally> {
  const { totals } = start;
  function* sample(items: Item[], available: number, at: number, wheelOnly: boolean): Effort<Sample<undefined>> {
    const found = { at, value: at * available, slope: available, use: totals.map(() => 0), detail: undefined };
    for (let i = 0; i < items.length; i++) {
      const option = solveSubproblem(items[i], at, totals, mode, wheelOnly);
      found.value += option.value;
      found.slope -= amountOf(option.lineTime, option.relaxed!);
      totalsAt(option, option.relaxed!.demand).forEach(
        (rates, j) => (found.use[j] += amountOf(rates, option.relaxed!)),
      );
      if (i % 50 === 0) yield Math.min(50, items.length - i);
    }
    return found;
  }

  const parts = [yield* sample(instance.boughtOnly, 0, 0, false)];
  for (const [i, { items, available }] of instance.lines.entries()) {
    const scale = magnify * sum(items, (item) => item.scale);
    const first = yield* sample(items, available, start.lines[i], false);
    // The load of a full line falls by about a fifth as its charge doubles.
    const step = first.at ? first.at * Math.min(0.5, 1e-4 + 8 * Math.abs(first.slope)) : 0.05 * scale;
    const next = (at: number): Effort<Sample<undefined>> => sample(items, available, at, true);
    parts.push(yield* minimise(next, first, step, Math.max(first.at, MAX_DUAL * scale), PRECISION * scale));
  }
  return {
    duals: { lines: parts.slice(1).map(({ at }) => at), totals },
    value: sum(parts, ({ value }) => value),
    use: totals.map((_, j) => sum(parts, ({ use }) => use[j])),
  };
}

/**
 * Puts these charges to every product, which leaves each way's answer on it, and gives their bound: the most that the
 * products can earn after paying the charges, plus the charges on all that is available.
 */
export function* lagrangianBound(instance: Instance, duals: Duals, mode: SubproblemMode = {}): Effort<number> {
  let bound =
    sum(instance.lines, ({ available }, i) => duals.lines[i] * available) +
    sum(instance.totals, ({ available }, i) => duals.totals[i] * available);
  for (const item of instance.items) {
    solveSubproblem(item, duals.lines[item.line] ?? 0, duals.totals, mode);
    bound += boundOn(item);
    yield 1;
  }
  return bound;
}
