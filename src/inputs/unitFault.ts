import { CATALOGUE, type InputName, isFraction } from "./catalogue";
import { labelOf } from "./labels";
import { type Unit, unitOf } from "./units";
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
const NO_UNIT = unitOf("");

/** A label's unit. A symbol such as K or hr is not one, in the label of the input that it names. */
function unitOfLabel(text: string, name: InputName): Unit {
  if (name !== "K" && name !== "hr") return unitOf(text);
  if (labelOf(text).meaning?.name !== name) return unitOf(text);
  return unitOf(
    text.replace(name === "K" ? /(?<![\p{L}\p{Sc}]|\p{Sc} )k(?![\p{L}\p{Sc}])/iu : /(?<![a-z/]|per )h_?r\b/i, ""),
  );
}

/** A remark states a unit only in so many words ("per day", "in thousands"), and not in passing. */
function unitOfNote(text: string): Unit {
  const unit = unitOf(text);
  if (unit.pure) return unit;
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

function ownUnits(name: InputName, { labels, notes }: Surroundings): Unit[] {
  return [...labels.map((text) => unitOfLabel(text, name)), ...notes.map(unitOfNote)];
}

/** Whether the figure's own label or unit calls it a percentage. */
export function saysPercent(name: InputName, surroundings: Surroundings): boolean {
  return ownUnits(name, surroundings).some((unit) => unit.percent);
}

function periodFault(name: InputName, period: string): string {
  const { unit } = CATALOGUE[name];
  return `is marked ${quote(period)}, but must be in ${unit}. Convert the figure, and change its unit to match.`;
}

function scaleFault(scale: string): string {
  return `is marked ${quote(scale)}, but figures are read as they stand. Enter it in full, and change its unit to match.`;
}

function headingFault(name: InputName, heading: string, own: readonly Unit[]): string | undefined {
  const wanted = CATALOGUE[name].unit;
  const { scale, rate, period, money, counted, yearly, pure } = unitOf(heading);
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
  for (const { scale, rate, period, percent } of own) {
    if (scale !== undefined) return scaleFault(scale);
    const stated = rate ?? period;
    if (stated !== undefined && (name === "holding rate" || !isFraction(name))) return periodFault(name, stated);
    if (percent && !isFraction(name)) return `is marked as a percentage, but must be in ${wanted}. Correct it.`;
  }
  for (const heading of surroundings.headings) {
    const fault = headingFault(name, heading, own);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
