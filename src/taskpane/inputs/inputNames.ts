import { CATALOGUE, describe, type InputName, type Inputs } from "../../inputs/catalogue/catalogue";
import type { Product } from "../../inputs/reading";
import { hasPrice } from "../../model/problem";
import type { Basis } from "../../model/tariff";
import { PLAIN_LABELS } from "../../report/start/plainLabels";

/** Where the catalogue's label suits only an item that is made, or needs the model to be understood. */
const PLAIN: Partial<Record<InputName, string>> = {
  ...PLAIN_LABELS,
  K: "Setup or order cost",
  "fixed demand": "Demand",
  "fixed price": "Selling price",
};

/** An input in a buyer's or a planner's words, with no symbol. */
export function plainName(name: InputName): string {
  return PLAIN[name] ?? CATALOGUE[name].label;
}

/** The paper's symbols help only those whose inputs are in its terms, as the full starter's are. */
export function inputLabel({ sigma1 }: Pick<Inputs, "sigma1">, name: InputName): string {
  return sigma1 === undefined ? plainName(name) : describe(name);
}

const GREEN_ELSEWHERE: InputName[] = [
  "green min",
  "green max",
  "green budget",
  "current green",
  "current green spend",
  "green level seen",
  "total green budget",
];
const OF_MAKING: InputName[] = ["P", "tau2", "tau3", "pi", "alpha1", "alpha2"];
const ARISES_IN_MAKING: Basis[] = ["perSetup", "perUnitMade", "perUnitScrapped", "perUnitReworked", "perUnitQueued"];
// prettier-ignore
const OF_SELLING: InputName[] = [
  "fixed price", "current price", "elasticity", "sigma1", "smin", "smax", "price floor", "price cap", "price change max", "demand cap",
];

export const isOfSelling = (name: InputName): boolean => OF_SELLING.includes(name) || isGreen(name);

export const isGreen = (name: InputName): boolean =>
  CATALOGUE[name].topic === "Green investment" || GREEN_ELSEWHERE.includes(name);

/** Whether the inputs describe making the item, even if all of it is bought for now. */
export const hasLine = ({ problem }: Product): boolean => problem.plant.hasLine;

/** Whether an input matters only where the item is made. K does not: for a bought item it is the cost of an order. */
function isOfMaking(name: InputName): boolean {
  const { topic, cost, emittedOn } = CATALOGUE[name];
  const chargedOn = cost ? [cost.on] : emittedOn;
  if (OF_MAKING.includes(name) || topic === "Defects and rework") return true;
  return name !== "K" && chargedOn !== undefined && chargedOn.every((basis) => ARISES_IN_MAKING.includes(basis));
}

/** False for what only a line has where the item is bought, and for prices and green investment where none is sold. */
export function bearsOn(product: Product, name: InputName): boolean {
  if (isOfSelling(name)) return hasPrice(product.problem);
  return hasLine(product) || !isOfMaking(name);
}
