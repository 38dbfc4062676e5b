import { edgeOf, peakBetween, rootBetween } from "./roots";

const DECADES = 12;
const STEPS_PER_DECADE = 40;

/**
 * The positive roots of f within twelve decades of `scale`, least first. f gives NaN where it has no meaning.
 * Beside changes of sign, the scan looks at the edges of f's domain and into each dip towards zero,
 * since a root, or a close pair of them, can hide there between two steps.
 */
export function* rootsOf(f: (x: number) => number, scale: number): Generator<number, undefined> {
  const ratio = 10 ** (1 / STEPS_PER_DECADE);
  const defined = (x: number): boolean => !Number.isNaN(f(x));
  const crossing = (a: number, b: number): number | undefined =>
    f(a) * Math.sign(f(b)) <= 0 ? rootBetween(f, a, f(a), b, f(b)) : undefined;

  let x = scale / 10 ** DECADES;
  let [before, here] = [NaN, f(x)];
  for (let step = 0; step < 2 * DECADES * STEPS_PER_DECADE; step++) {
    const next = x * ratio;
    const after = f(next);
    const sign = Math.sign(here);
    let root: number | undefined;
    if (Number.isNaN(here) !== Number.isNaN(after)) {
      root = Number.isNaN(here) ? crossing(edgeOf(defined, next, x), next) : crossing(x, edgeOf(defined, x, next));
    } else if (sign * after <= 0) {
      root = crossing(x, next);
    } else if (sign * here < sign * before && sign * here < sign * after) {
      root = crossing(
        x / ratio,
        peakBetween((at) => -sign * f(at), x / ratio, next, 40),
      );
    }
    if (root !== undefined) yield root;
    x = next;
    before = here;
    here = after;
  }
}
