import { greenLevel, greenSells, priceDemand } from "../model/demand";
import { figure, listed } from "../model/figure";
import type { Problem } from "../model/problem";
import { demandAllowing, lotCaps, type LotCap } from "./lotCaps";
import { conflict } from "./noPlan";
import type { NoPlan } from "./outcome";

/**
 * The plans that can be run. In price-driven demand and green level they form a box, cut by a floor and a ceiling on
 * total demand. At every point of it there is a lot between `lotLow` and the caps.
 */
export interface Region {
  priceLow: number;
  priceHigh: number;
  /** Price-driven demand at the highest price. */
  priceDemandLow: number;
  priceDemandHigh: number;
  greenLow: number;
  greenHigh: number;
  /** σ2, or 0 where green brings no demand. */
  demandPerGreen: number;
  demandLow: number;
  demandHigh: number;
  lotLow: number;
  lotCaps: LotCap[];
}

/** Limits that differ by no more than rounding are equal, and fix the decision between them. */
const crosses = (low: number, high: number): boolean => low > high * (1 + 1e-12);

function directConflict({ plant, limits, fixedPrice }: Problem): NoPlan | undefined {
  const above = (low: string, lowValue: number, high: string, highValue: number): NoPlan | undefined =>
    lowValue > highValue
      ? conflict([low, high], `${low} is ${figure(lowValue)}, above ${high} at ${figure(highValue)}`)
      : undefined;
  const { "price floor": floor, "price cap": cap, "green min": greenMin } = limits;
  const found =
    above("lot min", limits["lot min"], "lot max", limits["lot max"]) ??
    above("price floor", floor, "price cap", cap) ??
    above("price floor", floor, "fixed price", fixedPrice ?? Infinity) ??
    above("fixed price", fixedPrice ?? 0, "price cap", cap) ??
    above("green min", greenMin, "green max", limits["green max"]);
  if (found) return found;
  if (crosses(greenMin, greenLevel(plant, limits["green budget"]))) {
    const cause = `green min is ${figure(greenMin)}, which costs more than green budget at ${figure(limits["green budget"])}`;
    return conflict(["green min", "green budget"], cause);
  }
  if (plant.fixedDemand !== undefined) return undefined;
  if (cap <= plant.lowPrice) {
    return conflict(
      ["price cap", "smin"],
      `price cap is ${figure(cap)}, but prices start above smin at ${figure(plant.lowPrice)}`,
    );
  }
  return above("price floor", floor, "smax", plant.zeroDemandPrice);
}

/** Names the limits that push demand up to the region's floor, and those that hold it down to its ceiling. */
function demandConflict({ plant, limits, fixedPrice }: Problem, region: Region, capacity: number): NoPlan {
  const { demandLow, demandHigh, demandPerGreen } = region;
  const byPrice = (limit: string): string =>
    plant.fixedDemand !== undefined ? "fixed demand" : fixedPrice !== undefined ? "fixed price" : limit;

  const raising: string[] = [];
  const cap = region.lotCaps.find((each) => demandAllowing(each, region.lotLow) === demandLow);
  if (cap) raising.push("lot min", cap.name);
  if (!cap && region.priceDemandLow > 0) raising.push(byPrice("price cap"));
  if (!cap && demandPerGreen * region.greenLow > 0) raising.push("green min");
  if (demandLow === Infinity) return conflict(raising, "the smallest lot does not fit within stock max");

  const need = `with ${listed(raising)}, demand must be at least ${figure(demandLow)} a year`;
  if (demandHigh === capacity) {
    return conflict([...raising, "P"], `${need}, but the line's capacity is ${figure(capacity)}`);
  }
  const holding = [demandHigh === limits["demand cap"] ? "demand cap" : byPrice("price floor")];
  if (demandHigh !== limits["demand cap"] && demandPerGreen > 0) {
    holding.push(region.greenHigh === limits["green max"] ? "green max" : "green budget");
  }
  return conflict([...raising, ...holding], `${need}, but with ${listed(holding)} it is at most ${figure(demandHigh)}`);
}

export function regionOf(problem: Problem, capacity: number): Region | NoPlan {
  const direct = directConflict(problem);
  if (direct) return direct;

  const { plant, limits, fixedPrice } = problem;
  const { fixedDemand } = plant;
  const heldPrice = fixedPrice ?? (fixedDemand === undefined ? undefined : 0);
  const priceLow = heldPrice ?? Math.max(limits["price floor"], plant.lowPrice);
  const priceHigh = heldPrice ?? Math.min(limits["price cap"], plant.zeroDemandPrice);
  const priceDemandLow = fixedDemand ?? priceDemand(plant, priceHigh);
  const priceDemandHigh = fixedDemand ?? priceDemand(plant, priceLow);

  // Green that brings no demand can only cost, and ties go to the lowest level.
  const demandPerGreen = greenSells(plant) ? plant.greenDemandScale : 0;
  const greenLow = limits["green min"];
  const affordable = Math.min(limits["green max"], greenLevel(plant, limits["green budget"]));
  const greenHigh = demandPerGreen > 0 ? Math.max(greenLow, affordable) : greenLow;

  const caps = lotCaps(problem);
  const lotLow = limits["lot min"];
  let demandLow = priceDemandLow + demandPerGreen * greenLow;
  for (const cap of caps) demandLow = Math.max(demandLow, demandAllowing(cap, lotLow));
  const demandHigh = Math.min(capacity, limits["demand cap"], priceDemandHigh + demandPerGreen * greenHigh);

  const region = {
    priceLow,
    priceHigh,
    priceDemandLow,
    priceDemandHigh,
    greenLow,
    greenHigh,
    demandPerGreen,
    demandLow,
    demandHigh,
    lotLow,
    lotCaps: caps,
  };
  if (demandLow === Infinity || crosses(demandLow, demandHigh)) return demandConflict(problem, region, capacity);
  region.demandLow = Math.min(demandLow, demandHigh);
  return region;
}
