import { dot, times } from "../../model/matrix";
import type { Effort } from "../effort";
import { sum } from "../rates";
import type { Duals, Instance } from "../instance";
import { minimise, type Sample } from "./minimise";
import { optimiseLineDuals, MAX_DUAL, PRECISION, QUICKLY, type Tally } from "./lineDuals";

const MAX_ROUNDS = 40;

/**
 * The charges that make the bound least. It is convex in them. Those of the totals, at most four, follow the BFGS
 * method, and at every trial the lines are charged afresh. Here a total's charge is for the whole of its limit.
 */
export function* optimalDuals(instance: Instance): Effort<Duals> {
  const { totals } = instance;
  const scale = sum(instance.items, (item) => item.scale);
  const none = { lines: instance.lines.map(() => 0), totals: totals.map(() => 0) };
  let here: Tally = yield* optimiseLineDuals(instance, none, QUICKLY);
  let latest = here.duals;
  const slackOf = (use: number[]): number[] => totals.map(({ available, size }, i) => (available - use[i]) / size);
  const sampleOf = (at: number, tally: Tally, direction: number[]): Sample<Tally> => {
    const value = tally.value + sum(totals, ({ available }, i) => available * tally.duals.totals[i]);
    return { at, value, slope: dot(slackOf(tally.use), direction), use: tally.use, detail: tally };
  };

  /** How far the charges move for each share of slack. It is started afresh whenever it leads nowhere. */
  let response: number[][] | undefined;
  for (let round = 0, stalls = 0; round < MAX_ROUNDS && stalls < 3; round++) {
    const from = totals.map(({ size }, i) => here.duals.totals[i] * size);
    const slack = slackOf(here.use);
    const free = from.map((dual, i) => +(dual > 0 || slack[i] < 0));
    if (!free.includes(1) || from.some((dual) => dual >= 0.99 * MAX_DUAL * scale)) break;
    response ??= from.map((dual, i) =>
      from.map((_, j) => (i === j ? (dual || 0.003 * scale) / Math.max(1, -slack[i]) : 0)),
    );
    const pressing = slack.map((each, i) => free[i] * each);
    const direction = times(response, pressing).map((each, i) => -free[i] * each);
    const reach = direction.map((each, i) => (each ? ((each < 0 ? 0 : MAX_DUAL * scale) - from[i]) / each : Infinity));

    function* sample(at: number): Effort<Sample<Tally>> {
      const moved = from.map((dual, i) => (at === reach[i] && direction[i] < 0 ? 0 : dual + at * direction[i]));
      const start = { lines: latest.lines, totals: moved.map((dual, i) => Math.max(0, dual) / totals[i].size) };
      const tally = yield* optimiseLineDuals(instance, start, QUICKLY);
      latest = tally.duals;
      return sampleOf(at, tally, direction);
    }
    const start = sampleOf(0, here, direction);
    if (-start.slope <= PRECISION * scale) break;
    const found = yield* minimise(sample, start, 1, Math.min(...reach), PRECISION * scale, 0.02);
    here = { ...found.detail, use: found.use };

    const step = direction.map((each) => found.at * each);
    const change = slackOf(found.use).map((each, i) => free[i] * (each - slack[i]));
    const bend = dot(step, change);
    const hasGained = start.value - found.value > PRECISION * scale;
    const hasHitZero = found.at === Math.min(...reach);
    stalls = hasGained || (hasHitZero && found.at > 0) ? 0 : stalls + 1;
    const guess: number[] = times(response, change);
    const weight = 1 + dot(change, guess) / bend;
    response =
      hasGained && !hasHitZero && bend > 0
        ? response.map((row, i) =>
            row.map((each, j) => each + (weight * step[i] * step[j] - step[i] * guess[j] - guess[i] * step[j]) / bend),
          )
        : undefined;
  }
  return here.duals;
}
