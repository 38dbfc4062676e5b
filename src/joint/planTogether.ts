// The economic lot scheduling problem (ELSP), with prices, green levels, sourcing and shared budgets to decide too.
//
//     rows, options, instance   check the table, and list each product's sourcing options
//     bound/                    Lagrangian relaxation of the lines and totals: a bound on profit, and shadow prices
//     wheel/                    local search for a product wheel: a basic period, with power-of-two multipliers
//     wheel/interiorPoint/      the best basic period, prices and green levels for each wheel that the search tries
//     jointPlan, result         the best wheel as lots and runs
//     shortage, refusal         why there is no plan
//
// "Two products through the code", in docs/joint.md, follows an example through these files and lists their terms.

import { asPart, type Work } from "../analysis/work";
import { counted, figure } from "../model/figure";
import { lagrangianBound, MAX_DUAL } from "./bound/lineDuals";
import { optimalDuals } from "./bound/totalDuals";
import { withProgress, type Effort } from "./effort";
import { instanceOf, scaleOf, type Duals, type Instance } from "./instance";
import { jointPlanOf } from "./jointPlan";
import { LONGEST_CYCLE, SHORTEST_CYCLE } from "./options";
import { MAX_JOINT_PRODUCTS, type JointPlan, type NamedProduct, type NoJointPlan } from "./result";
import { Stop, stopAt } from "./rows";
import { noneFound, provenShortage } from "./shortage";
import { canonical, wheelsOf, type ItemPlan } from "./wheel/candidate";
import { searchWheels } from "./wheel/search";

/** Whether a dual has come close to its cap, as one does when no plan can keep the limits. */
function looksInfeasible({ items, lines, totals }: Instance, duals: Duals): boolean {
  const isHuge = (dual: number, users = items): boolean => dual > 0.1 * MAX_DUAL * scaleOf(users);
  return (
    lines.some((line, i) => isHuge(duals.lines[i], line.items)) ||
    totals.some(({ size }, i) => isHuge(size * duals.totals[i]))
  );
}

/** Stops at a lot that tends to 0 or infinity, unless another product on its wheel keeps the cycle finite. */
function checkCycles(plans: ItemPlan[]): void {
  const offWheel = plans.filter(({ option }) => !option.onWheel).map((plan) => [plan]);
  const isDegenerate = ({ option, cycle }: ItemPlan): boolean =>
    option.noOptimum !== undefined && (cycle < 100 * SHORTEST_CYCLE || cycle > LONGEST_CYCLE / 10);
  const group = [...wheelsOf(plans).values(), ...offWheel].find((each) => each.every(isDegenerate));
  if (group) stopAt(group[0].item, group[0].option.noOptimum!, "no best plan");
}

function* solve(rows: NamedProduct[]): Work<JointPlan | NoJointPlan> {
  /** A stage fills the progress bar between `from` and `to`, and usually handles each product `usual` times. */
  const stage = <Result>(from: number, to: number, usual: number, effort: Effort<Result>): Work<Result> =>
    asPart(from, to, withProgress(usual * rows.length, effort));

  const instance = yield* stage(0, 0.05, 0.2, instanceOf(rows));
  const duals = yield* stage(0.05, 0.5, 30, optimalDuals(instance));
  const shortage = looksInfeasible(instance, duals) && (yield* stage(0.5, 0.55, 10, provenShortage(instance, duals)));
  if (shortage) return shortage;

  const bound = yield* stage(0.55, 0.6, 0.2, lagrangianBound(instance, duals));
  for (const item of instance.items) {
    const unbounded = item.options.find((option) => option.bound === Infinity && option.noOptimum);
    if (unbounded) stopAt(item, unbounded.noOptimum!, "no best plan");
  }
  const { plans, feasible } = yield* stage(0.6, 0.98, 100 + 10_000 / rows.length, searchWheels(instance, duals));
  if (!feasible) return (yield* stage(0.98, 1, 10, provenShortage(instance, duals))) ?? noneFound(instance, plans);
  checkCycles(plans);
  return jointPlanOf(instance, canonical(plans), duals, bound);
}

/**
 * Chooses every product's price, green level, lot and source together, with a schedule for each line and a bound on
 * what any joint plan could earn. Bad input is returned as an outcome, and is not thrown.
 */
export function* planTogether(rows: NamedProduct[]): Work<JointPlan | NoJointPlan> {
  const badInput = (message: string): NoJointPlan => ({ status: "bad input", message, inputs: [], shortages: [] });
  if (rows.length === 0) return badInput("There are no products to plan together. Give a table with a row for each.");
  if (rows.length > MAX_JOINT_PRODUCTS) {
    return badInput(
      `There are ${counted(rows.length, "product")}, but a joint plan here takes ${figure(MAX_JOINT_PRODUCTS)}. Plan lines that share no total one at a time.`,
    );
  }
  try {
    return yield* solve(rows);
  } catch (error) {
    if (error instanceof Stop) return error.outcome;
    throw error;
  }
}
