// The plan together against the separate plans: what each takes of every limit, and what each costs.
import { sumOf } from "../../model/sum";
import { closingStock, costOf } from "../item";
import { overrunsOf } from "../overruns";
import { SharedUse } from "../sharedUse";
import { chargesIn, limitsIn } from "./group";
import type { Member } from "./member";
import type { LimitUse, Together } from "./result";
import { limitOf } from "./shortages";
import type { Tie } from "./ties";

/** Whole packs seldom fill a limit exactly, so a plan within this share of one is taken to be at it. */
const AT_LIMIT = 0.005;

/** What the members' separate plans take. Undefined where one of them has none. */
export function useAlone(members: Member[], { horizon }: SharedUse): { shared: SharedUse; cost: number } | undefined {
  const shared = new SharedUse(horizon);
  let cost = 0;
  for (const { item, alone: lots } of members) {
    if (!Array.isArray(lots)) return undefined;
    shared.add(item, [{ item, lots }], closingStock(item, lots));
    cost += costOf(item, [{ item, lots }]);
  }
  return { shared, cost };
}

function limitUse(tie: Tie, together: SharedUse, alone: SharedUse | undefined): LimitUse[] {
  const used = together.get(tie.kind, tie.name)?.used;
  if (!used || tie.products.length === 0) return [];
  const broken = alone?.shortfalls(tie, tie.figure) ?? [];
  const isAtLimit = (amount: number): boolean => amount > 0 && Math.abs(amount - tie.figure) <= AT_LIMIT * tie.figure;
  const binds = used.flatMap((amount, at) => (isAtLimit(amount) || broken[at] > 0 ? at : []));
  const usedAlone = alone && (alone.get(tie.kind, tie.name)?.used ?? used.map(() => 0));
  return [{ ...limitOf(tie), used, usedAlone, binds }];
}

/** `members` are the tied products that have a plan, and `untiedCost` is that of the others. */
export function comparison(
  ties: Tie[],
  members: Member[],
  together: SharedUse,
  untiedCost: number,
): Pick<Together, "alone" | "limits"> {
  const alone = useAlone(members, together);
  const tied = new Set(members.map(({ index }) => index));
  const limits = limitsIn(ties).flatMap((tie) =>
    limitUse(tie, together, tie.products.some((index) => tied.has(index)) ? alone?.shared : together),
  );
  if (!alone) return { alone: { cost: undefined, overruns: [] }, limits };
  const cost = untiedCost + alone.cost + sumOf(chargesIn(ties, alone.shared));
  return { alone: { cost, overruns: overrunsOf(alone.shared) }, limits };
}
