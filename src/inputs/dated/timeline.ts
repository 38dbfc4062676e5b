// Which period each cell is for, whether the periods are a table's headings or the dates of a history's rows.
import type { Address } from "../faults/faultWords";
import { type CellPlace, InputError } from "../faults/inputError";
import type { Frame } from "../frame";
import type { Field, History } from "../mapping";
import { dayOfMonth, firstDayOf, monthOf } from "../text/dates";
import { modulo } from "./calendar";
import { givenInWords, type GivenPeriods } from "./givenPeriods";
import type { Years } from "../detect/years";

export interface PeriodCell {
  /** Which of the timeline's periods it is for. */
  period: number;
  index: number;
  position: number;
}

export interface Timeline {
  periods: GivenPeriods;
  frame: Frame;
  /** The column that a doubt about the periods names. */
  field: Field;
  /** The cells that name the first period and the last. */
  ends: [CellPlace, CellPlace];
  /** The first period that is a forecast, where those before it are headed Actual. */
  forecast?: { period: number; place: CellPlace };
  /** The years beside periods that they could not date, since they are fiscal. */
  fiscal?: Years;
  /** In a list of sales, the usual number of days from one date to the next. Otherwise it is absent. */
  daysApart?: number;
  /** Some product has several rows for a period, and rightly so. */
  hasParts?: boolean;
  /** The cells of the product at this position, earliest first. Throws an InputError where its periods are at fault. */
  cellsAt(position: number, field: Field): PeriodCell[];
}

export type Length = Pick<GivenPeriods, "period" | "count">;

/** The length of a period, from the dates or else from a unit such as "per week". */
export function lengthOf({ period, count }: History, { unit }: Field): Length | undefined {
  if (period) return { period, count };
  const stated = unit?.period;
  return stated === "day" || stated === "week" || stated === "month"
    ? { period: stated, count: unit?.count ?? 1 }
    : undefined;
}

/** How many periods one day is after another. */
export const periodsApart = (first: number, day: number, { period, count }: Length): number =>
  period === "month"
    ? Math.floor((monthOf(day) - monthOf(first)) / count)
    : Math.round((day - first) / (count * (period === "week" ? 7 : 1)));

/** The day on which a period opens, from its date. "Week ending 7 March" and the quarter "Mar-26" are dated by their end. */
export function openingOf(day: number, { period, count }: Length, heading = ""): number {
  if (period === "day") return day;
  if (period === "week") return /\bend|\bw\W?e\b/i.test(heading) ? day + 1 - 7 * count : day;
  const isEnd = dayOfMonth({ day, month: 0 }) >= 28 || modulo(monthOf(day) + 1, count) === 0;
  return firstDayOf(monthOf(day) - (isEnd ? count - 1 : 0));
}

/** Saturday, Sunday or both, where a daily record never has them. */
export const closedAmong = (days: readonly number[], { daysAWeek }: History): number[] =>
  daysAWeek < 7 ? [2, 3].filter((weekday) => !days.some((day) => day % 7 === weekday)) : [];

/** `period` is the one that is skipped or comes again, and `place` the cell that shows it. */
export interface Flaw {
  kind: "gap" | "repeat";
  period: number;
  place: CellPlace;
}

export function flawError({ kind, period, place }: Flaw, periods: GivenPeriods, address: Address, or = ""): InputError {
  const [name, cell] = [givenInWords(periods, period), address(place)];
  const message =
    kind === "gap"
      ? `The periods have a gap before ${cell}: ${name} is missing. Add it, with 0 where nothing is sold${or}.`
      : `The periods have a repeat in ${cell}: ${name} comes twice. Correct the period, or add the two together.`;
  return new InputError(message, "fixed demand", place);
}
