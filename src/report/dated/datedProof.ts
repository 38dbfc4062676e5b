// What is proven of a plan by date. A search that was cut short proves only its bound.
import { hasPlan, type DatedPlan } from "../../dated/result";
import type { Together } from "../../dated/together/result";
import { capitalised, counted, figure, percent, roundedUp } from "../../model/figure";
import { AS_READ_CAVEAT, openingClaim } from "../tables/proof";

/** A proof holds for the slots that were planned, so it says how often a lot may arrive. */
function boundInWords({ horizon, products, together }: DatedPlan, bound: number): string {
  const planned = products.filter(hasPlan);
  // With `sourcing` = choose, a made lot and a bought lot may arrive at once.
  const noun = together && planned.some(({ supply }) => supply === "split") ? "arrival" : "lot";
  const lots = `${horizon.slotsPerPeriod === 1 ? `one ${noun}` : counted(horizon.slotsPerPeriod, noun)} a ${horizon.period}`;
  const whose = planned.length < products.length ? ` for the ${counted(planned.length, "planned product")}` : "";
  const each = products.length > 1 ? " of each product" : "";
  return `with at most ${lots}${each}, no plan that keeps the limits${whose} costs less than ${figure(-roundedUp(-bound))}.`;
}

/** "0.35%". It is rounded up, so that "within" stays true. */
export const gapText = (gap: number): string => percent(Math.max(1, Math.ceil(gap * 1e4 - 1e-6)) / 1e4);

function howFound({ ending, seconds }: Together): string {
  if (ending === "time ran out") return `Best found in ${counted(seconds, "second")}`;
  if (ending === "stopped") return "Best found before the search was stopped";
  return ending === "solver failed" ? "Best found before the solver failed" : "Best found";
}

/** How sure it is that no plan is cheaper. It has the reason for a fallback, and is otherwise "" where no product has a plan. */
export function datedProof(plan: DatedPlan, isDoubted: boolean): string {
  const { products, cost, overruns, together } = plan;
  const planned = products.filter(hasPlan);
  const withReason = (text: string): string => (together?.failure ? `${text} ${together.failure}` : text);
  if (together?.fellBack) return withReason("The solver failed before it found a plan that keeps every shared limit.");
  if (planned.length === 0) return "";
  const breaksSome = overruns.length > 0;
  if (!together)
    return `${openingClaim(isDoubted, breaksSome, "shared limits and costs")}: ${boundInWords(plan, cost)}`;

  const { costBound, gap } = together;
  const bound = boundInWords(plan, costBound);
  if (planned.every(({ status }) => status === "optimal")) {
    const claim = openingClaim(isDoubted, breaksSome, "the limits in the warnings");
    return `${claim}${cost - costBound < 0.005 ? "" : ", to within 0.01%"}: ${bound}`;
  }
  const gapInWords = `The gap is ${gapText(gap)} of the cost that a plan can change.`;
  const caveat = isDoubted ? ` ${AS_READ_CAVEAT}` : "";
  return withReason(`${howFound(together)}, but not proven best. ${capitalised(bound)} ${gapInWords}${caveat}`);
}
