import { dot, times } from "../../model/matrix";
import type { Effort } from "../effort";
import { scaleOf, zeros, type Duals, type Instance } from "../instance";
import { MAX_DUAL, optimiseLineDuals, PRECISION, QUICKLY, type Relaxation } from "./lineDuals";
import { minimiseConvex, type Sample } from "./minimiseConvex";

const MAX_ROUNDS = 40;

/** The BFGS update of an inverse Hessian, given a step and the change in gradient. None without positive curvature. */
function bfgsUpdate(inverse: number[][], step: number[], change: number[]): number[][] | undefined {
  const curvature = dot(step, change);
  if (!(curvature > 0)) return undefined;
  const guess = times(inverse, change);
  const weight = 1 + dot(change, guess) / curvature;
  return inverse.map((row, i) =>
    row.map((each, j) => each + (weight * step[i] * step[j] - step[i] * guess[j] - guess[i] * step[j]) / curvature),
  );
}

/**
 * Solves the Lagrangian dual: finds the duals that give the least bound, which is convex in them. The totals' duals,
 * at most four, follow the projected BFGS method, and at each trial the lines' duals are optimised afresh. The method
 * works on each dual × its total's size, so the gradient is each total's slack as a share of that size.
 */
export function* optimalDuals(instance: Instance): Effort<Duals> {
  const { totals } = instance;
  const scale = scaleOf(instance.items);
  let here = yield* optimiseLineDuals(instance, { lines: zeros(instance.lines), totals: zeros(totals) }, QUICKLY);
  let warmStart = here.duals.lines;
  const slackOf = (use: number[]): number[] => totals.map(({ available, size }, i) => (available - use[i]) / size);

  /** It restarts as a diagonal matrix after a step that gains nothing or takes a dual to one of its bounds. */
  let inverseHessian: number[][] | undefined;
  for (let round = 0, stalls = 0; round < MAX_ROUNDS && stalls < 3; round++) {
    const from = totals.map(({ size }, i) => here.duals.totals[i] * size);
    const slack = slackOf(here.use);
    // 1 for a dual that may move, and 0 for one that stays at 0 because its total has slack.
    const free = from.map((dual, i) => +(dual > 0 || slack[i] < 0));
    if (!free.includes(1) || from.some((dual) => dual >= 0.99 * MAX_DUAL * scale)) break;
    inverseHessian ??= from.map((dual, i) =>
      from.map((_, j) => (i === j ? (dual || 0.003 * scale) / Math.max(1, -slack[i]) : 0)),
    );
    const gradient = slack.map((each, i) => free[i] * each);
    const direction = times(inverseHessian, gradient).map((each, i) => -free[i] * each);
    // The step length at which each dual would reach 0 or its cap.
    const reach = direction.map((each, i) => (each ? ((each < 0 ? 0 : MAX_DUAL * scale) - from[i]) / each : Infinity));

    const slopeAt = ({ use }: Relaxation): number => dot(slackOf(use), direction);
    function* sample(at: number): Effort<Relaxation & Sample> {
      const moved = from.map((dual, i) => (at === reach[i] && direction[i] < 0 ? 0 : dual + at * direction[i]));
      const duals = { lines: warmStart, totals: moved.map((dual, i) => Math.max(0, dual) / totals[i].size) };
      const relaxation = yield* optimiseLineDuals(instance, duals, QUICKLY);
      warmStart = relaxation.duals.lines;
      return { ...relaxation, at, slope: slopeAt(relaxation) };
    }
    const start = { ...here, at: 0, slope: slopeAt(here) };
    if (-start.slope <= PRECISION * scale) break;
    const found = yield* minimiseConvex(sample, start, 1, Math.min(...reach), PRECISION * scale, 0.02);
    here = found;

    const step = direction.map((each) => found.at * each);
    const change = slackOf(found.use).map((each, i) => free[i] * (each - slack[i]));
    const hasGained = start.value - found.value > PRECISION * scale;
    const hasHitBound = found.at === Math.min(...reach);
    stalls = hasGained || (hasHitBound && found.at > 0) ? 0 : stalls + 1;
    inverseHessian = hasGained && !hasHitBound ? bfgsUpdate(inverseHessian, step, change) : undefined;
  }
  return here.duals;
}
