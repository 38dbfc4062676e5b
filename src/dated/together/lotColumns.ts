// One member's part of a programme. Each lot that it may have, by slot, route and price, has a setup y of 0 or 1 and a
// size x. With N(t) the units needed so far, and S(t) ≥ 0 those received beyond that,
//
//     S(t) = S(t−1) + Σ x − (N(t) − N(t−1))
//
// Tying x to y by x ≤ M y would give a weak bound. In the facility-location form, a lot instead meets a share w ≤ y of each
// later slot's need. That takes a column for each pair of slots, so it is kept to the slots within `reach`. What a lot
// brings beyond them goes into a pool, from which any need that far ahead may draw. So the form is exact at any reach.
import { wholeLot } from "../../model/tiers";
import { smallestLots, unitsIn } from "../bounds";
import { costOf } from "../item";
import type { Builder, Terms } from "./builder";
import type { Lots, Member } from "./member";

/** Under a minimum order value, a lot stays this far below a price break, which would lower its value. */
const BELOW_BREAK = 1e-6;

/** A lot that may come, at one price. Sizes are in units. */
export interface Option {
  route: number;
  slot: number;
  least: number;
  most: number;
  /** What the supplier is paid for each of its units. */
  value: number;
  /** Its columns. */
  setup: number;
  size: number;
}

export interface LotColumns {
  member: Member;
  /** The units that count as 1 in a size or a surplus: a pack, or else about a slot's need. */
  unit: number;
  options: Option[];
  /** The column of S in each slot. */
  surplus: number[];
}

export interface LotRules {
  reach: number;
  /** The minimum order value of its supplier. */
  minimum: number;
  /** Lets a lot take more of the line than there is. */
  mayOverload: boolean;
  /** Outside the slots that are open, these lots keep their setups and their prices, and no others come. */
  kept?: { lots: Lots; isOpen: (slot: number) => boolean };
}

function unitOf({ item, routes, needed }: Member): number {
  if (item.limits["lot multiple"]) return routes[0].bounds.pack;
  return 10 ** Math.round(Math.log10(needed[needed.length - 1] / needed.length || 1e10 * item.rounding));
}

/** An option, and the most of it that can be of use without meeting a need. */
type Offer = Option & { spare: number };

function addOptions(builder: Builder, member: Member, unit: number, lowestPrice: number, rules: LotRules): Offer[] {
  const { needed, allowed, routes } = member;
  const isWhole = member.item.limits["lot multiple"] > 0;
  return routes.flatMap(({ item, bounds, mostOnLine }, route) => {
    const { pack, firstSlot } = bounds;
    const minimum = item.plant.supply === "made" ? 0 : rules.minimum;
    const smallest = smallestLots(item, bounds);
    return smallest.flatMap((packs, tier) => {
      const next = smallest[tier + 1] ?? Infinity;
      const largest = Math.min(
        bounds.most,
        next - 1,
        minimum && !isWhole ? Math.floor(next * (1 - BELOW_BREAK)) : next,
      );
      const least = unitsIn(bounds, packs);
      const limit = Math.min(
        largest < Infinity ? unitsIn(bounds, largest) : largest,
        rules.mayOverload ? Infinity : mostOnLine,
      );
      return needed.flatMap((_, slot): Offer[] => {
        const { cost, prices } = item.terms[slot];
        const value = item.plant.outsourcedShare * prices[tier].price;
        // A lot that is larger than all that is still needed is of use only to reach a minimum or a price break.
        const spare = Math.max(packs > 1 ? least : 0, value > 0 ? pack * Math.ceil(minimum / value / pack) : 0);
        const before = needed[slot - 1] ?? 0;
        const most = Math.min(limit, allowed[slot] - before, Math.max(spare, needed[needed.length - 1] - before));
        if (slot < firstSlot || most < least - item.rounding / 2 || allowed[slot] < needed[slot]) return [];
        const kept = rules.kept && !rules.kept.isOpen(slot) ? rules.kept.lots[route][slot] : undefined;
        if (kept !== undefined && !isAtPrice(kept, smallest[tier] * pack, next * pack, item.rounding)) return [];
        const setup = builder.column({ cost: cost.perLot, lower: kept ? 1 : 0, upper: 1, isWhole: true });
        const upper = isWhole ? Math.round(most / unit) : most / unit;
        const size = builder.column({ cost: (prices[tier].perUnit - lowestPrice) * unit, upper, isWhole });
        builder.row(
          -Infinity,
          [
            [size, 1],
            [setup, -upper],
          ],
          0,
        );
        if (packs > 1)
          builder.row(
            0,
            [
              [size, 1],
              [setup, isWhole ? -packs : -least / unit],
            ],
            Infinity,
          );
        return [{ route, slot, least, most, value, setup, size, spare }];
      });
    });
  });
}

const isAtPrice = (lot: number, from: number, next: number, rounding: number): boolean =>
  lot > 0 && lot >= from - rounding / 2 && lot < next - rounding / 2;

/** `needs` are in the member's `unit`. */
function addFacilityLocation(builder: Builder, offers: Offer[], needs: number[], unit: number, reach: number): void {
  const meeting = needs.map((): Terms => []);
  const pooled = needs.map((): Terms => []);
  const later = [...needs, 0];
  for (let slot = needs.length - 1; slot >= 0; slot--) later[slot] += later[slot + 1];
  for (const { slot, setup, size, spare, most } of offers) {
    const end = Math.min(needs.length, slot + reach);
    const parts: Terms = [[size, -1]];
    for (let met = slot; met < end; met++) {
      if (needs[met] === 0) continue;
      const share = builder.column({ upper: 1 });
      builder.row(
        -Infinity,
        [
          [share, 1],
          [setup, -1],
        ],
        0,
      );
      meeting[met].push([share, 1]);
      parts.push([share, needs[met]]);
    }
    const beyond = Math.min(most / unit, Math.max(later[end], spare / unit));
    if (beyond > 0) {
      const rest = builder.column();
      builder.row(
        -Infinity,
        [
          [rest, 1],
          [setup, -beyond],
        ],
        0,
      );
      pooled[end]?.push([rest, 1]);
      parts.push([rest, 1]);
    }
    builder.row(0, parts, 0);
  }
  let pool: Terms = [];
  needs.forEach((need, slot) => {
    if (slot >= reach) {
      const [share, left] = [builder.column({ upper: need > 0 ? 1 : 0 }), builder.column()];
      builder.row(0, [...pool, ...pooled[slot], [share, -need], [left, -1]], 0);
      meeting[slot].push([share, 1]);
      pool = [[left, 1]];
    }
    if (need > 0) builder.row(1, meeting[slot], 1);
  });
}

/** Its cost is counted from what is unavoidable, so that the price of the units does not drown what a plan can change. */
export function addLotColumns(builder: Builder, member: Member, rules: LotRules): LotColumns {
  const { item, needed, allowed, routes } = member;
  const unit = unitOf(member);
  const inUnit = (units: number): number => (item.limits["lot multiple"] ? Math.round(units / unit) : units / unit);
  const lowestPrice = Math.min(
    ...routes.flatMap((route) => route.item.terms.map(({ prices }) => prices.at(-1)!.perUnit)),
  );
  const offers = addOptions(builder, member, unit, lowestPrice, rules);
  const bySlot = needed.map((): Offer[] => []);
  for (const offer of offers) bySlot[offer.slot].push(offer);

  const needs = needed.map((units, slot) => inUnit(units - (needed[slot - 1] ?? 0)));
  const surplus: number[] = [];
  builder.offset += costOf(item, []) + lowestPrice * needed[needed.length - 1] - member.unavoidable;
  /** The most that can have arrived before this slot. */
  let ceiling = 0;
  bySlot.forEach((own, slot) => {
    const held = item.terms[slot].cost.perUnitHeld * item.slotLength;
    const withLot = own.length > 0 ? allowed[slot] : 0;
    const room = inUnit(Math.max(ceiling, withLot) - needed[slot]);
    const cost = (held + (slot === needed.length - 1 ? lowestPrice : 0)) * unit;
    surplus.push(builder.column({ cost, upper: Math.max(0, room) }));
    builder.offset += held * needed[slot];
    const balance: Terms = [...own.map(({ size }): Terms[0] => [size, 1]), [surplus[slot], -1]];
    builder.row(needs[slot], slot > 0 ? [...balance, [surplus[slot - 1], 1]] : balance, needs[slot]);
    routes.forEach((_, route) => {
      const setups = own.flatMap((offer): Terms => (offer.route === route ? [[offer.setup, 1]] : []));
      if (setups.length > 1) builder.row(-Infinity, setups, 1);
      if (setups.length === 0 || withLot >= ceiling) return;
      const tighter = setups.map(([setup]): Terms[0] => [setup, inUnit(ceiling - withLot)]);
      builder.row(-Infinity, [[surplus[slot], 1], ...tighter], room);
    });
    ceiling = Math.max(ceiling, withLot);
  });
  if (!rules.kept || needed.some((_, slot) => rules.kept!.isOpen(slot)))
    addFacilityLocation(builder, offers, needs, unit, rules.reach);
  return { member, unit, options: offers, surplus };
}

/** HiGHS may leave a need short by its tolerance. The latest lots that have room make it up. */
function topUp({ needed, item }: Member, lots: Lots, chosen: Option[]): void {
  let received = 0;
  needed.forEach((units, slot) => {
    for (const route of lots) received += route[slot];
    for (let at = chosen.length - 1; at >= 0 && units - received > item.rounding / 2; at--) {
      const option = chosen[at];
      if (option.slot > slot) continue;
      const more = Math.min(units - received, option.most - lots[option.route][option.slot]);
      lots[option.route][option.slot] += more;
      received += more;
    }
  });
}

/** A solution's lots, without the noise of its arithmetic. */
export function lotsFrom({ member, unit, options }: LotColumns, solution: Float64Array): Lots {
  const { item, routes, needed } = member;
  const lots = routes.map(() => needed.map(() => 0));
  const chosen = options.filter(({ setup }) => solution[setup] > 0.5).sort((a, b) => a.slot - b.slot);
  let received = 0;
  for (const { route, slot, size, least, most } of chosen) {
    let lot = wholeLot(Math.round(solution[size]), unit);
    if (!item.limits["lot multiple"]) {
      const total = received + solution[size] * unit;
      const met = [received, ...needed].find((units) => Math.abs(units - total) < 1e-9 * unit);
      lot = Number((met === undefined ? solution[size] * unit : met - received).toPrecision(13));
    }
    if (lot > item.rounding) received += lots[route][slot] = Math.max(least, Math.min(lot, most));
  }
  topUp(member, lots, chosen);
  return lots;
}

/** The setups of some lots, and their sizes where those are whole packs. */
export function startFrom({ member, unit, options }: LotColumns, lots: Lots): Terms {
  const { rounding, limits } = member.item;
  return options.flatMap(({ route, slot, least, most, setup, size }): Terms => {
    const lot = lots[route][slot];
    const isChosen = lot > 0 && lot >= least - rounding / 2 && lot <= most + rounding / 2;
    const packs: Terms = limits["lot multiple"] ? [[size, isChosen ? Math.round(lot / unit) : 0]] : [];
    return [[setup, +isChosen], ...packs];
  });
}
