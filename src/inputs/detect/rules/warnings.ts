// Warnings that change nothing in the reading: figures that were ignored but could matter, and units that look wrong.
import { DEMAND_NAMES } from "../../catalogue/catalogue";
import { contentAt, fieldsWhere, firstFigure, type Placed, sampleOf } from "../../frame";
import { type Field, isInput } from "../../mapping";
import { labelOf } from "../../text/labels";
import { numberIn } from "../../text/numbers";
import { periodIn } from "../../text/surroundings";
import { timePower } from "../../text/unit";
import { inWords, unitOf } from "../../text/unitWords";
import { type Context, inUse } from "../context";
import { namesPartOfYear } from "../periods";
import { guessed, isGiven, remarkOn } from "./fields";

const CURRENCY_SIGNS: [sign: string, written: RegExp][] = [
  ["$", /\$|\bUSD\b/],
  ["€", /€|\bEUR\b/],
  ["£", /£|\bGBP\b/],
  ["¥", /¥|\b(?:JPY|CNY|RMB)\b/],
  ["₹", /₹|\bINR\b/],
];

const LIKE_PRODUCTION_RATE =
  /^(?!.*(?:cost|time|date|year$|[$€£])).*(?:\b(?:production|produced|output|speed)\b|(?:units|parts|pieces|pcs) ?(?:per |\/ ?)(?:h|min|shift))/i;

const DISCOUNTS = "discounts other than price breaks";
const INTEREST = "interest apart from the holding cost";
/** What Greenlot does not plan, in the words of the warning, with the labels that speak of it. */
const UNPLANNED: [topic: string, label: RegExp][] = [
  [
    "backorders or shortages",
    /back ?-?order|backlog.*cost|shortage|stock ?-?out.*(?:cost|penalty)|lost sales?.*(?:cost|penalty)|penalty cost/i,
  ],
  [DISCOUNTS, /^(?!.*(?:discount (?:rate|factor)|sales|customer|promo)).*(?:discount|rebate|price break)/i],
  [
    "freight apart from the order cost and the price",
    /(?:freight|shipping|transport\w*|delivery) (?:cost|charge|fee)|^freight|truck|container capacity/i,
  ],
  ["stock that spoils or goes out of date", /deteriorat|spoil|decay|obsolescence|shrinkage/i],
  ["orders that several products share, except by date", /(?:major|joint|family|shared) (?:order|setup|set-up)/i],
  [INTEREST, /^(?!.*\/).*(?:interest|cost of capital|wacc)/i],
  ["a year of other than 52 weeks", /weeks (?:per|in a) year|working weeks/i],
  ["payment terms or inflation", /credit period|trade credit|payment delay|inflation/i],
];

/** A field that the user asked to ignore needs no warning, and nor does a discount that the prices already include. */
const isIgnored = ({ use, correction, reason }: Field): boolean =>
  use === "ignore" && !correction && reason !== "in the prices";
const hasNumber = ({ block, field }: Placed): boolean => firstFigure(block, field, true) !== undefined;

/** Currencies are never converted, so there is a warning where the inputs name more than one. */
export function warnOfCurrencies(context: Context): void {
  let text = "";
  for (const { block, field } of inUse(context)) {
    const value = contentAt(block, field.index, block.positions[0]);
    for (const each of [...field.labels, ...field.notes.filter((note) => unitOf(note).pure), value]) {
      if (typeof each === "string") text += ` ${each}`;
    }
  }
  const signs = CURRENCY_SIGNS.filter(([, written]) => written.test(text)).map(([sign]) => sign);
  if (signs.length > 1) context.remarks.push({ kind: "currencies", signs });
}

/**
 * An ignored figure that bears on the lot gets a warning, one for each topic.
 *
 *     Backorder cost per unit per year | 21
 */
export function warnOfUnplanned(context: Context): void {
  const done = new Set([isGiven(context, "break 1 price") && DISCOUNTS, isGiven(context, "holding rate") && INTEREST]);
  for (const placed of fieldsWhere(context.blocks, (field) => isIgnored(field) && !field.lacksOwnLabel)) {
    const label = inWords(placed.field.label);
    const [topic] = UNPLANNED.find(([each, pattern]) => !done.has(each) && pattern.test(label)) ?? [];
    if (topic === undefined || labelOf(label).isResult || !hasNumber(placed)) continue;
    done.add(topic);
    remarkOn(context, placed, { kind: "not planned", topic });
  }
}

/**
 * A demand is read as units a year, with a warning where its label hints at something else.
 *
 *     Demand (Q1)  |  Demand (YTD)  |  Average demand  |  Annual demand ($)
 */
export function warnOfDemand(context: Context): void {
  for (const placed of guessed(context, ...DEMAND_NAMES)) {
    const { unit, lastIndex, run } = placed.field;
    const label = run?.heading ?? placed.field.label;
    const { rest, money, counted } = unitOf(label);
    if (money && !counted) remarkOn(context, placed, { kind: "may be money", label });
    const hasNoPeriod = !unit?.period && !placed.block.history && lastIndex === undefined;
    if (hasNoPeriod && (namesPartOfYear(rest) || /\b(?:avg|average|mean)\b/.test(rest)))
      remarkOn(context, placed, { kind: "may not be yearly" });
  }
}

/**
 * With no production rate an item counts as bought, so an ignored figure that may be one gets a warning.
 *
 *     Annual production | 20000
 */
export function warnOfProductionRate(context: Context): void {
  if (inUse(context, "P", "pi").length > 0) return;
  const mayBeRate = (field: Field): boolean =>
    isIgnored(field) && !field.resembles && LIKE_PRODUCTION_RATE.test(inWords(field.label));
  const placed = fieldsWhere(context.blocks, mayBeRate).find(hasNumber);
  if (placed) remarkOn(context, placed, { kind: "look-alike", input: "P" });
}

/**
 * A price break is earned by one order, so there is a warning where its quantities are for a period.
 *
 *     Item | Min annual qty | Unit price
 */
export function warnOfVolumes(context: Context): void {
  const isByVolume = ({ use, label }: Field): boolean =>
    (use === "tier from" || use === "break 1 quantity" || use === "lot min") &&
    !!(unitOf(label).yearly || periodIn(unitOf(label)) || /cumul|ytd|contract/i.test(label));
  const [placed] = fieldsWhere(context.blocks, isByVolume);
  if (placed) remarkOn(context, placed, { kind: "by volume" });
}

const isWhole = (number: number): boolean => Math.abs(number - Math.round(number)) < 0.05;

/**
 * A formula gets 1:30 without its format, as a share of a day. Such figures are whole seconds, and seldom round.
 *
 *     Setup time (hours) | 0.0625
 */
export function warnOfStoredTimes(context: Context): void {
  const isInHours = ({ use, unit, correction }: Field): boolean =>
    (unit?.period === "hour" || unit?.period === "minute") && !correction?.unit && isInput(use) && timePower(use) < 0;
  for (const placed of fieldsWhere(context.blocks, (field, { isPair }) => !isPair && isInHours(field))) {
    const figures = sampleOf(placed).map((cell) => Number(numberIn(cell, () => ".")));
    const areStored = figures.every((days) => days < 1 && isWhole(days * 86_400));
    if (areStored && figures.some((days) => !isWhole(100 * days)))
      remarkOn(context, placed, { kind: "share of a day" });
  }
}
