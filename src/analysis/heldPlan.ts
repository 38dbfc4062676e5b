import { InputError } from "../inputs/faults/inputError";
import { brokenBy, ON_LIMIT } from "../model/constraints";
import { capacity } from "../model/cycle";
import { demandAtAnyPrice } from "../model/demand";
import type { Plan, Plant } from "../model/plant";
import type { Problem } from "../model/problem";
import { valuePlan } from "../model/profit";

/** What becomes of a plan that was made for other inputs. */
export interface Held {
  profit: number;
  /** Demand is more than the line can supply. */
  runsShort: boolean;
  sellsNothing: boolean;
  /** It sells, but passes a limit such as cycle max or stock max. */
  breaksLimit: boolean;
}

/**
 * Demand beyond capacity or the demand cap is lost, at no further penalty. Above smax nobody buys, and the plan is
 * left paying to hold its stock, as it is in the limit where sales dwindle to nothing.
 */
export function holdPlan(problem: Problem, plan: Plan): Held {
  const { plant, limits } = problem;
  const wanted = Math.min(demandAtAnyPrice(plant, plan.price, plan.green), limits["demand cap"]);
  const line = capacity(plant);
  const sold = Math.min(wanted, line);
  if (sold === Infinity) {
    throw new InputError("smin reaches the plan's price, where demand has no end. Give a demand cap.", "smin");
  }
  const selling: Plant = { ...plant, demandKind: "fixed", fixedDemand: sold };
  return {
    profit: valuePlan(selling, plan).profit,
    runsShort: wanted > line * (1 + ON_LIMIT),
    sellsNothing: sold === 0,
    breaksLimit:
      sold > 0 && brokenBy({ ...problem, plant: selling, fixedPrice: plan.price || undefined }, plan).length > 0,
  };
}
