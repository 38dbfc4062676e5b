// Which shared limit holds a plan together back, and when.
import type { DatedPlan } from "../../dated/result";
import { isOver } from "../../dated/sharedUse";
import type { LimitKind, LimitUse } from "../../dated/together/result";
import { periodInWords, periodLabel } from "../../inputs/dated/calendarWords";
import { type Horizon, periodCount, periodOf } from "../../inputs/dated/horizon";
import { counted, figure, listed, percent, roundedUp } from "../../model/figure";

const MOST_STRETCHES = 3;
/** Of the lines, and of the suppliers. */
const MOST_NAMED = 3;

export const BINDING_NOTE = "A limit binds where the plan is at it, or where the separate plans would break it.";

const periodsOf = (horizon: Horizon, { per, binds }: LimitUse): number[] =>
  per === "slot" ? [...new Set(binds.map((slot) => periodOf(horizon, slot)))] : binds;

/** "in Mar, May to Aug and Nov", "in every month", or "in 9 weeks, from week 3 to week 40". */
export function whenBinding(horizon: Horizon, limit: LimitUse): string {
  if (limit.per === "horizon") return "over the whole plan";
  const periods = periodsOf(horizon, limit);
  if (periods.length > 2 && periods.length === periodCount(horizon)) return `in every ${horizon.period}`;
  const words = (period: number): string => periodInWords(horizon, period);
  const firsts = periods.filter((period) => !periods.includes(period - 1));
  const lasts = periods.filter((period) => !periods.includes(period + 1));
  if (firsts.length > MOST_STRETCHES)
    return `in ${counted(periods.length, horizon.period)}, from ${words(firsts[0])} to ${words(lasts.at(-1)!)}`;
  // Of several weeks or days, "the week of" is said once.
  const isByDay = periods.length > 1 && horizon.calendar !== "numbered" && ["week", "day"].includes(horizon.period);
  const stretches = firsts.flatMap((first, i) => {
    const ends = [...new Set([first, lasts[i]])].map((at) => (isByDay ? periodLabel(horizon, at) : words(at)));
    return lasts[i] - first > 1 ? ends.join(" to ") : ends;
  });
  return `in ${isByDay ? `the ${horizon.period}s of ` : ""}${listed(stretches)}`;
}

function subjectOf({ kind, name, available }: LimitUse): string {
  if (kind === "line") return `The time on ${name ?? "the line"}`;
  return `The ${kind} of ${figure(available)}${name === undefined ? "" : ` at ${name}`}`;
}

/** How far the separate plans would pass the limit, if at all. */
export function askedAlone({ kind, available, usedAlone = [] }: LimitUse): string {
  const peak = Math.max(...usedAlone);
  if (kind === "minimum order value" || !isOver(peak, available)) return "";
  const need = `Separate plans would need ${usedAlone.length > 1 ? "up to " : ""}`;
  return kind === "line"
    ? ` ${need}${percent(Math.ceil(peak * 100 - 1e-6) / 100)} of its time, and ${percent(available)} is available.`
    : ` ${need}${figure(roundedUp(peak))}.`;
}

/** A sentence or two for each limit that binds. Of many lines or suppliers, those that bind most often are named. */
export function whatBinds({ horizon, together }: DatedPlan): string[] {
  if (!together || together.fellBack) return [];
  const binding = together.limits.filter(({ binds }) => binds.length > 0);
  const sentence = (limit: LimitUse): string =>
    `${subjectOf(limit)} binds ${whenBinding(horizon, limit)}.${askedAlone(limit)}`;
  const chief = (kind: LimitKind, rest: (more: number) => string): string[] => {
    const all = binding.filter((limit) => limit.kind === kind).sort((a, b) => b.binds.length - a.binds.length);
    if (all.length <= MOST_NAMED + 1) return all.map(sentence);
    return [...all.slice(0, MOST_NAMED).map(sentence), rest(all.length - MOST_NAMED)];
  };
  return [
    ...chief("line", (more) => `Time also binds on ${counted(more, "other line")}.`),
    ...binding.filter(({ kind }) => kind !== "line" && kind !== "minimum order value").map(sentence),
    ...chief("minimum order value", (more) => `The minimum also binds at ${counted(more, "other supplier")}.`),
  ];
}
