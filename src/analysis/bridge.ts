import type { Plan } from "../model/plant";
import type { Problem } from "../model/problem";
import { valuePlan } from "../model/profit";

/** Profit a year after one more decision has moved from today's to the plan's. */
export interface BridgeStep {
  decision: keyof Plan;
  profit: number;
}

/**
 * The way from today's profit to the plan's: first the price changes, then the green level, then the lot. The last
 * step arrives at the plan, so the steps sum to the whole gain. A decision that stays as it is has no step.
 */
export function bridgeSteps(problem: Problem, today: Plan, plan: Plan): BridgeStep[] {
  const reached = { lot: today.lot, price: today.price, green: today.green };
  return (["price", "green", "lot"] as const).flatMap((decision) => {
    const moves = Math.abs(plan[decision] - today[decision]) > 1e-9 * Math.abs(today[decision]);
    reached[decision] = plan[decision];
    return moves ? [{ decision, profit: valuePlan(problem.plant, reached).profit }] : [];
  });
}
