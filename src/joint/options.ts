import { capacity, stockPeaks } from "../model/cycle";
import { priceFor } from "../model/demand";
import type { Problem } from "../model/problem";
import { CostRates } from "../model/profit";
import { nearestWholeLot, tiersOf } from "../model/tiers";
import { carbonUsage, lineTimePerUnit, stockUsage, unitValue } from "../model/usage";
import type { NoPlan } from "../solver/outcome";
import { regionOf, type Region } from "../solver/region";
import { addRates, ratesOf, type OperatingPoint, type Rates } from "./rates";
import type { TotalName } from "./result";

/** In years. A cycle that reaches either end stands for a lot that should shrink or grow for ever. */
export const [SHORTEST_CYCLE, LONGEST_CYCLE] = [1e-6, 1000];

/** A limit of one product, in shares of itself: the amount at these rates is at most 1, or for a floor, −1. */
export interface OwnLimit {
  name: string;
  rates: Rates;
  most: number;
}

/** One way to supply a product: at one outsourced share and one supplier's price, or not at all. */
export interface SourcingOption {
  /** Tells it from the product's other ways. */
  key: string;
  /** The product at this outsourced share, and the same held to one price tier. */
  allTiers: Problem;
  problem: Problem;
  region: Region;
  sells: boolean;
  onWheel: boolean;
  cost: Rates;
  lineTime: Rates;
  /** The use of each total. Space goes by the higher peak of stock, so there is a second list if that can change. */
  totals: Rates[][];
  /** The demand above which the second list applies. */
  peakCrossover: number;
  limits: OwnLimit[];
  /** The least and the most of price-driven demand, and of the green level. */
  lowest: number[];
  highest: number[];
  /** With a lot multiple, the lot at which a draft holds it. */
  lot: number | undefined;

  // Its answer to the charges that were last put to it.
  /** What it earns after the charges: −Infinity where it would rather sell nothing. */
  value: number;
  /** No plan earns more. */
  bound: number;
  /** Its best plan, or the last one that it had. */
  relaxed: OperatingPoint | undefined;
  /** Why it has no best plan, where a lot or a profit has no end. */
  noOptimum: NoPlan | undefined;
}

/** What a way needs beside its problem. */
export interface Terms {
  setupTime: number;
  spacePerUnit: number;
  totals: TotalName[];
  allowsGreen: boolean;
}

export function totalsAt({ totals, peakCrossover }: SourcingOption, demand: number): Rates[] {
  return totals[demand > peakCrossover ? totals.length - 1 : 0];
}

/** The price that brings this much demand. */
export function priceAt({ problem, region }: SourcingOption, byPrice: number): number {
  if (byPrice <= region.priceDemandLow) return region.priceHigh;
  return byPrice >= region.priceDemandHigh ? region.priceLow : priceFor(problem.plant, byPrice);
}

/** Far above any demand that pays, for a bought product that nothing else holds back. */
function farDemand({ plant }: Problem): number {
  return 1e4 * (plant.fixedDemand ?? plant.priceDemandScale + plant.greenDemandScale);
}

/** The problem within distant limits, so that it has a best plan. */
export function withArtificialLimits(problem: Problem): Problem {
  const { limits, plant } = problem;
  const tinyLot = SHORTEST_CYCLE * (plant.fixedDemand ?? plant.priceDemandScale);
  return {
    ...problem,
    limits: {
      ...limits,
      "lot min": limits["lot min"] || Math.min(tinyLot, limits["lot max"], limits["stock max"]),
      "cycle max": Math.min(limits["cycle max"], LONGEST_CYCLE),
      "demand cap": limits["demand cap"] < Infinity ? limits["demand cap"] : farDemand(problem),
    },
  };
}

function scaled(times: number, some: Partial<Rates>): Rates {
  const rates = ratesOf();
  addRates(rates, times, ratesOf(some));
  return rates;
}

/** None where the limit is not set. `side` is 1 for a ceiling and −1 for a floor. */
function ownLimit(name: string, some: Partial<Rates>, limit: number, side = 1): OwnLimit[] {
  return limit > 0 && limit < Infinity ? [{ name, rates: scaled(side / limit, some), most: side }] : [];
}

function lotLimits(least: number, most: number, names = ["lot min", "lot max"]): OwnLimit[] {
  return [...ownLimit(names[0], { holding: 1 }, least, -1), ...ownLimit(names[1], { holding: 1 }, most)];
}

/** The way with its lot held at the multiple nearest to this plan's. One with no lot multiple is as it was. */
export function withWholeLot(option: SourcingOption, { demand, cycle }: OperatingPoint): SourcingOption {
  const { lotMultiple } = option.problem;
  if (!lotMultiple) return option;
  const lot = nearestWholeLot(demand * cycle, lotMultiple);
  const name = "lot multiple";
  const limits = [...option.limits.filter((limit) => limit.name !== name), ...lotLimits(lot, lot, [name, name])];
  return { ...option, key: `${option.key.split("@")[0]}@${lot}`, lot, limits };
}

function optionOf(allTiers: Problem, problem: Problem, region: Region, key: string, terms: Terms): SourcingOption {
  const { plant, limits } = problem;
  const onWheel = plant.outsourcedShare < 1;
  const costs = new CostRates(plant);
  const ceiling = Math.min(capacity(plant), withArtificialLimits(problem).limits["demand cap"]);
  const { priceDemandLow, priceDemandHigh, greenLow, greenHigh, demandPerGreen } = region;
  const highest = [
    Math.max(priceDemandLow, Math.min(priceDemandHigh, ceiling - demandPerGreen * greenLow)),
    demandPerGreen && Math.min(greenHigh, (ceiling - priceDemandLow) / demandPerGreen),
  ];
  highest[1] = Math.max(greenLow, highest[1]);

  // The peak at the delivery is the higher until the time spent on rework outweighs the share that is bought.
  const peaks = stockPeaks(plant).map(({ share, emptyAt }) => ({ holding: share, holdingSlope: -share / emptyAt }));
  const [atRunEnd, atDelivery = atRunEnd] = peaks;
  const crossing = (atDelivery.holding - atRunEnd.holding) / (atRunEnd.holdingSlope - atDelivery.holdingSlope);
  const peakCrossover = plant.outsourcedShare === 0 ? -1 : crossing > 0 ? crossing : Infinity;
  const highPeaks = [...(peakCrossover > 0 ? [atDelivery] : []), ...(peakCrossover < ceiling ? [atRunEnd] : [])];
  const uses = (peak: Partial<Rates>): Record<TotalName, Rates> => ({
    "total green budget": ratesOf({ greenPerYear: costs.greenPerYear, greenPerLot: costs.greenPerLot }),
    "total stock value": scaled(unitValue(plant) ?? 0, stockUsage(plant)),
    "total space": scaled(terms.spacePerUnit, peak),
    "total carbon": ratesOf(carbonUsage(plant)),
  });
  const totals = highPeaks.slice(0, terms.totals.includes("total space") ? 2 : 1).map(uses);

  return {
    key,
    allTiers,
    problem,
    region,
    sells: true,
    onWheel,
    cost: ratesOf({ ...costs, holding: costs.holding(0) }),
    lineTime: ratesOf(onWheel ? { perUnit: lineTimePerUnit(plant), perLot: terms.setupTime } : {}),
    totals: totals.map((each) => terms.totals.map((name) => each[name])),
    peakCrossover,
    limits: [
      ...lotLimits(limits["lot min"], limits["lot max"]),
      ...ownLimit("cycle max", { perLot: 1 }, 1 / limits["cycle max"], -1),
      ...highPeaks.flatMap((peak) => ownLimit("stock max", peak, limits["stock max"])),
      ...ownLimit("highest demand", { perUnit: 1 }, highest[1] > greenLow ? ceiling : Infinity),
    ],
    lowest: [priceDemandLow, greenLow],
    highest,
    lot: undefined,
    value: -Infinity,
    bound: Infinity,
    relaxed: undefined,
    noOptimum: undefined,
  };
}

/** Selling nothing. It takes no line time, and costs only any green spend that falls once a year. */
function unsold(option: SourcingOption): SourcingOption {
  const yearlyGreen = ({ greenPerYear }: Rates): Rates => ratesOf({ greenPerYear });
  return {
    ...option,
    key: "none",
    problem: { ...option.problem, lotMultiple: undefined },
    sells: false,
    onWheel: false,
    cost: yearlyGreen(option.cost),
    lineTime: ratesOf(),
    totals: [option.totals[0].map(yearlyGreen)],
    limits: [],
    highest: option.lowest,
    relaxed: { demand: 0, cycle: 1, green: option.region.greenLow },
  };
}

/** Every way to supply a product, from its problem at each outsourced share. Tiers that its limits rule out are left out. */
export function optionsOf(problems: Problem[], terms: Terms): SourcingOption[] {
  const options = problems.flatMap((given) => {
    const allTiers = given.plant.outsourcedShare < 1 ? { ...given, lotMultiple: undefined } : given;
    return tiersOf(allTiers).flatMap((tier, i, tiers) => {
      const limits = { ...tier.limits };
      // A lot at the very end of a tier pays the next one's price.
      if (i < tiers.length - 1) limits["lot max"] *= 1 - 1e-9;
      if (!terms.allowsGreen && tier.plant.greenCostScale > 0) limits["green max"] = limits["green min"];
      const problem = { ...tier, limits };
      const region = regionOf(problem, capacity(problem.plant));
      return "status" in region
        ? []
        : optionOf(allTiers, problem, region, `${allTiers.plant.outsourcedShare}/${i}`, terms);
    });
  });
  const idle = options.find(({ region }) => region.demandLow === 0);
  return idle ? [...options, unsold(idle)] : options;
}
