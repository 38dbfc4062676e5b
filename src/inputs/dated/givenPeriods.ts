// The periods that figures are given for, before they are laid out on a horizon.
import { DAYS_A_YEAR } from "../../model/cycle";
import { firstDayOf, monthOf } from "../text/dates";
import { modulo } from "./calendar";
import { periodInWords } from "./calendarWords";
import type { Horizon, Period } from "./horizon";

/** They follow each other with no gap, and each is `count` of the `period`. */
export interface GivenPeriods extends Pick<Horizon, "calendar" | "firstNumber" | "cycle"> {
  period: "day" | "week" | "month";
  count: number;
  length: number;
  /** The day on which the first opens. It is not used where they are numbered. */
  opens: number;
  /** The days of the week on which nothing is sold, each as its day modulo 7. */
  closed?: number[];
  /** They are numbered as the parts of a year are: Q1, Week 1 or Month 1, but not P1, M1 or a bare 1. */
  isOfYear?: boolean;
}

/** So many periods with no dates, as an array of the library has. */
export function undated(period: Period, length: number): GivenPeriods {
  const own = period === "quarter" ? ({ period: "month", count: 3 } as const) : { period, count: 1 };
  return { ...own, length, calendar: "numbered", firstNumber: 1, opens: 0 };
}

export const IN_A_YEAR = { day: DAYS_A_YEAR, week: 52, month: 12, quarter: 4 };

/**
 * Adds what the names of numbered periods show. Weeks 51, 52, 1 and 2 start again after 52, since the last is not
 * called 54. `heading` is what the numbers are said to count.
 */
export function withCycle(given: GivenPeriods, lastName: unknown, heading = ""): GivenPeriods {
  const { calendar, firstNumber, length, period, count } = given;
  const lost = firstNumber + length - 1 - Number(/\d+/.exec(String(lastName)));
  const cycle = lost / Math.max(1, Math.round((lost * count) / IN_A_YEAR[period]));
  if (calendar !== "numbered") return given;
  const isOfYear = /\b(?:q|k?w|month)/i.test(`${heading} ${lastName}`);
  const startsAgain = Number.isInteger(cycle) && cycle >= firstNumber && cycle < firstNumber + length - 1;
  return { ...given, isOfYear, ...(startsAgain && { cycle }) };
}

/** Which of a full year's numbered periods holds a day, or the week from it. Q1 is January to March, and week 1 has 4 January in it. */
export function placeInYear(
  { isOfYear, period, count, length, firstNumber, cycle }: GivenPeriods,
  day: number,
): number | undefined {
  const size = cycle ?? length;
  const isYear = size * count === IN_A_YEAR[period] || (period === "week" && size * count === 53);
  if (!isOfYear || !isYear || period === "day" || length % size > 0 || firstNumber > (cycle ?? 1)) return undefined;
  // A week goes by its Thursday, and day 0 was one.
  const thursday = day + modulo(-day, 7);
  const weeks = (thursday - firstDayOf(monthOf(thursday) - (monthOf(thursday) % 12))) / 7;
  const before = Math.floor((period === "week" ? weeks : monthOf(day) % 12) / count);
  return modulo(Math.min(before + 1, size) - firstNumber, size);
}

export const ownPeriod = ({ period, count }: GivenPeriods): Period =>
  period === "month" && count === 3 ? "quarter" : period;

/** The same periods, but starting so many later. */
export function later(given: GivenPeriods, periods: number): GivenPeriods {
  const { period, count, opens, firstNumber } = given;
  const steps = periods * count;
  const day = period === "month" ? firstDayOf(monthOf(opens) + steps) : opens + steps * (period === "week" ? 7 : 1);
  return { ...given, opens: day, firstNumber: firstNumber + periods };
}

/** How many periods after `base` the others start. Undefined where the two do not line up. */
export function offsetOf(base: GivenPeriods, other: GivenPeriods): number | undefined {
  if (base.period !== other.period || base.count !== other.count) return undefined;
  if (base.calendar !== other.calendar) {
    const isUndated = base.calendar === "numbered" || other.calendar === "numbered";
    const isAlike = isUndated || (monthOf(base.opens) - monthOf(other.opens)) % 12 === 0;
    return isAlike && base.length === other.length ? 0 : undefined;
  }
  if (base.calendar === "numbered") return other.firstNumber - base.firstNumber;
  const [months, days] = [monthOf(other.opens) - monthOf(base.opens), other.opens - base.opens];
  const steps = base.period === "month" ? months : base.period === "week" ? Math.round(days / 7) : days;
  return steps % base.count === 0 ? steps / base.count : undefined;
}

/** One of them, for a sentence: "Mar 2026", "the week of 9 Feb 2026" or "week 7". */
export function givenInWords(given: GivenPeriods, at: number): string {
  const { calendar, firstNumber, cycle, opens } = later(given, at);
  const edges = [opens, later(given, at + 1).opens];
  return periodInWords({ calendar, firstNumber, cycle, edges, period: ownPeriod(given) } as Horizon, 0);
}
