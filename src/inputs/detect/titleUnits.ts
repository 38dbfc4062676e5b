// The unit that a title or footnote states. It may not hold for every figure, so it is asked about and never applied.
import { CATALOGUE, type InputName } from "../catalogue/catalogue";
import { memoised, withoutSerial } from "../text/memo";
import { REPORTING_CYCLE } from "../text/surroundings";
import { unitOf, type UnitWords } from "../text/unitWords";

/** A footnote counts only where it speaks of all the figures. */
export const COVERS_ALL = /\b(?:all|figures|amounts|values|rates)\b/i;
const SPARES_UNIT_FIGURES = /\b(?:except|excluding|other than|apart from)\b.*\b(?:unit|price)/i;
/** "3,000 units per month" and "tens of thousands" describe the business and not the unit of its figures. */
const IN_PASSING =
  /\d [a-z]+s per \w+|\d,\d{3} per \w+|\b(?:an?|each|every) \w+|\b(?:tens|hundreds) of \w+|[1-9][\d.]* ?(?:thousand|[mb]illion)\b|^[A-Z]$/gi;

const unitOfTitle = memoised((text): UnitWords => {
  const unit = unitOf(text);
  if (unit.pure && text.length > 1) return unit;
  return { ...unitOf(text.replace(IN_PASSING, " ")), yearly: unit.yearly, pure: false };
});

/** Whether a title says anything about period or scale. Most do not, and need not be kept. */
export function statesUnit(title: string): boolean {
  const { scale, rate, period } = unitOfTitle(withoutSerial(title));
  return (scale ?? rate ?? period) !== undefined;
}

/** The period that a title gives its rates: "Monthly assumptions" has one, and "12 month plan" has none. */
export function periodInTitle(title: string): string | undefined {
  const { rate, period, yearly, pure } = unitOfTitle(title);
  if (yearly || REPORTING_CYCLE.test(title)) return undefined;
  return rate ?? (period?.endsWith("ly") || (pure && period?.endsWith("s")) ? period : undefined);
}

/**
 * The scale that a title gives an input, if any. "$000" does not apply to demand, nor to a figure with its own unit.
 *
 *     Budget, $000 unless stated
 *     Setup cost | 4950 | $          (in dollars)
 */
export function scaleInTitle(title: string, name: InputName, own: readonly UnitWords[]): string | undefined {
  const { scale, money, counted } = unitOfTitle(title);
  if (scale === undefined || own.some((words) => words.scale)) return undefined;
  const { of, per } = CATALOGUE[name].dimension;
  const spares = SPARES_UNIT_FIGURES.test(title);
  const applies =
    of === "money"
      ? !(per === "unit" && spares) && (money || !counted || spares) && !own.some((words) => words.money)
      : of === "units" && !money && !own.some((words) => words.counted);
  return applies ? scale : undefined;
}
