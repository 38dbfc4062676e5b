import type { Problem } from "../model/problem";
import { solveBest } from "./best";
import type { Outcome } from "./outcome";
import { solvePaper } from "./paper";

/** Solves by the method that the problem asks for. */
export function solve(problem: Problem): Outcome {
  return problem.method === "paper" ? solvePaper(problem) : solveBest(problem);
}
