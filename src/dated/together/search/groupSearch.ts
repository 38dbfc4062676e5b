// The search for one group's plan: the order of its steps, and the time that each may take.
import { sum } from "../../../model/sum";
import { boundsOf } from "../../bounds";
import { lotsByRule } from "../../rules";
import { isSuppliers } from "../../sharedUse";
import { type Group, type GroupPlan, judged, optionsIn, withoutTotals } from "../group";
import { byRoute, type Lots } from "../member";
import { commonCycles } from "./commonCycle";
import { pickDeliveries } from "./deliveries";
import { Neighbourhoods } from "./neighbourhoods";
import { solveParts } from "./parts";
import { canBePriced, priceLimits } from "./shadowPrices";
import type { Solver } from "./solver";
import { Solves, type Whole } from "./solves";
import { Standing } from "./standing";

/** Sizes of a group, in options: a lot for each product, slot, route and price. */
const OPTIONS = {
  /** Up to this, HiGHS mostly proves the whole programme at once. */
  few: 80,
  /** Up to this, it proves the plain form sooner than the one with paths, where only capacity is shared. */
  plain: 200,
  /** Up to this, it can pick the deliveries of the whole group. */
  picked: 1_500,
  /** It takes about a second to solve the relaxation of so many, and gives no bound before it has. */
  aSecond: 800,
  /** Above this, the whole programme takes too much memory. */
  most: 15_000,
};
const TIGHT = { mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 };

/** The search that should have the next step: first one with no plan or no step yet, then that with most to gain for its time. */
export function neediest(searches: GroupSearch[]): GroupSearch | undefined {
  const need = ({ standing: { plan, bound, changeable }, spent }: GroupSearch): number =>
    spent === 0 && !plan ? Infinity : (plan ? plan.cost - bound : changeable) / (spent + 1e-9);
  const open = searches.filter(({ isOver }) => !isOver);
  return open.reduce((most, each) => (need(each) > need(most) ? each : most), open[0]);
}

export class GroupSearch {
  readonly standing: Standing;
  /** The plan that each of the RULES gives. */
  readonly byRule: (GroupPlan | undefined)[];
  /** In seconds. */
  spent = 0;
  /** No step is left that could close the gap, which is down to rounding. */
  isStuck = false;
  private readonly steps = this.allSteps();

  /** `share` is its part of the time limit, by its size. */
  constructor(
    readonly group: Group,
    private readonly solver: Solver,
    private readonly share: number,
    onChange: () => void = () => undefined,
  ) {
    const { members, horizon } = group;
    const standing = (this.standing = new Standing(group, onChange));
    const rules = members.map(({ item }) => lotsByRule(item, boundsOf(item), horizon.slotsPerPeriod));
    const lotsBy = (rule: number): (Lots | undefined)[] =>
      members.map((member, at) => rules[at][rule] && byRoute(member, rules[at][rule]));
    this.byRule = rules[0].map((_, rule) => judged(group, lotsBy(rule)));
    for (const end of [0, -1]) standing.consider(members.map(({ starts }) => starts.at(end)));
    for (const plan of this.byRule) if (plan?.excess === 0) standing.consider(plan.lots);
    if (!standing.isOptimal) for (const lots of commonCycles(group)) standing.consider(lots);
  }

  get isOver(): boolean {
    return this.standing.isOptimal || this.standing.isInfeasible || this.isStuck;
  }

  async step(): Promise<void> {
    const began = this.solver.elapsed;
    this.isStuck = !!(await this.steps.next()).done;
    this.spent += this.solver.elapsed - began;
  }

  /** Takes steps until they end, or have had about this long. */
  private async *within(seconds: number, steps: AsyncGenerator<void>): AsyncGenerator<void> {
    for (const until = this.spent + seconds; this.spent < until && !(await steps.next()).done;) yield;
  }

  /**
   * Without its totals, a group may fall into several. Their bounds add up to one for the group, and their plans make one
   * for it. That is all that is needed for as long as that plan keeps the totals.
   */
  private async *apart(groups: Group[]): AsyncGenerator<void> {
    const { group, standing, solver, share } = this;
    const searches: GroupSearch[] = [];
    for (const each of groups)
      searches.push(new GroupSearch(each, solver, (share * each.members.length) / group.members.length));
    for (; ; yield) {
      const lots = new Map<number, Lots | undefined>();
      for (const { group, standing } of searches)
        group.members.forEach(({ index }, at) => lots.set(index, (standing.plan ?? standing.working)?.lots[at]));
      const joined = group.members.map(({ index }) => lots.get(index));
      const keepsTotals = standing.consider(joined)?.excess === 0;
      standing.raise(sum(searches, (each) => each.standing.bound));
      const next = neediest(searches);
      if (!next || (!keepsTotals && (next.spent > 0 || this.spent > share / 2))) return standing.mend([joined]);
      await next.step();
    }
  }

  private async *allSteps(): AsyncGenerator<void> {
    const { group, standing, solver, share } = this;
    const solves = new Solves(standing, solver);
    const options = sum(group.members, optionsIn);
    const [isPriced, hasSuppliers] = [canBePriced(group), group.ties.some(({ kind }) => isSuppliers(kind))];
    if (options <= OPTIONS.few)
      yield void (await solves.whole({ level: "packs", options: { mip_rel_gap: 1e-8 } }, Math.max(0.5, share / 15)));
    const groups = isPriced ? [] : withoutTotals(group);
    if (isPriced) yield await priceLimits(standing, solver, share / 3);
    if (groups.length > 1) yield* this.apart(groups);
    if (hasSuppliers && options <= OPTIONS.picked)
      yield* this.within(Math.max(6, share / 3), pickDeliveries(solves, Math.max(2, share / 4)));

    // Parts and the whole take turns. Once the whole is solved with fractions of packs, it is solved with whole ones, and
    // if the plan from that breaks a limit by a hair, with tighter tolerances.
    const isPlain = isPriced && options <= OPTIONS.plain;
    const wholes: Whole[] = [
      { level: "setups", isPlain },
      { level: "packs", isPlain },
      { level: "packs", options: TIGHT },
    ];
    if (!group.members.some(({ isCounted }) => isCounted)) wholes.shift();
    const neighbourhoods = new Neighbourhoods(group);
    // A group that has had no step yet starts with the whole, for its bound.
    let hasBound = isPriced || hasSuppliers;
    for (let seconds = Math.max(0.5, share / 5); wholes.length > 0; seconds *= 2, hasBound = true) {
      if (hasBound) yield* this.within(2 * seconds, solveParts(solves, neighbourhoods, 10 + options / 20, isPriced));
      if (hasBound && standing.plan) standing.working = standing.plan;
      const isWorthIt = options <= Math.min(OPTIONS.most, OPTIONS.aSecond * Math.min(seconds, solver.left));
      if (!isWorthIt && standing.working) continue;
      // The plain form may well be proven, but only in one run, so it gets the rest of the group's time.
      if (await solves.whole(wholes[0], Math.max(seconds, isPlain ? share - this.spent : 0))) wholes.shift();
      yield;
    }
  }
}
