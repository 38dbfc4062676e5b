import { describe, type NumberName } from "../inputs/catalogue";
import { InputError } from "../inputs/inputError";
import type { Product } from "../inputs/reading";
import { withInput } from "../inputs/withInput";
import { figure } from "../model/figure";
import { rootsOf } from "../solver/scan";
import { isPlanned, needPrice, NoAnswer, profitOf, resolve, valueOf, type Answer, type Planned } from "./answer";
import { each, type Work } from "./work";

export interface BreakEven {
  name: NumberName;
  target: number;
  today: number;
  value: number;
  plan: Planned;
}

/** The value of an input, nearest today's, at which the plan earns the target. It scans outwards both ways. */
export function* breakEven({ inputs, problem }: Product, name: NumberName, target: number): Work<BreakEven> {
  needPrice(problem);
  const today = valueOf(inputs, name);
  if (today === undefined) {
    throw new InputError(`${describe(name)} has no value today to start from. Add it to the inputs.`, name);
  }
  const at = (value: number): Answer => resolve(withInput(inputs, name, value));
  const start = at(today);
  const size = isPlanned(start) ? start.cost : 0;
  const earning = (value: number): BreakEven | undefined => {
    const plan = at(value);
    const hits = isPlanned(plan) && Math.abs(plan.profit - target) <= 1e-9 * Math.max(size, plan.cost);
    return hits ? { name, target, today, value, plan } : undefined;
  };

  let [least, most] = [Infinity, -Infinity];
  const surplus = (value: number): number => {
    const answer = at(value);
    const profit = profitOf(answer) ?? NaN;
    if (profit < least) least = profit;
    if (profit > most) most = profit;
    // Selling nothing earns 0 without being a plan. Counting it as short finds the last plan that breaks even.
    return answer.status === "sell nothing" && profit === target ? -(size || 1) : profit - target;
  };

  let passed: number | undefined;
  const nearest = (direction: number): BreakEven | undefined => {
    for (const away of rootsOf((distance) => surplus(today + direction * distance), Math.abs(today) || 1)) {
      const found =
        earning(today + direction * away) ??
        [-1, 1].map((side) => earning(today + direction * away * (1 + side * 1e-12))).find(Boolean);
      if (found) return found;
      passed ??= today + direction * away;
    }
    return undefined;
  };

  const sides = yield* each(2, (side) => earning(today) ?? nearest(side === 0 ? -1 : 1));
  const found = sides.filter((side) => side !== undefined);
  if (found.length > 0) return found.sort((a, b) => Math.abs(a.value - today) - Math.abs(b.value - today))[0];
  const none = `No value of ${describe(name)} gives a plan that earns ${figure(target)}`;
  if (passed !== undefined)
    throw new NoAnswer(`${none}: near ${figure(passed)} profit jumps past it, or no plan is best.`);
  if (least > most) throw new NoAnswer(`${none}: none of its values gives a plan at all.`);
  const reach = most < target ? `at most ${figure(most)}` : least > target ? `at least ${figure(least)}` : "never that";
  throw new NoAnswer(`${none}: whatever its value, profit is ${reach}. Try another input or target.`);
}
