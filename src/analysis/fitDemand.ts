import { InputError } from "../inputs/inputError";
import type { SalesHistory } from "../inputs/salesHistory";
import { counted, figure, listed } from "../model/figure";
import { peakBetween } from "../solver/roots";
import { NoAnswer } from "./answer";
import { leastSquares, nonNegativeFit } from "./leastSquares";
import { comoment, isConstant } from "./statistics";

export interface Curve {
  sigma1: number;
  sigma2: number;
  smin: number;
  smax: number;
}

/** Ends of the curve that are known, and so not fitted. */
export type KnownEnds = Partial<Pick<Curve, "smin" | "smax">>;

export interface DemandFit extends Curve {
  history: SalesHistory;
  /** Units for each period. */
  fitted: number[];
  rSquared: number;
  /** The standard error of one period's sales, in units. */
  typicalError: number;
  lowestPrice: number;
  highestPrice: number;
  /** What the data cannot tell, in plain words. */
  doubts: string[];
}

/** A parameter whose standard error is more than this share of it is not pinned down. */
const LOOSE = 0.25;

function checkEnds({ smin, smax }: KnownEnds, lowest: number, highest: number): void {
  if (smin !== undefined && !(smin >= 0 && smin < lowest)) {
    throw new InputError(
      `smin is ${figure(smin)}. Give a value from 0 up to just below the lowest price, ${figure(lowest)}, or leave it out.`,
    );
  }
  if (smax !== undefined && smax < highest) {
    throw new InputError(
      `smax is ${figure(smax)}, below the highest price, ${figure(highest)}. Raise it, or leave it out.`,
    );
  }
}

/** For a given smin the curve is linear in σ1, σ2 and σ1 × (smax − the highest price), and none may be negative. */
function fitAt(
  { prices, greens }: SalesHistory,
  yearly: number[],
  smin: number,
  top: number,
  smaxIsFree: boolean,
): Curve & { squaredError: number } {
  const columns = [prices.map((price) => (top - price) / (price - smin)), greens];
  if (smaxIsFree) columns.push(prices.map((price) => 1 / (price - smin)));
  const { coefficients, squaredError } = nonNegativeFit(columns, yearly);
  const [sigma1, sigma2, beyond = 0] = coefficients;
  return { sigma1, sigma2, smin, smax: top + beyond / sigma1, squaredError };
}

/** Tries values of smin from 0 up to the lowest price, ever closer together, and closes in on the best. */
function bestLowPrice(errorAt: (smin: number) => number, lowest: number): number {
  const tries = Array.from({ length: 61 }, (_, i) => lowest * (1 - 10 ** (-i / 15)));
  const errors = tries.map(errorAt);
  const best = errors.indexOf(Math.min(...errors));
  const closer = peakBetween((smin) => -errorAt(smin), tries[best - 1] ?? 0, tries[best + 1] ?? tries[best], 50);
  return errorAt(closer) < errors[best] ? closer : tries[best];
}

/** The parameters whose effect on sales the others can mimic so well that noise of this size hides it. */
function looseParameters(
  curve: Curve,
  { prices, greens }: SalesHistory,
  free: (keyof Curve)[],
  noise: number,
): string[] {
  const { sigma1, smin, smax } = curve;
  const slopes = {
    sigma1: prices.map((price) => (smax - price) / (price - smin)),
    sigma2: greens,
    smin: prices.map((price) => (sigma1 * (smax - price)) / (price - smin) ** 2),
    smax: prices.map((price) => sigma1 / (price - smin)),
  };
  return free.filter((name) => {
    const others = free.filter((other) => other !== name).map((other) => slopes[other]);
    return !(noise / Math.sqrt(leastSquares(others, slopes[name]).squaredError) <= LOOSE * curve[name]);
  });
}

/** Least squares on yearly demand. Throws NoAnswer where the data leave no usable curve. */
export function fitDemand(given: SalesHistory, known: KnownEnds = {}): DemandFit {
  const { units, prices, periodsPerYear } = given;
  const [lowestPrice, highestPrice] = [Math.min, Math.max].map((pick) => prices.reduce((a, b) => pick(a, b)));
  checkEnds(known, lowestPrice, highestPrice);

  const greenVaries = !isConstant(given.greens);
  const history = greenVaries ? given : { ...given, greens: given.greens.map(() => 0) };
  const ends = (["smin", "smax"] as const).filter((name) => known[name] === undefined);
  const free: (keyof Curve)[] = ["sigma1", ...(greenVaries ? (["sigma2"] as const) : []), ...ends];
  const distinctPrices = new Set(prices).size;
  if (distinctPrices <= ends.length || units.length <= free.length) {
    const seen = `${units.length} periods at ${counted(distinctPrices, "different price")}`;
    const cure = ends.length > 0 ? `, or give ${listed(ends)}` : "";
    throw new NoAnswer(`The data cannot identify ${listed(free)} from ${seen}. Add periods with other prices${cure}.`);
  }

  const yearly = units.map((sold) => sold * periodsPerYear);
  const at = (smin: number): ReturnType<typeof fitAt> =>
    fitAt(history, yearly, smin, known.smax ?? highestPrice, known.smax === undefined);
  const { squaredError, ...curve } = at(known.smin ?? bestLowPrice((smin) => at(smin).squaredError, lowestPrice));
  if (!(curve.sigma1 > 0)) {
    throw new NoAnswer(
      known.smax === undefined
        ? "The data cannot identify smax: sales do not fall fast enough with price to point to one. Give smax, the price at which nobody would buy."
        : "The data cannot identify sigma1: price explains none of these sales. Add periods with other prices.",
    );
  }

  const noise = Math.sqrt(squaredError / (units.length - free.length));
  const rSquared = isConstant(yearly) ? 0 : 1 - squaredError / comoment(yearly, yearly);
  const loose = looseParameters(curve, history, free, noise);
  const doubts = [
    !greenVaries && "The green level never changes, so the data cannot identify sigma2. It is set to 0.",
    greenVaries && curve.sigma2 === 0 && "Sales do not rise with the green level, so sigma2 is held at 0.",
    loose.length > 0 &&
      `The data cannot identify ${listed(loose)} to within a quarter: other values fit nearly as well.`,
    rSquared < 0.5 && "The curve explains less than half of the variation in sales.",
  ].filter((doubt) => doubt !== false);
  const { sigma1, sigma2, smin, smax } = curve;
  const fitted = prices.map(
    (price, i) => ((sigma1 * (smax - price)) / (price - smin) + sigma2 * history.greens[i]) / periodsPerYear,
  );
  return {
    ...curve,
    history: given,
    fitted,
    rSquared,
    typicalError: noise / periodsPerYear,
    lowestPrice,
    highestPrice,
    doubts,
  };
}
