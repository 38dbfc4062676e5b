import type { Inputs } from "../inputs/catalogue/catalogue";
import { completed } from "../inputs/catalogue/completed";
import { breaksOf } from "../inputs/catalogue/unitPrices";
import { isPlanned, type Answer, type Planned } from "./answer";

export interface Tried {
  value: number;
  answer: Answer;
}

/** What a gap between two plans is measured against. */
export interface Yardstick {
  /** From smin to smax. Undefined where smin is negative: the range may then be vast, so the price itself serves. */
  priceRange: number | undefined;
  sigma2: number;
  /** Only a price break makes the lot leap by itself. */
  hasBreaks: boolean;
  /** The lot multiple, or 0. */
  lotStep: number;
}

export function yardstickFor(inputs: Inputs): Yardstick {
  const { smin = 0, smax = Infinity, sigma2 = 0, "lot multiple": lotStep = 0 } = completed(inputs);
  return { priceRange: smin < 0 ? undefined : smax - smin, sigma2, hasBreaks: breaksOf(inputs).length > 0, lotStep };
}

/** Plans further apart than this may be on different peaks. */
const APART = 0.03;
const HALVINGS = 10;

/** How unlike two plans are, from 0 to 1: in price, in green's share of demand, or in the lot beyond one multiple. */
function distance({ priceRange, sigma2, hasBreaks, lotStep }: Yardstick, a: Planned, b: Planned): number {
  const greenShare = (plan: Planned): number => Math.min(1, (sigma2 * plan.green) / plan.demand);
  return Math.max(
    Math.abs(a.price - b.price) / (priceRange ?? Math.max(a.price, b.price)) || 0,
    Math.abs(greenShare(a) - greenShare(b)),
    hasBreaks ? (Math.abs(a.lot - b.lot) - lotStep) / Math.max(a.lot, b.lot) : 0,
  );
}

/** A lot in whole multiples moves in steps, and price and green step with it. Such a step is not a jump. */
function isOneStep({ lotStep }: Yardstick, a: Planned, b: Planned): boolean {
  return Math.round(Math.abs(a.lot - b.lot) / lotStep) === 1;
}

/**
 * Tells a jump from a steep slope by zooming in: it solves halfway between the two values, and follows the half that
 * holds most of the difference. On a slope the difference soon fades; across a jump it stays.
 */
export function jumpsBetween(yardstick: Yardstick, at: (value: number) => Answer, from: Tried, to: Tried): boolean {
  for (let halving = 0; isPlanned(from.answer) && isPlanned(to.answer); halving++) {
    if (distance(yardstick, from.answer, to.answer) < APART) return false;
    if (halving === HALVINGS) return !isOneStep(yardstick, from.answer, to.answer);
    const value = (from.value + to.value) / 2;
    const answer = at(value);
    if (!isPlanned(answer)) break;
    if (distance(yardstick, from.answer, answer) > distance(yardstick, answer, to.answer)) to = { value, answer };
    else from = { value, answer };
  }
  return false;
}
