// Column generation, for products that share only capacity: a line, a budget or a total. HiGHS mixes the plans that are
// known for each product, which gives each limit a shadow price. At those prices each product is planned alone again,
// exactly, and so on until no plan is new. The priced plans also give a Lagrangian bound.
//
// It takes hundreds of products in a second or two, where HiGHS would take longer to solve their programme's relaxation.
import type { Work } from "../../../analysis/work";
import { sum, sumOf } from "../../../model/sum";
import { boundsOf } from "../../bounds";
import { costOf, type Item, lineTimeOf } from "../../item";
import { cheapestLots } from "../../search";
import { isSuppliers } from "../../sharedUse";
import { Builder, type Terms } from "../programme/builder";
import { USUAL_OBJECTIVE } from "../programme/formulation";
import { FULL } from "../programme/sharedRows";
import { type Group, sizeOf, unavoidableIn, useOf } from "../group";
import type { Programme } from "../host";
import type { Lots } from "../member";
import type { Solver } from "./solver";
import type { Standing } from "./standing";
import type { Tie } from "../ties";

/** The prices are good enough once the bound is within this share of the mix's cost. */
const CLOSE = 1e-4;

/** One product's plan, with what it takes of each of its ties. */
interface Column {
  lots: number[];
  cost: number;
  used: Map<Tie, number[]>;
}

/** For each tie, in each of its slots or periods. */
type Prices = Map<Tie, number[]>;

export const canBePriced = ({ members, ties }: Group): boolean =>
  members.every(({ routes, starts }) => routes.length === 1 && starts.length > 0) &&
  !ties.some(({ kind }) => isSuppliers(kind));

/** The item as if it paid for what it takes. Its own costs count `weight` times. */
function priced(item: Item, prices: Prices, weight: number, slotsPerPeriod: number): Item {
  const { plant, limits, slotLength, product } = item;
  const terms = item.terms.map((own, slot) => {
    const period = Math.floor(slot / slotsPerPeriod);
    const priceOf = (kind: Tie["kind"], at: number): number =>
      [...prices].find(([tie]) => tie.kind === kind)?.[1][at] ?? 0;
    const line = priceOf("line", slot) / slotLength;
    const carbon = priceOf("total carbon", 0) / (item.terms.length * slotLength);
    const { perLot = 0, perUnit = 0, perUnitHeld = 0 } = own.emissions ?? {};
    const atClose =
      priceOf("total stock value", period) * own.listCost +
      priceOf("total space", period) * (product.inputs["space per unit"] ?? 0);
    const cost = {
      ...own.cost,
      perLot: weight * own.cost.perLot + line * limits["setup time"] + carbon * perLot,
      perUnitHeld:
        weight * own.cost.perUnitHeld +
        carbon * perUnitHeld +
        ((slot + 1) % slotsPerPeriod > 0 ? 0 : atClose / slotLength),
    };
    const more = line * lineTimeOf(plant, limits) + carbon * perUnit;
    const budget = priceOf("purchase budget", period) * plant.outsourcedShare;
    return {
      ...own,
      cost,
      prices: own.prices.map((tier) => ({ ...tier, perUnit: weight * tier.perUnit + more + budget * tier.price })),
    };
  });
  return { ...item, terms };
}

const paidFor = (used: number[], prices: number[]): number => sum(prices, (price, at) => price * used[at]);

/** What all of the limits come to. */
const worthOf = (prices: Prices): number => sum([...prices], ([tie, each]) => tie.figure * sumOf(each));

class Columns {
  readonly known: Column[][];
  private readonly tiesOf: Tie[][];

  constructor(private readonly group: Group) {
    const sharers = group.ties.map(({ products }) => new Set(products));
    this.tiesOf = group.members.map(({ index }) => group.ties.filter((_, at) => sharers[at].has(index)));
    this.known = group.members.map(() => []);
  }

  add(at: number, lots: number[]): Column {
    const same = this.known[at].find((column) => column.lots.every((lot, slot) => lot === lots[slot]));
    if (same) return same;
    const member = this.group.members[at];
    const shared = useOf({ ...this.group, members: [member] }, [[lots]]);
    const used = new Map(this.tiesOf[at].map((tie) => [tie, shared.get(tie.kind, tie.name)!.used]));
    const column = { lots, cost: costOf(member.item, [{ item: member.item, lots }]), used };
    this.known[at].push(column);
    return column;
  }

  /** Adds each member's cheapest plan at these prices, and gives the bound. */
  *price(prices: Prices, weight: number, solver: Solver): Work<number> {
    const { members, horizon } = this.group;
    let bound = -worthOf(prices);
    for (const [at, { item }] of members.entries()) {
      const own: Prices = new Map(this.tiesOf[at].map((tie) => [tie, prices.get(tie)!]));
      const search = cheapestLots(priced(item, own, weight, horizon.slotsPerPeriod), boundsOf(item));
      let step = search.next();
      for (; !step.done && solver.left > 0; step = search.next()) yield at / members.length;
      if (!Array.isArray(step.value) || solver.left === 0) return -Infinity;
      const { cost, used } = this.add(at, step.value);
      bound += weight * cost + sum([...own], ([tie, each]) => paidFor(used.get(tie)!, each));
      yield at / members.length;
    }
    return bound;
  }

  /** The columns come first, in order, and so do the limits' rows. A limit may be broken, at `penalty` for all of it. */
  mix(money: number, penalty: number): Programme {
    const builder = new Builder();
    const rows = new Map(this.group.ties.map((tie) => [tie, [] as Terms[]]));
    const choices = this.known.map((columns, at) =>
      columns.map(({ cost, used }): Terms[0] => {
        const column = builder.column({ cost: cost - this.group.members[at].unavoidable });
        for (const [tie, amounts] of used)
          amounts.forEach((amount, row) => (rows.get(tie)![row] ??= []).push([column, (FULL * amount) / sizeOf(tie)]));
        return [column, 1];
      }),
    );
    for (const [tie, each] of rows)
      for (const terms of each)
        builder.row(
          -Infinity,
          [...terms, [builder.column({ cost: penalty }), -FULL]],
          (FULL * tie.figure) / sizeOf(tie),
        );
    for (const terms of choices) builder.row(1, terms, 1);
    return builder.programme(money);
  }

  pricesFrom(duals: Float64Array, money: number): Prices {
    let row = 0;
    const amountsOf = (tie: Tie): number[] => this.known.find(([{ used }]) => used.has(tie))![0].used.get(tie)!;
    const priceIn = (tie: Tie): number => (Math.max(0, -duals[row++]) * money * FULL) / sizeOf(tie);
    return new Map(this.group.ties.map((tie) => [tie, amountsOf(tie).map(() => priceIn(tie))]));
  }

  /** The lots of a mix itself. It has the setups of every plan in it, so it may break a limit, but seldom by much. */
  blended(solution: Float64Array): Lots[] {
    let column = 0;
    return this.known.map((columns) => {
      const weights = columns.map(() => solution[column++]).map((weight) => (weight > 1e-9 ? weight : 0));
      const lotIn = (slot: number): number => sum(columns, ({ lots }, at) => weights[at] * lots[slot]) / sumOf(weights);
      return [columns[0].lots.map((_, slot) => lotIn(slot))];
    });
  }

  /** Each member's plan that has most weight in a mix. */
  heaviest(solution: Float64Array): Lots[] {
    let first = 0;
    return this.known.map((columns) => {
      const weights = [...solution.subarray(first, (first += columns.length))];
      return [columns[weights.indexOf(Math.max(...weights))].lots];
    });
  }
}

/** Raises the bound, and leaves a plan to work on that is close to the mix. */
export async function priceLimits(standing: Standing, solver: Solver, seconds: number): Promise<void> {
  const { group, changeable } = standing;
  const [money, penalty, until] = [
    changeable / USUAL_OBJECTIVE,
    standing.penalty * changeable,
    solver.elapsed + seconds,
  ];
  const columns = new Columns(group);
  for (const lots of [group.members.map(({ starts }) => starts[0]), standing.working!.lots])
    lots.forEach(([own], at) => columns.add(at, own));

  let prices: Prices | undefined;
  let nearMix: Lots[][] = [];
  while (solver.left > 0 && solver.elapsed < until) {
    const { solution, duals, bound: mixed } = await solver.solve({ programme: columns.mix(money, penalty), seconds });
    if (!solution || !duals) break;
    nearMix = [columns.heaviest(solution), columns.blended(solution)];
    for (const lots of nearMix) standing.consider(lots);
    prices = columns.pricesFrom(duals, money);
    const bound = await solver.host.run(columns.price(prices, 1, solver));
    standing.raise(bound);
    if (bound === -Infinity || standing.bound - unavoidableIn(group) >= (1 - CLOSE) * mixed! * money) break;
  }
  standing.mend(nearMix);
  if (!prices || standing.plan) return;
  // If even the plans that take least, at these prices, take more than there is, then no plan keeps the limits.
  const over = await solver.host.run(columns.price(prices, 0, solver));
  if (over > 1e-7 * (worthOf(prices) || changeable)) standing.raise(Infinity);
}
