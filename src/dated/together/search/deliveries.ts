// HiGHS picks the slots in which suppliers deliver, with all else in fractions, and then plans the lots for those slots.
// Then it picks again, barred from its earlier picks. Any plan has the deliveries of a pick that was tried or of one that
// is left, so none costs less than the lowest of their bounds.
import type { Terms } from "../programme/builder";
import { chosenIn, costIn, LEAN } from "../programme/stages";
import type { Solves } from "./solves";

/** Each step tries one pick. It ends when no pick that is left could lower the bound, or one takes over `seconds` to find. */
export async function* pickDeliveries(solves: Solves, seconds: number): AsyncGenerator<void> {
  const { standing } = solves;
  const formulation = await solves.formulate({});
  const excluded: Terms[] = [];
  for (let ofTried = Infinity, ofLeft = -Infinity; ofLeft < ofTried; yield) {
    const pick = await solves.solve(formulation, {
      level: "deliveries",
      excluded,
      seconds,
      options: { ...LEAN, ...solves.relaxation },
      toBeat: standing.toBeat,
      onBound: (cost) => standing.raise(Math.min(ofTried, (ofLeft = Math.max(ofLeft, cost)))),
    });
    if (!pick.solution || ofLeft >= standing.toBeat) return;

    const fixed = chosenIn(formulation, "deliveries", pick.solution);
    let ofPick = ofLeft;
    const { solution } = await solves.solve(formulation, {
      level: "setups",
      fixed,
      seconds,
      options: LEAN,
      toBeat: standing.toBeat,
      onBound: (cost) => (ofPick = Math.max(ofPick, cost)),
    });
    if (solution && costIn(formulation, solution) < standing.toBeat)
      await solves.round(formulation, solution, seconds / 8);
    if (pick.ending === "cut short") return;
    ofTried = Math.min(ofTried, ofPick);
    excluded.push(fixed);
  }
}
