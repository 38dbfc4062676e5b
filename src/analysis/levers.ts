import type { Inputs } from "../inputs/catalogue";
import type { Product } from "../inputs/reading";
import { figure } from "../model/figure";
import { solveBest } from "../solver/best";
import { answerTo, needPlan, resolve, type Answer, type Planned } from "./answer";

export interface Lever {
  name: string;
  /** What this case holds fixed, and what it chooses afresh. */
  holds: string;
  answer: Answer;
}

/** Chiu et al. take demand as given. The price behind it is today's, or else the middle of the prices allowed. */
function heldPrice({ inputs, problem: { plant, limits, fixedPrice } }: Product): number {
  const low = Math.max(plant.lowPrice, limits["price floor"]);
  const high = Math.min(plant.zeroDemandPrice, limits["price cap"]);
  return fixedPrice ?? inputs["current price"] ?? (low + high) / 2;
}

/** The best plan, and the best plan with each lever taken away: the paper's Figure 5 on the user's inputs. */
export function levers(product: Product): { full: Planned; without: Lever[] } {
  const { inputs, problem } = product;
  const lever = (name: string, holds: string, changes: Inputs): Lever => ({
    name,
    holds,
    answer: resolve({ ...inputs, method: "best", ...changes }),
  });
  const noGreen = { "green min": undefined, "green max": 0 };
  const price = problem.plant.fixedDemand === undefined ? heldPrice(product) : undefined;
  const heldDemand =
    price === undefined ? "Demand stays as given" : `Price stays at ${figure(price)}, which fixes demand`;
  const afresh = "Lot, price and green level are chosen afresh.";
  return {
    full: needPlan(answerTo(problem, solveBest(problem))),
    without: [
      lever("No green investment", "The green level stays at 0. Lot and price are chosen afresh.", noGreen),
      lever("Constant demand (Chiu et al.)", `${heldDemand}, with no green investment. Only the lot is chosen.`, {
        ...noGreen,
        "fixed price": price ?? problem.fixedPrice,
      }),
      lever("No outsourcing", `The outsourced share stays at 0. ${afresh}`, { pi: 0 }),
      lever("No defects", `The defect rate stays at 0. ${afresh}`, {
        "E[x]": 0,
        "x sd": undefined,
        "x max": undefined,
      }),
    ],
  };
}
