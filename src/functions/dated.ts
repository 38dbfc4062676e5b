/* eslint-disable @typescript-eslint/no-explicit-any -- Excel's metadata is made from these types, and knows only `any`. */
import { NoAnswer } from "../analysis/failure";
import { MAX_FORMULA_PRODUCTS } from "../analysis/tableSizes";
import type { Work } from "../analysis/work";
import { planWith } from "../dated/planByDate";
import { Planner } from "../dated/planner";
import { hasPlan, type DatedPlan } from "../dated/result";
import { needFewSlots } from "../inputs/dated/planSize";
import { readByDate } from "../inputs/dated/readByDate";
import type { Findings } from "../inputs/verify/doubt";
import { refuseDoubts } from "../inputs/verify/verify";
import { figure } from "../model/figure";
import { budgetSpill, ORDER_NOTE, ordersSpill } from "../report/dated/spills";
import { needFirstPlan, unplannedText } from "../report/dated/unplanned";
import { spill } from "../report/kit";
import { formula } from "./call";
import { bytesOf, MAX_SPILL_BYTES, tooLarge, withNotesThatFit } from "./payload";
import { readUnchecked } from "./read";

/** In bytes. No row of orders is shorter than the first, and few are longer than the second. */
const [SHORTEST_ROW, LONG_ROW] = [50, 150];

function tooManyOrders({ orders }: DatedPlan, bytes: number): Error {
  const parts = Math.ceil(bytes / MAX_SPILL_BYTES);
  return tooLarge(`The plan has ${figure(orders.length)} orders. Split the table between ${parts} formulas`);
}

function* planned(inputs: any[][][]): Work<[DatedPlan, Findings]> {
  const reading = readByDate(yield* readUnchecked(inputs, true));
  needFewSlots(reading, MAX_FORMULA_PRODUCTS, "one formula");
  // No formula shows what the plan saves on the rules of thumb.
  const plan = yield* planWith(new Planner(reading));
  // Planning has shown each product to the checks, in steps, so they have little left to do.
  refuseDoubts(reading.source);
  if (!reading.source.isTable) needFirstPlan(reading, plan);
  return [plan, reading.source.verify()];
}

/**
 * What to order and when, at the least cost, from demand by period and stock on hand. What is due now comes first.
 * @customfunction OPTIMUM_ORDERS
 * @helpurl https://localhost:3000/help/optimum_orders.html
 * @cancelable
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones. Add "strict", "yes" to make a doubt an error.
 */
export function optimumOrders(inputs: any[][][], invocation?: CustomFunctions.CancelableInvocation): any[][] {
  return formula(invocation, function* () {
    const [plan, findings] = yield* planned(inputs);
    if (plan.orders.length * SHORTEST_ROW > MAX_SPILL_BYTES) throw tooManyOrders(plan, plan.orders.length * LONG_ROW);
    const orders = yield* withNotesThatFit(spill(ordersSpill(plan, findings)), ORDER_NOTE);
    const bytes = bytesOf(orders);
    if (bytes > MAX_SPILL_BYTES) throw tooManyOrders(plan, bytes);
    return orders;
  });
}

/**
 * The budget of the cheapest orders, with the periods across: revenue, spend, stock value, cash paid and emissions.
 * @customfunction OPTIMUM_BUDGET
 * @helpurl https://localhost:3000/help/optimum_budget.html
 * @cancelable
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones. Add "strict", "yes" to make a doubt an error.
 */
export function optimumBudget(inputs: any[][][], invocation?: CustomFunctions.CancelableInvocation): any[][] {
  return formula(invocation, function* () {
    const [plan, findings] = yield* planned(inputs);
    // A budget of noughts would pass for an answer.
    if (!plan.products.some(hasPlan)) throw new NoAnswer(unplannedText(plan)!);
    return spill(budgetSpill(plan, findings));
  });
}
