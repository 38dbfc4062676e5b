import { asPart, type Work } from "../analysis/work";
import { counted, figure } from "../model/figure";
import { MAX_DUAL, lagrangianBound } from "./bound/lineDuals";
import { optimalDuals } from "./bound/totalDuals";
import { withProgress, type Effort } from "./effort";
import { sum } from "./rates";
import { MAX_JOINT_PRODUCTS, type JointPlan, type NamedProduct, type NoJointPlan } from "./result";
import { Stop, stopAt } from "./rows";
import { jointPlanOf } from "./jointPlan";
import { instanceOf, type Duals, type Instance } from "./instance";
import { noneFound, provenShortage } from "./shortage";
import { LONGEST_CYCLE, SHORTEST_CYCLE } from "./options";
import { canonical, wheelsOf, type ItemPlan } from "./wheel/candidate";
import { searchWheels } from "./wheel/search";

/** Whether a charge is so high that its line or total looks to be too small for any plan. */
function looksShort({ items, lines, totals }: Instance, duals: Duals): boolean {
  const isDear = (dual: number, payers = items): boolean => dual > 0.1 * MAX_DUAL * sum(payers, ({ scale }) => scale);
  return (
    lines.some((line, i) => isDear(duals.lines[i], line.items)) ||
    totals.some(({ size }, i) => isDear(size * duals.totals[i]))
  );
}

/** Stops at a product whose lot should shrink or grow for ever, if nothing else on its wheel holds the cycle back. */
function checkCycles(plans: ItemPlan[]): void {
  const groups = [...wheelsOf(plans).values(), ...plans.flatMap((plan) => (plan.option.onWheel ? [] : [[plan]]))];
  for (const group of groups) {
    const isAdrift = ({ option, cycle }: ItemPlan): boolean =>
      option.noOptimum !== undefined && (cycle < 100 * SHORTEST_CYCLE || cycle > LONGEST_CYCLE / 10);
    if (group.every(isAdrift)) stopAt(group[0].item, group[0].option.noOptimum!, "no best plan");
  }
}

function* plan(rows: NamedProduct[]): Work<JointPlan | NoJointPlan> {
  const stage = <Result>(from: number, to: number, usual: number, effort: Effort<Result>): Work<Result> =>
    asPart(from, to, withProgress(usual * rows.length, effort));

  const instance = yield* stage(0, 0.05, 0.2, instanceOf(rows));
  const duals = yield* stage(0.05, 0.5, 30, optimalDuals(instance));
  const shortage = looksShort(instance, duals) && (yield* stage(0.5, 0.55, 10, provenShortage(instance, duals)));
  if (shortage) return shortage;

  const bound = yield* stage(0.55, 0.6, 0.2, lagrangianBound(instance, duals));
  for (const item of instance.items) {
    const option = item.options.find((each) => each.bound === Infinity && each.noOptimum);
    if (option) stopAt(item, option.noOptimum!, "no best plan");
  }
  const { plans, feasible } = yield* stage(0.6, 0.98, 100 + 10_000 / rows.length, searchWheels(instance, duals));
  if (!feasible) return (yield* stage(0.98, 1, 10, provenShortage(instance, duals))) ?? noneFound(instance, plans);
  checkCycles(plans);
  return jointPlanOf(instance, canonical(plans), duals, bound);
}

/**
 * Chooses every product's price, green level, lot and source together, with a schedule for each line and a bound on
 * what any joint plan could earn. Bad input is an answer like any other, and is not thrown. See docs/joint.md.
 */
export function* planTogether(rows: NamedProduct[]): Work<JointPlan | NoJointPlan> {
  const refusal = (message: string): NoJointPlan => ({ status: "bad input", message, inputs: [], shortages: [] });
  if (rows.length === 0) return refusal("There are no products to plan together. Give a table with a row for each.");
  if (rows.length > MAX_JOINT_PRODUCTS) {
    return refusal(
      `There are ${counted(rows.length, "product")}, but a joint plan here takes ${figure(MAX_JOINT_PRODUCTS)}. Plan lines that share no total one at a time.`,
    );
  }
  try {
    return yield* plan(rows);
  } catch (error) {
    if (error instanceof Stop) return error.outcome;
    throw error;
  }
}
