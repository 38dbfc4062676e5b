import { priceFor } from "../model/demand";
import type { Plant } from "../model/plant";
import type { CostRates } from "../model/profit";
import { capAt, capCrossings, capSlope, tightestCap, type LotCap } from "./lotCaps";
import type { Region } from "./region";

/** A plan that can be run, with its best lot. */
export interface Point {
  demand: number;
  /** Where the green level lies between the least (0) and the most (1) that this demand allows. */
  height: number;
  green: number;
  priceDemand: number;
  price: number;
  profit: number;
}

export const between = (from: number, to: number, share: number): number =>
  share === 1 ? to : from + share * (to - from);

/**
 * The part of the region between two demands, over which the same limits bound the green level and the same cap bounds
 * the lot. In demand and green level it is a trapezium, a fixed height is a straight line, and profit has no kink.
 */
export class Strip {
  readonly cap: LotCap;

  constructor(
    readonly plant: Plant,
    readonly rates: CostRates,
    readonly region: Region,
    readonly from: number,
    readonly to: number,
  ) {
    this.cap = tightestCap(region.lotCaps, (from + to) / 2);
  }

  bestLot(demand: number, green: number): number {
    return Math.max(this.region.lotLow, Math.min(this.rates.freeLot(demand, green), capAt(this.cap, demand)));
  }

  bestCost(demand: number, green: number): number {
    return this.rates.yearly(demand, green, this.bestLot(demand, green));
  }

  /** The green level that makes up this demand beside a given price-driven demand, within its limits. */
  private greenBeside(priceDemand: number, demand: number): number {
    const { greenLow, greenHigh, demandPerGreen } = this.region;
    if (demand <= priceDemand + demandPerGreen * greenLow) return greenLow;
    if (demand >= priceDemand + demandPerGreen * greenHigh) return greenHigh;
    return Math.max(greenLow, Math.min(greenHigh, (demand - priceDemand) / demandPerGreen));
  }

  /** The other way round. Both compare the same sums, so that a corner of the region lies exactly on its limits. */
  private priceDemandBeside(green: number, demand: number): number {
    const { priceDemandLow, priceDemandHigh, demandPerGreen } = this.region;
    const fromGreen = demandPerGreen * green;
    if (demand <= priceDemandLow + fromGreen) return priceDemandLow;
    return demand >= priceDemandHigh + fromGreen ? priceDemandHigh : demand - fromGreen;
  }

  point(demand: number, height: number): Point {
    const { priceDemandLow, priceDemandHigh, greenLow, greenHigh, priceLow, priceHigh } = this.region;
    const green = between(this.greenBeside(priceDemandHigh, demand), this.greenBeside(priceDemandLow, demand), height);
    const priceDemand = between(
      this.priceDemandBeside(greenLow, demand),
      this.priceDemandBeside(greenHigh, demand),
      height,
    );
    const price =
      priceDemand === priceDemandLow
        ? priceHigh
        : priceDemand === priceDemandHigh
          ? priceLow
          : priceFor(this.plant, priceDemand);
    return { demand, height, green, priceDemand, price, profit: demand * price - this.bestCost(demand, green) };
  }

  /** The slope of profit as demand, its price-driven part and the green level move at these rates. */
  slope(
    { demand, green, price, priceDemand }: Point,
    byDemand: number,
    byPriceDemand: number,
    byGreen: number,
  ): number {
    const { plant, rates, cap } = this;
    const lot = this.bestLot(demand, green);
    const curve = plant.priceDemandScale;
    const priceSlope = (-curve * (plant.zeroDemandPrice - plant.lowPrice)) / (curve + priceDemand) ** 2;
    const slope = demand * priceSlope * byPriceDemand - rates.marginalGreen(demand, green, lot) * byGreen;
    if (byDemand === 0) return slope;
    // A lot that is held back by its cap gains as the cap rises with demand.
    const held = lot < rates.freeLot(demand, green);
    const relief = held
      ? ((demand * rates.lotCharge(green)) / lot ** 2 - rates.holding(demand)) * capSlope(cap, demand)
      : 0;
    return slope + (price - rates.marginal(green, lot) + relief) * byDemand;
  }
}

/** The demands at which one strip ends and the next begins, from the region's floor up to its last finite one. */
export function stripEnds(region: Region): number[] {
  const { demandLow, demandHigh, demandPerGreen } = region;
  const inner = capCrossings(region.lotCaps);
  inner.push(region.priceDemandLow + demandPerGreen * region.greenHigh);
  inner.push(region.priceDemandHigh + demandPerGreen * region.greenLow);
  const ends = inner.filter((demand) => demand > demandLow && demand < demandHigh).sort((a, b) => a - b);
  ends.unshift(demandLow);
  if (demandHigh < Infinity) ends.push(demandHigh);
  return ends;
}
