// What the reader assumed or warns of, as data and in words. A remark never stops a solve.
import { counted, exactFigure, figure, listed } from "../../model/figure";
import { CATALOGUE, describe, type InputName } from "../catalogue/catalogue";
import type { CellPlace } from "./fault";
import type { Address } from "./faultWords";
import { quote } from "./wording";

/** The field that a remark is about. */
interface About {
  label: string;
  place: CellPlace;
  input: InputName;
}

/** What a remark can mention. For Usage in B7, `field` is "Usage" (B7), and `subject` is Fixed demand in B7. */
type Facts = Record<"label" | "cell" | "field" | "name" | "subject", string> & { input: InputName };

function conversion({ field, input, ...facts }: Facts & { value: number; unit: string; converted: number }): string {
  const [from, to] = [facts.value, facts.converted].map((value) =>
    exactFigure(Number(value.toPrecision(Math.abs(value) < 1 ? 3 : 6))),
  );
  const { unit } = CATALOGUE[input];
  const written =
    facts.value === 1 ? facts.unit.replace(/^(month|quarter|week|day|hour|minute|second|pack)s\b/, "$1") : facts.unit;
  return `${field} was converted: ${`${from} ${written}`.replace(" %", "%")} is ${to}${unit === "share" ? "" : ` ${unit}`}.`;
}

/** `lead` has what the busiest lead time needs, and what an average one does. */
interface Unevenness extends Record<"most" | "least", { units: number; period: string }> {
  mean: number;
  lead?: { need: number; steady: number };
}

function unevenness({ most, least, mean, lead }: Facts & Unevenness): string {
  const units = (value: number): string => figure(value >= 100 ? Math.round(value) : Number(value.toPrecision(2)));
  const [high, low] = [most, least].map((each) => `${units(each.units)} in ${each.period}`);
  const effect = lead
    ? `One lead time at the peak needs ${units(lead.need)}, and not ${units(lead.steady)}.`
    : "One steady lot does not suit both.";
  return `Demand is uneven: ${high} and ${low}, against a mean of ${units(mean)}. ${effect} Plan by date (--dated) follows it.`;
}

/** The words that `only` chooses under one heading. */
interface Choice {
  label: string;
  words: string[];
}

const choiceInWords = ({ label, words }: Choice): string =>
  `${listed(words.map(quote), "or")}${label && ` under ${quote(label)}`}`;

/** These only say what was done. */
const NOTES = {
  converted: conversion,
  summed: ({ name, label, count }: Facts & { count: number }) =>
    `${name} is the sum of the ${counted(count, "figure")} from ${label}.`,
  averaged: ({ name, label, count }: Facts & { count: number }) =>
    `${name} is the mean of the ${counted(count, "period")} from ${label}.`,
  "latest period": ({ field, name }: Facts) => `${name} is that of the latest period, ${field}.`,
  joined: ({ field, input, key }: Facts & { key: string }) =>
    `${field} was taken for the ${input} of each product of that ${key}, unless it has its own.`,
  "sales list": () => "Each row was taken for one sale, so a product sold nothing on the table's other dates.",
  average: ({ field }: Facts) => `${field} was taken for the average of the products before it, and left out.`,
  shares: ({ field }: Facts) => `The rows under ${field} were taken for shares and not for products, and left out.`,
  "price breaks": ({ cell, count }: Facts & { count: number }) =>
    `The table at ${cell} was read as ${counted(count, "price break")}, each for all the units of an order.`,
  history: ({ period }: Facts & { period: string }) =>
    `The rows are a history${period}. Each product has its mean demand as a yearly rate, the spread of that demand, and the latest value of its other inputs.`,
  "chosen rows": ({
    count,
    all,
    choices,
    isGrid,
  }: Facts & { count: number; all: number; choices: Choice[]; isGrid: boolean }) =>
    `Only the rows with ${listed(choices.map(choiceInWords))} were read${isGrid ? " as demand" : ""}: ${exactFigure(count)} of ${exactFigure(all)}.`,
  tiers: ({ label, discounts }: Facts & { discounts?: string }) =>
    `Each product's rows were read as its price tiers, from the quantities under ${quote(label)}${discounts ? `, less ${quote(discounts)}` : ""}. A tier's price is for all the units of an order.`,
  "product columns": ({ label, count, across }: Facts & { count: number; across: boolean }) =>
    `${quote(label)} was read as ${counted(count, "product")}, each with its demand in its own ${across ? "column" : "row"}.`,
  guessed: ({ field, name }: Facts) => `${field} was taken for ${name}.`,
  "holding in percent": () => "A holding cost in per cent was taken as the holding rate.",
  result: ({ field, name }: Facts) => `${field} was taken for a result, and not for ${name}.`,
  "what-if": ({ cell }: Facts) => `The figures at ${cell} were taken for a what-if table, and ignored.`,
  "day first": ({ label }: Facts) => `The dates under ${quote(label)} were read with the day first.`,
  "month first": ({ label }: Facts) => `The dates under ${quote(label)} were read with the month first.`,
};

const WORDINGS = {
  ...NOTES,
  // The rest are warnings.
  "merged rows": ({ label }: Facts) =>
    `Rows of the same product and date under ${quote(label)} were added up. If they are different products, give product as the [heading] of their names.`,
  "by date only": ({ field }: Facts) =>
    `${field} is charged only in a plan by date, where products are planned together.`,
  "not planned": ({ field, topic }: Facts & { topic: string }) =>
    `${field} was ignored: Greenlot does not plan ${topic}, which could change the lot.`,
  currencies: ({ signs }: Facts & { signs: string[] }) =>
    `The inputs name more than one currency (${signs.join(", ")}). Nothing was converted.`,
  "decimal mark": ({ subject, mark }: Facts & { mark: string }) =>
    `${subject} was read with a decimal ${mark === "." ? "point" : "comma"}, although the decimal mark asked for and the other figures do not all agree. Check it.`,
  "blank or zero": ({ subject, other }: Facts & { other: InputName }) =>
    `${subject} is 0 or blank, and was read as blank. If it is 0, write none for ${other}.`,
  "side table": ({ field }: Facts) =>
    `${field} was left out, since its table does not have the same products as the other inputs.`,
  "repeated products": ({ label }: Facts) =>
    `Products have several rows each, and each ${quote(label)} was solved by itself. For a history, give date as the [heading] of its dates.`,
  "letter p": ({ field }: Facts) => `${field} was read as the current price. For Production rate, write P.`,
  "side calculation": ({ label, cell }: Facts) =>
    `The extra number beside ${quote(label)}, in ${cell}, was ignored: its column has no heading.`,
  "look-alike": ({ field, name, input }: Facts) =>
    `${field} was not recognised, but looks like ${name}. It was ignored; to use it, label it ${input}.`,
  "after a result": ({ field, name, input }: Facts) =>
    `${field} follows a result, but was read as ${name}. If it is a year's total, ignore it and give ${input}.`,
  "may not be yearly": ({ field, label }: Facts) =>
    `${field} was read as a year's demand. If it is not, give demand as ${quote(`[${label}] per month`)}, for example.`,
  "may be periods": ({ field, period = "month" }: Facts & { period?: string }) =>
    `The figures of ${field} are numbered as periods are, but each was read as a product. If they are periods, give period as ${period}, for example. If not, head them Product.`,
  "may be money": ({ field }: Facts) =>
    `${field} was read as demand in units. If it is money, ignore it and give demand.`,
  "may be percent": ({ field }: Facts) =>
    `${field} was read as a fraction, so 0.5 is 50%, although other percentages are written as whole numbers. Check it.`,
  "whole year": ({ days }: Facts & { days: number }) =>
    `Days were converted at ${days} a year. If you work another number, give the input working days.`,
  "no limit": ({ subject }: Facts) => `${subject} is 0, which was read as no limit. Write none to say so.`,
  "extra breaks": ({ cell }: Facts) => `Only five price breaks can be used, so those from ${cell} on were left out.`,
  "discount in percent": ({ field }: Facts) =>
    `${field} was read as a share of the price, so 5 or 0.05 is 5% off. If it is money, give each tier its price.`,
  "differs by tier": ({ field }: Facts) => `${field} differs from tier to tier, and only this figure was used.`,
  "other products": ({ cell, count, text }: Facts & { count: number; text: string }) =>
    `The table at ${cell} has ${counted(count, "product")} that the other rows do not, such as ${quote(text)}. ${count > 1 ? "They were" : "It was"} left out.`,
  "extra price tables": ({ cell, count }: Facts & { count: number }) =>
    `Only ${count} tables of price breaks are read, so those from ${cell} on were left out. For a list of its own for each product, use one table with a column of products and one of From quantities.`,
  "not an average": ({ field }: Facts) =>
    `${field} was solved as a product, since its figures are not the mean of those before it. If it is none, select the cells without it.`,
  "blank periods": ({ first, last }: Facts & { first: string; last: string }) =>
    `No product has a figure after ${quote(last)}, and those periods were counted as 0. If they are still to come, give demand as ${quote(`[${first}]:[${last}]`)}.`,
  "stray period": ({ field, read, all }: Facts & { read: string; all: string }) =>
    `Demand was read from ${quote(read)}, without ${field}, which looks like another period. To read them all, give demand as ${quote(all)}.`,
  "unclear headings": ({ label, period }: Facts & { period: string; ends: string }) =>
    `The dates ${quote(label)} were read as a ${period} apart, but could be a ${period === "day" ? "month" : "day"} apart. Say which, by giving demand as their [first]:[last] per month, or per day.`,
  "missing periods": ({ label, share }: Facts & { share: number }) =>
    `${Math.round(100 * share)}% of the periods under ${quote(label)} have no row. They were taken for gaps in the record. If nothing was sold in them, demand is that much lower: add rows with 0.`,
  "periods repeat": ({ field }: Facts) =>
    `${field} repeats an earlier period, and was taken for a later year's. If they are one period, sort the rows by it. If not, add a column Year.`,
  "heading repeats": ({ field }: Facts) =>
    `${field} has the same heading as the period before it, and was counted as one more period. If it is mistyped, mend the heading.`,
  "latest quote": ({ field }: Facts) =>
    `${field} differs among a product's rows, and only the latest row was used. If they are rival quotes, choose one with only.`,
  "in step": ({ field }: Facts) =>
    `${field} was read as a product, but two columns move in step, as a quantity and its value do. If so, give demand as the [heading] of the quantity.`,
  "last zeros": ({ cell }: Facts) =>
    `Every product has 0 or a blank in the last period (${cell}), which counted as no sales. If it is still to come, select the cells without it.`,
  "by volume": ({ field }: Facts) =>
    `${field} was read as the size of one order. If it is what you buy over a period, it does not bear on the lot: keep only the price that your demand earns.`,
  "share of a day": ({ field, label, input }: Facts) =>
    `${field} was read as it stands, but may be a time as Excel stores it: 1:30 is 0.0625. If so, give ${input} as ${quote(`[${label}] h:mm`)}.`,
  "by measure": ({ field, name }: Facts) => `${field} was taken for ${name}, so demand must be in the same measure.`,
  "nothing read": ({ cell }: Facts) =>
    `No heading or label around ${cell} was recognised, so none of those figures was used. To use a column, give its input as its [heading].`,
  "uneven demand": unevenness,
  "other list price": ({ name, cell }: Facts) =>
    `The first price of the price breaks (${cell}) was ignored, since ${name} is given and differs from it.`,
};

type Kind = keyof typeof WORDINGS;
/** A remark holds whatever its wording asks for beyond the usual facts, such as the `count` of a sum. */
type Details<Each extends Kind> = (typeof WORDINGS)[Each] extends (facts: infer Asked) => string
  ? Omit<Asked, keyof Facts>
  : never;
export type Remark = { [Each in Kind]: { kind: Each } & Details<Each> }[Kind] &
  Partial<About> & {
    /** It is untrue of a plan by date, which reads the field. */
    isSteady?: boolean;
  };

export const isNote = ({ kind }: Remark): boolean => kind in NOTES;

export function wordRemark(remark: Remark, address: Address): string {
  const { label = "", place, input = "K" } = remark;
  const cell = place ? address(place) : "";
  const name = describe(input);
  const [field, subject] = [`${quote(label)}${cell && ` (${cell})`}`, `${name}${cell && ` in ${cell}`}`];
  const word = WORDINGS[remark.kind] as (facts: Facts) => string;
  return word(Object.assign({}, remark, { label, cell, field, name, subject, input }));
}
