import { study } from "./analysis/review";
import { finish } from "./analysis/work";
import { planByDate } from "./dated/planByDate";
import { planTogether } from "./dated/together/planTogether";
import type { Inputs } from "./inputs/catalogue/catalogue";
import { InputError } from "./inputs/faults/inputError";
import { cycleFault } from "./inputs/arguments/plan";
import { planRows } from "./joint/planReading";
import { appraise } from "./joint/worths";
import { checkedPlan, checkedProduct, checkedProducts, type NamedInputs } from "./library/checked";
import { checkedDated, type DatedInputs, type NamedDatedInputs } from "./library/checkedDated";
import { checkDatedOptions, type DatedOptions } from "./library/datedOptions";
import { datedResultFrom, type DatedResult } from "./library/datedResult";
import { jointSolvedFrom, type JointResult } from "./library/jointResult";
import { nodeHost } from "./library/nodeHost";
import { solvedFrom, type Result } from "./library/result";
import { withPauses } from "./library/withPauses";
import { costsPerCycle, type Costs } from "./model/costs";
import { cycleOf, type Cycle } from "./model/cycle";
import type { Plan, Plant } from "./model/plant";
import { valuePlan } from "./model/profit";
import { needFirstPlan } from "./report/dated/unplanned";

export type { RuleSaving } from "./dated/result";
export type { Progress as DatedProgress } from "./dated/together/host";
export type { InputName, Inputs } from "./inputs/catalogue/catalogue";
export type { DatedOrder, DatedPeriod, DatedProductResult, DatedResult, DatedSlot } from "./library/datedResult";
export type {
  JointResult,
  JointSolved,
  JointTotals,
  JointUnsolved,
  LimitResult,
  LineResult,
} from "./library/jointResult";
export type { ProductResult, Result, Solved, Unsolved } from "./library/result";
export type { DatedLimit, DatedPurchaseOrder, DatedShortage, DatedTogether } from "./library/togetherResult";
export type { DateInput } from "./library/checkedDated";
export type { DatedInputs, DatedOptions, NamedDatedInputs };
export { InputError, type Costs, type Cycle, type NamedInputs, type Plan };

/** The best plan with its proof, or why there is none. Like every function here, it throws an InputError for bad inputs. */
export function solve(inputs: Inputs): Result {
  const outcome = study(checkedProduct(inputs));
  return "plan" in outcome ? solvedFrom(outcome) : { status: outcome.status, message: outcome.message };
}

/** One plan for products that share lines and budgets, with its schedule and a bound, or why there is none. */
export function solveJoint(products: readonly NamedInputs[], shared: Inputs = {}): JointResult {
  const outcome = finish(planRows(checkedProducts(products, shared)));
  if ("joint" in outcome) return jointSolvedFrom(finish(appraise(outcome)));
  return { status: outcome.status, message: outcome.message, shortages: outcome.shortages };
}

/**
 * The cheapest orders, period by period, and their budget: for each product alone, or with `together` in one plan that
 * keeps what they share. It also resolves where there is no plan. It rejects where the fault is in the periods, the
 * options or what is shared, or where every product's inputs are bad.
 */
export async function solveDated(
  products: readonly NamedDatedInputs[],
  shared: DatedInputs = {},
  options: DatedOptions = {},
): Promise<DatedResult> {
  checkDatedOptions(options);
  const reading = checkedDated(products, shared);
  const { together, seconds, signal: stop, onProgress } = options;
  const plan = await (together
    ? planTogether(reading, nodeHost, { seconds, stop, onProgress })
    : withPauses(planByDate(reading)));
  if (plan.products.every(({ status }) => status === "bad input")) needFirstPlan(reading, plan);
  return datedResultFrom(plan);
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
