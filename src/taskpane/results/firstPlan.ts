// Which of the three ways to plan the inputs call for.
import { soundProduct } from "../../analysis/failure";
import { lineKey, TOTALS } from "../../analysis/overruns";
import type { InputName } from "../../inputs/catalogue/catalogue";
import { hasPeriods } from "../../inputs/dated/offers";
import { span } from "../../inputs/frame";
import type { Reading } from "../../inputs/reading";
import type { MappingReview } from "../../inputs/review";
import { MAX_JOINT_PRODUCTS } from "../../joint/result";
import { holdsProducts } from "../inputs/load";

export type PlanName = "solve" | "together" | "by date";

export const PLANS = {
  solve: { title: "Solve", detail: "One steady lot, as if demand were even." },
  together: {
    title: "Plan together (no dates)",
    detail: "Steady lots in a repeating cycle, for a shared line or total.",
  },
  "by date": { title: "Plan by date", detail: "What to order now, and the budget." },
} satisfies Record<PlanName, object>;

/** No steady plan keeps to these. */
const ONLY_BY_DATE: InputName[] = ["shared order cost", "minimum order value", "purchase budget"];
const ROWS_LOOKED_AT = 100;

function namesALineTwice(reading: Reading): boolean {
  const lines = span(0, Math.min(reading.count, ROWS_LOOKED_AT)).flatMap((index) => {
    const product = soundProduct(reading, index);
    return product?.inputs.line && product.problem.plant.supply !== "bought" ? lineKey(product.inputs.line) : [];
  });
  return new Set(lines).size < lines.length;
}

const sharesLineOrTotal = ({ reading, recognised }: MappingReview): boolean =>
  holdsProducts(reading) &&
  (TOTALS.some((name) => recognised.includes(name)) || (recognised.includes("line") && namesALineTwice(reading!)));

const hasBuyingTerms = ({ recognised }: MappingReview): boolean =>
  ONLY_BY_DATE.some((name) => recognised.includes(name));

export const sharesLimits = (review: MappingReview): boolean => hasBuyingTerms(review) || sharesLineOrTotal(review);

/** Months alone may be a history of sales, from which a steady lot is wanted. */
export function firstPlan(review: MappingReview): PlanName {
  const { reading, recognised, isComplete } = review;
  if (!reading || (reading.scenarios && reading.count > 1)) return "solve";
  const shares = sharesLineOrTotal(review);
  if (hasBuyingTerms(review) || (hasPeriods(reading) && (shares || recognised.includes("on hand")))) return "by date";
  return shares && isComplete && reading.count <= MAX_JOINT_PRODUCTS ? "together" : "solve";
}
