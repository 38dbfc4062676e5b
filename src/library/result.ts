import { isPlanned } from "../analysis/answer";
import type { Study } from "../analysis/review";
import { gainOverToday } from "../report/planTables";
import { proofOf, warningsOf } from "../report/verdicts";
import type { NoPlan, Solution } from "../solver/outcome";

/** A solved plan. Money is in the currency of the inputs. Where demand is fixed and has no price, cost is minimised. */
export interface Solved {
  /** `optimal`: proven best. `unproven`: the best found. `stationary`: the paper's point, which proves nothing. */
  status: Solution["status"];
  /** Q, in units. */
  lot: number;
  /** p, per unit. It is null where cost is minimised, as are `profit` and `revenue`. */
  price: number | null;
  /** gc, a level and not money. */
  green: number;
  /** What that level costs, a cycle or a year as `green basis` says. */
  greenSpend: number;
  /** TEP, a year. */
  profit: number | null;
  /** A year. */
  cost: number;
  /** A year. */
  revenue: number | null;
  /** D, in units a year. */
  demand: number;
  /** T, in years. */
  cycle: number;
  /** No plan that can be run earns more a year. Null where there is no price, or no best plan. */
  profitBound: number | null;
  /** A year. Null unless today's plan is given. */
  gainOverToday: number | null;
  /** What is proven, in a sentence. */
  message: string;
  warnings: string[];
}

/** Sound inputs for which there is no plan to give. */
export interface Unsolved {
  status: NoPlan["status"];
  /** The cause and the cure. */
  message: string;
}

export type Result = Solved | Unsolved;

export function solvedFrom(study: Study): Solved {
  const { plan, best } = study;
  const ifPriced = (value: number): number | null => (plan.priced && Number.isFinite(value) ? value : null);
  return {
    status: plan.status,
    lot: plan.lot,
    price: ifPriced(plan.price),
    green: plan.green,
    greenSpend: plan.spend,
    profit: ifPriced(plan.profit),
    cost: plan.cost,
    revenue: ifPriced(plan.price * plan.demand),
    demand: plan.demand,
    cycle: plan.lot / plan.demand,
    profitBound: isPlanned(best) ? ifPriced(best.bound) : null,
    gainOverToday: gainOverToday(study) ?? null,
    message: proofOf(study),
    warnings: warningsOf(study).map(({ text }) => text()),
  };
}
