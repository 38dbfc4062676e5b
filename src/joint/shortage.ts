import { listed, percent } from "../model/figure";
import { optimiseLineDuals, lagrangianBound } from "./bound/lineDuals";
import { boundOn } from "./bound/subproblem";
import type { Effort } from "./effort";
import { amountOf, sum } from "./rates";
import { apart, called, hasFreePrice, refusal } from "./refusal";
import type { NoJointPlan, Shortage } from "./result";
import type { Duals, Instance } from "./instance";
import { periodsOf, useOf, wheelsOf, type ItemPlan } from "./wheel/candidate";

/** Charges this many times the money at stake leave revenue of no account, so that a bound on profit is one on use. */
const OVERWHELMING = 1e10;
const COSTLESS = { costless: true };
/** A limit that is passed by less than this share is passed only by rounding. */
const ROUNDING = 1e-9;

const isShort = ({ needed, available }: Shortage): boolean => needed > available * (1 + ROUNDING);

const whereAvailable = (line: Shortage): string => (line.available < 1 ? `, where ${apart(line)[1]} is available` : "");

/**
 * Proves that no schedule can keep the limits, if the bound can show it. With the products' own costs left out, the
 * bound at an overwhelming charge gives the least that they could use: of a line, of a total, or of several totals
 * weighed as the charges `found` weigh them.
 */
export function* provenShortage(instance: Instance, found: Duals): Effort<NoJointPlan | undefined> {
  const dual = OVERWHELMING * sum(instance.items, ({ scale }) => scale);
  const free: Duals = { lines: instance.lines.map(() => 0), totals: instance.totals.map(() => 0) };
  const shortages: Shortage[] = [];
  const causes: string[] = [];

  yield* lagrangianBound(instance, { ...free, lines: free.lines.map(() => dual) }, COSTLESS);
  for (const { name, items, available } of instance.lines) {
    const shortage: Shortage = { kind: "line", name, needed: -sum(items, boundOn) / dual, available };
    if (!isShort(shortage)) continue;
    const [needed] = apart(shortage);
    const even = items.some(hasFreePrice) ? " even at the highest prices allowed" : "";
    shortages.push(shortage);
    causes.push(`${called(name)} needs ${needed} of its time${even}${whereAvailable(shortage)}`);
  }
  if (shortages.length > 0) return refusal("impossible", causes, shortages, instance);

  /** The least share of their sizes by which the totals fall short, when weighed by these shares. */
  function* lack(shares: number[]): Effort<number> {
    const totals = instance.totals.map(({ size }, i) => (dual * shares[i]) / size);
    const { duals } = yield* optimiseLineDuals(instance, { ...free, totals }, COSTLESS, OVERWHELMING);
    return -(yield* lagrangianBound(instance, duals, COSTLESS)) / dual;
  }
  const lacking = (total: number, share: number): Shortage => {
    const { name, available, size } = instance.totals[total];
    return { kind: "total", name, needed: available + share * size, available };
  };
  for (const total of instance.totals.keys()) {
    const alone = (weight: number): Effort<number> => lack(free.totals.map((_, i) => (i === total ? weight : 0)));
    // A total far below the need weighs so much that no line's charge can answer it, so it is weighed again by the need.
    const rough = yield* alone(1);
    const shortage = lacking(total, rough > 1 ? rough * (yield* alone(1 / rough)) : rough);
    if (!isShort(shortage)) continue;
    const [needed, available] = apart(shortage);
    shortages.push(shortage);
    causes.push(`${shortage.name} is ${available}, but the least that the products can use is ${needed}`);
  }
  if (shortages.length > 0) return refusal("impossible", causes, shortages, instance);

  const weights = instance.totals.map(({ size }, i) => size * found.totals[i]);
  const whole = sum(weights, (weight) => weight);
  const pressed = [...weights.keys()].filter((i) => weights[i] > 1e-4 * whole);
  const share =
    pressed.length > 1 ? yield* lack(weights.map((weight, i) => (pressed.includes(i) ? weight / whole : 0))) : 0;
  if (!(share > ROUNDING)) return undefined;
  const together = pressed.map((total) => lacking(total, share));
  const names = listed(together.map(({ name }) => name));
  return refusal(
    "impossible",
    [`${names} cannot all be kept, as one is always ${percent(share)} short or more`],
    together,
    instance,
  );
}

/** Says what the wheels that came closest to running are short of. */
export function noneFound(instance: Instance, plans: ItemPlan[]): NoJointPlan {
  const shortages: Shortage[] = [];
  const causes: string[] = [];
  for (const [index, wheel] of wheelsOf(plans)) {
    const { name, available } = instance.lines[index];
    const loads = Array.from({ length: periodsOf(wheel) }, (_, period) =>
      sum(wheel, (plan) => (period % plan.k === plan.offset ? plan.k * amountOf(plan.option.lineTime, plan) : 0)),
    );
    const ofYear: Shortage = { kind: "line", name, needed: sum(loads, (load) => load) / loads.length, available };
    const shortage = isShort(ofYear) ? ofYear : { ...ofYear, needed: Math.max(...loads), available: 1 };
    if (!isShort(shortage)) continue;
    const [needed] = apart(shortage);
    shortages.push(shortage);
    causes.push(
      `needs ${needed} of ${called(name)}${shortage === ofYear ? whereAvailable(shortage) : " in its fullest period"}`,
    );
  }
  instance.totals.forEach(({ name, available }, i) => {
    const shortage: Shortage = { kind: "total", name, needed: useOf(plans, i), available };
    if (!isShort(shortage)) return;
    const [needed, open] = apart(shortage);
    shortages.push(shortage);
    causes.push(`needs ${needed} where ${name} is ${open}`);
  });
  for (const plan of plans) {
    for (const { name, rates, most } of plan.option.limits) {
      const excess = amountOf(rates, plan) - most;
      if (excess > ROUNDING) causes.push(`misses the ${name} of ${plan.item.name} by ${percent(excess)}`);
    }
  }
  return refusal("none found", causes.length > 0 ? causes : ["misses its limits by a hair"], shortages, instance);
}
