// The timeline of columns that are headed by their periods.
import type { MappedCells } from "../extract/mappedCells";
import { type CellPlace, InputError } from "../faults/inputError";
import { quote } from "../faults/wording";
import { cellAt, contentAt, lastOf, placeAt, type Placed } from "../frame";
import { type HeadingPeriod, periodInHeading } from "../detect/periods";
import type { Run } from "../mapping";
import { contentOf } from "../text/cells";
import { isConfirmed } from "../verify/advice";
import { nameOf } from "../verify/columns";
import { firstDayOf } from "../text/dates";
import { modulo, monthsLater } from "./calendar";
import { type GivenPeriods, withCycle } from "./givenPeriods";
import { rowDates } from "./rowDates";
import { closedAmong, flawError, type Length, lengthOf, openingOf, periodsApart, type Timeline } from "./timeline";
import { type Years, yearsBeside } from "../detect/years";

/** 29 February 2000. */
const LEAP_DAY = 11_016;
const ACTUAL_OR_NOT = /actual|forecast|budget|plan|project/i;

/** The cell that heads a period's column. */
function headingOf({ block }: Placed, index: number): CellPlace {
  const label = block.fields.find((field) => field.index === index && field.lastIndex === undefined)?.label;
  const first = (block.unfiltered ?? block.positions)[0];
  let nearest: number | undefined;
  for (let position = first - 1; position >= 0; position--) {
    const content = contentAt(block, index, position);
    if (String(content).trim() === label) return placeAt(block, index, position);
    if (content) nearest ??= position;
  }
  return placeAt(block, index, nearest ?? first);
}

/** What is written over a period's heading, or else over the nearest before it, as a merged cell leaves it. */
function bandOver({ block }: Placed, { row, column }: CellPlace, test: (text: string) => boolean): string | undefined {
  for (let at = column; at >= 0 && block.across; at--) {
    const found = [1, 2].map((up) => String(contentAt(block, at, row - up))).find(test);
    if (found) return found;
  }
  return undefined;
}

/** A run with the years that stand over it, which may put its periods in another order. */
function withYears({ block }: Placed, run: Run, length: Length, first: CellPlace): [Run, Years?] {
  const { periods, history, start } = run;
  const isNumbered = history.order === "numbered";
  if (
    !(isNumbered
      ? length.count < 12 && /^(?:[qw]|month)/.test((start as HeadingPeriod)?.word ?? "")
      : start?.isYearless)
  )
    return [run];
  const frame = { ...block, across: !block.across };
  const dates = { index: block.across ? first.row : first.column, label: "" };
  const rows = periods.map(({ index, number }) => {
    const date = periodInHeading(
      cellAt(frame, dates.index, index),
      history.order === "month first" ? history.order : undefined,
      true,
      history.language,
    );
    return { position: index, period: number, date: date && { ...date, isYearless: true } };
  });
  const years = yearsBeside(
    { frame, dates },
    periods.map(({ index }) => index),
    [],
  );
  if (!years || rows.some(({ date }) => !date)) return [run];
  const { calendar, at } = rowDates([rows], isNumbered, length, years);
  if (calendar === "numbered") return [run, years];
  const days = [...at].sort((one, other) => one[1] - other[1]);
  const [[, day]] = days;
  const isYearless = calendar === "yearless";
  const dated: Run = {
    ...run,
    history: { ...history, order: "day first" },
    start: { day: isYearless ? monthsLater(day, -12) : day, month: NaN, isYearless },
    periods: days.map(([index, own]) => ({ index, number: periodsApart(day, own, length) })),
  };
  return [dated, years];
}

/** Where the first periods are headed Actual, the first that is headed otherwise. */
function firstForecast(placed: Placed, { periods }: Run): Timeline["forecast"] {
  for (const { index, number } of periods) {
    const place = headingOf(placed, index);
    const own = String(contentOf(placed.block.grid[place.row]?.[place.column]));
    const kind = ACTUAL_OR_NOT.test(own) ? own : bandOver(placed, place, (text) => ACTUAL_OR_NOT.test(text));
    if (!/actual/i.test(kind ?? "")) return number > 0 && kind ? { period: number, place } : undefined;
  }
  return undefined;
}

function periodsOfRun({ history, start, periods, heading }: Run, length: Length, lastName: unknown): GivenPeriods {
  const own = { ...length, length: lastOf(periods).number + 1, firstNumber: 1 };
  if (start === undefined || history.order === "numbered") {
    const firstNumber = start?.day ?? 1;
    return length.count === 12 && firstNumber >= 1990
      ? { ...own, calendar: "dated", opens: firstDayOf(12 * firstNumber) }
      : { ...own, calendar: "numbered", opens: 0, firstNumber };
  }
  // A date with no year is read as one of 2000, and a horizon has it in 2001.
  const day = start.isYearless ? monthsLater(start.day, 12) : start.day;
  const days = periods.map(({ number }) => day + number);
  return {
    ...own,
    calendar: start.isYearless ? "yearless" : "dated",
    opens: openingOf(day, length, `${heading} ${lastName}`),
    closed: closedAmong(days, history),
  };
}

/** Throws for a gap or a repeat in the headings, and for a period beside them unless the user has said that it is none. */
function refuseFlaws(
  placed: Placed,
  { periods: columns, flaw }: Run,
  periods: GivenPeriods,
  mapped: MappedCells,
): void {
  if (flaw?.kind === "typo") {
    const place = headingOf(placed, flaw.index);
    const found = quote(String(contentOf(placed.block.grid[place.row][place.column])));
    const message = `The heading ${found} in ${mapped.address(place)} is out of step with the periods beside it. Correct it.`;
    throw new InputError(message, "fixed demand", place);
  }
  for (const [at, { index, number }] of columns.entries()) {
    const step = at === 0 ? 1 : number - columns[at - 1].number;
    if (step === 1 || (step > 1 && periods.period === "day")) continue;
    const found = step > 1 ? ({ kind: "gap", period: at } as const) : ({ kind: "repeat", period: number } as const);
    throw flawError({ ...found, place: headingOf(placed, index) }, periods, mapped.address);
  }
  if (flaw === undefined) return;
  // A steady plan leaves out a heading that comes twice at either end, so it is not among the periods.
  const place = headingOf(placed, flaw.index);
  const isAtStart = Math.abs(flaw.index - columns[0].index) < Math.abs(flaw.index - lastOf(columns).index);
  if (flaw.kind === "repeat")
    throw flawError({ kind: "repeat", period: isAtStart ? 0 : periods.length - 1, place }, periods, mapped.address);
  const stray = placed.block.fields.find(({ index, lastIndex }) => index === flaw.index && lastIndex === undefined);
  const about = stray && nameOf(stray, mapped);
  if (!about || isConfirmed({ about, kind: "stray period" }, mapped)) return;
  throw new InputError(
    `The periods have a gap between ${quote(placed.field.label)} and ${mapped.address(place)}. Correct the headings, or add those that are missing. To plan without it, add "as read", ${quote(`${about} stray period`)}.`,
    "fixed demand",
    place,
  );
}

/** Days with no year are counted in 2000, but unless they name it they have no 29 February. */
function withoutLeapDay(run: Run): Run {
  const { start, periods, history } = run;
  if (!start?.isYearless || history.period !== "day" || history.order === "numbered") return run;
  const leap = modulo(LEAP_DAY - start.day, 366);
  if (periods.some(({ number }) => number === leap)) return run;
  return { ...run, periods: periods.map(({ index, number }) => ({ index, number: number - Number(number > leap) })) };
}

/** The timeline of period columns. A flaw in their headings stops every product, so that throws. */
export function runTimeline(placed: Placed, headed: Run, mapped: MappedCells): Timeline | undefined {
  const { block, field } = placed;
  const length = lengthOf(headed.history, field);
  if (length === undefined) return undefined;
  const [run, years] = withYears(placed, withoutLeapDay(headed), length, headingOf(placed, headed.periods[0].index));
  const ends = [run.periods[0], lastOf(run.periods)].map(({ index }) => headingOf(placed, index)) as Timeline["ends"];
  const lastHeading = !block.isPair && contentOf(block.grid[ends[1].row][ends[1].column]);
  const periods = withCycle(
    periodsOfRun(run, length, lastHeading),
    lastHeading,
    (run.start as HeadingPeriod | undefined)?.word,
  );
  if (years) periods.isOfYear = false;
  refuseFlaws(placed, run, periods, mapped);
  return {
    periods,
    frame: block,
    field,
    ends,
    fiscal: periods.calendar === "yearless" ? years : undefined,
    forecast: firstForecast(placed, run),
    cellsAt: (position) => run.periods.map(({ index, number }) => ({ period: number, index, position })),
  };
}
