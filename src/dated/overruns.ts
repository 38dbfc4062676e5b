// The shared limits that plans break, in words.
import { periodInWords } from "../inputs/dated/calendarWords";
import { type Horizon, periodOf } from "../inputs/dated/horizon";
import { ON_LIMIT } from "../model/constraints";
import { counted, figure, percent, roundedUp } from "../model/figure";
import { sum } from "../model/sum";
import { isOver, SHARED, type SharedKind, type SharedUse, type Tally } from "./sharedUse";

const MOST_NAMED = 5;

/** The first of the highest figures. */
export function peakOf(figures: readonly number[]): number {
  const highest = Math.max(...figures);
  return figures.findIndex((each) => !isOver(highest, each));
}

/** The period in which a limit is broken most, and the number of other periods in which it is. */
export function periodsShort(
  horizon: Horizon,
  kind: SharedKind,
  shortfalls: number[],
): { worst: string; others: number } {
  const periodAt = (at: number): number => (SHARED[kind] === "slot" ? periodOf(horizon, at) : at);
  const periods = new Set(shortfalls.flatMap((short, at) => (short > 0 ? periodAt(at) : [])));
  return { worst: periodInWords(horizon, periodAt(peakOf(shortfalls))), others: periods.size - 1 };
}

/** Each follows "In Mar 2026, ", but for the two that hold over the horizon. `others` counts the other periods at fault. */
type Wording = (tally: Tally, used: number, others: number) => string;

export const also = (words: string, others: number): string =>
  others > 0 ? ` It is also ${words} in ${counted(others, "other period")}.` : "";

const above =
  (words: string): Wording =>
  ({ kind, given }, used) =>
    `${words} ${figure(roundedUp(used))}, above ${kind} of ${figure(given!)}.`;

const WORDINGS: Partial<Record<SharedKind, Wording>> = {
  line({ name, products, given }, load, others) {
    const who = `${counted(products, "product")} ${name === undefined ? "that name no line, and so share one," : `on ${name}`}`;
    const limit = given === undefined ? "" : `, above line availability of ${percent(given)}`;
    return `the ${who} need ${percent(Math.ceil(load * (1 - ON_LIMIT) * 100) / 100)} of the line's time${limit}.${also("overloaded", others)}`;
  },
  "minimum order value": ({ name = "the supplier", given }, value, others) =>
    `the order from ${name} is worth ${figure(-roundedUp(-value))}, below minimum order value of ${figure(given!)}.${also("too small", others)}`,
  "purchase budget": above("the lots that are bought come to"),
  "total stock value": above("closing stock is worth"),
  "total space": above("closing stock takes a space of"),
  "total carbon": above("Emissions a year come to"),
  "total green budget": (...values) =>
    `${above("Green spend a year comes to")(...values)} No lot changes that: limit each product's green budget.`,
};

function overrunOf(shared: SharedUse, tally: Tally): string[] {
  const { kind, given = kind === "line" ? 1 : undefined, used } = tally;
  const shortfalls = given === undefined ? [] : shared.shortfalls(tally, given);
  if (!shortfalls.some((short) => short > 0)) return [];
  const { worst, others } = periodsShort(shared.horizon, kind, shortfalls);
  const when = SHARED[kind] === "horizon" ? "" : `In ${worst}, `;
  return [when + WORDINGS[kind]!(tally, used[peakOf(shortfalls)], others)];
}

export function overrunsOf(shared: SharedUse, kinds = Object.keys(WORDINGS) as SharedKind[]): string[] {
  return kinds.flatMap((kind) => {
    const all = shared.all(kind).flatMap((tally) => overrunOf(shared, tally));
    const more = all.length - MOST_NAMED;
    if (more <= 0) return all;
    const rest =
      kind === "line"
        ? `Too much is also asked of ${counted(more, "other line")}.`
        : `Orders are also too small for ${counted(more, "other supplier")}.`;
    return [...all.slice(0, MOST_NAMED), rest];
  });
}

/** Plans that are made alone pay no shared order cost. */
export function unchargedIn(shared: SharedUse): string[] {
  const cost = sum(shared.all("shared order cost"), ({ given = 0, used }) => given * used.filter(Boolean).length);
  return cost > 0 ? [`These plans leave out shared order cost, which would add ${figure(cost)}.`] : [];
}
