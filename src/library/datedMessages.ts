// The `message` of a plan by date and of each of its products, for `solveDated` and the command.
import { hasPlan, type DatedPlan, type ProductPlan, type Unplanned } from "../dated/result";
import { againstAlone } from "../report/dated/againstAlone";
import { datedProof } from "../report/dated/datedProof";
import { countUnplanned, unplannedText } from "../report/dated/unplanned";

/** Why products have no plan. What they share comes before the fault of any one of them. */
function whyUnplanned(plan: DatedPlan): string | undefined {
  const reason = plan.together?.message;
  if (reason === undefined) return unplannedText(plan);
  return plan.products.some(hasPlan) ? `${countUnplanned(plan)}. ${reason}` : reason;
}

/** Why this is not the whole plan that was asked for, or undefined where it is. */
export function whyIncomplete(plan: DatedPlan): string | undefined {
  const unplanned = whyUnplanned(plan);
  if (!plan.together?.fellBack) return unplanned;
  return [plan.together.failure, againstAlone(plan), unplanned].filter(Boolean).join(" ");
}

export function planMessage(plan: DatedPlan, isDoubted: boolean): string {
  const [lack, proof] = [whyIncomplete(plan), datedProof(plan, isDoubted)];
  // A status of "limits conflict" does not say whether the products that do have a plan are proven.
  const isSearched = plan.together && !plan.together.fellBack;
  return isSearched ? [lack, proof].filter(Boolean).join(" ") : (lack ?? proof);
}

export function productMessage(product: ProductPlan | Unplanned, isDoubted: boolean): string {
  if (!hasPlan(product)) return product.message;
  const asRead = isDoubted ? ", for the figures as read" : "";
  if (!product.isTied) return `The cheapest plan for this product alone${asRead}.`;
  return product.status === "optimal"
    ? `Part of the cheapest plan that keeps what it shares, to within 0.01%${asRead}.`
    : `Part of a plan that keeps what it shares${asRead}. That plan is not proven the cheapest.`;
}
