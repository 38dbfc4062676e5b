import { optimiseLineDuals, lagrangianBound, QUICKLY } from "../bound/lineDuals";
import { bestOption } from "../bound/subproblem";
import type { Effort } from "../effort";
import { amountOf, sum } from "../rates";
import type { Duals, Item, Instance } from "../instance";
import { withWholeLot, type SourcingOption } from "../options";
import { commonCycle, replaced, itemPlan, useOf, type Candidate, type SearchContext, type ItemPlan } from "./candidate";
import { localSearch } from "./localSearch";
import { Packer } from "./packing";

/** Beyond this many lines, they share the budget of this many. */
const FULL_BUDGETS = 4;
/** Where no wheel keeps the totals, their charges are raised by these factors, which draws up thriftier wheels. */
const RAISES = [1.05, 1.5, 10];

export type Found = Pick<Candidate, "plans" | "feasible">;

const relaxedPlan = (item: Item, option: SourcingOption): ItemPlan =>
  itemPlan(item, withWholeLot(option, option.relaxed!), option.relaxed!);

/**
 * Each product's best plan at the charges. The best charges often leave some products torn between two ways: of twenty
 * twins, the line may have room to make thirteen. Those are settled one by one, so as to fill the lines and totals.
 * Going over a limit counts `caution` times as much as leaving the same room unused.
 */
function relaxedPlans({ items, lines, totals }: Instance, duals: Duals, caution: number): ItemPlan[] {
  const tie = 1e-7 * sum(items, ({ scale }) => scale);
  const plans = items.map((item) => relaxedPlan(item, bestOption(item)));
  const lineOver = lines.map(({ available }) => -available);
  const totalOver = totals.map(({ available }) => -available);
  const misfit = (over: number, dual: number): number => dual * Math.max(-over, caution * over);
  /** Adds a seat's use, or takes it away, and gives the misfit of its line and the totals. */
  const count = (plan: ItemPlan, sign: number): number => {
    const { line } = plan.item;
    const ofLine =
      line < 0 ? 0 : misfit((lineOver[line] += sign * amountOf(plan.option.lineTime, plan)), duals.lines[line]);
    return ofLine + sum(totals, (_, i) => misfit((totalOver[i] += sign * useOf([plan], i)), duals.totals[i]));
  };
  for (const plan of plans) count(plan, 1);
  return plans.map((plan) => {
    const torn = plan.item.options.filter(({ value }) => value >= plan.option.value - tie);
    let [chosen, least] = [plan, count(plan, 0)];
    count(plan, -1);
    for (const other of torn.map((option) => relaxedPlan(plan.item, option))) {
      const found = count(other, 1);
      count(other, -1);
      if (found < least - tie) [chosen, least] = [other, found];
    }
    count(chosen, 1);
    return chosen;
  });
}

/** What the charges say that these seats could earn at most, on their lines and within these totals. */
function ceilingOf(plans: ItemPlan[], { instance, duals, quotas }: SearchContext): number {
  const lines = [...new Set(plans.map(({ item }) => item.line))].filter((line) => line >= 0);
  return (
    sum(plans, ({ item }) => bestOption(item).value - 1e-8 * item.scale) +
    sum(lines, (line) => duals.lines[line] * instance.lines[line].available) +
    sum(instance.totals, ({ available }, i) => duals.totals[i] * (quotas?.[i] ?? available))
  );
}

/** First wheels for the products of one line, the most promising first. */
function* packings(plans: ItemPlan[], { instance, duals }: SearchContext): Effort<ItemPlan[][]> {
  const wheel = plans.filter(({ option }) => option.onWheel);
  if (wheel.length < 2) return [];
  const { line } = wheel[0].item;
  const packer = new Packer(wheel, instance.lines[line].available, duals.lines[line], duals.totals);
  return (yield* packer.packings()).map((packed) => replaced(plans, packed));
}

/** Searches each line by itself, and then all together if they share totals. The ways must hold their answers to the charges. */
function* searchAt(instance: Instance, duals: Duals): Effort<Found> {
  const { items, lines, totals } = instance;
  const [careful, bold] = [1e6, 1e-3].map((caution) => relaxedPlans(instance, duals, caution));
  const isOneLine = lines[0]?.items.length === items.length;
  const found: Found = { plans: careful.filter(({ item }) => item.line < 0), feasible: true };
  /** What the lines searched so far have left unused of their parts of each total. */
  let spare = totals.map(() => 0);

  for (const line of lines) {
    const [plans, others] = [careful, bold].map((all) => line.items.map(({ rank }) => all[rank]));
    const quotas = isOneLine ? undefined : spare.map((left, i) => left + useOf(plans, i));
    const context = { instance, duals, quotas };
    const [first = plans, ...rest] = yield* packings(plans, context);
    if (others.some(({ option }, i) => option.key !== plans[i].option.key)) {
      rest.unshift(...(yield* packings(others, context)).slice(0, 3), commonCycle(others));
    }
    const starts = [first, commonCycle(plans), ...rest];
    const candidate = yield* localSearch(
      starts,
      context,
      ceilingOf(plans, context),
      Math.min(1, FULL_BUDGETS / lines.length),
    );
    found.plans.push(...candidate.plans);
    found.feasible &&= candidate.feasible;
    spare = quotas?.map((quota, i) => quota - useOf(candidate.plans, i)) ?? spare;
  }
  if (isOneLine || totals.length === 0 || !found.feasible) return found;
  const context = { instance, duals };
  const plans = found.plans.sort((a, b) => a.item.rank - b.item.rank);
  return yield* localSearch([plans, commonCycle(careful)], context, ceilingOf(plans, context));
}

/** The best wheels that can be found from the bound's charges, or else those that come closest to running. */
export function* searchWheels(instance: Instance, duals: Duals): Effort<Found> {
  const first = yield* searchAt(instance, duals);
  const scale = sum(instance.items, (item) => item.scale);
  for (const raise of first.feasible || instance.totals.length === 0 ? [] : RAISES) {
    const totals = instance.totals.map(({ size }, i) => raise * (duals.totals[i] || (1e-3 * scale) / size));
    const raised = (yield* optimiseLineDuals(instance, { ...duals, totals }, QUICKLY)).duals;
    yield* lagrangianBound(instance, raised, QUICKLY);
    const found = yield* searchAt(instance, raised);
    if (found.feasible) return found;
  }
  return first;
}
