import { type GroupSearch, neediest } from "./groupSearch";
import { type Conflict, conflictIn } from "../shortages";
import type { Solver } from "./solver";

/** Of the time limit, the most that goes to explaining one conflict. */
const TO_EXPLAIN = 1 / 3;

/** Shares the time between the groups, a step at a time. It gives the conflict in each that is proven to have no plan. */
export async function searchGroups(searches: GroupSearch[], solver: Solver): Promise<Map<GroupSearch, Conflict>> {
  const conflicts = new Map<GroupSearch, Conflict>();
  while (solver.left > 0) {
    const infeasible = searches.find((search) => search.standing.isInfeasible && !conflicts.has(search));
    if (infeasible) {
      const conflict = await conflictIn(
        infeasible.group,
        infeasible.standing.working,
        solver,
        TO_EXPLAIN * solver.seconds,
      );
      conflicts.set(infeasible, conflict);
      // If the closest plan is short of nothing, it overturns the proof.
      if (conflict.closest) infeasible.standing.consider(conflict.closest.lots);
      continue;
    }
    const next = neediest(searches);
    if (!next) break;
    await next.step();
  }
  return conflicts;
}
