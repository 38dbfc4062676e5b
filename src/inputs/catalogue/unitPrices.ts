// What a unit costs to make and to buy, from completed inputs.
import type { PriceBreak } from "../../model/plant";
import { BREAK_NAMES, type Inputs } from "./catalogue";
import { supplyOf } from "./kinds";

/** The price breaks that are given, by rising quantity. */
export function breaksOf(inputs: Inputs): PriceBreak[] {
  const breaks: PriceBreak[] = [];
  for (const [name, priceName] of BREAK_NAMES) {
    const quantity = inputs[name];
    if (quantity !== undefined) breaks.push({ name, quantity, price: inputs[priceName] as number });
  }
  return breaks.sort((a, b) => a.quantity - b.quantity);
}

/** C = τ1 + τ2/P + τ3 P. */
export function unitCostOf({ tau1 = 0, tau2 = 0, tau3 = 0, P }: Inputs): number {
  return P === undefined ? tau1 : tau1 + (tau2 / P + tau3 * P);
}

/** What the supplier asks for a unit below the first break. */
export function listPriceOf(inputs: Inputs): number {
  return inputs["supplier unit price"] ?? (1 + (inputs.alpha2 ?? 0)) * unitCostOf(inputs);
}

/** What the holding rate is a share of: the supplier's price where all is bought, and otherwise C. */
export function heldValueOf(inputs: Inputs): number {
  return supplyOf(inputs) === "bought" ? listPriceOf(inputs) : unitCostOf(inputs);
}
