// A group, or a part of one, as a mixed-integer programme.
import type { Work } from "../../analysis/work";
import { sum } from "../../model/sum";
import { isSuppliers, sharedKey } from "../sharedUse";
import { Builder, type Terms } from "./builder";
import { type Group, type GroupPlan, useOf } from "./group";
import type { Programme, Task } from "./host";
import { addLotColumns, type LotColumns, lotsFrom, startFrom } from "./lotColumns";
import type { Lots, Member } from "./member";
import { addDeliveries, addLimit, type Slack } from "./sharedRows";
import type { Tie } from "./ties";

/** The facility-location form gets at most about so many columns. A large group has a shorter reach to stay within them. */
const MOST_SHARES = 120_000;
/** The objective is scaled to about this. */
const USUAL_OBJECTIVE = 1e4;

/** The part of a plan that may change. */
export interface Neighbourhood {
  /** By place in the group. The other members keep their lots. */
  members: number[];
  /** Where this is false, a member keeps its setup or the lack of one, and only the size of the lot can change. */
  isOpen: (member: number, slot: number) => boolean;
}

export interface Aim {
  /** About what the plan can change, in money. */
  scale: number;
  /** The plan so far. */
  from?: GroupPlan;
  /** With none, all can change. */
  part?: Neighbourhood;
  /** Lets limits be broken, at this price for the whole of one. */
  penalty?: number;
  /** Minimises these slacks alone, with no regard to cost. */
  slack?: (builder: Builder) => Slack;
}

export interface Formulation {
  programme: Programme;
  start: Task["start"];
  lotsIn(solution: Float64Array): Lots[];
  /** What an objective comes to, for a programme of the whole group. */
  costOf(objective: number): number;
  /** The columns of each member that is in it. */
  columns: Map<number, LotColumns>;
}

/** The slots that a lot is likely to cover, with room to spare. */
function reachOf({ item, routes, needed }: Member, sharedCost: number, minimum: number): number {
  const need = needed[needed.length - 1] / needed.length;
  const held = item.terms[0].cost.perUnitHeld * item.slotLength;
  const covers = routes.flatMap(({ item: { terms, limits } }) => [
    Math.sqrt((2 * (terms[0].cost.perLot + sharedCost)) / (held * need)),
    Math.max(limits["lot min"], terms[0].prices.at(-1)!.from, minimum && minimum / terms[0].prices[0].price) / need,
  ]);
  return Math.ceil(2 * Math.max(...covers.map((cover) => cover || 0))) + 3;
}

export function* formulate(group: Group, { scale, from, part, penalty, slack }: Aim): Work<Formulation> {
  const { members, ties } = group;
  const builder = new Builder();
  const places = part?.members ?? members.map((_, at) => at);
  const byKey = new Map(ties.map((tie) => [sharedKey(tie.kind, tie.name), tie]));
  const options = sum(places, (at) =>
    sum(members[at].routes, ({ item }) => item.terms.length * item.terms[0].prices.length),
  );
  const columns = new Map<number, LotColumns>();
  for (const at of places) {
    const member = members[at];
    const [charge, minimum] = (["shared order cost", "minimum order value"] as const).map((kind) =>
      byKey.get(sharedKey(kind, member.item.product.inputs.supplier)),
    );
    const each = (tie: Tie | undefined): number => (tie ? tie.figure / tie.products.length : 0);
    const reach = Math.min(reachOf(member, each(charge), each(minimum)), Math.ceil(MOST_SHARES / options));
    const kept = part && { lots: from!.lots[at], isOpen: (slot: number) => part.isOpen(at, slot) };
    columns.set(
      at,
      addLotColumns(builder, member, { reach, minimum: minimum?.figure ?? 0, mayOverload: !!slack, kept }),
    );
    yield columns.size / places.length;
  }

  const others = useOf(group, part ? from!.lots.map((lots, at) => (columns.has(at) ? undefined : lots)) : []);
  const byIndex = new Map([...columns.values()].map((own) => [own.member.index, own]));
  const sharers = ties
    .map((tie): [Tie, LotColumns[]] => [tie, tie.products.flatMap((index) => byIndex.get(index) ?? [])])
    .filter(([, all]) => all.length > 0);
  const deliveries = new Map<string, number[]>();
  const start: Terms = from ? [...columns].flatMap(([at, own]) => startFrom(own, from.lots[at])) : [];
  for (const [tie, all] of sharers) {
    if (!isSuppliers(tie.kind)) continue;
    const key = sharedKey("shared order cost", tie.name);
    if (!deliveries.has(key)) {
      const lots = from?.shared.get("shared order cost", tie.name)?.used;
      deliveries.set(key, addDeliveries(builder, tie, all, others));
      if (lots) deliveries.get(key)!.forEach((column, slot) => start.push([column, +(lots[slot] > 0)]));
    }
    if (tie.kind === "shared order cost") for (const column of deliveries.get(key)!) builder.cost[column] = tie.figure;
  }

  if (slack) builder.dropCosts();
  const slackOf: Slack = slack?.(builder) ?? (() => (penalty ? builder.column({ cost: penalty }) : undefined));
  for (const [tie, all] of sharers) {
    if (tie.kind === "shared order cost") continue;
    const own =
      tie.kind === "minimum order value" ? deliveries.get(sharedKey("shared order cost", tie.name)) : undefined;
    addLimit(builder, tie, all, others, slackOf, own);
    yield 1;
  }
  const money = (slack ? 1 : scale) / USUAL_OBJECTIVE;
  const unavoidable = sum(members, (member) => member.unavoidable);
  return {
    programme: builder.programme(money),
    start: from && { indices: start.map(([column]) => column), values: start.map(([, value]) => value) },
    lotsIn: (solution) =>
      members.map((_, at) => (columns.has(at) ? lotsFrom(columns.get(at)!, solution) : from!.lots[at])),
    costOf: (objective) => unavoidable + objective * money,
    columns,
  };
}
