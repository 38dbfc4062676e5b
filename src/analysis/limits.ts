import { constraintsAt, excess, ON_LIMIT, type Constraint } from "../model/constraints";
import { LIMIT_NAMES, type LimitName, type Problem } from "../model/problem";
import { solveBest } from "../solver/best";
import type { Solution } from "../solver/outcome";
import { answerTo, profitOf } from "./answer";

export const PRICED_LIMITS = ["capacity", ...LIMIT_NAMES] as const;

export interface LimitWorth {
  name: LimitName | "capacity";
  /** Only the paper's method, which ignores capacity, can break a limit. */
  status: "binding" | "slack" | "broken" | "not set";
  limit?: number;
  used?: number;
  /** Profit a year per unit added to the limit, at the margin. Negative for a floor, since raising one costs. */
  worth?: number;
}

/** The share by which a limit is eased. The best profit is exact to rounding, so the quotient keeps some six digits. */
const NUDGE = 1e-6;

/** Eases one limit a little and solves again. A limit of 0 has no scale, so it is eased by one whole unit. */
function worthOf(problem: Problem, plan: Solution, { name, limit, side }: Constraint): number {
  const eased = limit === 0 ? 1 : limit * (1 + side * NUDGE);
  const outcome =
    name === "capacity"
      ? solveBest(problem, { capacity: eased })
      : solveBest({ ...problem, limits: { ...problem.limits, [name]: eased } });
  const gain = (profitOf(answerTo(problem, outcome)) ?? plan.profit) - plan.profit;
  return gain > 1e-13 * plan.cost ? gain / (eased - limit) : 0;
}

export function limitWorths(problem: Problem, plan: Solution): LimitWorth[] {
  const constraints = constraintsAt(problem, plan).sort((a, b) => excess(b) - excess(a));
  return PRICED_LIMITS.map((name) => {
    const tightest = constraints.find((constraint) => constraint.name === name);
    if (!tightest) return { name, status: "not set" };
    const past = excess(tightest);
    const status = past > ON_LIMIT ? "broken" : past < -ON_LIMIT ? "slack" : "binding";
    const worth = status === "binding" ? worthOf(problem, plan, tightest) : 0;
    return { name, status, limit: tightest.limit, used: tightest.used, worth };
  });
}
