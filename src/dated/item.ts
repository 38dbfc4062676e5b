// One product, slot by slot: all that a plan needs to know of it.
import type { DatedProduct } from "../inputs/dated/datedReading";
import { type Horizon, periodCount, periodOf, slotCount, slotLength } from "../inputs/dated/horizon";
import { InputError } from "../inputs/faults/inputError";
import { DAYS_A_YEAR } from "../model/cycle";
import { greenSpend } from "../model/demand";
import type { Plant } from "../model/plant";
import { safetyStockOf } from "../model/reorder";
import { isPlan, type NoPlan } from "../solver/outcome";
import { solve } from "../solver/solve";
import { priceOf, type Terms, termsByPeriod } from "./terms";

/** The inputs that limit a lot, each at the value that leaves it free. Those that are easiest to change come first. */
export const NO_LOT_LIMITS = {
  "lot max": Infinity,
  "stock max": Infinity,
  "cycle max": Infinity,
  "lot min": 0,
  P: Infinity,
  R1: Infinity,
  "setup time": 0,
  "lead time": 0,
  "lot multiple": 0,
};
export type LotLimits = typeof NO_LOT_LIMITS;

/** Each array has a figure for each slot. */
export interface Item {
  product: DatedProduct;
  plant: Plant;
  /** ℓ, in years. */
  slotLength: number;
  /** The years from the first slot's opening to the start date. Below 0 where the periods start later. */
  elapsed: number;
  demand: number[];
  onOrder: number[] | undefined;
  /** The closing stock if no lot ever arrived. It falls below 0. */
  runDown: number[];
  safetyStock: number;
  terms: Terms[];
  limits: LotLimits;
  /** The selling price, and the green spend a year, of the steady plan. */
  price: number | undefined;
  greenSpend: number;
  steadyLot: number | undefined;
  /** Stock figures that are this close differ by rounding alone. */
  rounding: number;
}

function limitsOf({ inputs, problem: { limits, lotMultiple, reordering } }: DatedProduct): LotLimits {
  return {
    "lot max": limits["lot max"],
    "stock max": limits["stock max"],
    "cycle max": limits["cycle max"],
    "lot min": limits["lot min"],
    P: inputs.P ?? Infinity,
    R1: inputs.R1 ?? Infinity,
    "setup time": inputs["setup time"] ?? 0,
    "lead time": reordering?.leadTime ?? 0,
    "lot multiple": lotMultiple ?? 0,
  };
}

/** With a demand curve, the steady plan sets the price and so the yearly demand. Where it has none, this gives the reason. */
export function itemOf(product: DatedProduct, horizon: Horizon): Item | NoPlan {
  const { inputs, problem, demand: given, arrivals } = product;
  const { plant, reordering } = problem;
  const isFixed = plant.demandKind === "fixed";
  const outcome = solve(problem);
  if (!isFixed && !isPlan(outcome)) {
    return { ...outcome, message: `There is no steady plan to take the price from. ${outcome.message}` };
  }
  const steady = isPlan(outcome) ? outcome : undefined;
  const yearly = isFixed ? Math.max(0, given?.yearly ?? plant.fixedDemand) : steady!.demand;
  if (!isFixed && given && given.yearly <= 0) {
    throw new InputError("Demand by period comes to 0 or less, so it gives the demand curve no shape. Leave it out.");
  }
  const scale = given && !isFixed ? yearly / given.yearly : 1;

  const [slots, length] = [slotCount(horizon), slotLength(horizon)];
  const onOrder = arrivals.length > 0 ? new Array<number>(slots).fill(0) : undefined;
  for (const { slot, units } of arrivals) onOrder![slot] += units;
  const byPeriod = termsByPeriod(product, periodCount(horizon));
  const safetyStock = Math.max(0, (reordering && safetyStockOf(reordering, yearly)) ?? 0);
  const [demand, runDown, terms]: [number[], number[], Terms[]] = [[], [], []];
  let stock = inputs["on hand"] ?? 0;
  let volume = Math.abs(stock) + safetyStock + problem.limits["lot min"];
  for (let slot = 0; slot < slots; slot++) {
    const period = periodOf(horizon, slot);
    const units = given ? (given.units[period] * scale) / horizon.slotsPerPeriod : yearly * length;
    demand.push(units);
    runDown.push((stock += (onOrder?.[slot] ?? 0) - units));
    terms.push(byPeriod[period]);
    volume += Math.abs(units);
    if (byPeriod[period].prices.at(-1)!.perUnit < 0) {
      throw new InputError("A unit costs less than nothing, so no plan is cheapest. Raise scrap cost.", "scrap cost");
    }
  }
  const lotsAYear = plant.greenPerYear ? 1 : steady ? steady.demand / steady.lot : 0;
  return {
    product,
    plant,
    slotLength: length,
    elapsed: (horizon.today - horizon.edges[0]) / DAYS_A_YEAR,
    demand,
    onOrder,
    runDown,
    safetyStock,
    terms,
    limits: limitsOf(product),
    price: isFixed ? problem.fixedPrice : steady!.price,
    greenSpend: greenSpend(plant, steady?.green ?? problem.limits["green min"]) * lotsAYear,
    steadyLot: yearly > 0 ? steady?.lot : undefined,
    rounding: 10 ** (Math.ceil(Math.log10(volume || 1)) - 12),
  };
}

/** The years of the line that a unit of a lot takes: (1−π)(1/(P(1−s)) + x/R1). */
export function lineTimeOf({ outsourcedShare, scrapRate, defectRate }: Plant, { P, R1 }: LotLimits): number {
  return (1 - outsourcedShare) * (1 / (P * (1 - scrapRate)) + defectRate / R1);
}

/** I(t) = I(t−1) + q(t) − d(t). */
export function closingStock({ runDown, safetyStock, rounding }: Item, lots: readonly number[]): number[] {
  let received = 0;
  return lots.map((lot, slot) => {
    const stock = runDown[slot] + (received += lot);
    return Math.abs(stock - safetyStock) < 2 * rounding ? safetyStock : stock;
  });
}

/**
 * A product's lots from one source, in units. Most products have one source, whose `item` is their own. With `sourcing` =
 * choose there are two: the item as it would be if all were made, and as if all were bought.
 */
export interface Source {
  item: Item;
  lots: number[];
}

export const totalLots = ([first, second]: readonly Source[]): number[] =>
  second ? first.lots.map((lot, slot) => lot + second.lots[slot]) : first.lots;

/** The units of a lot that are bought. Rounding keeps 0.2 of 160 at 32, and not 32.00000000000001. */
export const boughtOf = ({ plant: { supply, outsourcedShare } }: Item, lot: number): number =>
  supply === "split" ? Number((outsourcedShare * lot).toPrecision(15)) : outsourcedShare * lot;

/** Setups and orders, the units, and h ℓ (I + d/2) for each slot. */
export function costOf({ terms, demand, runDown, slotLength }: Item, sources: readonly Source[]): number {
  let [cost, received] = [0, 0];
  for (let slot = 0; slot < demand.length; slot++) {
    for (const { item, lots } of sources) {
      const lot = lots[slot];
      if (lot > 0) cost += item.terms[slot].cost.perLot + lot * priceOf(item.terms[slot], lot).perUnit;
      received += lot;
    }
    cost += terms[slot].cost.perUnitHeld * slotLength * (runDown[slot] + received + demand[slot] / 2);
  }
  return cost;
}

export function emittedIn(item: Item, sources: readonly Source[], slot: number, closing: number): number {
  const held = item.terms[slot].emissions?.perUnitHeld ?? 0;
  let emitted = held * item.slotLength * (closing + item.demand[slot] / 2);
  for (const {
    item: { terms },
    lots,
  } of sources) {
    const rates = terms[slot].emissions;
    if (rates && lots[slot] > 0) emitted += rates.perLot + rates.perUnit * lots[slot];
  }
  return emitted;
}

export const inPeriodHolding = ({ terms, demand, slotLength }: Item): number =>
  demand.reduce((sum, units, slot) => sum + (terms[slot].cost.perUnitHeld * slotLength * units) / 2, 0);
