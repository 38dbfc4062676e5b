import { hasPlan, type DatedPlan } from "../../dated/result";
import type { Correction } from "../../inputs/corrections";
import { counted } from "../../model/figure";
import type { Offer } from "../jobs/deadEnd";

/** How to plan by date. By default, products are planned together for the usual time. */
export interface Attempt {
  /** They are stored first. */
  corrections?: Correction[];
  isAlone?: boolean;
  seconds?: number;
  /** The plan of a shorter search, and the fingerprint of its inputs. It stands if this search does worse. */
  before?: { plan: DatedPlan; fingerprint: string };
}

export type PlanByDate = (attempt?: Attempt) => void;

const TIMES_LONGER = 4;

export const planAlone = (planByDate: PlanByDate): Offer => ({
  label: "Plan each product alone",
  onClick: () => planByDate({ isAlone: true }),
});

/** None unless time ran out before there was a proof. */
export function searchLonger(plan: DatedPlan, fingerprint: string, planByDate: PlanByDate): Offer[] {
  const isOpen = plan.products.some(({ status }) => status === "feasible" || status === "none found");
  if (plan.together?.ending !== "time ran out" || !isOpen) return [];
  const minutes = Math.ceil((plan.together.seconds * TIMES_LONGER) / 60);
  const onClick = (): void => planByDate({ seconds: minutes * 60, before: { plan, fingerprint } });
  return [{ label: `Search for ${counted(minutes, "minute")}`, onClick }];
}

/** Keeping the limits comes first, then having a plan for more products, and then the cost. */
export function isBetter(plan: DatedPlan, other: DatedPlan): boolean {
  const kept = ({ together, products }: DatedPlan): number =>
    together?.fellBack ? 0 : products.filter(hasPlan).length;
  return kept(plan) === kept(other) ? kept(plan) > 0 && plan.cost < other.cost - 0.005 : kept(plan) > kept(other);
}
