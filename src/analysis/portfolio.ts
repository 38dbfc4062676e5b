import type { Reading } from "../inputs/reading";
import type { NoPlan } from "../solver/outcome";
import { orBadInput, type Answer, type BadInput } from "./answer";
import { study, type Study } from "./review";

/** The most products in one table. Excel caps what a formula may carry, and the pane is held to a sheet's worth. */
export const MAX_FORMULA_PRODUCTS = 10_000;
export const MAX_SHEET_PRODUCTS = 100_000;

export type RowStudy = Study | NoPlan | BadInput;

/** One product of a table. A fault in its row is its answer, and leaves the others standing. */
export function studyRow(reading: Reading, index: number): RowStudy {
  return orBadInput(() => study(reading.product(index)));
}

export function answerOf(row: RowStudy): Answer {
  return "plan" in row ? row.plan : row;
}

export const MAX_SCENARIOS = 12;
const SCENARIO =
  /^(?:(?:base(?:line)?|low|mid|high|best|worst|likely|expected|upside|downside|optimistic|pessimistic|stress|budget|plan|forecast|actuals?|current|proposed|value|min|max)(?: case)?|(?:scenario|case|option|year)\b.*|(?:fy ?\d\d(?:\d\d)?|(?:19|20)\d\d)(?: ?[abefp])?)$/i;

/** Whether the table's columns are other views of one product, such as Base and High or FY27. Those must not be summed. */
export function holdsScenarios({ count, name }: Reading): boolean {
  if (count < 2 || count > MAX_SCENARIOS) return false;
  return Array.from({ length: count }, (_, index) => name(index)).every((heading) => SCENARIO.test(heading.trim()));
}
