import { CATALOGUE, type Inputs } from "../inputs/catalogue";
import { InputError } from "../inputs/inputError";
import { inputNamed } from "../inputs/names";
import { readPlan } from "../inputs/plan";
import type { Product } from "../inputs/reading";
import { toProblem } from "../inputs/toProblem";
import { warningsAbout } from "../inputs/warnings";
import { quote } from "../inputs/wording";
import type { Plan } from "../model/plant";

function checkIsObject(value: unknown, what: string, example: string): void {
  if (typeof value === "object" && value !== null && !(Symbol.iterator in value)) return;
  throw new InputError(`${what} must be a plain object, such as ${example}.`);
}

/** Takes only the catalogue's own names. A label or a synonym is refused with the name to use. */
export function checkedProduct(inputs: Inputs): Product {
  checkIsObject(inputs, "The inputs", "{ K: 1800, h: 5, … }");
  const unknown = Object.keys(inputs).find((key) => !Object.hasOwn(CATALOGUE, key));
  if (unknown !== undefined) {
    const name = inputNamed(unknown);
    throw new InputError(`${quote(unknown)} is not the name of an input. Write ${quote(name)}.`, name);
  }
  return { inputs, problem: toProblem(inputs), warnings: warningsAbout(inputs) };
}

export function checkedPlan(plan: Plan, product: Product): Plan {
  checkIsObject(plan, "The plan", "{ lot: 5000, price: 40, green: 0 }");
  const decisions = ["lot", "price", "green"] as const;
  const fault = decisions.find((name) => typeof plan[name] !== "number");
  if (fault) throw new InputError(`The plan's ${fault} is not a number. Give lot, price and green.`);
  return readPlan(product, plan.lot, plan.price, plan.green);
}
