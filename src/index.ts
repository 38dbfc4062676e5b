import { study } from "./analysis/review";
import type { Inputs } from "./inputs/catalogue";
import { InputError } from "./inputs/inputError";
import { cycleFault } from "./inputs/plan";
import { checkedPlan, checkedProduct } from "./library/checked";
import { solvedFrom, type Result } from "./library/result";
import { costsPerCycle, type Costs } from "./model/costs";
import { cycleOf, type Cycle } from "./model/cycle";
import type { Plan, Plant } from "./model/plant";
import { valuePlan } from "./model/profit";

export type { InputName, Inputs } from "./inputs/catalogue";
export type { Result, Solved, Unsolved } from "./library/result";
export { InputError, type Costs, type Cycle, type Plan };

/** The best plan with its proof, or why there is none. Like every function here, it throws an InputError for bad inputs. */
export function solve(inputs: Inputs): Result {
  const outcome = study(checkedProduct(inputs));
  return "plan" in outcome ? solvedFrom(outcome) : { status: outcome.status, message: outcome.message };
}

/** Expected profit a year of any plan, also one that cannot be run. */
export function tep(plan: Plan, inputs: Inputs): number {
  const product = checkedProduct(inputs);
  return valuePlan(product.problem.plant, checkedPlan(plan, product)).profit;
}

function overOneCycle<Figures>(figuresOf: (plant: Plant, plan: Plan) => Figures, plan: Plan, inputs: Inputs): Figures {
  const product = checkedProduct(inputs);
  const { plant } = product.problem;
  const checked = checkedPlan(plan, product);
  const fault = cycleFault(plant, checked);
  if (fault) throw new InputError(fault);
  return figuresOf(plant, checked);
}

/** The eight expected costs of one cycle, under the paper's abbreviations. */
export function costs(plan: Plan, inputs: Inputs): Costs {
  return overOneCycle(costsPerCycle, plan, inputs);
}

/** Demand, and the times and stock levels of one cycle. */
export function cycle(plan: Plan, inputs: Inputs): Cycle {
  return overOneCycle(cycleOf, plan, inputs);
}
