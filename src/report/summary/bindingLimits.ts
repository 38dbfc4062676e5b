import { limitWorths, type LimitWorth } from "../../analysis/limits";
import type { Study } from "../../analysis/review";
import { CATALOGUE } from "../../inputs/catalogue/catalogue";
import { DAYS_A_YEAR } from "../../model/cycle";
import { counted, figure } from "../../model/figure";
import { ALL_LIMITS } from "../tables/resultOrder";
import { countText, moneyText } from "./digits";

/** How a person would state a limit. A cycle max of 0.2 years is "73 days", and it is raised by "1 day". */
function scaleOf(name: LimitWorth["name"]): { factor: number; amount(n: number): string; step(n: number): string } {
  const of = name === "capacity" ? "units" : CATALOGUE[name].dimension.of;
  if (of === "time")
    return { factor: DAYS_A_YEAR, amount: (n) => `${countText(n)} days`, step: (n) => counted(n, "day") };
  if (of === "share") return { factor: 100, amount: (n) => `${figure(n)}%`, step: (n) => counted(n, "point") };
  return { factor: 1, amount: of === "units" ? countText : figure, step: figure };
}

/** "Green budget is 5,000. Raising it by 100 would gain about 28 a year." */
function sentenceFor({ name, limit = 0, worth = 0, lifted = 0 }: LimitWorth, verb: string): string[] {
  if (name === "lot multiple") {
    if (lifted < 0.005) return [];
    return [`Lots come in multiples of ${figure(limit)}. Lots of any size would ${verb} ${moneyText(lifted)} a year.`];
  }
  if (name !== "capacity" && CATALOGUE[name].topic === "Price breaks") {
    const worthOfPrice = `That price on any quantity would ${verb} ${moneyText(lifted)} a year.`;
    return [`The lot is raised to reach the price break at ${figure(limit)} units. ${worthOfPrice}`];
  }
  const { factor, amount, step } = scaleOf(name);
  const size = limit * factor;
  // A shadow price holds only for small changes, so the step is a round figure of at most a tenth of the limit.
  const by = size > 0 ? 10 ** Math.floor(Math.log10(size) - 1) : 1;
  const stated =
    name === "capacity" ? `Line capacity is ${amount(size)} a year.` : `${CATALOGUE[name].label} is ${amount(size)}.`;
  if (worth === 0) return [`${stated} Easing it alone would ${verb} nothing.`];
  const gain = moneyText((Math.abs(worth) * by) / factor);
  return [`${stated} ${worth > 0 ? "Raising" : "Lowering"} it by ${step(by)} would ${verb} about ${gain} a year.`];
}

/** Each limit that holds the plan back, with what easing it is worth. */
export function bindingLimits({ problem, plan }: Study): string[] {
  return limitWorths(problem, plan, ALL_LIMITS)
    .filter(({ status }) => status === "binding")
    .flatMap((limit) => sentenceFor(limit, plan.priced ? "gain" : "save"));
}
