import { demandAt } from "../../model/demand";
import type { Plan, Plant } from "../../model/plant";
import { describe } from "../catalogue/catalogue";
import { completed } from "../catalogue/completed";
import { InputError } from "../faults/inputError";
import { show } from "../faults/wording";
import type { Cell, Product } from "../reading";
import { readSingle, showSingle } from "./single";

/** A price and a green level at which the demand curve is defined. */
export function readOffer({ problem: { plant } }: Product, priceCell: Cell, greenCell: Cell): Omit<Plan, "lot"> {
  const price = readSingle(priceCell, "The price (p)");
  const green = readSingle(greenCell, "The green level (gc)");
  const { lowPrice, zeroDemandPrice } = plant;
  if (plant.demandKind !== "fixed" && !(price > Math.max(0, lowPrice) && price <= zeroDemandPrice)) {
    const lowest = lowPrice < 0 ? "0" : `smin (${show(lowPrice)})`;
    throw new InputError(
      `The price (p) is ${showSingle(price)}. Enter one above ${lowest} and at most smax (${show(zeroDemandPrice)}).`,
    );
  }
  if (price < 0) throw new InputError(`The price (p) is ${price}. Enter 0 or more.`);
  if (green < 0) throw new InputError(`The green level (gc) is ${green}. Enter 0 or more.`);
  return { price, green };
}

/** A plan at which TEP is defined, whether or not it can be run. */
export function readPlan(product: Product, lotCell: Cell, priceCell: Cell, greenCell: Cell): Plan {
  const lot = readSingle(lotCell, "The lot size (Q)");
  if (lot <= 0) throw new InputError(`The lot size (Q) is ${showSingle(lot)}. Enter a number above 0.`);
  const { price, green } = readOffer(product, priceCell, greenCell);
  if (green > 0 && completed(product.inputs).sigma3 === undefined) {
    throw new InputError(
      `${describe("sigma3")} is missing, and a green level of ${green} needs it. Add it, or set gc to 0.`,
      "sigma3",
    );
  }
  return { lot, price, green };
}

/** Why a plan has no cycle to describe, if it has none. */
export function cycleFault(plant: Plant, { price, green }: Plan): string | undefined {
  if (demandAt(plant, price, green) > 0) return undefined;
  return `Nothing sells at a price (p) of ${price}, so a cycle never ends. Enter a price below smax.`;
}
