// The rules of thumb that a plan is held against. Each orders only when stock would fall below safety stock.
import { sumOf } from "../model/sum";
import { type Bounds, unitsIn } from "./bounds";
import { costOf, type Item, type Source } from "./item";
import { RULES, type RuleSaving } from "./result";

/** Gives the packs to order in a slot, from those received so far. */
type Rule = (slot: number, received: number) => number;

/** The rule's lots in units, or undefined where it breaks a limit. */
function follow(rule: Rule, bounds: Bounds): number[] | undefined {
  const { needed, allowed, least, most } = bounds;
  const lots: number[] = [];
  for (let slot = 0, received = 0; slot < needed.length; slot++) {
    const lot = received < needed[slot] ? rule(slot, received) : 0;
    received += lot;
    if (lot > 0 && (lot < least || lot > most || received > allowed[slot])) return undefined;
    lots.push(unitsIn(bounds, lot));
  }
  return lots;
}

/** As many of one lot as it takes to get through the slot. */
function fixedLot(units: number | undefined, { pack, needed }: Bounds, { rounding }: Item): Rule | undefined {
  if (!units) return undefined;
  const packs = Math.ceil((units - 0.05 * rounding) / pack);
  const isWholePacks = packs > 0 && packs * pack - units < rounding;
  return isWholePacks ? (slot, received) => Math.ceil((needed[slot] - received) / packs) * packs : undefined;
}

/** What the rest of the period needs, or the smallest lot. */
function periodsNeed({ needed, least }: Bounds, slotsPerPeriod: number): Rule {
  return (slot, received) => {
    let packs = least;
    do packs = Math.max(packs, needed[slot] - received);
    while (++slot % slotsPerPeriod > 0);
    return packs;
  };
}

export const noSavings = (): RuleSaving[] =>
  RULES.map((rule) => ({ rule, products: 0, cost: 0, saving: 0, leftOver: 0 }));

/** The lots of each of the RULES. Undefined for a rule that cannot keep the product's own limits. */
export function lotsByRule(item: Item, bounds: Bounds, slotsPerPeriod: number): (number[] | undefined)[] {
  const rules: Record<RuleSaving["rule"], Rule | undefined> = {
    "today's lot": fixedLot(item.product.inputs["current lot"], bounds, item),
    "steady best lot": fixedLot(item.steadyLot, bounds, item),
    "each period's need": periodsNeed(bounds, slotsPerPeriod),
  };
  return RULES.map((name) => rules[name] && follow(rules[name], bounds));
}

/** The value of the stock that a rule has left at the end, beyond the plan's. */
export const leftOverOf = ({ terms }: Item, byRule: number[], planned: number[]): number =>
  (sumOf(byRule) - sumOf(planned)) * terms[terms.length - 1].listCost;

/** Adds some products' cost under a rule, against their cost under the plan. */
export function addSaving(total: RuleSaving, products: number, cost: number, planned: number, leftOver: number): void {
  const saving = cost - planned > 1e-10 * cost ? cost - planned : 0;
  total.products += products;
  total.cost += cost;
  total.saving += saving;
  if (leftOver > 1e-10 * cost) total.leftOver += Math.min(leftOver, saving);
}

/** Adds to the `savings` what one product's plan, at this `cost`, saves on each rule. */
export function compareWithRules(
  savings: RuleSaving[],
  { item, lots }: Source,
  cost: number,
  bounds: Bounds,
  slotsPerPeriod: number,
): void {
  lotsByRule(item, bounds, slotsPerPeriod).forEach((byRule, rule) => {
    if (byRule)
      addSaving(savings[rule], 1, costOf(item, [{ item, lots: byRule }]), cost, leftOverOf(item, byRule, lots));
  });
}
