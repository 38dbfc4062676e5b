import { brokenBy } from "../model/constraints";
import { cycleOf } from "../model/cycle";
import { greenSells, priceFor } from "../model/demand";
import type { Plan, Plant } from "../model/plant";
import type { Problem } from "../model/problem";
import { valuePlan, type Valued } from "../model/profit";

/** A corner of the stock curves, which run straight from each to the next. */
export interface StockPoint {
  moment: string;
  time: number;
  good: number;
  defective: number;
}

/** Good and defective stock over one cycle: the paper's Figures 1 and 2. */
export function stockCurve(plant: Plant, plan: Plan): StockPoint[] {
  const cycle = cycleOf(plant, plan);
  const reworked = cycle.productionTime + cycle.reworkTime;
  return [
    { moment: "Production starts", time: 0, good: 0, defective: 0 },
    {
      moment: "Production ends",
      time: cycle.productionTime,
      good: cycle.stockAfterProduction,
      defective: cycle.defective,
    },
    { moment: "Rework ends", time: reworked, good: cycle.stockAfterRework, defective: 0 },
    { moment: "Bought units arrive", time: reworked, good: cycle.stockAfterDelivery, defective: 0 },
    { moment: "Cycle ends", time: cycle.length, good: 0, defective: 0 },
  ];
}

/** Profit over the green level and one other decision, with the third held at the plan's: Figures 3 and 4. */
export interface ProfitMap {
  across: "price" | "lot";
  columns: number[];
  greens: number[];
  /** A row for each green level. */
  points: { profit: number; canRun: boolean; chosen: boolean }[][];
}

export const MAP_SIZE = 13;

/** Even steps that stay within [low, high] and land exactly on the plan's value. */
function stepsThrough(value: number, low: number, high: number): number[] {
  const last = MAP_SIZE - 1;
  const below = Math.round((last * (value - low)) / (high - low));
  const step = Math.min(
    below > 0 ? (value - low) / below : Infinity,
    below < last ? (high - value) / (last - below) : Infinity,
  );
  const within = (tick: number): number => (tick < low + 1e-9 * step ? low : Math.min(high, tick));
  return Array.from({ length: MAP_SIZE }, (_, i) => (i === below ? value : within(value + (i - below) * step)));
}

export function profitMap(problem: Problem, plan: Valued, across: ProfitMap["across"]): ProfitMap {
  const { plant } = problem;
  const notable = greenSells(plant) ? plan.demand / 10 / plant.greenDemandScale : 1;
  const greens = stepsThrough(plan.green, 0, Math.max(1.5 * plan.green, notable));
  const highestPrice = Math.max(plan.price, priceFor(plant, plan.demand / 4));
  const columns =
    across === "lot"
      ? stepsThrough(plan.lot, plan.lot / 4, plan.lot * 1.75)
      : stepsThrough(plan.price, priceFor(plant, plan.demand * 1.5), highestPrice);
  const points = greens.map((green) =>
    columns.map((value) => {
      const there = valuePlan(plant, { ...plan, green, [across]: value });
      const canRun = brokenBy(problem, there).length === 0;
      return { profit: there.profit, canRun, chosen: green === plan.green && value === plan[across] };
    }),
  );
  return { across, columns, greens, points };
}
