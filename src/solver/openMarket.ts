import type { Plant } from "../model/plant";
import type { CostRates } from "../model/profit";
import { unbounded } from "./noPlan";
import type { NoPlan } from "./outcome";
import type { Region } from "./region";
import type { Search } from "./search";
import { Strip } from "./strip";

/** Each strip reaches this many times further than the last, up to a number of them. */
const GROWTH = 8;
const MAX_STRIPS = 60;

/**
 * A region with no ceiling on demand, which needs everything to be bought in. Holding cost W is then constant.
 * Past some demand, half of it or more comes either from price, which is then near smin, or from green, which is then
 * dear. Each case has a bound that does not rise with demand, so the search can stop there.
 */
export class OpenMarket {
  private readonly largestLot: number;
  private readonly longestCycle: number;
  private readonly holding: number;
  /** What one more unit earns at the lowest price and the least green, in the largest lots. */
  private readonly priceMargin: number;
  /** What one more unit earns at the highest price, before the green that it takes. */
  private readonly greenMargin: number;

  constructor(
    private readonly plant: Plant,
    private readonly rates: CostRates,
    private readonly region: Region,
  ) {
    this.largestLot = Math.min(...region.lotCaps.map((cap) => (cap.years > 0 ? Infinity : cap.base)));
    this.longestCycle = region.lotCaps.find((cap) => cap.years > 0)?.years ?? Infinity;
    this.holding = rates.holding(0);
    this.priceMargin = plant.lowPrice - rates.perUnit - rates.lotCharge(region.greenLow) / this.largestLot;
    this.greenMargin = region.priceHigh - rates.perUnit - rates.perLot / this.largestLot;
  }

  /** Says why profit grows without end, if it does. */
  unbounded(): NoPlan | undefined {
    const { priceDemandHigh, greenHigh } = this.region;
    const byPrice = priceDemandHigh === Infinity && this.priceMargin > 0;
    const byGreen = greenHigh === Infinity && this.greenMargin > 0 && this.greenCostPerUnit(1) === 0;
    if (byPrice) {
      const cause = "each unit earns a margin even at smin, where demand has no end";
      return unbounded(cause, byGreen ? ["demand cap"] : ["demand cap", "price floor"]);
    }
    return byGreen ? unbounded("more green brings demand at no yearly cost", ["demand cap", "green max"]) : undefined;
  }

  /** Whether a search that ends at this price was following a profit that levels off towards smin with no peak. */
  creepsUpTo(price: number): boolean {
    const { priceLow, priceHigh, priceDemandHigh } = this.region;
    const level = priceDemandHigh === Infinity && this.priceMargin === 0 && this.lotCost(1) === 0;
    return level && price - priceLow < 1e-6 * (priceHigh - priceLow);
  }

  /** Adds strips until the demands beyond need no search. Returns a bound for any that remain, or else −Infinity. */
  extend(search: Search, from: number): number {
    for (let count = 0; count < MAX_STRIPS; count++) {
      const to = GROWTH * from || this.plant.priceDemandScale;
      search.add(new Strip(this.plant, this.rates, this.region, from, to));
      if (search.closes(this.boundBeyond(to), 0)) return -Infinity;
      from = to;
    }
    return this.boundBeyond(from);
  }

  /** No plan with at least this demand earns more. */
  private boundBeyond(demand: number): number {
    const { plant, rates, region } = this;
    let bound = -Infinity;
    if (region.priceDemandHigh > demand / 2) {
      if (region.priceDemandHigh < Infinity) return Infinity;
      const aboveLowPrice = 2 * plant.priceDemandScale * (plant.zeroDemandPrice - plant.lowPrice);
      bound = demand * this.priceMargin + aboveLowPrice - this.lotCost(demand) - rates.yearlyGreen(region.greenLow);
    }
    if (region.demandPerGreen * region.greenHigh >= demand / 2) {
      const margin = this.greenMargin - this.greenCostPerUnit(demand);
      bound = Math.max(bound, margin > 0 ? Infinity : demand * margin);
    }
    return bound;
  }

  /** The least that lots cost a year beyond what `priceMargin` has counted. */
  private lotCost(demand: number): number {
    const charge = this.rates.lotCharge(this.region.greenLow);
    return this.largestLot < Infinity ? 0 : 2 * Math.sqrt(demand * charge * this.holding);
  }

  /** The least that each unit pays for green that brings half of this demand. It rises with demand. */
  private greenCostPerUnit(demand: number): number {
    const green = demand / (2 * this.region.demandPerGreen);
    const perLot = (this.rates.greenPerLot * green * green) / 2;
    const lot = Math.min(this.largestLot, this.longestCycle * demand);
    return (
      this.rates.yearlyGreen(green) / demand + Math.max(perLot / lot, 2 * Math.sqrt((perLot * this.holding) / demand))
    );
  }
}
