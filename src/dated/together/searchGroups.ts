// Shares the time between the groups.
import { sum } from "../../model/sum";
import type { GroupSearch } from "./groupSearch";
import { type Conflict, conflictIn } from "./shortages";
import type { Solver } from "./solver";

/** The share of the time left that each round may take. A short first round gives every group a plan early. */
const ROUNDS = [0.15, 0.5];
/** Of the time limit, the most that goes to explaining one conflict. */
const TO_EXPLAIN = 1 / 3;

const weightOf = ({ group }: GroupSearch): number => group.members.length;

/** Gives the conflict in each group that is proven to have no plan. */
export async function searchGroups(searches: GroupSearch[], solver: Solver): Promise<Map<GroupSearch, Conflict>> {
  const conflicts = new Map<GroupSearch, Conflict>();
  const isOpen = (search: GroupSearch): boolean => !search.isOver || (search.isInfeasible && !conflicts.has(search));
  for (let round = 0; searches.some(isOpen) && solver.left > 0; round++) {
    const open = searches.filter(isOpen);
    const until = solver.elapsed + solver.left * (ROUNDS[round] ?? 1);
    let weights = sum(open, weightOf);
    for (const search of open) {
      const seconds = ((until - solver.elapsed) * weightOf(search)) / weights;
      weights -= weightOf(search);
      if (!search.isOver && solver.left > 0) await search.advance(seconds, round >= ROUNDS.length);
      if (!search.isInfeasible) continue;
      const conflict = await conflictIn(search.group, search.best, solver, TO_EXPLAIN * solver.seconds);
      // A plan that is short of nothing outweighs a proof from HiGHS's arithmetic.
      if (conflict.closest?.excess === 0) search.refute(conflict.closest);
      else conflicts.set(search, conflict);
    }
  }
  return conflicts;
}
