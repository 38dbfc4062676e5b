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
  /** A column has bare figures on both sides of 1, as 0.4 and 3.5. They are all read as percentage points. */
  isMixed?: boolean;
  /** A rate is given as the time that one unit takes: 1.5 minutes per unit is 40 an hour. */
  isTimeEach?: boolean;
  /** It is counted in the product's `lot multiple`. */
  inPacks?: boolean;
  /** The index of a column that says how many units each price is for, as SAP's Price unit does. */
  countIndex?: number;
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
export function periodsAYear(unit: Unit, time: WorkingTime): number {
  const { period = "year", count = 1, isCalendar, daysAWeek = 7 } = unit;
  const days = isCalendar ? DAYS_A_YEAR : (time["working days"] ?? (DAYS_A_YEAR * daysAWeek) / 7);
  const hours = days * (isCalendar ? 24 : (time["hours per day"] ?? NaN));
  return (IN_A_YEAR[period] ?? (period === "day" ? days : period === "hour" ? hours : 60 * hours)) / count;
}

/** The power of time in an input's unit: 1 for a rate, ½ for its standard deviation, −1 for a duration. */
export const timePower = (name: InputName): number => (name === "working days" ? 1 : CATALOGUE[name].dimension.time);

/** Whether an input is the speed of a line, which people also give as a time for each unit. */
export const isSpeed = (name: InputName): boolean => name === "P" || name === "R1";

/** Whether an input has no period of its own, but may be stated for one. */
export const isBudget = (name: InputName): boolean => name === "green budget" || name === "purchase budget";

/** Whether an input is a quantity that people also count in packs, as they do a minimum order. */
export const isQuantity = (name: InputName): boolean =>
  CATALOGUE[name].dimension.of === "units" && timePower(name) === 0 && name !== "lot multiple";

/** A figure in the input's own unit: 400 per month is 4800 a year, and 3 weeks are 3/52 of one. */
export function converted(name: InputName, value: number, unit: Unit, time: WorkingTime): number {
  // A green budget has no period of its own, but one that is stated by the month is a rate.
  const power = name === "green budget" ? 1 : timePower(name);
  const exact = (unit.isTimeEach ? 1 / value : value) * (unit.scale ?? 1) * periodsAYear(unit, time) ** power;
  // 4.95 thousands are 4950, and not 4950.000000000001.
  return Number((unit.percent === "points" ? exact / 100 : exact).toPrecision(15));
}

const SCALES: Record<number, string> = { 1e3: "thousands", 1e6: "millions", 1e9: "billions", 1e-4: "bps", 1e-6: "ppm" };

/** A unit's length of time in words: "month", "quarter", "second" or "4 weeks". */
function lengthOf({ period = "year", count = 1 }: Unit): string {
  if (period === "month" && count === 3) return "quarter";
  const isSeconds = period === "minute" && !Number.isInteger(count);
  const [number, word] = isSeconds ? [Math.round(count * 60), "second"] : [count, period];
  return number === 1 ? word : `${number} ${word}s`;
}

function timeInWords(name: InputName, unit: Unit): string {
  const length = lengthOf(unit);
  const plural = length === "2 weeks" ? "fortnights" : length.replace(/s?$/, "s");
  if (unit.isTimeEach) return `${plural} per unit`;
  return length === "year" && !(unit.period && name === "purchase budget")
    ? ""
    : timePower(name) < 0
      ? plural
      : `per ${length}`;
}

/** The unit of a correction whose column holds times as Excel stores them: 0.0625 is 1:30, since 1 is 24 hours. */
export const STORED_TIME = "h:mm";

/** The unit in words that a correction can state: "per month", "weeks", "thousands per quarter". */
export function unitInWords(name: InputName, unit: Unit): string {
  if (unit.period === "hour" && unit.count === 24 && timePower(name) < 0) return STORED_TIME;
  const { scale = 1, percent, ofPrice, inPacks } = unit;
  const isDivisor = scale < 1 && CATALOGUE[name].dimension.of !== "share";
  const words = [
    scale === 1 ? "" : isDivisor ? `per ${Math.round(1 / scale)}` : (SCALES[scale] ?? `x ${scale}`),
    ofPrice ? "% of selling price" : percent === "points" ? "%" : "",
    inPacks ? "packs" : "",
    timeInWords(name, unit),
  ];
  return words.filter(Boolean).join(" ") || CATALOGUE[name].unit;
}
