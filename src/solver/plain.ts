import { capacity } from "../model/cycle";
import { demandAt } from "../model/demand";
import type { Problem } from "../model/problem";
import { CostRates, type Penalty, type Valued, valuePlan } from "../model/profit";
import { capAt } from "./lotCaps";
import { ENDLESS_SALES, endlessLot, sellNothing, vanishingLot } from "./noPlan";
import { OpenMarket } from "./openMarket";
import type { Outcome, Solution } from "./outcome";
import { polish } from "./polish";
import { type Region, regionOf } from "./region";
import { ROUNDING, Search, SPLIT_BUDGET } from "./search";
import { Strip, stripEnds, type Point } from "./strip";

/** A plan is proven best when its bound is within this share of its profit. */
export const PROOF = 1e-6;
/** Close to break-even that share is finer than doubles can tell, and this share of revenue serves instead. */
const PROOF_AT_BREAK_EVEN = 1e-12;

export interface BestOptions {
  /** Stands in for the line's capacity, to find what more of it is worth. */
  capacity?: number;
  /** The most patches to split before giving the best plan so far, marked as unproven. */
  budget?: number;
  /** Added to the costs. The outcome's cost, profit and bound then include them. */
  penalty?: Penalty;
}

/** What the searches of several ranges of the lot share. */
export interface Standings {
  /** A range that cannot earn more than this is given up, as if selling nothing were the best in it. */
  readonly toBeat: number;
  /** No plan in a range that was given up earns more. */
  bound: number;
}

/** What selling nothing earns. It is −Infinity where the limits force sales. */
export function idleProfitOf(region: Region, rates: CostRates): number {
  return region.demandLow === 0 ? 0 - rates.yearlyGreen(region.greenLow) : -Infinity;
}

/** The best plan where any lot may be ordered, and the supplier has one price. */
export function solvePlain(problem: Problem, options: BestOptions, standings?: Standings): Outcome {
  const { plant } = problem;
  const region = regionOf(problem, options.capacity ?? capacity(plant));
  if ("status" in region) return region;
  const rates = new CostRates(plant, options.penalty);

  if (plant.demandKind === "fixed") {
    const strip = new Strip(plant, rates, region, plant.fixedDemand, plant.fixedDemand);
    return finish(strip, strip.point(plant.fixedDemand, 0), -Infinity);
  }

  const idleProfit = idleProfitOf(region, rates);
  if (region.demandHigh === 0) return sellNothing(idleProfit);
  const search = new Search(Math.max(idleProfit, standings?.toBeat ?? -Infinity));
  const ends = stripEnds(region);
  for (let i = 1; i < ends.length; i++) search.add(new Strip(plant, rates, region, ends[i - 1], ends[i]));

  const market = region.demandHigh === Infinity ? new OpenMarket(plant, rates, region) : undefined;
  const endless = market?.unbounded();
  if (endless) return endless;
  const unsearched = market?.extend(search, ends[ends.length - 1]) ?? -Infinity;

  const complete = search.run(options.budget ?? SPLIT_BUDGET) && unsearched === -Infinity;
  if (!search.best) {
    if (standings) standings.bound = Math.max(standings.bound, search.bound, unsearched);
    return sellNothing(idleProfit, complete);
  }
  const [strip, peak] = highestPeak(search.strips, search.best);
  if (market?.creepsUpTo(peak.price)) return ENDLESS_SALES;
  return finish(strip, peak, Math.max(search.bound, unsearched));
}

/** A corner on the seam between two strips may lead to a peak in either. */
function highestPeak(strips: Strip[], corner: Point): [Strip, Point] {
  let highest: [Strip, Point] | undefined;
  for (const strip of strips) {
    if (corner.demand < strip.from || corner.demand > strip.to) continue;
    const polished = polish(strip, corner);
    const rounding = ROUNDING * (2 * corner.demand * corner.price + Math.abs(corner.profit));
    const peak = polished.demand > 0 && polished.profit >= corner.profit - rounding ? polished : corner;
    if (!highest || peak.profit > highest[1].profit) highest = [strip, peak];
  }
  return highest!;
}

/** A price and a green level whose demand, worked out afresh, is not rounded past the region's ceiling. */
function withinCeiling(
  { plant, region }: Strip,
  { price, green, priceDemand }: Point,
): { price: number; green: number } {
  for (let nudge = Number.EPSILON; nudge < 1e-13 && demandAt(plant, price, green) > region.demandHigh; nudge *= 2) {
    if (price < region.priceHigh && priceDemand < region.priceDemandHigh)
      price = Math.min(region.priceHigh, price * (1 + nudge));
    else green = Math.max(region.greenLow, green * (1 - nudge));
  }
  return { price, green };
}

function finish(strip: Strip, peak: Point, searched: number): Outcome {
  const { plant, rates } = strip;
  const lotAtPeak = strip.bestLot(peak.demand, peak.green);
  if (lotAtPeak === Infinity) return endlessLot(peak.profit, rates.holding(0) === 0);
  // With neither a lot charge nor a holding cost every lot ties, and a capped one will do.
  const everyLotTies = lotAtPeak === 0 && rates.holding(peak.demand) === 0;
  const capped = capAt(strip.cap, peak.demand);
  if (lotAtPeak === 0 && !(everyLotTies && capped < Infinity)) return vanishingLot(peak.profit);

  const { price, green } = withinCeiling(strip, peak);
  const lot = Math.max(
    strip.region.lotLow,
    Math.min(lotAtPeak || capped, capAt(strip.cap, demandAt(plant, price, green))),
  );
  return provenBy(valuePlan(plant, { lot, price, green }, rates), searched);
}

/** A plan with its bound, which is the most that a search left room for, and whether the two are close enough. */
export function provenBy({ lot, price, green, demand, cost, profit }: Valued, searched: number): Solution {
  const revenue = price * demand;
  const bound = Math.max(searched, profit + ROUNDING * (revenue + Math.abs(cost)));
  const proven = bound - profit <= Math.max(PROOF * Math.abs(profit), PROOF_AT_BREAK_EVEN * revenue);
  return { status: proven ? "optimal" : "unproven", lot, price, green, demand, cost, profit, bound };
}
