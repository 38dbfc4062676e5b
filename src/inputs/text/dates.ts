// Dates in the forms that cells and files hold them.
import { capitalised } from "../../model/figure";
import type { Cell } from "../reading";
import { contentOf } from "./cells";
import { inEnglish, MONTHS } from "./monthNames";
import { SERIAL_OF_1970 } from "./serials";

/** How to read 01/02/2026. In a "numbered" history a date is only a period's name, such as 7 or "Week 7". */
export type DateOrder = "day first" | "month first" | "numbered";

export interface CalendarDate {
  /** Days from 1 January 1970. */
  day: number;
  /** Months from January of the year 0. */
  month: number;
  /** The cell names no year, as in "Mar" or "Week 7". */
  isYearless?: boolean;
}

/** In milliseconds. */
export const DAY = 86_400_000;
export const MONTH_NAME =
  /(?<![a-z])(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])/;
/** What is written around a date and does not change it: a time, W/E, Week of, a weekday, the th of 4th. */
const ASIDES =
  /[t ]\d\d?:\d\d.*$|^(?:w\W?[ecb]|(?:week|wk|month) (?:end|comm|begin|start|of)[a-z]*)\b\W*|^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |(?<=\d)(?:st|nd|rd|th)\b/g;

/** Excel's numbers for the days of the years 1990 to 2099. */
export const isSerial = (number: number): boolean => number >= 32_874 && number < 73_051;

/** The month that holds a day, counted from January of the year 0. */
export function monthOf(day: number): number {
  const date = new Date(day * DAY);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export const firstDayOf = (month: number): number => Date.UTC(1970, month - 12 * 1970) / DAY;

const fromDay = (day: number): CalendarDate => ({ day, month: monthOf(day) });

function fromParts(year: number, month: number, day = 1): CalendarDate | undefined {
  const fullYear = year < 100 ? 2000 + year : year;
  const date = fromDay(Date.UTC(fullYear, month - 1, day) / DAY);
  const isReal = fullYear >= 1900 && fullYear < 2200 && month >= 1 && month <= 12;
  return isReal && date.month === fullYear * 12 + month - 1 ? date : undefined;
}

/** "Mar", "3 Mar", "Mar-26", "3 March 2026" and "March 3, 2026". */
function withMonthName(text: string, month: number, numbers: number[]): CalendarDate | undefined {
  const [first = 1, second] = numbers;
  if (second !== undefined) return first > 31 ? fromParts(first, month, second) : fromParts(second, month, first);
  if (first > 31 || /[-'/][1-9]\d$/.test(text)) return fromParts(first, month);
  const date = fromParts(2000, month, first);
  return date && { ...date, isYearless: true };
}

/**
 * The date in a cell. Numbers such as 46082 and 20260131 count too, so call it only where dates are expected. A month's
 * name is in English, or in the `language` given.
 */
export function dateIn(cell: Cell, order: DateOrder = "day first", language?: string): CalendarDate | undefined {
  const content = contentOf(cell);
  if (content === undefined) return undefined;
  const written = String(content).trim().toLowerCase().replace(ASIDES, "");
  const english = language ? inEnglish(written, language) : written;
  const name = MONTH_NAME.exec(english)?.[0];
  // Apr FY27 may be in 2026 or in 2027.
  const text = name ? english.replace(/fy ?\d+(?:[-/]\d+)?/, "") : english;
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const [first, second, third] = numbers;
  if (order === "numbered") return { day: first ?? 0, month: 0, isYearless: true };
  if (isSerial(Number(text))) return fromDay(first - SERIAL_OF_1970);
  if (/^\d{6}(?:\d\d)?$/.test(text)) return fromParts(+text.slice(0, 4), +text.slice(4, 6), +text.slice(6) || 1);
  if (name !== undefined) {
    const isAlone = numbers.length < 3 && !/\p{L}/u.test(text.replace(name, ""));
    return isAlone ? withMonthName(text, MONTHS.indexOf(name.slice(0, 3)) + 1, numbers) : undefined;
  }
  if (/^\d{4}\W?w\d\d?$/.test(text)) {
    // Week 1 is the one with 4 January in it, and 5 January 1970 was a Monday.
    const fourth = Date.UTC(first, 0, 4) / DAY;
    return fromDay(fourth - ((fourth + 3) % 7) + 7 * (second - 1));
  }
  if (/^\d{4}\W?q[1-4]$/.test(text)) return fromParts(first, 3 * second - 2);
  if (/^q[1-4]\W\d{4}$/.test(text)) return fromParts(second, 3 * first - 2);
  if (/^\d{4}(?:[-/m]\d\d?|([-/.])\d\d?\1\d\d?)$/.test(text)) return fromParts(first, second, third);
  if (/^\d\d?[-/]\d{4}$/.test(text)) return fromParts(second, first);
  if (!/^\d\d?([-/.])\d\d?\1(?:\d\d){1,2}$/.test(text)) return undefined;
  return order === "day first" ? fromParts(third, second, first) : fromParts(third, first, second);
}

/** How the dates of a history are written and spaced. */
export interface Spacing {
  order: DateOrder;
  /** The locale of its months' names, such as "de", where they are not English. */
  language?: string;
  /** The time from one date to the next is `count` of these. It is absent where the dates do not tell. */
  period?: "day" | "week" | "month";
  count: number;
}

/** The date's place in a run of periods, so that the next period has the next number. */
export function periodNumber({ day, month }: CalendarDate, { order, period, count }: Spacing): number {
  if (order === "numbered") return day;
  return Math.floor(period === "month" ? month / count : period === "week" ? day / (7 * count) : day);
}

export const dayOfMonth = ({ day }: CalendarDate): number => new Date(day * DAY).getUTCDate();

/** The first day of the period that has this `periodNumber`. */
export function startOfPeriod(number: number, { period, count }: Spacing): CalendarDate {
  return fromDay(period === "month" ? firstDayOf(number * count) : period === "week" ? number * 7 * count : number);
}

interface Periods extends Required<Pick<Spacing, "period" | "count">> {
  start?: CalendarDate;
  firstNumber?: number;
}

/** Names `size` periods from the one at this place: "Dec 2025", "week 7" or "the 4 weeks from 1 Dec 2025". */
export function periodName({ period, count, start, firstNumber = 1 }: Periods, place: number, size = 1): string {
  const length = size * count;
  if (start === undefined) {
    const word = count === 1 ? period : period === "month" && count === 3 ? "quarter" : "period";
    const number = firstNumber + place;
    return size === 1 ? `${word} ${number}` : `${word}s ${number} to ${number + size - 1}`;
  }
  const days = period === "week" ? 7 : 1;
  const date = period === "month" ? undefined : fromDay(start.day + place * count * days);
  const month = date?.month ?? start.month + place * count;
  const name = capitalised(MONTHS[month % 12]);
  const text = start.isYearless ? name : `${name} ${Math.floor(month / 12)}`;
  if (date === undefined) return length === 1 ? text : `the ${length} months from ${text}`;
  const weeks = (length * days) / 7;
  return `the ${weeks === 1 ? "week" : `${weeks} weeks`} from ${dayOfMonth(date)} ${text}`;
}
