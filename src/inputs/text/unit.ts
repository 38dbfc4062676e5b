// The unit of a figure as data, and the arithmetic that brings the figure to years and whole units.
import { DAYS_A_YEAR } from "../../model/cycle";
import { CATALOGUE, type InputName } from "../catalogue/catalogue";

export type Period = "year" | "month" | "week" | "day" | "hour" | "minute";

/** "Thousands per quarter" is `{ scale: 1000, period: "month", count: 3 }`. */
export interface Unit {
  scale?: number;
  /** What a rate is stated for, or a duration counted in. */
  period?: Period;
  count?: number;
  /** Whether a day is 1/365 of a year, whatever the working days. */
  isCalendar?: boolean;
  /** Set for a daily history that skips weekends. It gives the days in a year where `working days` is not given. */
  daysAWeek?: number;
  /** Under a % label: with "points", 18 means 18%. With "unclear", 0.18 means 18%, and 18 is asked about. */
  percent?: "points" | "unclear";
  /** It is a share of the selling price, and not of the unit cost. */
  ofPrice?: boolean;
}

export interface WorkingTime {
  "working days"?: number;
  "hours per day"?: number;
}

const IN_A_YEAR: Partial<Record<Period, number>> = { year: 1, month: 12, week: 52 };

/** Whether converting from this unit depends on the working days. */
export const countsWorkingDays = ({ period = "year", isCalendar }: Unit): boolean => !IN_A_YEAR[period] && !isCalendar;

/** How many of the unit's periods make a year. It is NaN for hours and minutes where a day's length is not known. */
function periodsAYear(unit: Unit, time: WorkingTime): number {
  const { period = "year", count = 1, isCalendar, daysAWeek = 7 } = unit;
  const days = isCalendar ? DAYS_A_YEAR : (time["working days"] ?? (DAYS_A_YEAR * daysAWeek) / 7);
  const hours = days * (isCalendar ? 24 : (time["hours per day"] ?? NaN));
  return (IN_A_YEAR[period] ?? (period === "day" ? days : period === "hour" ? hours : 60 * hours)) / count;
}

/** The power of time in an input's unit: 1 for a rate, ½ for its standard deviation, −1 for a duration. */
export const timePower = (name: InputName): number => (name === "working days" ? 1 : CATALOGUE[name].dimension.time);

/** A figure in the input's own unit: 400 per month is 4800 a year, and 3 weeks are 3/52 of one. */
export function converted(name: InputName, value: number, unit: Unit, time: WorkingTime): number {
  const exact = value * (unit.scale ?? 1) * periodsAYear(unit, time) ** timePower(name);
  // 4.95 thousands are 4950, and not 4950.000000000001.
  return Number((unit.percent === "points" ? exact / 100 : exact).toPrecision(15));
}

const SCALES: Record<number, string> = { 1e3: "thousands", 1e6: "millions", 1e9: "billions", 1e-4: "bps", 1e-6: "ppm" };

/** The unit in words that a correction can state: "per month", "weeks", "thousands per quarter". */
export function unitInWords(name: InputName, unit: Unit): string {
  const { scale = 1, period = "year", count = 1, percent, ofPrice } = unit;
  const isDivisor = scale < 1 && CATALOGUE[name].dimension.of !== "share";
  const length = period === "month" && count === 3 ? "quarter" : count === 1 ? period : `${count} ${period}s`;
  const words = [
    scale === 1 ? "" : isDivisor ? `per ${Math.round(1 / scale)}` : (SCALES[scale] ?? `x ${scale}`),
    ofPrice ? "% of selling price" : percent === "points" ? "%" : "",
    length === "year" ? "" : timePower(name) < 0 ? `${length}s` : `per ${length}`,
  ];
  return words.filter(Boolean).join(" ") || CATALOGUE[name].unit;
}
