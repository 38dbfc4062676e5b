import { sum } from "./simulation";
import { isOver, isUnder, largestUsefulLot, needsOf, stepOf, useOf } from "./simulationTogether";

/** Every plan in whole packs that keeps one product's own limits, cheapest first, with its use of each shared limit. */
function plansOf(table, index) {
  const item = table.items[index];
  const pack = item.inputs["lot multiple"] ?? 1;
  const { needed } = needsOf(item).at(-1);
  let plans = [[]];
  item.slots.forEach((_, slot) => {
    let choices = [[]];
    for (const way of item.ways) {
      const packs = Math.max(0, Math.floor((largestUsefulLot(table, index, way, slot, needed) + item.slack) / pack));
      choices = choices.flatMap((lots) => Array.from({ length: packs + 1 }, (_, count) => [...lots, count * pack]));
    }
    const known = new Map();
    const stepsFrom = (opening) => {
      if (!known.has(opening))
        known.set(
          opening,
          choices.map((lots) => stepOf(item, slot, lots, opening)).filter(({ broken }) => !broken),
        );
      return known.get(opening);
    };
    plans = plans.flatMap((steps) => stepsFrom(steps.at(-1)?.closing ?? item.onHand).map((step) => [...steps, step]));
  });
  const costed = plans.map((steps) => ({
    cost: sum(steps.map(({ figures }) => figures.cost)),
    uses: table.limits.map((limit) => (limit.members.includes(index) ? useOf(limit, steps) : 0)),
  }));
  return costed.sort((a, b) => a.cost - b.cost);
}

/**
 * The least cost of any plan together in whole packs, or Infinity if there is none. It tries every combination of the
 * products' plans, less those that are already too dear or over a limit. A product with no multiple gets whole units.
 */
export function leastCostTogether(table) {
  const { items, limits } = table;
  const plans = items.map((_, index) => plansOf(table, index));
  if (plans.some(({ length }) => length === 0)) return Infinity;
  const leastAfter = (figureOf) => {
    const least = plans.map((each) => each.reduce((lowest, plan) => Math.min(lowest, figureOf(plan)), Infinity));
    return least.map((_, index) => sum(least.slice(index + 1)));
  };
  const costAfter = leastAfter(({ cost }) => cost);
  const useAfter = limits.map((_, at) => leastAfter(({ uses }) => uses[at]));

  let best = Infinity;
  const extend = (index, costSoFar, usedSoFar) => {
    const charges = sum(limits.map(({ charge }, at) => (usedSoFar[at] > 0 ? charge : 0)));
    if (index === items.length) return void (best = Math.min(best, costSoFar + charges));
    for (const { cost, uses } of plans[index]) {
      if (costSoFar + charges + cost + costAfter[index] >= best) return;
      const isBroken = (limit, at) =>
        isOver(limit, usedSoFar[at] + uses[at] + useAfter[at][index]) ||
        (index === limit.members.at(-1) && isUnder(limit, usedSoFar[at] + uses[at]));
      if (limits.some(isBroken)) continue;
      const used = uses.map((use, at) => usedSoFar[at] + use);
      extend(index + 1, costSoFar + cost, used);
    }
  };
  extend(0, 0, Array(limits.length).fill(0));
  return best;
}
