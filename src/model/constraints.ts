import { capacity, stockPeaks } from "./cycle";
import { demandAt, greenSpend } from "./demand";
import type { Plan, PriceBreak } from "./plant";
import { hasPrice, type LimitName, type Problem } from "./problem";
import { breakAt, nearestWholeLot } from "./tiers";

/** The limits that are not a plain floor or ceiling, so that one also asks what lifting them altogether would gain. */
type LiftableLimitName = "price change max" | "lot multiple" | PriceBreak["name"];

/** A user's limit, the line's capacity, or an end of the model's own range. */
export type ConstraintName = LimitName | LiftableLimitName | "capacity" | "smax" | "no green";

/** One condition on a plan, `used` ≤ `limit` or `used` ≥ `limit`, with the partial derivatives of `used`. */
export interface Constraint {
  name: ConstraintName;
  used: number;
  limit: number;
  /** 1 for a ceiling and −1 for a floor. */
  side: 1 | -1;
  byLot?: number;
  byPrice?: number;
  byGreen?: number;
  byDemand?: number;
  byGreenTwice?: number;
  byDemandTwice?: number;
  byLotAndDemand?: number;
}

/**
 * A lot is held from both sides at the nearest whole multiple, and a price that may not change at today's.
 * The break that a lot reaches is a floor: going below it breaks nothing, but loses the price.
 */
function liftableConstraints(problem: Problem, lot: number, price: number): Constraint[] {
  const { plant, priceChange, lotMultiple } = problem;
  const found: Constraint[] = [];
  if (priceChange && hasPrice(problem)) {
    const change = price / priceChange.from - 1;
    for (const way of change === 0 ? [1, -1] : [Math.sign(change)]) {
      const byPrice = way / priceChange.from;
      found.push({ name: "price change max", used: Math.abs(change), limit: priceChange.max, side: 1, byPrice });
    }
  }
  if (lotMultiple !== undefined) {
    const limit = nearestWholeLot(lot, lotMultiple);
    for (const side of [1, -1] as const) found.push({ name: "lot multiple", used: lot, limit, side, byLot: 1 });
  }
  const reached = breakAt(plant, lot);
  const byLot = plant.outsourcedShare;
  if (reached) found.push({ name: reached.name, used: byLot * lot, limit: reached.quantity, side: -1, byLot });
  return found;
}

/** Every condition that applies, at this plan. `stock max` is there once for each peak of the stock. */
export function constraintsAt(problem: Problem, { lot, price, green }: Plan): Constraint[] {
  const { plant, limits } = problem;
  const demand = demandAt(plant, price, green);
  const all: Constraint[] = [
    { name: "capacity", used: demand, limit: capacity(plant), side: 1, byDemand: 1 },
    { name: "lot min", used: lot, limit: limits["lot min"], side: -1, byLot: 1 },
    { name: "lot max", used: lot, limit: limits["lot max"], side: 1, byLot: 1 },
    { name: "green min", used: green, limit: limits["green min"], side: -1, byGreen: 1 },
    { name: "green max", used: green, limit: limits["green max"], side: 1, byGreen: 1 },
    {
      name: "green budget",
      used: greenSpend(plant, green),
      limit: limits["green budget"],
      side: 1,
      byGreen: plant.greenCostScale * green,
      byGreenTwice: plant.greenCostScale,
    },
    {
      name: "cycle max",
      used: lot / demand,
      limit: limits["cycle max"],
      side: 1,
      byLot: 1 / demand,
      byDemand: -lot / demand ** 2,
      byDemandTwice: (2 * lot) / demand ** 3,
      byLotAndDemand: -1 / demand ** 2,
    },
    { name: "demand cap", used: demand, limit: limits["demand cap"], side: 1, byDemand: 1 },
  ];
  for (const { share, emptyAt } of stockPeaks(plant)) {
    const byLot = share * (1 - demand / emptyAt);
    const byLotAndDemand = -share / emptyAt;
    const limit = limits["stock max"];
    all.push({
      name: "stock max",
      used: lot * byLot,
      limit,
      side: 1,
      byLot,
      byDemand: lot * byLotAndDemand,
      byLotAndDemand,
    });
  }
  if (hasPrice(problem)) {
    all.push({ name: "price floor", used: price, limit: limits["price floor"], side: -1, byPrice: 1 });
    all.push({ name: "price cap", used: price, limit: limits["price cap"], side: 1, byPrice: 1 });
  }
  if (plant.demandKind !== "fixed") {
    all.push({ name: "smax", used: price, limit: plant.zeroDemandPrice, side: 1, byPrice: 1 });
  }
  const set = all.filter(({ limit, side }) => (side === 1 ? limit < Infinity : limit > 0));
  set.push(
    { name: "no green", used: green, limit: 0, side: -1, byGreen: 1 },
    ...liftableConstraints(problem, lot, price),
  );
  return set;
}

/** How far the plan is past the limit, as a share of it. Negative where there is room. */
export function excess({ used, limit, side }: Constraint): number {
  return used === limit ? 0 : (side * (used - limit)) / (limit || used);
}

/** A plan within this share of a limit is on it: it neither breaks the limit nor leaves it slack. */
export const ON_LIMIT = 1e-9;

export function isBinding(constraint: Constraint): boolean {
  return Math.abs(excess(constraint)) <= ON_LIMIT;
}

/** The conditions that a plan breaks. With none, it can be run. */
export function brokenBy(problem: Problem, plan: Plan): Constraint[] {
  return constraintsAt(problem, plan).filter((constraint) => excess(constraint) > ON_LIMIT);
}
