import { constraintsAt, excess, ON_LIMIT, type Constraint } from "../model/constraints";
import { NO_LIMITS, type Problem } from "../model/problem";
import { solveBest } from "../solver/best";
import type { Outcome, Solution } from "../solver/outcome";
import { answerTo, gainOn, profitOf } from "./answer";

/** A limit, and its shadow price: what one more unit of it is worth. */
export interface LimitWorth {
  name: Exclude<Constraint["name"], "smax" | "no green">;
  /** Only the paper's method, which ignores capacity, can break a limit. */
  status: "binding" | "slack" | "broken" | "not set";
  limit?: number;
  used?: number;
  /** Profit a year per unit added to the limit, at the margin. Negative for a floor, since raising one costs. */
  worth?: number;
  /** Profit a year gained if the limit were gone: for a break, if its price held for any quantity. See `canBeLifted`. */
  lifted?: number;
}

/** The share by which a limit is eased. The best profit is exact to rounding, so the quotient keeps some six digits. */
const NUDGE = 1e-6;

function solveWith(problem: Problem, name: Constraint["name"], limit: number): Outcome {
  const { plant, limits, priceChange } = problem;
  if (name === "capacity") return solveBest(problem, { capacity: limit });
  if (name in limits) return solveBest({ ...problem, limits: { ...limits, [name]: limit } });
  if (name === "lot multiple") return solveBest({ ...problem, lotMultiple: undefined });
  if (name === "price change max") return solveBest({ ...problem, priceChange: { ...priceChange!, max: limit } });
  // A break that is moved down to 400 replaces any dearer break at 400 or more.
  const from = plant.breaks.findIndex((each) => each.name === name);
  const breaks = plant.breaks
    .filter(({ quantity }, i) => i >= from || quantity < limit)
    .map((each) => (each.name === name ? { ...each, quantity: limit } : each));
  return solveBest({ ...problem, plant: { ...plant, breaks } });
}

/** What the best plan gains with one limit at another value. Undefined where there is then no best profit. */
function gainWith(problem: Problem, plan: Solution, name: Constraint["name"], limit: number): number | undefined {
  const profit = profitOf(answerTo(problem, solveWith(problem, name, limit)));
  return profit === undefined ? undefined : Math.max(0, gainOn(plan, profit));
}

function worthOf(problem: Problem, plan: Solution, { name, limit }: Constraint, eased: number): number {
  return (gainWith(problem, plan, name, eased) ?? 0) / (eased - limit) || 0;
}

/**
 * A lot in whole multiples stops short of a limit, and a little more of the limit buys nothing. So the limit is eased
 * until the next multiple fits: with cases of 600 and a lot max of 5,000, to 5,400.
 */
function worthOfNextMultiple(problem: Problem, plan: Solution, constraint: Constraint): number {
  const { name, limit, side, byLot } = constraint;
  const step = side * (problem.lotMultiple ?? 0);
  if (!step || !byLot || plan.lot + step <= 0) return 0;
  const there = tightest(problem, { ...plan, lot: plan.lot + step }, name);
  const used = name in problem.limits ? there!.used : byLot * (plan.lot + step);
  return side * (used - limit) > ON_LIMIT * limit ? worthOf(problem, plan, constraint, used) : 0;
}

function tightest(problem: Problem, plan: Solution, name: Constraint["name"]): Constraint | undefined {
  return constraintsAt(problem, plan)
    .filter((constraint) => constraint.name === name)
    .sort((a, b) => excess(b) - excess(a))[0];
}

/** A limit of 0 cannot be eased by a share of itself, so it is eased to `fromZero`. */
function atTheMargin(problem: Problem, plan: Solution, name: LimitWorth["name"], fromZero = 1): LimitWorth {
  const constraint = tightest(problem, plan, name);
  if (!constraint) return { name, status: "not set" };
  const { limit, used, side } = constraint;
  const past = excess(constraint);
  if (past > ON_LIMIT) return { name, status: "broken", limit, used, worth: 0 };
  const isReached = past >= -ON_LIMIT;
  const worth =
    (isReached && worthOf(problem, plan, constraint, limit === 0 ? fromZero : limit * (1 + side * NUDGE))) ||
    worthOfNextMultiple(problem, plan, constraint);
  return { name, status: isReached || worth !== 0 ? "binding" : "slack", limit, used, worth };
}

/** Whether a limit is also valued by taking it away. Those that are a plain floor or ceiling on the plan are not. */
export const canBeLifted = (name: LimitWorth["name"]): boolean => name !== "capacity" && !(name in NO_LIMITS);

function limitWorth(problem: Problem, plan: Solution, name: LimitWorth["name"]): LimitWorth {
  if (!canBeLifted(name)) return atTheMargin(problem, plan, name);
  const { plant, priceChange, lotMultiple } = problem;
  const lift = (limit: number): number | undefined => gainWith(problem, plan, name, limit);
  if (name === "price change max")
    return { ...atTheMargin(problem, plan, name, NUDGE), lifted: priceChange && lift(Infinity) };
  const limit = name === "lot multiple" ? lotMultiple : plant.breaks.find((each) => each.name === name)?.quantity;
  if (limit === undefined) return { name, status: "not set" };
  const lifted = lift(0);
  if (name === "lot multiple")
    return { name, status: lifted === 0 ? "slack" : "binding", limit, used: plan.lot, lifted };
  // A price break binds where the lot was raised to reach it.
  const { status, worth = 0 } = atTheMargin(problem, plan, name);
  const used = plant.outsourcedShare * plan.lot;
  return { name, status: status === "binding" ? status : "slack", limit, used, worth, lifted };
}

export function limitWorths(problem: Problem, plan: Solution, names: readonly LimitWorth["name"][]): LimitWorth[] {
  return names.map((name) => limitWorth(problem, plan, name));
}
