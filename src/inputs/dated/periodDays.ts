// On which days periods open, and which days of a past year stand for those to come.
import { DAYS_A_YEAR } from "../../model/cycle";
import type { Inputs } from "../catalogue/catalogue";
import { firstDayOf, monthOf } from "../text/dates";
import { modulo, MONDAY, monthsLater, nextOccurrence } from "./calendar";
import type { GivenPeriods } from "./givenPeriods";
import type { Period } from "./horizon";

export const MONTHS_IN = { day: 0, week: 0, month: 1, quarter: 3 };

/** The days on which periods open, and their arithmetic. */
interface Steps {
  /** The day on which the period that holds this one opens. */
  opening(day: number): number;
  next(opening: number): number;
}

/** Periods of `count` days, weeks or months, of which one opens on the day `from`. Closed days join the day before. */
export function stepsOf(period: Period, count: number, from: number, closed: readonly number[] = []): Steps {
  const months = MONTHS_IN[period] * count;
  if (months > 0)
    return {
      opening: (day) => firstDayOf(monthOf(day) - modulo(monthOf(day) - monthOf(from), months)),
      next: (day) => monthsLater(day, months),
    };
  const days = period === "week" ? 7 * count : count;
  const open = (day: number): number => (days === 1 && closed.includes(modulo(day, 7)) ? open(day + 1) : day);
  return { opening: (day) => open(day - modulo(day - from, days)), next: (day) => open(day + days) };
}

/** Numbered days are working days. With 250 of those a year, each week ends with two that are closed. */
function weekends({ "working days": days = DAYS_A_YEAR }: Inputs, monday: number): number[] {
  return [5, 6].slice(Math.max(0, Math.round(days / 52) - 5)).map((day) => (monday + day) % 7);
}

/** Weeks or days with no year keep their dates, in the year in which they hold the start date or come next. */
function opensFor({ calendar, period, count, length, opens }: GivenPeriods, start: number | undefined): number {
  if (calendar !== "yearless" || period === "month" || start === undefined) return opens;
  return nextOccurrence(opens, start + 1 - length * count * (period === "week" ? 7 : 1));
}

/** The given periods on the calendar. The first of numbered periods is the one that holds the start date. */
export function placed(
  given: GivenPeriods,
  period: Period,
  inputs: Inputs,
  start: number | undefined,
): { edges: number[]; closed: number[] } {
  const isNumbered = given.calendar === "numbered";
  const isCounted = start === undefined && period === "day";
  const ofNumbered = isCounted ? [] : weekends(inputs, start === undefined ? 0 : MONDAY);
  const closed = given.period !== "day" ? [] : isNumbered ? ofNumbered : (given.closed ?? []);
  const from = !isNumbered ? opensFor(given, start) : given.period === "month" && given.count === 3 ? 0 : (start ?? 0);
  const steps = stepsOf(given.period, given.count, from, isNumbered ? closed : []);
  const edges = [isNumbered ? steps.opening(start ?? 0) : from];
  while (edges.length <= given.length) edges.push(steps.next(edges[edges.length - 1]));
  return { edges, closed };
}

/** A day on which a period of the horizon opens. Days are summed to calendar quarters, and to weeks from Monday. */
export function anchorOf({ period: own, calendar }: GivenPeriods, period: Period, opens: number): number {
  if (own === "month" || calendar === "numbered") return opens;
  if (MONTHS_IN[period] > 0) return 0;
  return own === "week" || modulo(opens + 1, 7) === MONDAY ? opens : MONDAY;
}

/** Moves a day back by whole years. Days and weeks keep their day of the week, so a year of them has 52 weeks. */
export const yearsBefore = (period: Period, day: number, years: number): number =>
  MONTHS_IN[period] > 0 ? monthsLater(day, -12 * years) : day - 7 * Math.round((years * 365.25) / 7);

/** Moves the days from `first` on back by whole years, so that `first` falls in the year before `end`. */
export function intoLatestYear(period: Period, first: number, end: number): (day: number) => number {
  let years = Math.floor((first - end) / 366) - 1;
  while (yearsBefore(period, first, years) >= end) years++;
  // Now and then a year has 53 weeks.
  const leap = yearsBefore(period, first, years) < yearsBefore(period, end, 1) ? 7 : 0;
  return (day) => yearsBefore(period, day, years) + leap;
}
