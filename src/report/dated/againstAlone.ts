// A plan together beside the same products, each planned alone.
import { hasPlan, type DatedPlan } from "../../dated/result";
import { digitsText, rounded } from "../kit";
import { moneyDigits } from "../summary/digits";

/** What planning together saved or cost, in a sentence. "" where the products were planned alone, or nothing ties them. */
export function againstAlone({ together, cost, products }: DatedPlan): string {
  if (!together) return "";
  const { fellBack, alone } = together;
  const separate = `the separate plans${alone.overruns.length > 0 ? ", which break shared limits and so cannot be placed" : ""}`;
  if (fellBack) return `These are ${separate}.`;
  if (!products.some((product) => hasPlan(product) && product.isTied)) return "";
  if (alone.cost === undefined) return "Planned alone, not every product would have a plan.";
  const money = moneyDigits(cost, alone.cost - cost);
  const saving = rounded(alone.cost, money) - rounded(cost, money);
  const amount = digitsText(Math.abs(saving), money);
  const verdict =
    saving === 0 ? "costs the same as" : saving > 0 ? `saves ${amount} against` : `costs ${amount} more than`;
  return `Planning together ${verdict} ${separate}.`;
}

/** Opens a sheet that would otherwise pass for that of a plan together. */
export const fallbackWarning = (plan: DatedPlan): string[] => (plan.together?.fellBack ? [againstAlone(plan)] : []);
