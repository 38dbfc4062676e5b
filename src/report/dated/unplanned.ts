// The products that a plan by date leaves out.
import { NoAnswer } from "../../analysis/failure";
import { hasPlan, type DatedPlan, type Unplanned } from "../../dated/result";
import { InputError } from "../../inputs/faults/inputError";
import type { DatedReading } from "../../inputs/dated/datedReading";
import { figure } from "../../model/figure";

export const unplannedIn = ({ products }: DatedPlan): Unplanned[] =>
  products.filter((product): product is Unplanned => !hasPlan(product));

/** "2 of 48 products have no plan" */
export function countUnplanned(plan: DatedPlan): string {
  const { length } = unplannedIn(plan);
  return `${figure(length)} of ${figure(plan.products.length)} products ${length === 1 ? "has" : "have"} no plan`;
}

/** "2 of 48 products have no plan. The first is Lid: …", or undefined where all have one. */
export function unplannedText(plan: DatedPlan): string | undefined {
  const unplanned = unplannedIn(plan);
  if (unplanned.length === 0) return undefined;
  const [{ name, message }] = unplanned;
  if (plan.products.length === 1) return message;
  return `${countUnplanned(plan)}${unplanned.length === 1 ? ", " : ". The first is "}${name}: ${message}`;
}

/** Throws where the first product has no plan: an InputError for bad inputs, and otherwise NoAnswer. */
export function needFirstPlan(reading: DatedReading, { products: [product] }: DatedPlan): void {
  if (hasPlan(product)) return;
  if (product.status !== "bad input") throw new NoAnswer(product.message);
  // The reader's own error names the input at fault too.
  reading.product(0);
  throw new InputError(product.message, undefined, product.place);
}
