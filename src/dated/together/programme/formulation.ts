// A group, or a part of one, as a programme.
import type { Work } from "../../../analysis/work";
import { sum } from "../../../model/sum";
import { isSuppliers, sharedKey } from "../../sharedUse";
import { Builder, type Terms } from "./builder";
import { type Group, type GroupPlan, optionsIn, unavoidableIn, useOf } from "../group";
import type { Programme } from "../host";
import { addLotColumns, type LotColumns } from "./lotColumns";
import { lotsFrom } from "./lotsFrom";
import type { Lots, Member } from "../member";
import { optionsOf } from "./options";
import { addDeliveries, addLimit, type Slack } from "./sharedRows";
import type { Tie } from "../ties";

/** A programme has at most about so many arcs. A large group gets a shorter reach, to stay within them. */
const MOST_ARCS = 120_000;
/** The objective is scaled to about this. */
export const USUAL_OBJECTIVE = 1e4;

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
  /** Leaves out the paths. The bound is weaker, but HiGHS gets through far more branches. */
  isPlain?: boolean;
  /** Lets limits be broken, at this price for the whole of one. */
  penalty?: number;
  /** Minimises these slacks alone, with no regard to cost. */
  slack?: (builder: Builder) => Slack;
}

/** The columns that must be whole numbers, from those that matter most to those that matter least. */
export const LEVELS = ["deliveries", "setups", "packs"] as const;
export type Level = (typeof LEVELS)[number];

export interface Formulation {
  /** None of its columns is a whole number yet. */
  programme: Programme;
  /** The columns at each level, with their values in the plan so far. */
  levels: Record<Level, Terms>;
  /** Where some packs are too fine to count, the column that leaves room to round them. */
  margin: number | undefined;
  lotsIn(solution: Float64Array): Lots[];
  /** For the whole group, an objective stands for the cost base + objective × money. */
  base: number;
  money: number;
}

/** The slots that a lot is likely to cover, with room to spare. `charge` and `minimum` are its part of its supplier's. */
function reachOf({ item, routes, needed }: Member, charge: number, minimum: number): number {
  const need = needed[needed.length - 1] / needed.length;
  const held = item.terms[0].cost.perUnitHeld * item.slotLength;
  const covers = routes.flatMap(({ item: { terms, limits } }) => [
    Math.sqrt((2 * (terms[0].cost.perLot + charge)) / (held * need)),
    Math.max(limits["lot min"], terms[0].prices.at(-1)!.from, minimum && minimum / terms[0].prices[0].price) / need,
  ]);
  return Math.ceil(2 * Math.max(...covers.map((cover) => cover || 0))) + 3;
}

function addLevels(levels: Formulation["levels"], { member, unit, options }: LotColumns, lots: Lots | undefined): void {
  const noise = member.item.rounding / 2;
  for (const { route, slot, least, most, setup, size } of options) {
    const lot = lots?.[route][slot] ?? 0;
    const isChosen = lot > 0 && lot >= least - noise && lot <= most + noise;
    levels.setups.push([setup, +isChosen]);
    if (member.isCounted) levels.packs.push([size, isChosen ? Math.round(lot / unit) : 0]);
  }
}

export function* formulate(group: Group, { scale, from, part, penalty, slack, isPlain }: Aim): Work<Formulation> {
  const { members, ties } = group;
  const builder = new Builder();
  const levels: Formulation["levels"] = { deliveries: [], setups: [], packs: [] };
  const places = part?.members ?? members.map((_, at) => at);
  const byKey = new Map(ties.map((tie) => [sharedKey(tie.kind, tie.name), tie]));
  const longest = Math.ceil(MOST_ARCS / sum(places, (at) => optionsIn(members[at])));
  const columns = new Map<number, LotColumns>();
  for (const at of places) {
    const member = members[at];
    const { supplier } = member.item.product.inputs;
    const charge = byKey.get(sharedKey("shared order cost", supplier));
    const minimum = byKey.get(sharedKey("minimum order value", supplier));
    const each = (tie: Tie | undefined): number => (tie ? tie.figure / tie.products.length : 0);
    const kept = part && { lots: from!.lots[at], isOpen: (slot: number) => part.isOpen(at, slot) };
    const options = optionsOf(member, { minimum: minimum?.figure ?? 0, mayOverload: !!slack, kept });
    const own = addLotColumns(
      builder,
      member,
      options,
      isPlain ? 0 : Math.min(longest, reachOf(member, each(charge), each(minimum))),
    );
    addLevels(levels, own, from?.lots[at]);
    columns.set(member.index, own);
    yield columns.size / places.length;
  }

  const others = useOf(
    group,
    part ? from!.lots.map((lots, at) => (columns.has(members[at].index) ? undefined : lots)) : [],
  );
  const sharers = ties
    .map((tie): [Tie, LotColumns[]] => [tie, tie.products.flatMap((index) => columns.get(index) ?? [])])
    .filter(([, all]) => all.length > 0);
  const deliveries = new Map<Tie, number[]>();
  for (const [tie, all] of sharers) {
    if (!isSuppliers(tie.kind)) continue;
    let own = deliveries.get(byKey.get(sharedKey("minimum order value", tie.name))!);
    if (!own) {
      const lots = from?.shared.get("shared order cost", tie.name)?.used;
      own = addDeliveries(builder, tie, all, others);
      own.forEach((column, slot) => levels.deliveries.push([column, lots?.[slot] ? 1 : 0]));
    }
    deliveries.set(tie, own);
    if (tie.kind === "shared order cost") for (const column of own) builder.cost[column] = tie.figure;
  }

  if (slack) builder.dropCosts();
  const rules = {
    others,
    slack: slack?.(builder) ?? (() => (penalty ? builder.column({ cost: penalty }) : undefined)),
    margin: builder.column({ upper: 0 }),
  };
  for (const [tie, all] of sharers) {
    if (tie.kind !== "shared order cost") addLimit(builder, tie, all, rules, deliveries.get(tie));
    yield 1;
  }
  const money = (slack ? 1 : scale) / USUAL_OBJECTIVE;
  const lotsOf = ({ index }: Member, at: number, solution: Float64Array): Lots =>
    columns.has(index) ? lotsFrom(columns.get(index)!, solution) : from!.lots[at];
  return {
    programme: builder.programme(money),
    levels,
    margin: places.some((at) => members[at].pack > 0 && !members[at].isCounted) ? rules.margin : undefined,
    lotsIn: (solution) => members.map((member, at) => lotsOf(member, at, solution)),
    base: unavoidableIn(group),
    money,
  };
}
