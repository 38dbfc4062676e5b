// The plan together against the separate plans: what each takes of every limit, and what each costs.
import { sumOf } from "../../model/sum";
import { closingStock, costOf } from "../item";
import { overrunsOf } from "../overruns";
import type { Planner } from "../planner";
import { type DatedPlan, hasPlan } from "../result";
import { SharedUse } from "../sharedUse";
import { chargesIn, limitsIn } from "./group";
import type { Member } from "./member";
import type { LimitUse, Together } from "./result";
import { limitOf } from "./shortages";
import type { Tie } from "./ties";

/** Whole packs seldom fill a limit exactly, so a plan within this share of one is taken to be at it. */
const AT_LIMIT = 0.005;

function limitUse(tie: Tie, together: SharedUse, alone: SharedUse | undefined, overflows: Set<number>): LimitUse[] {
  const used = together.get(tie.kind, tie.name)?.used;
  if (!used || tie.products.length === 0) return [];
  const broken = alone?.shortfalls(tie, tie.figure) ?? [];
  const isAtLimit = (amount: number): boolean => amount > 0 && Math.abs(amount - tie.figure) <= AT_LIMIT * tie.figure;
  const binds = used.flatMap((amount, at) => (isAtLimit(amount) || broken[at] > 0 || overflows.has(at) ? at : []));
  const usedAlone = alone && (alone.get(tie.kind, tie.name)?.used ?? used.map(() => 0));
  return [{ ...limitOf(tie), used, usedAlone, binds }];
}

/** The slots in which a line's products are both made and bought: the line has no time for the rest. */
function overflowsOf({ kind, products }: Tie, members: Map<number, Member>, plans: DatedPlan["products"]): Set<number> {
  const slots = products.flatMap((index) => {
    const [member, plan] = [members.get(index), plans[index]];
    if (kind !== "line" || member?.routes.length !== 2 || !hasPlan(plan)) return [];
    return plan.made.flatMap((units, slot) =>
      units > 0 && plan.bought[slot] > 0 && units < member.item.limits["lot max"] ? slot : [],
    );
  });
  return new Set(slots);
}

/** `members` are the tied products that have a plan, and `untiedCost` is that of the others. */
export function comparison(
  ties: Tie[],
  members: Member[],
  { shared: together, products: plans }: Planner,
  untiedCost: number,
): Pick<Together, "alone" | "limits"> {
  const alone = new SharedUse(together.horizon);
  let cost = untiedCost;
  for (const { item, alone: lots } of members) {
    if (Array.isArray(lots)) alone.add(item, [{ item, lots }], closingStock(item, lots));
    cost += Array.isArray(lots) ? costOf(item, [{ item, lots }]) : Infinity;
  }
  const byIndex = new Map(members.map((member) => [member.index, member]));
  const limits = limitsIn(ties).flatMap((tie) => {
    const tied = tie.products.flatMap((index) => byIndex.get(index) ?? []);
    const separate =
      tied.length === 0 ? together : tied.every((member) => Array.isArray(member.alone)) ? alone : undefined;
    return limitUse(tie, together, separate, overflowsOf(tie, byIndex, plans));
  });
  if (cost === Infinity) return { alone: { cost: undefined, overruns: [] }, limits };
  return { alone: { cost: cost + sumOf(chargesIn(ties, alone)), overruns: overrunsOf(alone) }, limits };
}
