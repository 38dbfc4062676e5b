// A product of a tied group, with its own limits in units.
import type { Work } from "../../analysis/work";
import { withInput } from "../../inputs/catalogue/withInput";
import { type Horizon, periodCount, periodOf } from "../../inputs/dated/horizon";
import { type Bounds, boundsOf, smallestLots, unitsIn } from "../bounds";
import { boughtOf, costOf, type Item, NO_LOT_LIMITS, type Source, totalLots } from "../item";
import type { Named } from "../result";
import { cheapestLots } from "../search";
import { termsByPeriod } from "../terms";
import { choiceOf } from "./ties";

/** The lots of each of a member's routes, in units by slot. */
export type Lots = number[][];

/** A way in which lots can come. See `Source`. */
export interface Route {
  item: Item;
  /** Its limits, leaving out the time on its line, which is shared. */
  bounds: Bounds;
  /** The largest lot for which the line has time, with nothing else to make. */
  mostOnLine: number;
}

/** With more packs than this to a slot's need, HiGHS is given sizes of any amount, and they are rounded afterwards. */
const MOST_PACKS = 10_000;

export interface Member {
  /** Its index in the table. */
  index: number;
  named: Named;
  item: Item;
  routes: Route[];
  /** Its lot multiple, or 0. */
  pack: number;
  /** Whether a programme counts its lots in whole packs. */
  isCounted: boolean;
  /** The units that must have arrived by the close of each slot, in all. */
  needed: number[];
  /** The most that may have arrived by then, if a lot arrives in the slot. */
  allowed: number[];
  /** Its cheapest lots by itself, at its given outsourced share, or why it has none. */
  alone: number[] | "no plan" | "too many pieces";
  /** Plans that keep its own limits, the cheapest by itself first. With a choice, the last buys all. */
  starts: Lots[];
  /** No plan costs less than this: the units that it needs at their lowest price, and the stock that it must hold. */
  unavoidable: number;
}

export const sourcesOf = ({ routes }: Member, lots: Lots): Source[] =>
  routes.map(({ item }, route) => ({ item, lots: lots[route] }));

/** Lots at the given outsourced share, by route. */
export function byRoute({ item, routes }: Pick<Member, "item" | "routes">, lots: number[]): Lots {
  if (routes.length === 1) return [lots];
  const bought = lots.map((lot) => boughtOf(item, lot));
  return [lots.map((lot, slot) => lot - bought[slot]), bought];
}

/** Steps through a plan, slot by slot. */
export function keepsOwnLimits(member: Member, lots: Lots): boolean {
  const { item, routes, needed, allowed } = member;
  const slack = item.rounding;
  const fits = (lot: number, slot: number, { pack, least, most, firstSlot }: Bounds): boolean =>
    slot >= firstSlot &&
    lot >= least * pack - slack &&
    lot <= most * pack + slack &&
    Math.abs(lot - pack * Math.round(lot / pack)) <= slack;
  let received = 0;
  return totalLots(sourcesOf(member, lots)).every((total, slot) => {
    received += total;
    if (!(received >= needed[slot] - slack) || (total > 0 && received > allowed[slot] + 10 * slack)) return false;
    return routes.every(({ bounds }, route) => lots[route][slot] === 0 || fits(lots[route][slot], slot, bounds));
  });
}

function routeOf(item: Item): Route {
  const { P, R1 } = NO_LOT_LIMITS;
  const onLine = boundsOf(item);
  return {
    item,
    bounds: boundsOf(item, { ...item.limits, P, R1, "setup time": 0 }),
    mostOnLine: unitsIn(onLine, Math.max(0, onLine.most)),
  };
}

function unavoidableCost(item: Item, routes: Route[], needed: number[]): number {
  const none = needed.map(() => 0);
  const tiers = routes.map((route) => Math.max(1, smallestLots(route.item, route.bounds).length));
  let [cost, lowest] = [costOf(item, [{ item, lots: none }]), Infinity];
  needed.forEach((units, slot) => {
    const prices = routes.map((route, at) => route.item.terms[slot].prices[tiers[at] - 1].perUnit);
    const held = item.terms[slot].cost.perUnitHeld * item.slotLength;
    lowest = Math.min(lowest, ...prices);
    cost += (units - (needed[slot - 1] ?? 0)) * lowest + units * held;
    lowest += held;
  });
  return cost;
}

export function* memberOf(index: number, named: Named, item: Item, horizon: Horizon): Work<Member> {
  const { product } = item;
  const { problems } = choiceOf(product);
  const items = problems?.map((problem, share): Item => {
    const inputs = withInput(product.inputs, "pi", share);
    const terms = termsByPeriod({ ...product, inputs, problem }, periodCount(horizon));
    return { ...item, plant: problem.plant, terms: item.terms.map((_, slot) => terms[periodOf(horizon, slot)]) };
  });
  const routes = (items ?? [item]).map(routeOf);
  const bounds = boundsOf(item);
  let most = 0;
  const needed = bounds.needed.map((packs) => unitsIn(bounds, (most = Math.max(most, packs))));
  const pack = item.limits["lot multiple"] && bounds.pack;
  const typical = Math.max(needed[needed.length - 1] / needed.length, item.limits["lot min"]);
  const member: Member = {
    index,
    named,
    item,
    routes,
    pack,
    isCounted: pack > 0 && typical <= MOST_PACKS * pack,
    needed,
    allowed: bounds.allowed.map((packs) => (Number.isFinite(packs) ? unitsIn(bounds, packs) : packs)),
    alone: yield* cheapestLots(item, bounds),
    starts: [],
    unavoidable: unavoidableCost(item, routes, needed),
  };
  if (Array.isArray(member.alone)) member.starts.push(byRoute(member, member.alone));
  if (items) {
    const bought = yield* cheapestLots(items[1], { ...routes[1].bounds, allowed: bounds.allowed });
    if (Array.isArray(bought)) member.starts.push([bought.map(() => 0), bought]);
  }
  member.starts = member.starts.filter((lots) => keepsOwnLimits(member, lots));
  return member;
}
