// A day or a number for each row of a history, also where its dates have no year and come round again.
import type { DatedRow } from "../extract/history";
import { groupedBy, lastOf } from "../frame";
import { dateIn, firstDayOf, monthOf } from "../text/dates";
import { monthsLater } from "./calendar";
import { type GivenPeriods, IN_A_YEAR } from "./givenPeriods";
import type { Length } from "./timeline";
import type { Years } from "../detect/years";

export interface RowDates {
  calendar: GivenPeriods["calendar"];
  /** By position: the row's day, or its number where the periods are numbered. */
  at: Map<number, number>;
}

/** A row with its place in a year, and the year that it is in. */
interface Turn {
  position: number;
  value: number;
  round: number;
}

/**
 * One product's rows with their years, counted from 0. A year ends where the values fall, as from December to January.
 * Rows that are only out of order, as Apr, Aug, Dec, Feb are, all lie in one.
 */
function inRounds(rows: readonly DatedRow[]): Turn[] {
  let round = 0;
  const turns = rows.map(({ position, date }, at): Turn => {
    if (at > 0 && date!.day < rows[at - 1].date!.day) round++;
    return { position, value: date!.day, round };
  });
  const isOneYear = round === 1 && lastOf(turns).value < turns[0].value;
  const isShuffled = !isOneYear && new Set(turns.map(({ value }) => value)).size === turns.length;
  return isShuffled ? turns.map((turn) => ({ ...turn, round: 0 })) : turns;
}

/**
 * Beside a product that runs from November to February, one from January to April is in the second year, and one from
 * August to October in the first: each lies at the nearer end.
 */
function linedUp(products: Turn[][]): Turn[] {
  const [longest] = products.filter((turns) => lastOf(turns).round > 0).sort((one, other) => other.length - one.length);
  if (!longest) return products.flat();
  const [opens, closes] = [longest[0].value, lastOf(longest).value];
  const isLate = ({ value: first }: Turn, { value: last, round }: Turn): boolean =>
    round === 0 && first < opens && first - closes < opens - last;
  return products.flatMap((turns) =>
    isLate(turns[0], lastOf(turns)) ? turns.map((turn) => ({ ...turn, round: 1 })) : turns,
  );
}

/** Numbers that go on from year to year: week 1 of the second year is 53, or 54 after a week 53. */
function numbered(turns: readonly Turn[], { period, count }: Length, hasYears: boolean): (turn: Turn) => number {
  const usual = period === "day" ? 0 : Math.floor(IN_A_YEAR[period] / count);
  const sizes: number[] = [];
  for (const { value, round } of turns) sizes[round] = Math.max(sizes[round] ?? 0, value);
  const before = [0];
  // Periods that start again after the fourth are the weeks of a month, and no year's.
  for (const size of sizes)
    before.push(lastOf(before) + (hasYears || size > usual / 2 ? Math.max(size ?? 0, usual) : size));
  return ({ value, round }) => before[round] + value;
}

/**
 * The value with which a fiscal year opens, or 0 where nothing shows one. Under one year's number the rows run on from
 * December to January, or else a year that is called fiscal follows another.
 */
function fiscalOpening(products: readonly DatedRow[][], years: Years, size: number): number {
  let opens = Infinity;
  for (const rows of products) {
    const byYear = groupedBy(rows, ({ position }) => years.at[position]);
    for (const [year, own] of byYear) {
      const turns = inRounds(own);
      const wraps =
        lastOf(turns).round === 1 &&
        lastOf(turns).value < turns[0].value &&
        turns.some(({ value }, at) => turns[at - 1]?.value - value > 0.7 * size);
      if (wraps || (years.isFiscal && byYear.has(year - 1))) opens = Math.min(opens, turns[0].value);
    }
  }
  return opens < Infinity ? opens : 0;
}

/** `products` has the rows of each. Fiscal years give the calendar's only as 2026-27, or where they open in January. */
export function rowDates(
  products: readonly DatedRow[][],
  isNumbered: boolean,
  length: Length,
  years?: Years,
): RowDates {
  const { period, count } = length;
  const all = products.flat();
  const byRow = <Row extends { position: number }>(rows: Row[], valueOf: (row: Row) => number): Map<number, number> =>
    new Map(rows.map((row) => [row.position, valueOf(row)]));
  const withYear = all.filter(({ date }) => !date!.isYearless);
  if (withYear.length > 0) return { calendar: "dated", at: byRow(withYear, ({ date }) => date!.day) };
  // Periods that are only words go by the order of their rows.
  if (all.every(({ date }) => date!.day === 0)) return { calendar: "numbered", at: byRow(all, (row) => row.period!) };

  const opens = years ? fiscalOpening(products, years, isNumbered ? IN_A_YEAR[period] / count : 366) : 0;
  const turns = years
    ? all.map(({ position, date }) => ({
        position,
        value: date!.day,
        round: years.at[position] - years.first + Number(date!.day < opens),
      }))
    : linedUp(products.map(inRounds));
  const isDated =
    years !== undefined &&
    years.first >= 1990 &&
    (opens ? !isNumbered && years.isSplit !== (monthOf(opens) % 12 === 0) : !years.isFiscal);
  const year = isDated ? years.first : 2001;
  if (isNumbered && !(isDated && period === "month" && turns.every(({ value }) => value * count <= 12))) {
    const numberOf = numbered(turns, length, !!years);
    if (!isDated || period !== "week" || turns.some(({ value }) => value > 53))
      return { calendar: "numbered", at: byRow(turns, numberOf) };
    // Weeks are counted from the latest year's first, since firms differ on which years have 53.
    const first = numberOf({ position: 0, value: 1, round: years.last - year });
    const monday = dateIn(`${years.last}W1`)!.day;
    return { calendar: "dated", at: byRow(turns, (turn) => monday + 7 * count * (numberOf(turn) - first)) };
  }
  // A date with no year is read as one of 2000.
  const dayOf = ({ value, round }: Turn): number =>
    isNumbered ? firstDayOf(12 * (year + round) + (value - 1) * count) : monthsLater(value, 12 * (year + round - 2000));
  return { calendar: isDated ? "dated" : "yearless", at: byRow(turns, dayOf) };
}
