import type { Problem } from "../../model/problem";
import { solveBest } from "../../solver/best";
import { isPlan, type NoPlan, type Outcome } from "../../solver/outcome";
import { solvePlain } from "../../solver/plain";
import { GAP } from "../../solver/search";
import { addRates, amountOf, ratesOf, type Rates } from "../rates";
import { withArtificialLimits, type SourcingOption } from "../options";

/** A product, with each way in which it can be made or bought. */
interface HasWays {
  options: SourcingOption[];
}

/** How the products are asked. */
export interface SubproblemMode {
  /** The most patches that a solve may split. A bound holds whatever this is, but is looser where it runs out. */
  budget?: number;
  /** Leaves out the products' own costs, to find the least that they could use. */
  costless?: boolean;
}

function withoutCosts(problem: Problem): Problem {
  const plant = {
    ...problem.plant,
    setupCost: 0,
    setupEnergyCost: 0,
    unitCost: 0,
    holdingCost: 0,
    holdingEnergyCost: 0,
    reworkCost: 0,
    reworkEnergyCost: 0,
    reworkHoldingCost: 0,
    reworkHoldingEnergyCost: 0,
    supplierOrderCost: 0,
    supplierUnitPrice: 0,
    scrapCost: 0,
    carbonPrice: 0,
  };
  return { ...problem, plant };
}

function boundOf(outcome: Outcome): number {
  if (isPlan(outcome)) return outcome.bound;
  const { status, approaches } = outcome;
  if (approaches === undefined) return status === "unbounded" ? Infinity : -Infinity;
  return approaches + GAP * Math.abs(approaches);
}

/** The charges that no plan can avoid. They bound the use of a bought product whose revenue has no end once it is free. */
function leastUse({ region }: SourcingOption, { perUnit, greenPerYear }: Rates): number {
  return perUnit * region.demandLow + (greenPerYear * region.greenLow ** 2) / 2;
}

/** Solves one way's problem with the charges added to its costs, and notes the answer on the way. */
function answer(
  option: SourcingOption,
  lineDual: number,
  totalDuals: number[],
  { budget, costless }: SubproblemMode,
): void {
  const { greenCostScale } = option.problem.plant;
  option.value = option.bound = Infinity;
  // Stock has two peaks, and space goes by the higher. Charging for either one gives a bound, so the lower is kept.
  for (const totals of option.totals) {
    const rates = ratesOf();
    addRates(rates, lineDual, option.lineTime);
    totals.forEach((each, i) => addRates(rates, totalDuals[i], each));
    if (!option.sells) {
      option.value = option.bound =
        -amountOf(rates, option.relaxed!) - (costless ? 0 : amountOf(option.cost, option.relaxed!));
      return;
    }
    const green = (greenCostScale && (rates.greenPerYear + rates.greenPerLot) / greenCostScale) - (costless ? 1 : 0);
    const { perUnit, perLot, holding } = rates;
    // A line that never stops holds no stock, and the proof needs that to cost nothing rather than a rounding error.
    const holdingSlope = rates.holdingSlope * (1 + 1e-14);
    const options = { budget, charges: { perUnit, perLot, holding, holdingSlope, green } };
    const problem = costless ? withoutCosts(option.problem) : option.problem;
    // A search that finds nothing better than selling nothing leaves its bound here.
    const standings = { toBeat: -Infinity, bound: -Infinity };
    const outcome = problem.lotMultiple ? solveBest(problem, options) : solvePlain(problem, options, standings);
    // Where a lot or a profit has no end, a plan within distant limits shows what the product would use.
    const isEndless = outcome.status === "no finite lot" || outcome.status === "unbounded";
    const plan = isEndless ? solveBest(withArtificialLimits(problem), options) : outcome;
    const approaches = isPlan(outcome) ? outcome.profit : outcome.approaches;
    const value = isPlan(plan) ? (approaches ?? plan.profit) : -Infinity;
    option.bound = Math.min(option.bound, Math.max(standings.bound, boundOf(outcome)));
    if (costless) option.bound = Math.min(option.bound, -leastUse(option, rates));
    if (value >= option.value) continue;
    option.value = value;
    option.noOptimum = isEndless ? (outcome as NoPlan) : undefined;
    if (isPlan(plan)) option.relaxed = { demand: plan.demand, cycle: plan.lot / plan.demand, green: plan.green };
  }
}

/** The way that earns most at the charges last put to this product. */
export function bestOption({ options }: HasWays): SourcingOption {
  return options.reduce((best, option) => (option.value > best.value ? option : best));
}

/** Puts these charges to a product, and gives the way that it takes. Ways off the wheel can be left as they were. */
export function solveSubproblem(
  item: HasWays,
  line: number,
  totals: number[],
  mode: SubproblemMode,
  wheelOnly = false,
): SourcingOption {
  for (const option of item.options) if (option.onWheel || !wheelOnly) answer(option, line, totals, mode);
  return bestOption(item);
}

/** The product earns no more than this after the charges last put to it. */
export function boundOn({ options }: HasWays): number {
  return Math.max(...options.map(({ bound }) => bound));
}
