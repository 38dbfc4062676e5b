import { asPart, type Work } from "../analysis/work";
import type { DatedReading } from "../inputs/dated/datedReading";
import { Planner } from "./planner";
import type { DatedPlan } from "./result";
import { compareWithRules } from "./rules";

/** Reads and plans each product by itself, once. A fault in one is that product's answer, and the rest stand. */
export function* planWith(planner: Planner): Work<DatedPlan> {
  yield* asPart(0, 0.95, planner.planAlone());
  return yield* asPart(0.95, 1, planner.conclude());
}

export const planByDate = (reading: DatedReading): Work<DatedPlan> => planWith(new Planner(reading, compareWithRules));
