import { demandAt } from "../model/demand";
import type { Plan, Plant } from "../model/plant";
import { describe } from "./catalogue";
import { InputError } from "./inputError";
import { readNumber } from "./numbers";
import type { Cell, Product } from "./reading";

/** A price and a green level at which the demand curve is defined. */
export function readOffer({ problem: { plant } }: Product, priceCell: Cell, greenCell: Cell): Omit<Plan, "lot"> {
  const price = readNumber(priceCell, "The price (p)");
  const green = readNumber(greenCell, "The green level (gc)");
  if (plant.fixedDemand === undefined && !(price > plant.lowPrice && price <= plant.zeroDemandPrice)) {
    throw new InputError(
      `The price (p) is ${price}. Enter one above smin (${plant.lowPrice}) and at most smax (${plant.zeroDemandPrice}).`,
    );
  }
  if (price < 0) throw new InputError(`The price (p) is ${price}. Enter 0 or more.`);
  if (green < 0) throw new InputError(`The green level (gc) is ${green}. Enter 0 or more.`);
  return { price, green };
}

/** A plan at which TEP is defined, whether or not it can be run. */
export function readPlan(product: Product, lotCell: Cell, priceCell: Cell, greenCell: Cell): Plan {
  const lot = readNumber(lotCell, "The lot size (Q)");
  if (lot <= 0) throw new InputError(`The lot size (Q) is ${lot}. Enter a number above 0.`);
  const { price, green } = readOffer(product, priceCell, greenCell);
  if (green > 0 && product.inputs.sigma3 === undefined) {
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
