import { withoutCosts } from "../../model/tariff";
import { solveBest } from "../../solver/best";
import { isPlan, type NoPlan, type Outcome } from "../../solver/outcome";
import { solvePlain } from "../../solver/plain";
import { GAP } from "../../solver/search";
import { withArtificialLimits, type SourcingOption } from "../options";
import { addRates, amountOf, ratesOf, type Rates } from "../rates";

export interface SubproblemMode {
  /** The node limit of the one-product branch and bound. The bound holds whatever this is, but may be looser. */
  budget?: number;
  /** Drops the product's own costs, for finding the least that it could use of a line or a total. */
  costless?: boolean;
}

/** The upper bound on profit that an outcome of the one-product solver proves, even where it has no plan. */
function boundOf(outcome: Outcome): number {
  if (isPlan(outcome)) return outcome.bound;
  const { status, approaches } = outcome;
  if (approaches === undefined) return status === "unbounded" ? Infinity : -Infinity;
  return approaches + GAP * Math.abs(approaches);
}

/** A lower bound on the amount at these rates, from the least demand and green level that the limits allow. */
function leastAmount({ region }: SourcingOption, { perUnit, greenPerYear }: Rates): number {
  return perUnit * region.demandLow + (greenPerYear * region.greenLow ** 2) / 2;
}

/**
 * Solves an option's Lagrangian subproblem, and stores the solution on the option. It maximises profit less the duals
 * times its use of the line and the totals. That is the one-product problem with higher costs: at a line dual of
 * 50,000, a setup of 0.002 years costs 100 more.
 */
export function solveSubproblem(option: SourcingOption, lineDual: number, duals: number[], mode: SubproblemMode): void {
  const { budget, costless } = mode;
  const { greenCostScale } = option.problem.plant;
  option.value = option.bound = Infinity;
  // Space is set by the higher of two stock peaks. Counting either peak alone is a relaxation, so keep the tighter.
  for (const totals of option.totalsByPeak) {
    const penalty = addRates(ratesOf(), lineDual, option.lineTime);
    totals.forEach((rates, i) => addRates(penalty, duals[i], rates));
    if (!option.sells) {
      const cost = costless ? 0 : amountOf(option.cost, option.relaxed!);
      option.value = option.bound = -amountOf(penalty, option.relaxed!) - cost;
      return;
    }
    // The solver takes the penalty on green as a share of the green spend, so −1 cancels the spend itself.
    const green =
      (greenCostScale && (penalty.greenPerYear + penalty.greenPerLot) / greenCostScale) - (costless ? 1 : 0);
    // At full capacity no stock builds up, and the two holding terms cancel. Rounding must not leave a cost there.
    const holdingSlope = penalty.holdingSlope * (1 + 1e-14);
    const { perUnit, perLot, holding } = penalty;
    const solveWith = { budget, penalty: { perUnit, perLot, holding, holdingSlope, green } };
    const problem = costless ? { ...option.problem, plant: withoutCosts(option.problem.plant) } : option.problem;
    // Where the solver finds nothing better than selling nothing, it leaves its bound here.
    const standings = { toBeat: -Infinity, bound: -Infinity };
    const outcome = problem.lotMultiple ? solveBest(problem, solveWith) : solvePlain(problem, solveWith, standings);
    // Even with no optimum, the search for duals needs a subgradient. A plan within artificial limits gives one.
    const hasNoOptimum = outcome.status === "no finite lot" || outcome.status === "unbounded";
    const plan = hasNoOptimum ? solveBest(withArtificialLimits(problem), solveWith) : outcome;
    const supremum = isPlan(outcome) ? outcome.profit : outcome.approaches;
    const value = isPlan(plan) ? (supremum ?? plan.profit) : -Infinity;
    option.bound = Math.min(option.bound, Math.max(standings.bound, boundOf(outcome)));
    // With no costs a bought product's revenue can be unbounded. Only its use matters then, and that has a bound.
    if (costless) option.bound = Math.min(option.bound, -leastAmount(option, penalty));
    if (value >= option.value) continue;
    option.value = value;
    option.noOptimum = hasNoOptimum ? (outcome as NoPlan) : undefined;
    if (isPlan(plan)) option.relaxed = { demand: plan.demand, cycle: plan.lot / plan.demand, green: plan.green };
  }
}

/** Of a product's options, the one whose subproblem had the highest value when last solved. */
export function bestOption(options: SourcingOption[]): SourcingOption {
  return options.reduce((best, option) => (option.value > best.value ? option : best));
}

/** A product's term in the Lagrangian bound, from its subproblems as last solved. */
export function highestBound(options: SourcingOption[]): number {
  return Math.max(...options.map(({ bound }) => bound));
}
