import { counted, figure } from "../model/figure";
import { hasPrice } from "../model/problem";
import { valuePlan, type Valued } from "../model/profit";
import { PROOF } from "../solver/plain";
import { amountOf, sum } from "./rates";
import type { JointLine, JointPlan, JointProduct, WheelRun } from "./result";
import type { Duals, Instance } from "./instance";
import { priceAt } from "./options";
import { periodsOf, useOf, wheelsOf, type ItemPlan } from "./wheel/candidate";

function planOf(plan: ItemPlan): Valued {
  const { option, demand, cycle, green } = plan;
  const price = priceAt(option, demand - option.region.demandPerGreen * green);
  if (!option.sells) {
    const cost = amountOf(option.cost, plan);
    return { lot: 0, price, green, demand, cost, profit: 0 - cost };
  }
  // Tuning may leave the lot a hair outside its limits, which for a price break would lose the lower price.
  const { limits } = option.problem;
  const lot = option.lot ?? Math.max(limits["lot min"], Math.min(limits["lot max"], demand * cycle));
  return valuePlan(option.allTiers.plant, { lot, price, green });
}

function warningsOf({ option, item }: ItemPlan): string[] {
  const warnings = [...item.warnings];
  const multiple = item.product.problem.lotMultiple;
  if (option.onWheel && multiple) {
    warnings.push(`Its lot multiple of ${figure(multiple)} is not kept: on a wheel, the lot is one cycle's demand.`);
  }
  if (option.sells) return warnings;
  const why =
    item.separate.status === "sell nothing"
      ? "no price within its limits covers its costs"
      : "the others earn more with the line time and totals that it would take";
  return [...warnings, `It is not worth selling: ${why}.`];
}

function productOf(plan: ItemPlan, { lines }: Instance): JointProduct {
  const { item, option } = plan;
  const lineShare = amountOf(option.lineTime, plan);
  return {
    name: item.name,
    sold: option.sells,
    plan: planOf(plan),
    problem: option.allTiers,
    outsourcedShare: option.allTiers.plant.outsourcedShare,
    line: option.onWheel ? lines[item.line].name : undefined,
    k: option.onWheel ? plan.k : undefined,
    start: undefined,
    setupTime: option.lineTime.perLot,
    busyTime: lineShare * plan.cycle,
    lineShare,
    separate: item.separate,
    warnings: warningsOf(plan),
  };
}

/**
 * The runs of one turn, and each product's start. In every period the products go in order of k. Those ahead of a
 * product are then the same in each of its periods, so its runs are evenly spaced:
 *
 *     period 0   A A B B B C C          A has k = 1, B and D have k = 2, and C has k = 4
 *     period 1   A A D D D D
 *     period 2   A A B B B
 *     period 3   A A D D D D
 */
function runsOf(wheel: ItemPlan[], basePeriod: number, products: JointProduct[]): WheelRun[] {
  const runs: WheelRun[] = [];
  const ordered = [...wheel].sort((a, b) => a.k - b.k || a.item.rank - b.item.rank);
  for (let period = 0, periods = periodsOf(wheel); period < periods; period++) {
    let start = period * basePeriod;
    for (const { item, k, offset } of ordered) {
      if (period % k !== offset) continue;
      const product = products[item.index];
      product.start ??= start;
      runs.push({ product: item.index, period, start, end: (start += product.busyTime) });
    }
  }
  return runs;
}

/** Seats that keep every limit, as a plan. Sums go in the search's order, so that not even rounding depends on that of the rows. */
export function jointPlanOf(instance: Instance, plans: ItemPlan[], duals: Duals, bound: number): JointPlan {
  const products = new Array<JointProduct>(plans.length);
  for (const plan of plans) products[plan.item.index] = productOf(plan, instance);
  const wheels = wheelsOf(plans);
  const lines = instance.lines.map(({ name, available }, i): JointLine => {
    const wheel = wheels.get(i);
    const basePeriod = wheel ? wheel[0].cycle / wheel[0].k : 0;
    const used = sum(wheel ?? [], ({ item }) => products[item.index].lineShare);
    const [turn, runs] = wheel ? [basePeriod * periodsOf(wheel), runsOf(wheel, basePeriod, products)] : [0, []];
    return { name, used, available, worth: duals.lines[i], basePeriod, turn, runs };
  });
  const profit = sum(plans, ({ item }) => products[item.index].plan.profit);
  const noGreen = instance.totals.some(({ available }) => available === 0);
  const unpriced = products.filter(({ problem }) => !hasPrice(problem)).length;
  const warnings = noGreen
    ? ["The total green budget is 0, so no worth is worked out for it. Try a small budget."]
    : [];
  if (unpriced > 0 && unpriced < products.length) {
    warnings.push(`The profit bears the cost of ${counted(unpriced, "product")} with no price, and so no revenue.`);
  }
  return {
    status: bound - profit <= PROOF * Math.abs(profit) ? "optimal" : "feasible",
    products,
    lines,
    totals: instance.totals.map(({ name, available }, i) => ({
      name,
      used: useOf(plans, i),
      available,
      worth: duals.totals[i],
    })),
    priced: unpriced < products.length,
    profit,
    cost: sum(plans, ({ item }) => products[item.index].plan.cost),
    // Limits are kept only to within rounding, so a plan that meets the bound can pass it by as much.
    bound: bound < profit && profit - bound <= 1e-9 * sum(plans, ({ item }) => item.scale) ? profit : bound,
    warnings,
  };
}
