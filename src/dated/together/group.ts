// A tied group, and what a plan for it costs and breaks. Every plan from HiGHS is judged here, and not by its tolerances.
import type { Horizon } from "../../inputs/dated/horizon";
import { sum, sumOf } from "../../model/sum";
import { closingStock, costOf, totalLots } from "../item";
import { SharedUse } from "../sharedUse";
import { keepsOwnLimits, type Lots, type Member, sourcesOf } from "./member";
import { groupsOf, isTotal, type Tie } from "./ties";

export interface Group {
  horizon: Horizon;
  members: Member[];
  /** All that its members take part in. */
  ties: Tie[];
  /** The first product that shares a supplier with them, but has no plan by itself. */
  leftOut?: string;
}

export interface GroupPlan {
  /** For each member. */
  lots: Lots[];
  /** With the shared order costs. */
  cost: number;
  /** How far it breaks the shared limits, each as a share of its size, summed. It is 0 where it keeps them all. */
  excess: number;
  shared: SharedUse;
}

/** What a shortfall is measured against. A purchase budget may be 0. */
export const sizeOf = ({ figure }: Tie): number => figure || 1;

export const limitsIn = (ties: Tie[]): Tie[] => ties.filter(({ kind }) => kind !== "shared order cost");

/** The shared order cost in each slot. */
export function chargesIn(ties: Tie[], shared: SharedUse): number[] {
  const charges: number[] = [];
  for (const { kind, name, figure } of ties) {
    if (kind !== "shared order cost") continue;
    shared.get(kind, name)?.used.forEach((lots, slot) => (charges[slot] = (charges[slot] ?? 0) + (lots && figure)));
  }
  return charges;
}

/** What the members take, leaving out those with no lots. */
export function useOf({ horizon, members }: Group, lots: (Lots | undefined)[]): SharedUse {
  const shared = new SharedUse(horizon);
  members.forEach((member, at) => {
    const sources = lots[at] && sourcesOf(member, lots[at]);
    if (sources) shared.add(member.item, sources, closingStock(member.item, totalLots(sources)));
  });
  return shared;
}

/** Undefined where a member has no lots, or they break its own limits. */
export function judged(group: Group, given: (Lots | undefined)[]): GroupPlan | undefined {
  const { members, ties } = group;
  if (!members.every((member, at) => given[at] && keepsOwnLimits(member, given[at]))) return undefined;
  const lots = given as Lots[];
  const shared = useOf(group, lots);
  const own = sum(members, (member, at) => costOf(member.item, sourcesOf(member, lots[at])));
  const excess = sum(limitsIn(ties), (tie) => sumOf(shared.shortfalls(tie, tie.figure)) / sizeOf(tie));
  return { lots, cost: own + sumOf(chargesIn(ties, shared)), excess, shared };
}

export const unavoidableIn = ({ members }: Group): number => sum(members, ({ unavoidable }) => unavoidable);

/** About how many lots it has to choose from: one for each slot, route and price. */
export const optionsIn = ({ routes }: Member): number =>
  sum(routes, ({ item: { terms } }) => terms.length * terms[0].prices.length);

/** The groups that it falls into where only lines and suppliers tie its members. */
export function withoutTotals(group: Group): Group[] {
  const ties = group.ties.filter((tie) => !isTotal(tie));
  const byIndex = new Map(group.members.map((member) => [member.index, member]));
  const lists = groupsOf([...ties.map(({ products }) => products), ...group.members.map(({ index }) => [index])]);
  return lists.map((indexes) => ({
    horizon: group.horizon,
    members: indexes.map((index) => byIndex.get(index)!),
    ties: ties.filter(({ products }) => indexes.includes(products[0])),
  }));
}
