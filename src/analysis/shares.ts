import { carbonGapWarning } from "../inputs/catalogue/idleInputs";
import { toProblem } from "../inputs/catalogue/toProblem";
import { withInput } from "../inputs/catalogue/withInput";
import type { Product } from "../inputs/reading";
import type { Problem } from "../model/problem";
import { orBadInput } from "./failure";

/** A product at each outsourced share that it may take, with warnings about that choice. */
export interface Shares {
  problems: Problem[];
  warnings: string[];
}

/**
 * If sourcing is `choose` and a product can be both made and bought, its shares are its own, 0 and 1. A share that
 * lacks an input, such as the supplier's order cost, gets a warning instead.
 */
export function sharesOf({ inputs, problem, warnings: ofReading }: Product, chooses: boolean): Shares {
  const hasSupplier = (inputs["supplier unit price"] ?? inputs.alpha2) !== undefined;
  const [problems, warnings]: [Problem[], string[]] = [[problem], []];
  if (!chooses || !hasSupplier || !problem.plant.hasLine) return { problems, warnings };
  for (const share of [0, 1].filter((each) => each !== problem.plant.outsourcedShare)) {
    const other = orBadInput(() => toProblem(withInput(inputs, "pi", share)));
    if ("status" in other)
      warnings.push(`${share ? "Buying" : "Making"} all of it was not considered. ${other.message}`);
    else problems.push(other);
  }
  const carbonGap = problems.length > 1 && carbonGapWarning(inputs);
  if (carbonGap && !ofReading.includes(carbonGap)) warnings.push(carbonGap);
  return { problems, warnings };
}
