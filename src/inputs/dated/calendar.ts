// Arithmetic on days, which are counted from 1 January 1970.
import { firstDayOf, monthOf } from "../text/dates";

/** Day 4 was a Monday. */
export const MONDAY = 4;

export const modulo = (number: number, by: number): number => ((number % by) + by) % by;

export const monthsLater = (day: number, months: number): number =>
  firstDayOf(monthOf(day) + months) + day - firstDayOf(monthOf(day));

/** The index of the last of some rising days that is no later than this one, or -1. */
export function indexAt(days: readonly number[], day: number): number {
  let [low, high] = [-1, days.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (days[middle] <= day) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The same day of the year, the next time that it comes on or after `from`. */
export function nextOccurrence(day: number, from: number): number {
  const same = monthsLater(day, 12 * (Math.floor(monthOf(from) / 12) - Math.floor(monthOf(day) / 12)));
  return same < from ? monthsLater(same, 12) : same;
}
