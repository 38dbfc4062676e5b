// One product's cheapest plan, by dynamic programming over the packs received so far. With F(t, x) the least cost of
// having received x packs by the close of slot t,
//
//     F(t, x) = min( F(t−1, x),  min over lots q of F(t−1, x − q) + perLot + perPack × q )      for x ≥ needed(t)
//
// A pack's cost includes holding it to the end of the horizon. That differs from the true holding cost by an amount that
// is the same for every plan. F is piecewise linear in x, so the work grows with its pieces and not with the volume.
//
// A lot max over many slots can give very many pieces. A pass then keeps only the most promising, and its plan is a cost
// to beat. Each further pass keeps more, and drops those that cannot beat it, until one has had to drop no others.
import type { Work } from "../analysis/work";
import { type Bounds, smallestLots, unitsIn } from "./bounds";
import { type CostToGo, costsToGo, leastThrough } from "./costToGo";
import { deadEnd } from "./deadEnd";
import type { Item } from "./item";
import { type Offer, withOffer } from "./offers";
import { costAt, type Line, onwardsFrom, type Piece } from "./pieces";

/** The most pieces that each pass keeps in a slot. */
const WIDTHS = [64, 1_000, 15_000, 120_000];

/** For each slot, an offer at each price. */
function offersOf(item: Item, bounds: Bounds): Offer[][] {
  const { terms, slotLength } = item;
  const { pack, most, needed, allowed, firstSlot } = bounds;
  const smallest = smallestLots(item, bounds);
  // A plan that received more than this could drop or cut its last lot, and pay no more for a pack.
  const enough = Math.max(...needed) + Math.max(0, ...smallest);
  const offers = needed.map((): Offer[] => []);
  for (let slot = needed.length - 1, heldToEnd = 0; slot >= Math.max(0, firstSlot); slot--) {
    const { cost, prices } = terms[slot];
    const [lowest, highest] = [needed[slot], Math.min(allowed[slot], enough)];
    heldToEnd += cost.perUnitHeld * slotLength;
    for (let tier = 0; tier < smallest.length; tier++) {
      if (smallest[tier] === smallest[tier + 1]) continue;
      const perPack = (prices[tier].perUnit + heldToEnd) * pack;
      offers[slot].push({
        slot,
        least: smallest[tier],
        most: Math.min(most, enough),
        perLot: cost.perLot,
        perPack,
        lowest,
        highest,
      });
    }
  }
  return offers;
}

function boundsAhead(offers: Offer[][], { needed }: Bounds): CostToGo[] {
  const { most } = offers[offers.length - 1][0];
  const perPack = offers.map((own) => Math.min(...own.map((offer) => offer.perPack + offer.perLot / most)));
  return costsToGo(needed, most, perPack);
}

const costOf = (piece: Piece | undefined): number => (piece ? costAt(piece.line, piece.from) : Infinity);

function lotsOf(last: Piece, bounds: Bounds): number[] {
  const lots = bounds.needed.map(() => 0);
  let received = last.from;
  for (let { line } = last; line.previous; line = line.previous) {
    const lot = line.sharesLot ? line.packs : received - line.packs;
    lots[line.slot] = unitsIn(bounds, lot);
    received -= lot;
  }
  return lots;
}

/** The lot that arrives in each slot, in units, or why there are none to give. It pauses only where the pieces are many. */
export function* cheapestLots(item: Item, bounds: Bounds): Work<number[] | "no plan" | "too many pieces"> {
  const offers = offersOf(item, bounds);
  const start: Line = { base: 0, slope: 0, slot: -1, previous: undefined, packs: 0, sharesLot: false };
  let best: Piece | undefined;
  let ahead: CostToGo[] | undefined;
  for (const width of WIDTHS) {
    let pieces: Piece[] = [{ from: 0, to: 0, line: start }];
    let isProven = true;
    for (let slot = 0; slot < offers.length; slot++) {
      const before = pieces;
      pieces = onwardsFrom(before, bounds.needed[slot]);
      for (const offer of offers[slot]) pieces = withOffer(pieces, before, offer);
      if (pieces.length <= WIDTHS[0]) continue;

      const toGo = (ahead ??= boundsAhead(offers, bounds))[slot];
      const floors = pieces.map((piece) => leastThrough(piece, toGo));
      const cutOff = Math.min(costOf(best), floors.length > width ? Float64Array.from(floors).sort()[width] : Infinity);
      if (cutOff < costOf(best)) isProven = false;
      pieces = pieces.filter((_, at) => floors[at] < cutOff);
      yield 0;
    }
    // No slope is below 0, so a piece is cheapest at its lower end.
    for (const piece of pieces) if (costOf(piece) < costOf(best)) best = piece;
    if (isProven || (!best && deadEnd(bounds))) return best ? lotsOf(best, bounds) : "no plan";
  }
  return "too many pieces";
}
