import { hasPlan, type DatedPlan, type Named } from "../../dated/result";
import { counted, listed } from "../../model/figure";
import { unplannedIn } from "./unplanned";

const MOST_NAMES = 3;

export function namesOf(products: Named[]): string {
  const names = products.slice(0, MOST_NAMES).map(({ name }) => name);
  return listed(products.length > MOST_NAMES ? [...names, counted(products.length - MOST_NAMES, "other")] : names);
}

const some = (figures: string, left: Named[], lack: string): string[] =>
  left.length === 0 ? [] : [`${figures} out ${namesOf(left)}, with no ${lack}.`];

/** Says so where some products have no plan. */
export const leftOutOf = (plan: DatedPlan): string[] => some("Every figure leaves", unplannedIn(plan), "plan");

/** Which products the budget's figures leave out, in a sentence for each reason. */
export function budgetGaps(plan: DatedPlan): string[] {
  const planned = plan.products.filter(hasPlan);
  const [unpriced, uncosted] = [planned.filter((each) => !each.hasPrice), planned.filter((each) => !each.hasUnitCost)];
  const valued = "Purchases, production, stock value and cash";
  return [
    ...leftOutOf(plan),
    ...(unpriced.length < planned.length ? some("Revenue leaves", unpriced, "selling price") : []),
    ...(uncosted.length > 0 && uncosted.length === planned.length
      ? [`${valued} leave out the units themselves, since no unit cost is given.`]
      : some(`${valued} leave`, uncosted, "unit cost")),
  ];
}
