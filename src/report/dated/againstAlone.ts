// A plan together beside the same products, each planned alone.
import { hasPlan, type DatedPlan } from "../../dated/result";
import { digitsText, rounded } from "../kit";
import { moneyDigits } from "../summary/digits";

/** What planning together saved or cost, in a sentence. "" where the products were planned alone, or nothing ties them. */
export function againstAlone({ together, cost, products }: DatedPlan): string {
  if (!together || !products.some(hasPlan)) return "";
  const { fellBack, alone } = together;
  if (!fellBack && !products.some((product) => hasPlan(product) && product.isTied)) return "";
  if (fellBack) return "These are the separate plans, which break shared limits and so cannot be placed as they are.";
  if (alone.cost === undefined) return "Planned alone, some of these products would have no plan.";
  const money = moneyDigits(cost, alone.cost - cost);
  const saving = rounded(alone.cost, money) - rounded(cost, money);
  const amount = digitsText(Math.abs(saving), money);
  const verdict =
    saving === 0 ? "costs the same as" : saving > 0 ? `saves ${amount} against` : `costs ${amount} more than`;
  const broken = alone.overruns.length > 0 ? ", which break shared limits and so cannot be placed" : "";
  return `Planning together ${verdict} the separate plans${broken}.`;
}

/** Opens a sheet that would otherwise pass for that of a plan together. */
export const fallbackWarning = (plan: DatedPlan): string[] => (plan.together?.fellBack ? [againstAlone(plan)] : []);
