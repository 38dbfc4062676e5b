// What the reader assumed or warns of, as data and in words. A remark never stops a solve.
import { counted, exactFigure } from "../../model/figure";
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

type Details =
  | { kind: "converted"; value: number; unit: string; converted: number }
  | { kind: "summed" | "price breaks"; count: number }
  | { kind: "history"; period: string }
  | { kind: "not planned"; topic: string }
  | { kind: "currencies"; signs: string[] }
  | { kind: "decimal mark"; mark: string }
  | { kind: "blank or zero"; other: InputName }
  | { kind: "guessed" | "holding in percent" | "result" | "what-if" | "day first" | "month first" | "merged rows" }
  | {
      kind:
        | "may not be yearly"
        | "repeated products"
        | "side table"
        | "letter p"
        | "side calculation"
        | "look-alike"
        | "after a result"
        | "may be money"
        | "may be percent";
    }
  | { kind: "whole year"; days: number }
  | { kind: "no limit" | "extra breaks" | "other list price" };

export type Remark = Details & Partial<About>;

/** The kinds that only say what was done. The others are warnings. */
const NOTES = new Set([
  "converted",
  "summed",
  "price breaks",
  "history",
  "guessed",
  "holding in percent",
  "result",
  "what-if",
  "day first",
  "month first",
]);

/** Why a field is ignored although its label names an input. */
export type Reason = "result" | "what-if" | "side table" | "gave way" | "no figures";

export const REASONS: Record<Reason, string> = {
  result: "It looks like a result.",
  "what-if": "It is part of a what-if table.",
  "side table": "Its table has other products than the rest.",
  "gave way": "Another column or value gives this input.",
  "no figures": "It holds no figures.",
};

export const isNote = ({ kind }: Remark): boolean => NOTES.has(kind);

export function wordRemark(remark: Remark, address: Address): string {
  const { label = "", place, input = "K" } = remark;
  const cell = place ? address(place) : "";
  const field = `${quote(label)}${cell && ` (${cell})`}`;
  const name = describe(input);
  const subject = `${name}${cell && ` in ${cell}`}`;
  switch (remark.kind) {
    case "converted": {
      const [from, to] = [remark.value, remark.converted].map((value) =>
        exactFigure(Number(value.toPrecision(Math.abs(value) < 1 ? 3 : 6))),
      );
      const { unit } = CATALOGUE[input];
      return `${field} was converted: ${`${from} ${remark.unit}`.replace(" %", "%")} is ${to}${unit === "share" ? "" : ` ${unit}`}.`;
    }
    case "summed":
      return `${name} is the sum of the ${counted(remark.count, "figure")} from ${label}.`;
    case "price breaks":
      return `The table at ${cell} was read as ${counted(remark.count, "price break")}, each for all the units of an order.`;
    case "history":
      return `The rows are a history${remark.period}. Each product has its mean demand as a yearly rate, the spread of that demand, and the latest value of its other inputs.`;
    case "guessed":
      return `${field} was taken for ${name}.`;
    case "holding in percent":
      return "A holding cost in per cent was taken as the holding rate.";
    case "result":
      return `${field} was taken for a result, and not for ${name}.`;
    case "what-if":
      return `The figures at ${cell} were taken for a what-if table, and ignored.`;
    case "day first":
    case "month first":
      return `The dates under ${quote(label)} were read with the ${remark.kind}.`;
    case "merged rows":
      return `Rows of the same product and date under ${quote(label)} were added up. If they are different products, give product as the [heading] of their names.`;
    case "not planned":
      return `${field} was ignored: Greenlot does not plan ${remark.topic}, which could change the lot.`;
    case "currencies":
      return `The inputs name more than one currency (${remark.signs.join(", ")}). Nothing was converted.`;
    case "decimal mark":
      return `${subject} was read with a decimal ${remark.mark === "." ? "point" : "comma"}, although the decimal mark asked for and the other figures do not all agree. Check it.`;
    case "blank or zero":
      return `${subject} is 0 or blank, and was read as blank. If it is 0, write none for ${remark.other}.`;
    case "side table":
      return `${field} was left out, since its table does not have the same products as the other inputs.`;
    case "repeated products":
      return `Products have several rows each, and each ${quote(label)} was solved by itself. For a history, give date as the [heading] of its dates.`;
    case "letter p":
      return `${field} was read as the current price. For Production rate, write P.`;
    case "side calculation":
      return `The extra number beside ${quote(label)}, in ${cell}, was ignored: its column has no heading.`;
    case "look-alike":
      return `${field} was not recognised, but looks like ${name}. It was ignored; to use it, label it ${input}.`;
    case "after a result":
      return `${field} follows a result, but was read as ${name}. If it is a year's total, ignore it and give ${input}.`;
    case "may not be yearly":
      return `${field} was read as a year's demand. If it is not, give demand as ${quote(`[${label}] per month`)}, for example.`;
    case "may be money":
      return `${field} was read as demand in units. If it is money, ignore it and give demand.`;
    case "may be percent":
      return `${field} was read as a fraction, so 0.5 is 50%, although other percentages are written as whole numbers. Check it.`;
    case "whole year":
      return `Days were converted at ${remark.days} a year. If you work another number, give the input working days.`;
    case "no limit":
      return `${subject} is 0, which was read as no limit. Write none to say so.`;
    case "extra breaks":
      return `Only five price breaks can be used, so those from ${cell} on were left out.`;
    case "other list price":
      return `The first price of the price breaks (${cell}) was ignored, since ${name} is given and differs from it.`;
  }
}
