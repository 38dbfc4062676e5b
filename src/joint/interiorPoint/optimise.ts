import type { Effort } from "../effort";
import { sum } from "../rates";
import { advance, standingOf } from "./constraint";
import { periodsOf, wheelsOf, type Candidate, type SearchContext, type ItemPlan } from "../wheel/candidate";
import { TotalsBlock } from "./totalsBlock";
import { WheelBlock } from "./wheelBlock";

/** A limit counts as kept within this share of it. */
const KEPT = 1e-11;
/** Tuning ends when room times charge is this share of the money at stake. */
const LAST_GAP = 1e-14;
/** A charge this many times the money at stake means that its limit cannot be kept. */
const HOPELESS = 1e7;
const MAX_STEPS = 80;

/**
 * Finds the best base periods, prices and green levels for seats whose k, periods and ways are settled, and changes the
 * seats to them. It is a primal-dual interior point method, and gives up once the profit looks to be at most `toBeat`.
 */
export function* optimise(plans: ItemPlan[], context: SearchContext, toBeat: number): Effort<Candidate> {
  const { lines } = context.instance;
  const scale = sum(plans, ({ item }) => item.scale);
  const onLines = [...wheelsOf(plans)];
  const wheels = onLines.map(
    ([line, wheel]) => new WheelBlock(wheel, lines[line].available, context.duals.lines[line]),
  );
  for (const plan of plans) if (!plan.option.onWheel) wheels.push(new WheelBlock([plan], 1, 0));
  const totals = new TotalsBlock(wheels, context, scale);
  const constraints = [...totals.constraints];
  const variables = [];
  for (const wheel of wheels) {
    constraints.push(...wheel.constraints);
    variables.push(wheel.period);
    for (const plan of wheel.plans) {
      constraints.push(...plan.constraints);
      variables.push(plan.byPrice, plan.green);
    }
  }
  for (const variable of variables) constraints.push(...variable.constraints);

  let loss = totals.move(0);
  for (const constraint of constraints) constraint.start();
  let [feasible, score] = [false, NaN];
  for (let count = 0, share = 0.7; ; count++) {
    const { gap, dearest, excess, charged } = standingOf(constraints);
    // The target falls fast after a full step, and slowly after one that was cut short.
    const target = Math.max(LAST_GAP / 2, gap * Math.max(0.01, Math.min(0.5, (1 - share) ** 2)));
    const unsettled = Math.abs(totals.aim(target));
    yield plans.length;
    // Within the limits, charging for the excesses can only add to profit. So no plan near this one earns more.
    score = -loss - charged + 2 * unsettled;
    if (count > 1 && score <= toBeat) break;
    const isSettled = gap <= LAST_GAP && excess <= KEPT && unsettled <= 1e-12 * scale;
    if (isSettled || !(dearest < HOPELESS) || count === MAX_STEPS) {
      feasible = excess <= KEPT;
      for (const variable of variables) variable.snap();
      loss = totals.move(0);
      score = feasible ? -loss : -1e9 * scale * (1 + excess);
      break;
    }
    // No base period changes by more than a factor of e in one step.
    share = advance(
      constraints,
      1 / wheels.reduce((longest, { period }) => Math.max(longest, Math.abs(period.step)), 1),
    );
    loss = totals.move(share);
  }

  const periodDuals = onLines.map(([line, wheel], i): [number, number[]] => {
    const periods = periodsOf(wheel);
    const all = wheels[i].constraints.map(({ dual }) => dual);
    const ofYear = (all[periods] ?? 0) / lines[line].available / periods;
    return [line, all.slice(0, periods).map((dual) => dual + ofYear)];
  });
  return { plans, feasible, score, periodDuals: new Map(periodDuals), totalDuals: totals.duals() };
}
