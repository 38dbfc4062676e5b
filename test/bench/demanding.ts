import { orBadInput } from "../../src/analysis/failure";
import { toProblem } from "../../src/inputs/catalogue/toProblem";
import { readInputs } from "../../src/inputs/read";
import { solveBest } from "../../src/solver/best";
import { goal } from "./goals";
import { orderablePlants } from "./orderablePlants";
import { timeRatio } from "./timing";

/** Inputs that make more work, each against a milder case of the same kind. */
export function demandingInputs() {
  const pairs = orderablePlants(500);
  const solving = (form) => {
    const problems = pairs.map((pair) => toProblem(pair[form]));
    return () => problems.forEach((problem) => solveBest(problem));
  };
  goal("A solve with multiples and breaks, over a plain one", timeRatio(solving("orderable"), solving("plain"), 31), 5);

  const readingOneLabel = (columns) => {
    const cells = [Array(columns).fill("K"), Array(columns).fill(1)];
    return () => orBadInput(() => readInputs([cells]).product(0));
  };
  goal("One label across 16,000 columns, over 1,600", timeRatio(readingOneLabel(16_000), readingOneLabel(1600), 9), 15);
}
