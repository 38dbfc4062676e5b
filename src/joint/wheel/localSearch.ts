import type { Effort } from "../effort";
import { sum } from "../rates";
import { keyOf, replaced, canonical, type Candidate, type SearchContext, type ItemPlan } from "./candidate";
import { movesFrom } from "./moves";
import { optimise } from "../interiorPoint/optimise";

/** A draft must beat the best by this share of the money at stake, so that rounding decides nothing. */
const BETTER = 1e-10;
const [BUDGET, BUDGET_A_PRODUCT] = [16_000, 80];
/** A few products, and a wide gap as a share of the ceiling. */
const [FEW, FAR] = [7, 0.005];

/**
 * Tunes the starting drafts, and then changes to the best draft that still has a change to try. That need not be the
 * best of all, so the search can cross worse wheels to reach a better one. The first two starts are always tuned.
 *
 * It ends when it meets the `ceiling` on profit, or has spent its budget of Newton steps for single products. Part of
 * that is for each product. The rest, of which this search has a `share`, is enough to try nearly every wheel of a few
 * products. A longer line gets it only in so far as its best draft is far from the ceiling.
 */
export function* localSearch(
  starts: ItemPlan[][],
  context: SearchContext,
  ceiling: number,
  share = 1,
): Effort<Candidate> {
  const margin = BETTER * sum(starts[0], ({ item }) => item.scale);
  const seen = new Set<string>();
  /** By rising score. */
  const open: { candidate: Candidate; moves?: ItemPlan[][] }[] = [];
  let best: Candidate | undefined;
  let spent = 0;

  function* attempt(given: ItemPlan[]): Effort<void> {
    const plans = canonical(given);
    const key = keyOf(plans);
    spent += plans.length / 2;
    if (seen.has(key)) return;
    seen.add(key);
    const tuning = optimise(plans, context, best?.feasible ? best.score + margin : -Infinity);
    let step = tuning.next();
    for (; !step.done; step = tuning.next()) {
      spent += step.value;
      yield step.value;
    }
    const candidate = step.value;
    if (!best || (candidate.feasible === best.feasible ? candidate.score > best.score : candidate.feasible))
      best = candidate;
    const place = open.findIndex((other) => other.candidate.score >= candidate.score);
    if (!Number.isNaN(candidate.score)) open.splice(place < 0 ? open.length : place, 0, { candidate });
  }

  const count = starts[0].length;
  const goesOn = (): boolean => {
    const gap = best!.feasible ? (ceiling - best!.score) / Math.abs(ceiling) : 1;
    const need = Math.min(1, Math.max((FEW / count) ** 2, (gap / FAR) ** 2));
    return gap > 0 && spent < BUDGET_A_PRODUCT * count + share * need * BUDGET;
  };
  for (const [i, plans] of starts.entries()) if (i < 2 || goesOn()) yield* attempt(plans);
  while (open.length > 0 && goesOn()) {
    const top = open[open.length - 1];
    if (!top.moves) spent += 5 * top.candidate.plans.length;
    const move = (top.moves ??= movesFrom(top.candidate, context)).pop();
    if (move) yield* attempt(replaced(top.candidate.plans, move));
    else open.pop();
  }
  return best!;
}
