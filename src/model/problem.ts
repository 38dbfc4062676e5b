import type { Plant } from "./plant";
import type { Reordering } from "./reorder";

/** Every limit that a user can set, under its input name, at the value that leaves a plan free. */
export const NO_LIMITS = {
  "lot min": 0,
  "lot max": Infinity,
  "price floor": 0,
  "price cap": Infinity,
  "green min": 0,
  "green max": Infinity,
  "green budget": Infinity,
  "cycle max": Infinity,
  "demand cap": Infinity,
  "stock max": Infinity,
};

export type Limits = typeof NO_LIMITS;
export type LimitName = keyof Limits;
export const LIMIT_NAMES = Object.keys(NO_LIMITS) as LimitName[];

/** `best` is the global maximum over plans that can be run; `paper` is the stationary point of Bachar et al. */
export type Method = "best" | "paper";

/** All that a solver needs. */
export interface Problem {
  plant: Plant;
  limits: Limits;
  /** The solver holds the price here. */
  fixedPrice: number | undefined;
  /** The price stays within the share `max` of today's price, `from`, as well as within its floor and cap. */
  priceChange: { from: number; max: number } | undefined;
  /** The lot is a whole number of these. */
  lotMultiple: number | undefined;
  reordering: Reordering | undefined;
  method: Method;
}

/** The lowest price that the limits allow: the floor, or the end of the price change if that is higher. */
export function lowestPrice({ limits, priceChange }: Problem): number {
  const floor = limits["price floor"];
  return priceChange ? Math.max(floor, priceChange.from * (1 - priceChange.max)) : floor;
}

export function highestPrice({ limits, priceChange }: Problem): number {
  const cap = limits["price cap"];
  return priceChange ? Math.min(cap, priceChange.from * (1 + priceChange.max)) : cap;
}

/** False where demand is fixed and no price is given. Such a plan minimises cost, and carries a price of 0. */
export function hasPrice({ plant, fixedPrice }: Problem): boolean {
  return plant.demandKind !== "fixed" || fixedPrice !== undefined;
}
