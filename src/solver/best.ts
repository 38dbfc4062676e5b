import type { Problem } from "../model/problem";
import { solveByLots } from "./branch";
import type { Outcome } from "./outcome";
import { type BestOptions, solvePlain } from "./plain";

/** The global maximum of TEP over the plans that can be run, with a bound that proves it. */
export function solveBest(problem: Problem, options: BestOptions = {}): Outcome {
  const isPlain = problem.lotMultiple === undefined && problem.plant.breaks.length === 0;
  return isPlain ? solvePlain(problem, options) : solveByLots(problem, options);
}
