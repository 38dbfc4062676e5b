import type { Plant } from "./plant";

/** The part of demand that price brings, σ1 (smax − p)/(p − smin), in units a year. */
export function priceDemand({ priceDemandScale, lowPrice, zeroDemandPrice }: Plant, price: number): number {
  return (priceDemandScale * (zeroDemandPrice - price)) / (price - lowPrice);
}

/** The inverse of `priceDemand`. */
export function priceFor({ priceDemandScale, lowPrice, zeroDemandPrice }: Plant, units: number): number {
  if (units === 0) return zeroDemandPrice;
  const range = zeroDemandPrice - lowPrice;
  if (lowPrice >= 0) return lowPrice + (priceDemandScale * range) / (priceDemandScale + units);
  // On a curve that is nearly straight, smin is far below 0, and adding to it would lose the price's digits.
  return zeroDemandPrice - (units * range) / (priceDemandScale + units);
}

/** D, units a year. */
export function demandAt(plant: Plant, price: number, green: number): number {
  return plant.fixedDemand ?? priceDemand(plant, price) + plant.greenDemandScale * green;
}

/**
 * D at any price, for a plan that is held while the curve moves under it. Nobody buys above smax, whatever the green
 * level, and demand has no end at smin or below.
 */
export function demandAtAnyPrice(plant: Plant, price: number, green: number): number {
  if (plant.demandKind === "fixed") return plant.fixedDemand;
  if (price > plant.zeroDemandPrice) return 0;
  return price > plant.lowPrice ? demandAt(plant, price, green) : Infinity;
}

/** How D moves: its first and second derivatives by price, and its derivative by green level. */
export function demandSlopes(plant: Plant, price: number): { byPrice: number; byPriceTwice: number; byGreen: number } {
  if (plant.demandKind === "fixed") return { byPrice: 0, byPriceTwice: 0, byGreen: 0 };
  const above = price - plant.lowPrice;
  const byPrice = (-plant.priceDemandScale * (plant.zeroDemandPrice - plant.lowPrice)) / above ** 2;
  return { byPrice, byPriceTwice: (-2 * byPrice) / above, byGreen: plant.greenDemandScale };
}

/** G = σ3 gc²/2, the money that a green level takes (4.16). */
export function greenSpend({ greenCostScale }: Pick<Plant, "greenCostScale">, green: number): number {
  return (greenCostScale * green * green) / 2;
}

/** The inverse of `greenSpend`. Infinity where green is free. */
export function greenLevel({ greenCostScale }: Pick<Plant, "greenCostScale">, spend: number): number {
  return greenCostScale === 0 ? Infinity : Math.sqrt((2 * spend) / greenCostScale);
}

/** Whether green investment brings any demand. */
export function greenSells(plant: Plant): boolean {
  return plant.demandKind !== "fixed" && plant.greenDemandScale > 0;
}
