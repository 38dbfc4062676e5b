// From the words around a figure to its Unit, or to the reason why it cannot be converted.
import { CATALOGUE, type InputName, isPerEvent } from "../catalogue/catalogue";
import type { ValueFault } from "../faults/fault";
import { isBudget, isSpeed, type Period, timePower, type Unit, unitInWords } from "./unit";
import { plainText, TIME_LETTERS, unitOf, type UnitWords } from "./unitWords";
import { wordsOf } from "./words";

/** The text around a figure that may state its unit. */
export interface Surroundings {
  labels: readonly string[];
  /** Other cells of its own row or column: units and remarks. */
  notes: readonly string[];
  /** Headings and titles above it. They count only where it has no unit of its own. */
  headings: readonly string[];
}

const PERIODS: [written: RegExp, period: Period, count: number][] = [
  [/half|semi/, "month", 6],
  [/q/, "month", 3],
  [/fortnight/, "week", 2],
  [/\bmo|mth|pcm/, "month", 1],
  [/week|wk/, "week", 1],
  [/da[yi]|\bd$/, "day", 1],
  [/\bh/, "hour", 1],
  [/\bmin/, "minute", 1],
  [/\bsec/, "minute", 1 / 60],
];
const SCALES: [written: RegExp, scale: number][] = [
  [/ppm/, 1e-6],
  [/bps|basis/, 1e-4],
  [/‰/, 1e-3],
  [/billion|bn/, 1e9],
  [/crore/, 1e7],
  [/lakh/, 1e5],
  [/million|000.?000|mn|mio|^m+ ?[^m]|[^m] ?m+$/, 1e6],
  [/thousand|000|k$|^[kt]/, 1e3],
  [/hundred|100/, 100],
];
const OF_COST =
  /^(?!.*(?:selling|sales|retail|list|revenue|margin)).*(?:cost|value|purchase|inventory|stock|item|unit|cogs|capital|price|^c$|average|^hand)/;
const OF_PRICE = /^(?:unit )?(?:selling|sales?|retail) price/;
const CAPITAL_K = /(?<![\p{L}\p{Sc}]|\p{Sc} )K(?![\p{L}\p{Sc}])/u;
const ANY_K = new RegExp(CAPITAL_K, "iu");

/**
 * The unit in an input's label, leaving out the input's own symbol: the K of "Setup cost (K)" does not mean thousands,
 * nor does the hr of "Rework holding (hr)" mean hours. The small k of "Setup cost (k)" may well be thousands.
 */
export function unitOfLabel(label: string, name: InputName, labels: readonly string[] = []): UnitWords {
  if (name === "hr") return unitOf(plainText(label).replace(/(?<![a-z]|\/ ?|per )h_?r\b/i, ""));
  if (name !== "K") return unitOf(label);
  const keepsCase =
    label === "k"
      ? labels.indexOf("K") >= 0 && labels.indexOf("K") < labels.indexOf("k")
      : label !== label.toLowerCase();
  return unitOf(plainText(label).replace(keepsCase ? CAPITAL_K : ANY_K, ""));
}

/** "Monthly report" says how often the sheet is made, and nothing about its figures. */
export const REPORTING_CYCLE =
  /ly\b.*\b(?:report|review|pack|meeting|close|update|refresh)|\b(?:updated|reviewed|refreshed|revised|checked|paid|billed|invoiced)\b/i;

/** Whether a note gives per cent as a unit: "as a %" and "in per cent" do, and "up 5%" does not. */
export const opensWithPercent = (text: string): boolean => /^\s*(?:as an? |in )?(?:%|per ?cent)/i.test(text);

/** Reads a cell that holds a unit, such as "$/month" or "cartons/wk". Undefined where it holds a longer remark. */
export function unitOfCell(text: string, name: InputName): UnitWords | undefined {
  const words = unitOf((timePower(name) < 0 && TIME_LETTERS[text.trim().toLowerCase()]) || text);
  // A capital M is as often metres as millions.
  if (words.pure) return text === "M" ? undefined : words;
  const isBrief =
    wordsOf(words.rest).length <= (/^of .*price$/i.test(text) ? 2 : 1) &&
    !/\d|\b(?:last|this|next|prior)\b/.test(words.rest);
  return isBrief && !REPORTING_CYCLE.test(text)
    ? { ...words, percent: words.percent && opensWithPercent(text) }
    : undefined;
}

/** The period other than a year that some words state. In "Annual demand (250 days)" there is none. */
export const periodIn = ({ rate, yearly, period }: UnitWords): string | undefined =>
  rate ?? (yearly ? undefined : period);

/** What some words state that calls for a conversion, such as "$000" or "per month". */
export const scaleOrPeriodIn = (words: UnitWords): string | undefined => words.scale ?? periodIn(words);

/** "Per quarter" is 3 months. Undefined for a period of no set length, such as a shift or "bi-monthly". */
function periodOf(stated: string): Unit | undefined {
  const found = /shift|\bbi| and |average/.test(stated) ? undefined : PERIODS.find(([written]) => written.test(stated));
  const count = (found?.[2] ?? 0) * Number(/\d+/.exec(stated)?.[0] ?? 1);
  if (!found || count === 0) return undefined;
  if (found[1] === "month" && count === 12) return { period: "year" };
  const unit: Unit = { period: found[1], count };
  if (/calendar|working|business/.test(stated)) unit.isCalendar = stated.includes("calendar");
  return unit;
}

/** "$000" is 1000, and a cost "per 100" is 1/100. Undefined where the scale makes no sense for the input. */
function scaleOf(stated: string, name: InputName): number | undefined {
  const { of, per } = CATALOGUE[name].dimension;
  const scale = / and |^mm?$/.test(stated) ? undefined : SCALES.find(([written]) => written.test(stated))?.[1];
  if (scale === undefined || of === "time" || of === "level" || of === "number") return undefined;
  if (/^(?:per|\/)/.test(stated)) return per === "unit" || of === "share" ? 1 / scale : undefined;
  return scale < 1 === (of === "share") ? scale : undefined;
}

/** Whether a period can apply: a rate takes "per day" and "monthly", and a duration takes "days". */
function fitsTime(stated: string, { rate, isTimeEach }: UnitWords, name: InputName): boolean {
  if (isTimeEach && isSpeed(name)) return true;
  const power = isBudget(name) ? 1 : timePower(name);
  if (power < 0) return rate === undefined && !/ly$|\d/.test(stated);
  return power > 0 && (rate !== undefined || /\d|[^s]$/.test(stated));
}

/** What one label or unit cell says of an input's unit. */
function unitSaidBy(words: UnitWords, name: InputName): Unit | ValueFault {
  const { of, shareOf, calendarDays } = CATALOGUE[name].dimension;
  const misfit = (stated: string): ValueFault => ({ kind: "unit does not fit", stated });
  const unit: Unit = {};
  if (words.scale !== undefined) {
    unit.scale = scaleOf(words.scale, name);
    if (unit.scale === undefined) return misfit(words.scale);
  }
  if (name === "elasticity" || (name === "hours per day" && !/w|m|q/.test(words.rate ?? ""))) return unit;
  const stated = name === "working days" ? words.rate : periodIn(words);
  if (stated !== undefined && (timePower(name) !== 0 || of !== "share")) {
    const period = fitsTime(stated, words, name) ? periodOf(stated) : undefined;
    if (period === undefined) return misfit(stated);
    Object.assign(unit, calendarDays && { isCalendar: true }, period);
    if (isSpeed(name)) unit.isTimeEach = words.isTimeEach;
  } else if (words.yearly && (timePower(name) !== 0 || isBudget(name) || name === "sigma3")) unit.period = "year";
  if (words.pure && words.yearly && !words.counted && isPerEvent(name)) return misfit("a year");
  if (words.percent && of !== "share") return misfit("%");
  if (words.shareOf !== undefined && shareOf === "unit cost" && !OF_COST.test(words.shareOf)) {
    if (name !== "holding rate" || !OF_PRICE.test(words.shareOf))
      return { kind: "share of another", stated: words.shareOf };
    unit.ofPrice = true;
  }
  return unit;
}

/** Combines the units in a figure's labels and unit cells. It is a fault if they disagree or do not fit the input. */
export function unitStated(name: InputName, all: readonly UnitWords[], known: Unit = {}): Unit | ValueFault {
  const unit = { ...known };
  for (const words of all) {
    const said = unitSaidBy(words, name);
    if ("kind" in said) return said;
    const stated = (said.period && (periodIn(words) ?? "a year")) ?? words.scale;
    const differ = (key: keyof Unit): boolean => (unit[key] ?? said[key]) !== (said[key] ?? unit[key]);
    if (differ("period") || differ("count") || differ("isTimeEach") || differ("scale")) {
      return { kind: "units differ", stated: unitInWords(name, unit), other: stated as string };
    }
    Object.assign(unit, said);
  }
  return unit;
}

/** Whether a figure in this unit needs no conversion. */
export function isAsItStands({ scale, period = "year", percent, ofPrice, inPacks, countIndex }: Unit): boolean {
  return (scale ?? percent ?? countIndex) === undefined && period === "year" && !ofPrice && !inPacks;
}
