// Steps through a plan together by date. Like simulation.ts, it imports nothing from src.
import { brokenLimit, costsIn, layOut, lineCapacity, stockCeilings, sum } from "./simulation";

const ROUNDING = 1e-9;

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

/** A product with its `ways` of getting a lot. It has one, or under `sourcing` = choose a made and a bought one. */
function itemOf(product, shared) {
  const inputs = { ...shared, ...product };
  const canChoose =
    inputs.sourcing === "choose" && inputs.P && (inputs["supplier unit price"] ?? inputs.alpha2) !== undefined;
  const laidOut = layOut(canChoose ? { ...product, pi: 0 } : product, shared);
  // `stock max` is that of an item that is made, and is checked once for the slot.
  const ways = canChoose ? [laidOut, layOut({ ...product, pi: 1, "stock max": Infinity }, shared)] : [laidOut];
  return { ...laidOut, ways };
}

/** What a lot costs and takes, apart from the stock that it leaves. `lineTime` is a share of the slot. */
export function lotFigures(way, slot, lot) {
  const setup = way.figure("setup time") / way.years;
  const forRun = (way.inputs["line availability"] ?? 1) - setup;
  return {
    ...costsIn(way, slot, lot, -way.slots[slot].demand / 2),
    bought: way.boughtShare * lot,
    lineTime: lot > 0 && way.boughtShare < 1 ? setup + (forRun * lot) / lineCapacity(way) : 0,
  };
}

/** What a slot's stock costs and takes. */
export function stockFigures(item, slot, closing) {
  return {
    ...costsIn(item, slot, 0, closing),
    stockValue: closing * item.slots[slot].listCost,
    space: closing * item.figure("space per unit"),
  };
}

/**
 * The products, and the limits that they share. A limit adds up one `measure` of its `members` over its `slots`. That sum is
 * at `most` so much. Unless it is 0, it is at `least` so much, and costs the `charge`.
 */
export function layOutTogether(products, shared = {}) {
  const items = products.map((product) => itemOf(product, shared));
  const [everyone, slots] = [range(0, items.length), range(0, items[0].slots.length)];
  const cuts = items[0].inputs["orders per period"] ?? 1;
  const given = (members, name) => members.map((index) => items[index].inputs[name]).find((each) => each !== undefined);
  const groups = (name, belongs) => {
    const members = everyone.filter((index) => items[index].ways.some(belongs));
    const nameOf = (index) => items[index].inputs[name] ?? "with no name";
    return [...new Set(members.map(nameOf))].map((each) => [each, members.filter((index) => nameOf(index) === each)]);
  };
  const limits = [];
  const add = (name, members, measure, within, { most = Infinity, least = 0, charge = 0 }) => {
    if (most < Infinity || least || charge) limits.push({ name, members, measure, slots: within, most, least, charge });
  };

  for (const [line, members] of groups("line", ({ boughtShare }) => boughtShare < 1)) {
    const most = given(members, "line availability") ?? 1;
    for (const slot of slots) add(`line ${line} in slot ${slot}`, members, "lineTime", [slot], { most });
  }
  for (const [supplier, members] of groups("supplier", ({ boughtShare }) => boughtShare > 0)) {
    const [least, charge] = [given(members, "minimum order value"), given(members, "shared order cost")];
    for (const slot of slots) {
      add(`minimum of supplier ${supplier} in slot ${slot}`, members, "purchases", [slot], { least });
      add(`delivery from supplier ${supplier} in slot ${slot}`, members, "bought", [slot], { charge });
    }
  }
  for (const period of range(0, slots.length / cuts)) {
    const within = range(period * cuts, (period + 1) * cuts);
    const addTotal = (name, measure, counted) =>
      add(`${name} in period ${period}`, everyone, measure, counted, { most: given(everyone, name) });
    addTotal("purchase budget", "purchases", within);
    addTotal("total stock value", "stockValue", within.slice(-1));
    addTotal("total space", "space", within.slice(-1));
  }
  const carbon = given(everyone, "total carbon") ?? Infinity;
  add("total carbon", everyone, "emissions", slots, { most: carbon * items[0].years * slots.length });
  return { items, limits };
}

/** One product's slot, with a lot for each of its ways. `figures` has its cost and every measure that a limit adds up. */
export function stepOf(item, slot, lots, opening) {
  const { onOrder, demand } = item.slots[slot];
  const closing = opening + onOrder + sum(lots) - demand;
  const figures = stockFigures(item, slot, closing);
  item.ways.forEach((way, index) => {
    for (const [name, figure] of Object.entries(lotFigures(way, slot, lots[index])))
      figures[name] = (figures[name] ?? 0) + figure;
  });
  const isOverfull = sum(lots) > 0 && closing > stockCeilings(item, slot)["stock max"] + item.slack;
  const broken = item.ways.map((way, index) => brokenLimit(way, slot, lots[index], closing)).find(Boolean);
  return { closing, figures, broken: broken ?? (isOverfull ? "stock max" : undefined) };
}

export const useOf = ({ measure, slots }, steps) => sum(slots.map((slot) => steps[slot].figures[measure]));
export const isOver = ({ most }, used, rounding = ROUNDING) => !(used <= most + rounding * (most || 1));
export const isUnder = ({ least }, used, rounding = ROUNDING) => used > 0 && used < least * (1 - rounding);

function stepsOf(item, { made, bought }) {
  let opening = item.onHand;
  return item.slots.map((_, slot) => {
    const [lot, isChosen] = [made[slot] + bought[slot], item.ways.length > 1];
    const step = stepOf(item, slot, isChosen ? [made[slot], bought[slot]] : [lot], opening);
    opening = step.closing;
    return isChosen || Math.abs(bought[slot] - item.boughtShare * lot) <= item.slack ? step : { ...step, broken: "pi" };
  });
}

/** `broken` lists the limits that the plans break. `steps` is by product and slot, and `used` is by shared limit. */
export function simulateTogether({ items, limits }, plans, rounding = ROUNDING) {
  const steps = items.map((item, index) => stepsOf(item, plans[index]));
  const used = limits.map((limit) => sum(limit.members.map((index) => useOf(limit, steps[index]))));
  const sharedOrderCost = sum(limits.map(({ charge }, index) => (used[index] > 0 ? charge : 0)));
  const broken = [
    ...steps.flatMap((each, index) =>
      each.flatMap((step, slot) => (step.broken ? `${step.broken} of product ${index} in slot ${slot}` : [])),
    ),
    ...limits
      .filter((limit, index) => isOver(limit, used[index], rounding) || isUnder(limit, used[index], rounding))
      .map(({ name }) => name),
  ];
  const cost = sum(steps.flat().map(({ figures }) => figures.cost)) + sharedOrderCost;
  return { cost, sharedOrderCost, broken, steps, used };
}

/** For each slot, the stock with no lot at all, and the units that lots must have brought by then, in whole packs. */
export function needsOf({ slots, onHand, safetyStock, inputs, slack }) {
  const pack = inputs["lot multiple"];
  let [stock, needed] = [onHand, 0];
  return slots.map(({ onOrder, demand }) => {
    stock += onOrder - demand;
    needed = Math.max(needed, safetyStock - stock);
    return { stock, needed: pack ? pack * Math.max(0, Math.ceil((needed - slack) / pack)) : needed };
  });
}

/** The cost that no plan can change: the units that must come, at their lowest price, and the stock that must be held. */
export function unavoidableCost({ items }) {
  const ofItem = (item) => {
    const needs = needsOf(item);
    const perUnit = (way, slot) => {
      const lot = 1 + way.slots[slot].prices.at(-1).from / (way.boughtShare || 1);
      return (lotFigures(way, slot, 2 * lot).cost - lotFigures(way, slot, lot).cost) / lot;
    };
    const lowest = Math.min(...item.ways.flatMap((way) => needs.map((_, slot) => perUnit(way, slot))));
    const holding = needs.map(({ stock, needed }, slot) => stockFigures(item, slot, stock + needed).cost);
    return needs.at(-1).needed * lowest + sum(holding);
  };
  return sum(items.map(ofItem));
}

/** No larger lot is of use: it covers all that is `needed`, reaches the last break, and makes up a minimum order value by itself. */
export function largestUsefulLot({ limits }, index, way, slot, needed) {
  const { prices } = way.slots[slot];
  const minimum = limits.find(({ least, members }) => least > 0 && members.includes(index))?.least ?? 0;
  const bought = Math.max(prices.at(-1).from, minimum / Math.min(...prices.map(({ price }) => price)));
  const lot = Math.max(needed, way.figure("lot min"), way.boughtShare > 0 ? bought / way.boughtShare : 0);
  const pack = way.inputs["lot multiple"];
  const useful = pack ? pack * Math.ceil((lot - way.slack) / pack) : lot;
  return Math.min(useful, way.inputs["lot max"] ?? Infinity, lineCapacity(way));
}
