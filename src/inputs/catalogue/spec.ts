import { capitalised } from "../../model/figure";
import type { Basis, JOINS } from "../../model/tariff";

const [MOST, ABOVE_ZERO, BELOW_ONE] = [Number.MAX_VALUE, Number.MIN_VALUE, 1 - Number.EPSILON / 2];

/** The numbers that an input may take. Both ends are allowed, so an open end is the nearest number inside it. */
export const BOUNDS = {
  any: { lowest: -MOST, highest: MOST, words: "a number" },
  "not zero": { lowest: -MOST, highest: MOST, words: "other than 0" },
  "zero or more": { lowest: 0, highest: MOST, words: "0 or more" },
  "above zero": { lowest: ABOVE_ZERO, highest: MOST, words: "above 0" },
  share: { lowest: 0, highest: 1, words: "from 0 to 1" },
  "share below one": { lowest: 0, highest: BELOW_ONE, words: "at least 0 and below 1" },
  "share above zero": { lowest: ABOVE_ZERO, highest: 1, words: "above 0 and at most 1" },
  chance: { lowest: ABOVE_ZERO, highest: BELOW_ONE, words: "above 0 and below 1" },
  premium: { lowest: -1, highest: MOST, words: "-1 or more" },
  "days of a year": { lowest: 1, highest: 366, words: "from 1 to 366" },
  "hours of a day": { lowest: ABOVE_ZERO, highest: 24, words: "above 0 and at most 24" },
  count: { lowest: 1, highest: MOST, words: "a whole number, 1 or more" },
  /** Excel's serial numbers. */
  date: { lowest: 32_874, highest: 73_050, words: "a date from 1990 to 2099" },
};
export type NumberRange = keyof typeof BOUNDS;

/** A list is a choice between words, and `text` is any name that the user likes. */
export type Range = NumberRange | "text" | readonly string[];

/** What a figure measures. "Money per unit a year" is `{ of: "money", per: "unit", time: 1 }`. */
export interface Dimension {
  /** What is counted. A `number` has no unit to convert, and a `word` is not a figure at all. */
  of: "money" | "units" | "share" | "carbon" | "space" | "time" | "level" | "number" | "date" | "word";
  /** What it is counted for each of, apart from time. */
  per?: "setup" | "order" | "unit" | "level" | "level squared" | "carbon";
  /** What a share is a share of, where that is another input. */
  shareOf?: "unit cost" | "setup cost" | "price";
  /**
   * A figure stated by the month is multiplied by 12 to this power: 1 for a rate, ½ for the standard deviation of a
   * rate, −1 for a duration, and 0 where time does not come into it.
   */
  time: 1 | 0.5 | 0 | -1;
  /** Set where a day is always 1/365 of a year. Other days are working days. */
  calendarDays?: true;
}

/** A unit in words, with no currency assumed, and the same as data. Code goes by the dimension alone. */
export interface Measure {
  unit: string;
  dimension: Dimension;
}

/**
 * The other ways in which people name an input, each a list separated by semicolons. Its name, symbol and label are
 * always known. Word order, plurals, units and the swaps in SAME_WORDS make no difference.
 */
export interface OtherNames {
  otherSymbols?: string;
  synonyms?: string;
  /** These count only where the input is not named more exactly: "Capacity" gives way to "Production rate". */
  looseSynonyms?: string;
  /** These count only where no other label names the input at all: "Units sold" gives way even to "Usage". */
  weakSynonyms?: string;
  /** An unknown label with one of these, such as "Defects (avg)", is reported as looking like the input. */
  hints?: string;
}

/** The one of the eight costs that a cost joins, and what it is charged on. `JOINS` has the pairs that are possible. */
export type Cost = { [On in Basis]: { joins: (typeof JOINS)[On]; on: On; isEnergy?: true } }[Basis];

/** All that is known of one input, apart from its sentences in help.ts. */
export interface InputSpec extends Measure, OtherNames {
  /** The paper's symbol, where it differs from the name. */
  symbol?: string;
  label: string;
  range: Range;
  /** What stands in when the input is left out. */
  fallback?: number | string;
  /** It must be given, at least in some cases. help.ts says in which. */
  needed?: true;
  /**
   * What happens where the cells give a value that is out of range, or at odds with another input. A workbook may have
   * a "Lead time" or a "Pack size" for reasons of its own, so such an input is left out with a warning, and the rest is
   * solved. It is called an extra. See `isExtra`.
   */
  ifUnusable: "refuse" | "leave out";
  /**
   * Set for a limit that is also left out where no plan is possible with it. The lowest number is tried first. A fact
   * about the plant, such as its scrap rate, never gives way: a plan without it could not be run.
   */
  givesWay?: number;
  /** Set for a cost that is charged as it is given. The solver, the cost tables and the sheet's formulas follow. */
  cost?: Cost;
  /** Set for an emission factor: what it is charged on. */
  emittedOn?: Basis[];
}

/** An input as the catalogue writes it. With no label, it has its name for one. */
export type Entry = Omit<InputSpec, "label"> & { label?: string };

/** The entries of one file of the catalogue, each marked with its topic. */
export function inTopic<Topic extends string, Name extends string>(
  topic: Topic,
  entries: Record<Name, Entry>,
): Record<Name, InputSpec & { topic: Topic }> {
  return Object.fromEntries(
    Object.entries<Entry>(entries).map(([name, entry]) => [name, { label: capitalised(name), ...entry, topic }]),
  ) as never;
}

export function measure(unit: string, of: Dimension["of"], rest: Partial<Dimension> = {}): Measure {
  return { unit, dimension: { of, time: 0, ...rest } };
}

export const MONEY = measure("money", "money");
export const MONEY_A_YEAR = measure("money a year", "money", { time: 1 });
export const PER_SETUP = measure("money per setup", "money", { per: "setup" });
export const PER_UNIT = measure("money per unit", "money", { per: "unit" });
export const PER_UNIT_YEAR = measure("money per unit a year", "money", { per: "unit", time: 1 });
export const UNITS = measure("units", "units");
export const UNITS_A_YEAR = measure("units a year", "units", { time: 1 });
export const SHARE = measure("share", "share");
export const LEVEL = measure("level", "level");
export const YEARS = measure("years", "time", { time: -1 });
