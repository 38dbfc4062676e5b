import { CATALOGUE, type InputName, isFraction, isPerEvent } from "./catalogue";
import { labelOf } from "./labels";
import { memoised, withoutSerial } from "./memo";
import { plainText, type Unit, unitOf } from "./units";
import { quote } from "./wording";

/** The text around a figure that may state its unit. */
export interface Surroundings {
  labels: readonly string[];
  /** Other cells of its own row or column: units and remarks. */
  notes: readonly string[];
  /** Headings and titles above it, which give way to a unit of its own. */
  headings: readonly string[];
}

/** "Monthly report" says how often the sheet is made, and nothing about its figures. */
const ROUTINE =
  /ly\b.*\b(?:report|review|pack|meeting|close|update|refresh)|\b(?:updated|reviewed|refreshed|revised|checked|paid|billed|invoiced)\b/i;
const SPARES_UNIT_FIGURES = /\b(?:except|excluding|other than|apart from)\b.*\b(?:unit|price)/i;
const CAPITAL_K = /(?<![\p{L}\p{Sc}]|\p{Sc} )K(?![\p{L}\p{Sc}])/u;
const ANY_K = new RegExp(CAPITAL_K, "iu");
/** In a title, "3,000 units per month" and "tens of thousands" describe the business and not the unit of its figures. */
const IN_PASSING =
  /\d [a-z]+s per \w+|\d,\d{3} per \w+|\b(?:an?|each|every) \w+|\b(?:tens|hundreds) of \w+|[1-9][\d.]* ?(?:thousand|[mb]illion)\b|^[A-Z]$/gi;
const NO_UNIT = unitOf("");

/** A label's unit. The symbols K and hr are not thousands and hours, but the k of "Setup cost (k)" may well be. */
function unitOfLabel(label: string, name: InputName, labels: readonly string[]): Unit {
  if (name !== "K" && name !== "hr") return unitOf(label);
  if (name === "hr") return unitOf(plainText(label).replace(/(?<![a-z]|\/ ?|per )h_?r\b/i, ""));
  const keepsCase =
    label === "k"
      ? labels.indexOf("K") >= 0 && labels.indexOf("K") < labels.indexOf("k")
      : label !== label.toLowerCase();
  return unitOf(plainText(label).replace(keepsCase ? CAPITAL_K : ANY_K, ""));
}

/** A remark states a unit only in so many words ("per day", "in thousands"), and not in passing. */
function unitOfNote(text: string): Unit {
  const unit = unitOf(text);
  if (unit.pure) return text === "M" ? NO_UNIT : unit;
  if (/\d/.test(unit.rest) || ROUTINE.test(text)) return NO_UNIT;
  const isBrief = labelOf(text).words.length <= 1;
  const period = isBrief || /\b(?:in (?:days|weeks|months|hours)|ly (?:figure|rate|value))/i.test(text);
  return {
    ...NO_UNIT,
    yearly: unit.yearly,
    rate: unit.yearly ? undefined : unit.rate,
    period: period && !unit.yearly && !/\b(?:last|this|next|prior)\b/i.test(text) ? unit.period : undefined,
    scale: unit.scale,
    percent: unit.percent && /^\s*(?:as an? |in )?(?:%|per ?cent)/i.test(text),
  };
}

const unitOfHeading = memoised((text): Unit => {
  const unit = unitOf(text);
  if (unit.pure && text.length > 1) return unit;
  return { ...unitOf(text.replace(IN_PASSING, " ")), yearly: unit.yearly, pure: false };
});

function ownUnits(name: InputName, { labels, notes }: Surroundings): Unit[] {
  return [...labels.map((text) => unitOfLabel(text, name, labels)), ...notes.map(unitOfNote)];
}

/** Whether the figure's own label or unit calls it a percentage, or a figure for a year. */
export function says(what: "percent" | "yearly", name: InputName, surroundings: Surroundings): boolean {
  return ownUnits(name, surroundings).some((unit) => unit[what]);
}

function periodFault(name: InputName, period: string): string {
  const { unit } = CATALOGUE[name];
  return `is marked ${quote(period)}, but must be in ${unit}. Convert the figure, and change its unit to match.`;
}

function scaleFault(scale: string): string {
  return `is marked ${quote(scale)}, but figures are read as they stand. Enter it in full, and change its unit to match.`;
}

/** Whether a heading says anything about period or scale. Most do not, and need not be kept. */
export function statesUnit(heading: string): boolean {
  const { scale, rate, period } = unitOfHeading(withoutSerial(heading));
  return (scale ?? rate ?? period) !== undefined;
}

function headingFault(name: InputName, heading: string, own: readonly Unit[]): string | undefined {
  const wanted = CATALOGUE[name].unit;
  const { scale, rate, period, money, counted, yearly, pure } = unitOfHeading(heading);
  if (scale !== undefined) {
    const isMoney = wanted.startsWith("money") && !(wanted.includes("per unit") && SPARES_UNIT_FIGURES.test(heading));
    const applies = isMoney
      ? (money || !counted || SPARES_UNIT_FIGURES.test(heading)) && !own.some((unit) => unit.money)
      : wanted.startsWith("units") && !money && !own.some((unit) => unit.counted);
    if (applies) return scaleFault(scale);
  }
  const stated = rate ?? (period?.endsWith("ly") || (pure && period?.endsWith("s")) ? period : undefined);
  if (stated === undefined || yearly || ROUTINE.test(heading) || own.some((unit) => unit.yearly)) return undefined;
  return wanted.includes("year") && name !== "green basis" ? periodFault(name, stated) : undefined;
}

/** What is wrong with the period or scale in which a figure is stated, worded to follow the input's name. */
export function unitFault(name: InputName, surroundings: Surroundings): string | undefined {
  const { unit: wanted, range } = CATALOGUE[name];
  if (typeof range !== "string") return undefined;
  const own = ownUnits(name, surroundings);
  for (const { scale, rate, period, percent, yearly, counted, pure } of own) {
    if (scale !== undefined) return scaleFault(scale);
    const stated = rate ?? (yearly ? undefined : period);
    if (stated !== undefined && (name === "holding rate" || !isFraction(name))) return periodFault(name, stated);
    if (pure && yearly && !counted && isPerEvent(name)) return periodFault(name, "a year");
    if (percent && !isFraction(name)) return `is marked as a percentage, but must be in ${wanted}. Correct it.`;
  }
  for (const heading of surroundings.headings) {
    const fault = headingFault(name, heading, own);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
