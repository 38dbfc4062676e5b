// From the periods that figures are given for, and the inputs that shape a plan, to its horizon.
import { DAYS_A_YEAR } from "../../model/cycle";
import { counted } from "../../model/figure";
import type { InputName, Inputs } from "../catalogue/catalogue";
import type { InputError } from "../faults/inputError";
import { show } from "../faults/wording";
import { SERIAL_OF_1970 } from "../text/serials";
import { monthOf } from "../text/dates";
import { indexAt, modulo } from "./calendar";
import { dayText, periodInWords } from "./calendarWords";
import { type GivenPeriods, givenInWords, IN_A_YEAR, ownPeriod, placeInYear, undated } from "./givenPeriods";
import { type Horizon, MAX_SLOTS, type Period, periodCount } from "./horizon";
import { anchorOf, intoLatestYear, MONTHS_IN, placed, stepsOf, yearsBefore } from "./periodDays";

/** The inputs that all the products of a table must agree on. */
export const HORIZON_INPUTS = ["period", "orders per period", "start date", "working days"] as const;
export type HorizonInputs = Pick<Inputs, (typeof HORIZON_INPUTS)[number]> & {
  /** The start date has no year. */
  isYearless?: boolean;
};

/** Makes the error "Start date in B2 " + `words`, or without the cell where there is none. */
export type Blame = (input: InputName, words: string) => InputError;

/** This share of the figure for one given period falls in this period of the horizon. */
interface Share {
  given: number;
  period: number;
  share: number;
}

export interface Layout {
  horizon: Horizon;
  given: GivenPeriods;
  /** The time that all the given periods cover. */
  givenYears: number;
  notes: string[];
  /** In the order of the horizon's periods. */
  shares: Share[];
  /** The periods of the horizon that the given ones cover only in part, with the days that they do cover. */
  partial: { period: number; isFirst: boolean; days: number; of: number }[];
  /** The given periods lie before the start date, and are repeated as the forecast. */
  isPast: boolean;
}

/** More periods than this come from mistyped numbers, and are not laid out to find the start date among them. */
const MOST_GIVEN = 100_000;
const LONGER = { day: "week", week: "month", month: "quarter", quarter: undefined };
const FIRST_OF_YEAR: Partial<Record<Period, string>> = {
  week: "week 1 was taken as the week of 4 January",
  month: "month 1 was taken as January",
  quarter: "Q1 was taken as January to March",
};

const periodsAYear = (period: Period, { "working days": days }: HorizonInputs): number =>
  (period === "day" && days) || IN_A_YEAR[period];

/** The length of the horizon's periods: as asked, or else that of the given ones, with days summed to weeks. */
function periodFor(given: GivenPeriods, asked: Period | undefined, blame: Blame): Period {
  const [{ period }, own] = [given, ownPeriod(given)];
  if (!asked) return own === "day" ? "week" : own;
  if (IN_A_YEAR[asked] <= IN_A_YEAR[period]) return asked;
  const orders = Math.round((IN_A_YEAR[asked] * (MONTHS_IN[own] || 1)) / IN_A_YEAR[period]);
  throw blame(
    "period",
    `is ${asked}, but demand is given by the ${own}. Leave it out, and give orders per period as ${orders} to order about once a ${asked}.`,
  );
}

function openDays(from: number, to: number, closed: readonly number[]): number {
  let days = 0;
  for (let day = from; day < to; day++) if (!closed.includes(modulo(day, 7))) days++;
  return days;
}

/** The shares of the given periods, which open on `edges`, that fall from one day up to another. */
function sharesOf(
  period: number,
  [from, to]: [number, number],
  given: GivenPeriods,
  edges: readonly number[],
  closed: readonly number[],
): Share[] {
  const size = (low: number, high: number): number =>
    given.period === "month" ? monthOf(high) - monthOf(low) : openDays(low, high, closed);
  const shares: Share[] = [];
  for (let at = indexAt(edges, from); from < to && edges[at] < to; at++) {
    const whole = size(edges[at], edges[at + 1]);
    const share = whole === 0 ? 1 : size(Math.max(from, edges[at]), Math.min(to, edges[at + 1])) / whole;
    if (share > 0) shares.push({ given: at, period, share });
  }
  return shares;
}

function tooManySlots(
  periods: number,
  { period, slotsPerPeriod }: Pick<Horizon, "period" | "slotsPerPeriod">,
  blame: Blame,
): InputError {
  const most = `A plan can have at most ${MAX_SLOTS} slots.`;
  if (periods <= MAX_SLOTS) {
    const slots = `${counted(periods * slotsPerPeriod, "slot")} in ${counted(periods, period)}`;
    const cure = `Give at most ${Math.floor(MAX_SLOTS / periods)}.`;
    return blame("orders per period", `is ${slotsPerPeriod}, which makes ${slots}. ${most} ${cure}`);
  }
  const longer = LONGER[period] ? `give period as ${LONGER[period]}, ` : "";
  const cure = `Give fewer periods, ${longer}or give a later start date.`;
  return blame("period", `is ${period}, which makes ${counted(periods, period)}. ${most} ${cure}`);
}

/** Lays the given periods out. With none, the horizon is one year. Throws where no horizon fits the inputs. */
export function layOut(periods: GivenPeriods | undefined, inputs: HorizonInputs, blame: Blame): Layout {
  const { period: asked = periods ? undefined : "month", "orders per period": slotsPerPeriod = 1 } = inputs;
  if (!Number.isInteger(slotsPerPeriod))
    throw blame("orders per period", `is ${show(slotsPerPeriod)}. Enter a whole number.`);
  const given = periods ?? undated(asked!, Math.round(periodsAYear(asked!, inputs)));
  const period = periodFor(given, asked, blame);
  if (given.length > MOST_GIVEN) throw tooManySlots(given.length, { period: given.period, slotsPerPeriod }, blame);
  const start = inputs["start date"] && Math.floor(inputs["start date"]) - SERIAL_OF_1970;
  // A year of numbered periods is turned to begin with the one that holds the start date, which comes again at its end.
  const turn = start === undefined ? undefined : placeInYear(given, start);
  const isOwn = period === ownPeriod(given);
  const length = given.length + Number(turn !== undefined && !isOwn);
  const { edges: own, closed } = placed({ ...given, length }, period, inputs, start);
  const [opens, end] = [own[0], own[length]];
  const steps = stepsOf(period, 1, anchorOf(given, period, opens), inputs["working days"] ? closed : []);

  const isYearless = given.calendar === "yearless";
  const isRepeated = start !== undefined && (isYearless || start >= end);
  let first = steps.opening(isRepeated ? start : Math.max(opens, start ?? opens));
  const back = isRepeated ? intoLatestYear(period, first, end) : (day: number) => day;
  const isWholeYear = isRepeated && steps.opening(opens) <= yearsBefore(period, end, 1);
  // Months with no year, such as January to June, may all lie ahead.
  while (isRepeated && isYearless && back(steps.next(first)) <= opens) first = steps.next(first);
  const edges = [first];
  const last = isWholeYear || length > given.length ? yearsBefore(period, back(first), -1) : end;
  for (let day = first; back(day) < last;) edges.push((day = steps.next(day)));

  const horizon: Horizon = {
    period,
    years: 1 / periodsAYear(period, inputs),
    edges,
    slotsPerPeriod,
    calendar: start === undefined ? given.calendar : inputs.isYearless ? "yearless" : "dated",
    firstNumber: isOwn ? given.firstNumber : 1,
    ...(isOwn && given.cycle && { cycle: given.cycle }),
    today: start ?? first,
  };
  const count = periodCount(horizon);
  if (count === 0 || back(edges[1]) <= opens) {
    const [from, to] = [opens, end - 1].map((day) => dayText(horizon, day));
    throw blame(
      "start date",
      `is ${dayText(horizon, horizon.today)}, but demand runs only from ${from} to ${to}, which is less than a year to repeat. Give a start date in that time, or add the demand to come.`,
    );
  }
  if (count * slotsPerPeriod > MAX_SLOTS) throw tooManySlots(count, horizon, blame);

  const inDays =
    period === "day" && inputs["working days"]
      ? openDays(opens, end, closed) * horizon.years
      : (end - opens) / DAYS_A_YEAR;
  const givenYears = given.period === "day" ? inDays : (given.length * given.count) / IN_A_YEAR[given.period];
  const layout: Layout = {
    horizon,
    given,
    givenYears,
    notes: [],
    shares: [],
    partial: [],
    isPast: isRepeated && given.calendar === "dated",
  };
  for (let at = 0; at < count; at++) {
    const [from, to] = [back(edges[at]), back(edges[at + 1])];
    const spans = [[Math.max(from, opens), Math.min(to, end)]];
    if (isWholeYear && to > end) spans.push([Math.max(from, end), to].map((day) => yearsBefore(period, day, 1)));
    let days = 0;
    for (const [low, high] of spans) {
      layout.shares.push(...sharesOf(at, [low, high], given, own, closed));
      days += openDays(low, high, closed);
    }
    // 52 weeks are a day or two short of 12 months.
    const of = openDays(from, to, closed);
    const isFirst = from < opens;
    const isBeforeStart = isFirst && !isRepeated && horizon.today >= opens && start !== undefined;
    if (of - days > (MONTHS_IN[period] > 0 ? 2 : 0) && !isBeforeStart)
      layout.partial.push({ period: at, isFirst, days, of });
  }
  if (turn !== undefined) for (const share of layout.shares) share.given = (share.given + turn) % given.length;
  if (periods) layout.notes = notesOn(layout, { start, opens, isWholeYear: isWholeYear || turn !== undefined });
  return layout;
}

function notesOn(
  { horizon, given, shares, isPast }: Layout,
  { start, opens, isWholeYear }: { start: number | undefined; opens: number; isWholeYear: boolean },
): string[] {
  const { period, edges, years } = horizon;
  const [count, first] = [periodCount(horizon), periodInWords(horizon, 0)];
  const notes: string[] = [];
  const own = { 1: given.period, 3: "quarter", 12: "year" }[given.count] ?? counted(given.count, given.period);
  if (shares.some(({ share }) => share < 1))
    notes.push(`The demand of each ${own} is spread evenly over the ${period}s that it falls in.`);
  else if (given.period !== period && given.count === 1) notes.push(`Demand by ${own} is summed to ${period}s.`);
  if (start === undefined) return notes;
  if (given.calendar === "numbered" && isWholeYear)
    notes.push(
      `The periods have no dates, so ${FIRST_OF_YEAR[ownPeriod(given)]}. They wrap round to a full year from ${first}.`,
    );
  else if (given.calendar === "numbered")
    notes.push(
      `The periods have no dates, so ${givenInWords(given, 0)} is taken to be ${first}, which holds the start date.`,
    );
  else if (start < edges[0]) notes.push(`The start date is before the first period, so the plan starts with ${first}.`);
  else if (isPast)
    notes.push(`The start date is past the last period, so the latest year's demand is repeated as the forecast.`);
  else if (isWholeYear) notes.push(`The periods have no year, so they wrap round to a full year from ${first}.`);
  if (given.calendar !== "numbered" && !isWholeYear && edges[0] > opens && count * years < 0.99)
    notes.push(`The plan covers only ${counted(count, period)}, from ${first} to the last that has demand.`);
  return notes;
}

/** Figures for the given periods, summed to those of the horizon. */
export function summed({ horizon, shares }: Layout, figures: readonly (number | undefined)[]): number[] {
  const sums = new Array<number>(periodCount(horizon)).fill(0);
  for (const { given, period, share } of shares) sums[period] += (figures[given] ?? 0) * share;
  return sums;
}
