// Enters what the search found for a group into the table's plan.
import { sum } from "../../model/sum";
import { totalLots } from "../item";
import { overrunsOf } from "../overruns";
import type { Planner } from "../planner";
import type { Unplanned } from "../result";
import { addSaving, leftOverOf } from "../rules";
import { ownConflictOf, stopsThePlan } from "./gather";
import type { GroupPlan } from "./group";
import type { GroupSearch } from "./search/groupSearch";
import { sourcesOf } from "./member";
import type { Together } from "./result";
import { type Conflict, conflictInWords } from "./shortages";

export function enterPlan(planner: Planner, search: GroupSearch, plan: GroupPlan): void {
  const { members } = search.group;
  const status = search.standing.isOptimal ? "optimal" : "feasible";
  members.forEach((member, at) => {
    const entered = planner.add(member.index, member.named, member.item, sourcesOf(member, plan.lots[at]));
    Object.assign(entered, { status, isTied: true });
  });
  search.byRule.forEach((byRule, rule) => {
    if (byRule?.excess !== 0) return;
    const unitsIn = ({ lots }: GroupPlan, at: number): number[] => totalLots(sourcesOf(members[at], lots[at]));
    const leftOver = sum(members, ({ item }, at) => leftOverOf(item, unitsIn(byRule, at), unitsIn(plan, at)));
    addSaving(planner.savings[rule], members.length, byRule.cost, plan.cost, leftOver);
  });
}

/** Why a group has no plan. */
export function failureOf(
  search: GroupSearch,
  conflict: Conflict | undefined,
  ending: Together["ending"],
): Pick<Unplanned, "status" | "message"> {
  const { group, standing } = search;
  if (!standing.isInfeasible) {
    const cause =
      ending === "stopped"
        ? "The search was stopped before it found a plan that keeps every limit."
        : search.isStuck
          ? "The limits are so tight that rounding decides whether a plan keeps them."
          : "Time ran out before a plan that keeps every limit was found.";
    const cure = search.isStuck ? "Ease one a little." : "Allow more time, or ease a limit.";
    const [overrun] = standing.working ? overrunsOf(standing.working.shared) : [];
    const closest = overrun ? ` The closest plan so far falls short: ${overrun}` : "";
    return { status: "none found", message: `${cause} There may still be one. ${cure}${closest}` };
  }
  const closest = conflict?.closest ?? standing.working;
  const atFault = !closest && group.members.find(({ alone }) => alone === "no plan");
  const message = atFault
    ? stopsThePlan(ownConflictOf(atFault, group))
    : conflictInWords(group, conflict ?? { closest, isLeast: false, level: undefined });
  return { status: "limits conflict", message };
}

/** The cost and the gap of the groups that have a plan. */
export function totalsOf(searches: GroupSearch[]): {
  cost: number;
  shortOfBound: number;
  changeable: number;
  gap: number;
} {
  const planned = searches.map(({ standing }) => standing).filter(({ plan }) => plan);
  const shortOfBound = sum(planned, ({ plan, bound }) => Math.max(0, plan!.cost - bound));
  const changeable = sum(planned, (search) => search.changeable);
  return {
    cost: sum(planned, ({ plan }) => plan!.cost),
    shortOfBound,
    changeable,
    gap: changeable && shortOfBound / changeable,
  };
}
