// A product's limits as whole numbers of packs. A product with no lot multiple is counted in packs too, of about a
// trillionth of its volume. So one search serves both, and compares no quantities that differ only by rounding.
import { SAME_SIZE, wholeLot } from "../model/tiers";
import { type Item, lineTimeOf, type LotLimits } from "./item";

/** Each array has a figure for each slot. */
export interface Bounds {
  /** Units in a pack. */
  pack: number;
  /** The smallest and the largest lot. */
  least: number;
  most: number;
  /** No lot arrives before this slot. */
  firstSlot: number;
  /** The packs that must have arrived by the close of the slot, in all, to keep the safety stock. */
  needed: number[];
  /** The most that may have arrived by then, if a lot arrives in the slot. */
  allowed: number[];
}

/** Lets 0.25 years count as 3 months, and not as 2.9999. */
const NEARLY = 1e-9;

/** The highest closing stock of a slot in which a lot arrives. */
function closingMax({ plant, demand, safetyStock, slotLength }: Item, limits: LotLimits, slot: number): number {
  const stockMax = limits["stock max"] - (plant.supply === "bought" ? demand[slot] : 0);
  const end = slot + Math.max(1, Math.floor(limits["cycle max"] / slotLength + NEARLY));
  if (end > demand.length) return stockMax;
  let cover = safetyStock;
  for (let next = slot + 1; next < end; next++) cover += demand[next];
  return Math.min(stockMax, cover);
}

/** The largest lot that the line can make in one slot. It is below 0 where the setup alone takes longer. */
export function lineMax({ plant, product, slotLength }: Item, limits: LotLimits): number {
  if (plant.supply === "bought") return Infinity;
  const time = (product.inputs["line availability"] ?? 1) * slotLength - limits["setup time"];
  return time > 0 ? time / lineTimeOf(plant, limits) : -1;
}

export function boundsOf(item: Item, limits = item.limits): Bounds {
  const { runDown, safetyStock, rounding } = item;
  const multiple = limits["lot multiple"];
  const pack = multiple ? multiple * Math.ceil(rounding / multiple) : rounding;
  // Each limit gives way by just under `rounding`, so that a need of 1,000/12 a month fits a lot max of 1,000/12.
  const atLeast = (units: number): number => Math.ceil((units - 0.95 * rounding) / pack);
  const atMost = (units: number): number => Math.floor((units + 0.95 * rounding) / pack);

  const needed = runDown.map((stock) => Math.max(0, atLeast(safetyStock - stock)));
  const reached = limits["lead time"] && Math.ceil((item.elapsed + limits["lead time"]) / item.slotLength - NEARLY);
  const firstShort = needed.findIndex((packs) => packs > 0);
  return {
    pack,
    least: Math.max(1, atLeast(limits["lot min"])),
    most: atMost(Math.min(limits["lot max"], lineMax(item, limits))),
    firstSlot:
      item.product.inputs["on hand"] === undefined ? 0 : firstShort < 0 ? reached : Math.min(reached, firstShort),
    needed,
    allowed: runDown.map((stock, slot) => atMost(closingMax(item, limits, slot) - stock)),
  };
}

/** Whole numbers stay exact up to this. A price break beyond it is at over a thousand times the product's volume. */
const MOST_PACKS = 1e15;

/** The fewest packs that pay each price, from the list price down to the last that a lot can reach. */
export const smallestLots = ({ terms }: Item, { pack, least, most }: Bounds): number[] =>
  terms[0].prices
    .map(({ from }) => Math.max(least, Math.ceil(from / pack - Math.min(0.5, (SAME_SIZE / 2) * (from / pack)))))
    .filter((packs) => packs <= Math.min(most, MOST_PACKS));

/** In units, without the noise of binary fractions. */
export function unitsIn({ pack }: Bounds, packs: number): number {
  const perUnit = Math.round(1 / pack);
  return packs === 0 ? 0 : pack < 1 && 1 / perUnit === pack ? packs / perUnit : wholeLot(packs, pack);
}
