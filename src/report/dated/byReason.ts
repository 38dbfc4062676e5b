import type { DatedPlan, Unplanned } from "../../dated/result";
import { unplannedIn } from "./unplanned";

/** The products with no plan, grouped by their message. All those of a tied group have the same one. */
export function unplannedByReason(plan: DatedPlan): Unplanned[][] {
  const byReason = new Map<string, Unplanned[]>();
  for (const product of unplannedIn(plan))
    if (!byReason.get(product.message)?.push(product)) byReason.set(product.message, [product]);
  return [...byReason.values()];
}
