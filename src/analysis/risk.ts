import type { Inputs } from "../inputs/catalogue";
import { InputError } from "../inputs/inputError";
import type { Product } from "../inputs/reading";
import { toProblem } from "../inputs/toProblem";
import type { Uncertain } from "../inputs/uncertain";
import { withInput } from "../inputs/withInput";
import { ON_LIMIT } from "../model/constraints";
import { capacity } from "../model/cycle";
import { priceDemand } from "../model/demand";
import type { Plan } from "../model/plant";
import type { Problem } from "../model/problem";
import { CostRates } from "../model/profit";
import { solveBest } from "../solver/best";
import { isPlan } from "../solver/outcome";
import { answerTo, needPlan, needPrice, type Planned } from "./answer";
import { latinDraws } from "./sampling";
import { correlation, histogram, mean, percentile, type Bin } from "./statistics";
import type { Work } from "./work";

export const DRAWS = 10_000;

export interface Risk {
  /** Today's best plan, which every draw holds fixed. */
  plan: Planned;
  mean: number;
  p5: number;
  p50: number;
  p95: number;
  chanceOfLoss: number;
  chanceOfShortage: number;
  /** What knowing each draw and taking its best plan would add, on average. */
  replanningGain: number;
  /** Draws with no best plan. They add nothing to the gain. */
  unplannable: number;
  bins: Bin[];
  /** The strongest first. */
  drivers: (Uncertain & { correlation: number })[];
}

/** What a plan earns in a draw. Demand beyond capacity or the demand cap is lost, at no further penalty. */
function heldProfit({ plant, limits, fixedPrice }: Problem, plan: Plan): { profit: number; short: boolean } {
  const price = fixedPrice ?? plan.price;
  const fromPrice = price > plant.lowPrice ? Math.max(0, priceDemand(plant, price)) : Infinity;
  const wanted = Math.min(plant.fixedDemand ?? fromPrice + plant.greenDemandScale * plan.green, limits["demand cap"]);
  const line = capacity(plant);
  const sold = Math.min(wanted, line);
  if (sold === Infinity) {
    throw new InputError(
      "smin reaches the plan's price, where demand has no end. Lower its high value, or give demand cap.",
      "smin",
    );
  }
  const profit = price * sold - new CostRates(plant).yearly(sold, plan.green, plan.lot);
  return { profit, short: wanted > line * (1 + ON_LIMIT) };
}

export function* risk(product: Product, uncertain: Uncertain[]): Work<Risk> {
  needPrice(product.problem);
  const plan = needPlan(answerTo(product.problem, solveBest(product.problem)));
  const draws = uncertain.map((range) => latinDraws(range, DRAWS));
  const inputs = uncertain.reduce<Inputs>((all, { name, likely }) => withInput(all, name, likely), product.inputs);
  const drawn: Inputs = { ...inputs, method: "best", "current price": undefined };

  const profits = new Float64Array(DRAWS);
  let [losses, shortages, unplannable, gains] = [0, 0, 0, 0];
  for (let draw = 0; draw < DRAWS; draw++) {
    uncertain.forEach(({ name }, i) => (drawn[name] = draws[i][draw]));
    try {
      const problem = toProblem(drawn);
      const { profit, short } = heldProfit(problem, plan);
      const replanned = solveBest(problem);
      const bestProfit = isPlan(replanned) ? replanned.profit : replanned.approaches;
      profits[draw] = profit;
      if (profit < 0) losses++;
      if (short) shortages++;
      if (bestProfit === undefined) unplannable++;
      else gains += bestProfit - profit;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`The ranges allow a draw that makes no sense: ${error.message}`, error.input);
    }
    if (draw % 100 === 0) yield draw / DRAWS;
  }

  const sorted = profits.slice().sort();
  const drivers = uncertain.map((range, i) => ({ ...range, correlation: correlation(draws[i], profits) }));
  return {
    plan,
    mean: mean(profits),
    p5: percentile(sorted, 0.05),
    p50: percentile(sorted, 0.5),
    p95: percentile(sorted, 0.95),
    chanceOfLoss: losses / DRAWS,
    chanceOfShortage: shortages / DRAWS,
    replanningGain: gains / DRAWS,
    unplannable,
    bins: histogram(sorted),
    drivers: drivers.sort((a, b) => Math.abs(b.correlation) - Math.abs(a.correlation)),
  };
}
