import { constraintsAt, excess, type Constraint } from "../model/constraints";
import { demandSlopes, greenSells } from "../model/demand";
import { derivatives, type Matrix, type Vector } from "../model/derivatives";
import { complement, dot, minors, solveLinear, times } from "../model/matrix";
import type { Problem } from "../model/problem";
import type { Valued } from "../model/profit";

export type Shape = "maximum" | "maximum at a limit" | "saddle" | "none of these";

// People type plans to two decimals, so a plan that close to a peak or a limit counts as on it.
/** As a share of the limit. */
const NEAR_LIMIT = 5e-4;
/** The longest Newton step to the stationary point, as a share of each decision's scale. */
const NEAR_STEP = 0.01;
/** The most that step may change, as a share of revenue or cost. */
const NEAR_PROFIT = 1e-6;

interface Local {
  gradient: Vector;
  hessian: Matrix;
}

/** A constraint's derivatives by Q, p and gc, signed so that the gradient points out of the region. */
function localConstraint(problem: Problem, price: number, constraint: Constraint): Local {
  const { side, byLot = 0, byPrice = 0, byGreen = 0, byDemand = 0 } = constraint;
  const { byGreenTwice = 0, byDemandTwice = 0, byLotAndDemand = 0 } = constraint;
  const slopes = demandSlopes(problem.plant, price);
  const demand = [0, slopes.byPrice, slopes.byGreen];
  const lot = [1, 0, 0];
  const diagonal = [0, byDemand * slopes.byPriceTwice, byGreenTwice];
  const second = (i: number, j: number): number =>
    (i === j ? diagonal[i] : 0) +
    byDemandTwice * demand[i] * demand[j] +
    byLotAndDemand * (lot[i] * demand[j] + lot[j] * demand[i]);
  return {
    gradient: [byLot, byPrice, byGreen].map((direct, i) => side * (direct + byDemand * demand[i])),
    hessian: demand.map((_, i) => demand.map((_, j) => side * second(i, j))),
  };
}

/** Which of Q (0), p (1) and gc (2) are there to be chosen. */
export function freeDecisions({ plant, limits, fixedPrice }: Problem, green: number): number[] {
  const priceIsFree = plant.demandKind !== "fixed" && fixedPrice === undefined;
  const greenIsFree = greenSells(plant) || (plant.greenCostScale > 0 && green > limits["green min"]);
  return [0, 1, 2].filter((i) => [true, priceIsFree, greenIsFree][i]);
}

function subsets<T>(items: T[], largest: number): T[][] {
  const all = items.reduce<T[][]>((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);
  return all.filter((set) => set.length <= largest).sort((a, b) => a.length - b.length);
}

/** The minors in the directions that these limits leave free, if profit is level in those and presses on each limit. */
function minorsIfStationary(profit: Local, limits: Local[], tolerance: number): Vector | undefined {
  const normals = limits.map((limit) => limit.gradient);
  const gram = normals.map((normal) => times(normals, normal));
  const multipliers = solveLinear(gram, times(normals, profit.gradient));
  if (!multipliers.every((value) => value >= 0 && value < Infinity)) return undefined;

  const lagrangian = profit.hessian.map((row, i) =>
    row.map(
      (value, j) =>
        value -
        dot(
          multipliers,
          limits.map((limit) => limit.hessian[i][j]),
        ),
    ),
  );
  const free = complement(normals, profit.gradient.length);
  const hessian = free.map((direction) => times(free, times(lagrangian, direction)));
  const gradient = times(free, profit.gradient);
  const step = solveLinear(hessian, gradient);
  return Math.hypot(...step) <= NEAR_STEP && Math.abs(dot(step, gradient)) <= tolerance ? minors(hessian) : undefined;
}

/** The Hessian test. Away from limits it reads the minors' signs; at limits, those in the directions still free. */
export function shapeAt(problem: Problem, plan: Valued): Shape {
  const free = freeDecisions(problem, plan.green);
  const scales = [plan.lot, plan.price - Math.max(problem.plant.lowPrice, -plan.price), Math.max(plan.green, 1)];
  const scaled = ({ gradient, hessian }: Local): Local => ({
    gradient: free.map((i) => gradient[i] * scales[i]),
    hessian: free.map((i) => free.map((j) => hessian[i][j] * scales[i] * scales[j])),
  });

  const constraints = constraintsAt(problem, plan);
  const outside = constraints.some((constraint) => excess(constraint) > NEAR_LIMIT);
  const near = constraints.filter((constraint) => !outside && excess(constraint) >= -NEAR_LIMIT);
  const limits = near.map((constraint) => scaled(localConstraint(problem, plan.price, constraint)));
  const profit = scaled(derivatives(problem.plant, plan));
  const tolerance = NEAR_PROFIT * Math.max(plan.price * plan.demand, plan.cost);

  for (const active of subsets(limits, free.length)) {
    const signs = minorsIfStationary(profit, active, tolerance);
    if (!signs) continue;
    if (signs.every((minor, i) => (i % 2 === 0 ? minor < 0 : minor > 0))) {
      return active.length === 0 ? "maximum" : "maximum at a limit";
    }
    if (active.length === 0 && signs.some((minor) => minor < 0)) return "saddle";
  }
  return "none of these";
}
