import type { Effort } from "../effort";

/** A convex function at one point of a line. */
export interface Sample<Detail> {
  at: number;
  value: number;
  slope: number;
  /** What the products use there, of each total. */
  use: number[];
  detail: Detail;
}

const MAX_STEPS = 40;

/**
 * The lowest point of a convex function between 0 and `most`, to within `tolerance` of its value, or within the
 * share `relativeTolerance` of the fall from the start.
 *
 * The function has a kink wherever a product changes its mind, as from making to buying, and the lowest point is often
 * such a kink. Use jumps there, so the answer carries the blend of both sides' use at which the slope is 0.
 */
export function* minimise<Detail>(
  sample: (at: number) => Effort<Sample<Detail>>,
  start: Sample<Detail>,
  step: number,
  most: number,
  tolerance: number,
  relativeTolerance = 0,
): Effort<Sample<Detail>> {
  let [before, here] = [start, start];
  const falling = start.slope < 0;
  for (; here.slope < 0 === falling; step *= 4) {
    if (here.slope === 0 || here.at === (falling ? most : 0)) return here;
    before = here;
    here = yield* sample(falling ? Math.min(most, here.at + step) : Math.max(0, here.at - step));
  }

  let [low, high] = falling ? [before, here] : [here, before];
  let [smooth, isClose] = [true, false];
  for (let count = 0; ; count++) {
    const width = high.at - low.at;
    const share = low.slope / (low.slope - high.slope);
    // The tangents at both ends meet this far along, and the function is nowhere below that corner.
    const corner = (low.value - high.value + high.slope * width) / (high.slope - low.slope);
    const best = low.value <= high.value ? low : high;
    const slack = best.value - low.value - low.slope * corner;
    // Where the last step landed close to a slope of 0, the function is as good as a parabola, and has less to give.
    const left = isClose ? (best.slope ** 2 * width) / (high.slope - low.slope) : slack;
    const enough = tolerance + 1e-14 * Math.abs(best.value);
    if (left > enough && left < relativeTolerance * (start.value - best.value)) return best;
    if (!(left > enough && corner > 0 && corner < width) || count === MAX_STEPS) {
      return { ...best, use: low.use.map((use, i) => use + share * (high.use[i] - use)) };
    }
    // Where the line through the last two slopes reaches 0. At a kink that leads nowhere, and the corner serves.
    const secant = here.at - (here.slope * (here.at - before.at)) / (here.slope - before.slope);
    before = here;
    here = yield* sample(smooth && secant > low.at && secant < high.at ? secant : low.at + corner);
    const flatter = Math.abs(here.slope) / Math.min(-low.slope, high.slope);
    [smooth, isClose] = [flatter < 0.7, flatter < 0.1];
    if (here.slope < 0) low = here;
    else high = here;
  }
}
