import type { Plant, PriceBreak } from "./plant";
import type { Problem } from "./problem";

/** Sizes that differ by this share or less are the same: 0.3 of a lot of 1,000 reaches a break at 300. */
export const SAME_SIZE = 1e-12;

/** The best price break that a lot reaches, if it reaches any. */
export function breakAt({ breaks, outsourcedShare }: Plant, lot: number): PriceBreak | undefined {
  const bought = outsourcedShare * lot * (1 + SAME_SIZE);
  for (let i = breaks.length - 1; i >= 0; i--) if (bought >= breaks[i].quantity) return breaks[i];
  return undefined;
}

/** The plant if every lot paid this price to the supplier. Where all is bought, the holding rate applies to it. */
export function paying(plant: Plant, price: number): Plant {
  const { supply, holdingRate } = plant;
  const holdingCost = supply === "bought" && holdingRate !== undefined ? holdingRate * price : plant.holdingCost;
  return { ...plant, supplierUnitPrice: price, holdingCost, breaks: [] };
}

/** The plant at the price that this lot pays, with no breaks left. */
export function plantAt({ plant }: Pick<Problem, "plant">, lot: number): Plant {
  if (plant.breaks.length === 0) return plant;
  return paying(plant, breakAt(plant, lot)?.price ?? plant.supplierUnitPrice);
}

/** A plant with one price, and the smallest lot that pays it. */
export interface Tier {
  plant: Plant;
  from: number;
}

/** The supplier's prices, dearest first. */
export function priceTiers(plant: Plant): Tier[] {
  if (plant.breaks.length === 0) return [{ plant, from: 0 }];
  const share = plant.outsourcedShare;
  const tiers = plant.breaks.map(({ quantity, price }) => {
    const lot = quantity / share;
    return { plant: paying(plant, price), from: share * lot < quantity ? lot * (1 + Number.EPSILON) : lot };
  });
  return [{ plant: paying(plant, plant.supplierUnitPrice), from: 0 }, ...tiers];
}

/** A problem with no breaks for each price that the lot limits can reach. Its own lot limits are those of the tier. */
export function tiersOf(problem: Problem): Problem[] {
  const { limits } = problem;
  if (problem.plant.breaks.length === 0) return [problem];
  const all = priceTiers(problem.plant).map(({ plant, from }, i, tiers) => {
    const lotMax = Math.min(limits["lot max"], tiers[i + 1]?.from ?? Infinity);
    return {
      ...problem,
      plant,
      limits: { ...limits, "lot min": Math.max(limits["lot min"], from), "lot max": lotMax },
    };
  });
  const reached = all.filter((tier) => tier.limits["lot min"] <= tier.limits["lot max"]);
  return reached.length > 0 ? reached : [{ ...problem, plant: all[0].plant }];
}

/** A whole number of multiples, without the noise of binary fractions: 3 × 0.1 is 0.3. */
export function wholeLot(count: number, multiple: number): number {
  const lot = count * multiple;
  return Number.isInteger(multiple) ? lot : Number(lot.toPrecision(15));
}

export function nearestWholeLot(lot: number, multiple: number): number {
  const count = Math.max(1, Math.round(lot / multiple));
  return count < Infinity ? wholeLot(count, multiple) : lot;
}
