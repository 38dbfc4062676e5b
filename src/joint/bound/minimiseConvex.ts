import type { Effort } from "../effort";

/** The dual function at one point of a one-dimensional search, with what the products use there of each total. */
export interface Sample {
  at: number;
  value: number;
  slope: number;
  use: number[];
}

const MAX_STEPS = 40;

/**
 * Minimises a convex function of one variable between 0 and `most`, to within `tolerance` of the least value, or else
 * to within `relativeTolerance` of the decrease so far. It brackets the minimum, and then narrows the bracket by
 * secant steps where the function is smooth and by cutting planes where it is not.
 *
 * There is a kink wherever a product switches option, as from making to buying, and the minimum is often at one. Use
 * jumps there, so the result holds the convex combination of both sides' use that has a subgradient of 0.
 */
export function* minimiseConvex<Point extends Sample>(
  sample: (at: number) => Effort<Point>,
  start: Point,
  step: number,
  most: number,
  tolerance: number,
  relativeTolerance = 0,
): Effort<Point> {
  let [before, here] = [start, start];
  const falling = start.slope < 0;
  for (; here.slope < 0 === falling; step *= 4) {
    if (here.slope === 0 || here.at === (falling ? most : 0)) return here;
    before = here;
    here = yield* sample(falling ? Math.min(most, here.at + step) : Math.max(0, here.at - step));
  }

  let [low, high] = falling ? [before, here] : [here, before];
  let [isSmooth, isNearlyFlat] = [true, false];
  for (let count = 0; ; count++) {
    const width = high.at - low.at;
    // The tangents at the two ends cross this far above `low`. By convexity the function is nowhere below that corner.
    const corner = (low.value - high.value + high.slope * width) / (high.slope - low.slope);
    const best = low.value <= high.value ? low : high;
    const gapToCorner = best.value - low.value - low.slope * corner;
    // Once a step lands near a slope of 0, a parabola is the better estimate of what is left to gain.
    const gap = isNearlyFlat ? (best.slope ** 2 * width) / (high.slope - low.slope) : gapToCorner;
    const enough = tolerance + 1e-14 * Math.abs(best.value);
    if (gap > enough && gap < relativeTolerance * (start.value - best.value)) return best;
    if (!(gap > enough && corner > 0 && corner < width) || count === MAX_STEPS) {
      const weight = low.slope / (low.slope - high.slope);
      return { ...best, use: low.use.map((use, i) => use + weight * (high.use[i] - use)) };
    }
    const secant = here.at - (here.slope * (here.at - before.at)) / (here.slope - before.slope);
    before = here;
    here = yield* sample(isSmooth && secant > low.at && secant < high.at ? secant : low.at + corner);
    const slopeRatio = Math.abs(here.slope) / Math.min(-low.slope, high.slope);
    [isSmooth, isNearlyFlat] = [slopeRatio < 0.7, slopeRatio < 0.1];
    if (here.slope < 0) low = here;
    else high = here;
  }
}
