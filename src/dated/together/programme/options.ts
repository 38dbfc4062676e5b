// The lots that a member may have: one for each slot, route and price.
import { smallestLots, unitsIn } from "../../bounds";
import type { Lots, Member } from "../member";

/** Under a minimum order value, a lot with no multiple stays this far below a price break, which would lower its value. */
const BELOW_BREAK = 1e-6;

/** Sizes are in units. */
export interface Option {
  route: number;
  slot: number;
  least: number;
  most: number;
  /** The largest lot that can be of use although no need is left for all of it: to reach a minimum or a price break. */
  spare: number;
  perLot: number;
  perUnit: number;
  /** What the supplier is paid for each of its units. */
  value: number;
  /** It is sure to come. */
  isKept: boolean;
}

export interface LotRules {
  /** The minimum order value of its supplier. */
  minimum: number;
  /** Lets a lot take more of the line than there is. */
  mayOverload: boolean;
  /** Outside the slots that are open, these lots keep their setups and their prices, and no others come. */
  kept?: { lots: Lots; isOpen: (slot: number) => boolean };
}

/** Whether no other lot comes between this slot and one that is open. Other lots in whole packs keep their sizes too. */
function isNextToOpen({ lots, isOpen }: NonNullable<LotRules["kept"]>, slot: number): boolean {
  return [-1, 1].some((step) => {
    let other = slot + step;
    while (!isOpen(other) && lots.every((route) => route[other] === 0)) other += step;
    return isOpen(other);
  });
}

export function optionsOf(member: Member, { minimum, mayOverload, kept }: LotRules): Option[] {
  const { needed, allowed, routes } = member;
  const options: Option[] = [];
  routes.forEach(({ item, bounds, mostOnLine }, route) => {
    const { pack, firstSlot } = bounds;
    const noise = item.rounding / 2;
    const smallest = smallestLots(item, bounds);
    smallest.forEach((packs, tier) => {
      const next = smallest[tier + 1] ?? Infinity;
      const belowNext = minimum > 0 && member.pack === 0 ? Math.floor(next * (1 - BELOW_BREAK)) : next;
      const largest = Math.min(bounds.most, next - 1, belowNext);
      const least = unitsIn(bounds, packs);
      const limit = Math.min(
        largest < Infinity ? unitsIn(bounds, largest) : largest,
        mayOverload ? Infinity : mostOnLine,
      );
      for (let slot = firstSlot; slot < needed.length; slot++) {
        const { cost, prices } = item.terms[slot];
        const value = item.plant.outsourcedShare * prices[tier].price;
        const spare = Math.max(packs > 1 ? least : 0, value > 0 ? pack * Math.ceil(minimum / value / pack) : 0);
        const before = needed[slot - 1] ?? 0;
        const most = Math.min(limit, allowed[slot] - before, Math.max(spare, needed[needed.length - 1] - before));
        if (most < least - noise || most < noise || allowed[slot] < needed[slot]) continue;
        const isKept = !!kept && !kept.isOpen(slot);
        const lot = kept?.lots[route][slot] ?? 0;
        if (isKept && (lot === 0 || lot < least - noise || lot >= next * pack - noise)) continue;
        const range =
          isKept && member.isCounted && !isNextToOpen(kept, slot) ? { least: lot, most: lot } : { least, most };
        options.push({
          route,
          slot,
          ...range,
          spare,
          perLot: cost.perLot,
          perUnit: prices[tier].perUnit,
          value,
          isKept,
        });
      }
    });
  });
  return options.sort((a, b) => a.slot - b.slot);
}
