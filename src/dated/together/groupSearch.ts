// The search for one group's plan, in steps of a second or so. Every step is a programme for HiGHS, of the whole group or of
// a part. docs/dated.md says what each kind of step is for.
import { sum } from "../../model/sum";
import { boundsOf } from "../bounds";
import { lotsByRule } from "../rules";
import { isSuppliers } from "../sharedUse";
import type { Terms } from "./builder";
import { commonCycles } from "./commonCycle";
import { type Aim, formulate, type Formulation, type Level } from "./formulation";
import { type Group, type GroupPlan, judged, optionsIn } from "./group";
import type { Task } from "./host";
import { byRoute } from "./member";
import { Neighbourhoods } from "./neighbourhoods";
import { canBePriced, priceLimits } from "./shadowPrices";
import type { Solved, Solver } from "./solver";
import { chosenIn, LEAN, programmeAt, type Stage, startAt } from "./stages";
import { OPTIMAL_GAP, Standing } from "./standing";
import { groupsOf, isTotal } from "./ties";

/** With at most so many options, HiGHS mostly proves the whole programme at once. */
const FEW_OPTIONS = 80;
/** With more, the whole programme takes too much memory, and HiGHS would not get past its relaxation. */
const MOST_OPTIONS = 15_000;
/** A stage that is no proof may end this close to its bound. */
const STAGE_GAP = 1e-3;
const TIGHT = { mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 };

interface Try extends Stage, Pick<Task, "seconds" | "options" | "start"> {
  /** Solutions that cost this much are of no use. Only for the whole group. */
  toBeat?: number;
  /** Takes each bound, as a cost. Only for the whole group. */
  onBound?: (cost: number) => void;
}

/** The search that should have the next step: first one that has had none, and then the one with most to gain for its time. */
export function neediest(searches: GroupSearch[]): GroupSearch | undefined {
  const need = ({ standing: { plan, bound, changeable }, spent }: GroupSearch): number =>
    (plan ? plan.cost - bound : changeable) / (spent + 1e-9);
  return searches
    .filter(({ isOver }) => !isOver)
    .reduce<GroupSearch | undefined>((a, b) => (a && need(a) >= need(b) ? a : b), undefined);
}

export class GroupSearch {
  readonly standing: Standing;
  /** The plan that each of the RULES gives. */
  readonly byRule: (GroupPlan | undefined)[];
  /** In seconds. */
  spent = 0;
  /** No step is left that could close the gap: rounding decides the rest. */
  isStuck = false;
  private readonly steps = this.allSteps();
  private readonly neighbourhoods: Neighbourhoods;
  private readonly options: number;

  /** `share` is its part of the time limit, by its size. A step takes a fraction of that. */
  constructor(
    readonly group: Group,
    private readonly solver: Solver,
    private readonly share: number,
    onChange: () => void = () => undefined,
  ) {
    const { members, horizon } = group;
    const standing = (this.standing = new Standing(group, onChange));
    this.neighbourhoods = new Neighbourhoods(group);
    this.options = sum(members, optionsIn);
    const rules = members.map(({ item }) => lotsByRule(item, boundsOf(item), horizon.slotsPerPeriod));
    this.byRule = rules[0].map((_, rule) =>
      judged(
        group,
        members.map((member, at) => rules[at][rule] && byRoute(member, rules[at][rule])),
      ),
    );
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

  private formulate(aim: Omit<Aim, "scale">): Promise<Formulation> {
    return this.solver.host.run(formulate(this.group, { ...aim, scale: this.standing.changeable }));
  }

  /** Every solution is judged as a plan, even one with fractions, which may round well. */
  private async try(
    formulation: Formulation,
    { toBeat = Infinity, onBound, options, start, seconds, ...stage }: Try,
  ): Promise<Solved> {
    const { base, money, lotsIn } = formulation;
    const cutOff = (toBeat - base) / money;
    const task = {
      programme: programmeAt(formulation, stage),
      start,
      seconds,
      options: { mip_rel_gap: STAGE_GAP, ...options, ...(cutOff < Infinity && { objective_bound: cutOff }) },
    };
    const solved = await this.solver.solve(task, ({ solution, bound = -Infinity }) => {
      if (solution) this.standing.consider(lotsIn(solution));
      if (Number.isFinite(bound)) onBound?.(Math.min(toBeat, base + bound * money));
    });
    if (solved.ending === "infeasible") onBound?.(toBeat);
    return solved;
  }

  /** Keeps what a solution chose, and makes its packs whole. */
  private async round(formulation: Formulation, solution: Float64Array | undefined, seconds: number): Promise<void> {
    const { levels, margin } = formulation;
    if (!solution || (levels.packs.length === 0 && margin === undefined) || this.standing.isOptimal) return;
    const fixed = chosenIn(formulation, "setups", solution);
    if (margin !== undefined) fixed.push([margin, 1]);
    await this.try(formulation, { level: "packs", fixed, seconds, options: LEAN });
  }

  /** Whether HiGHS solved it to the end. */
  private async whole(level: Level, seconds: number, options?: Task["options"]): Promise<boolean> {
    const { standing } = this;
    const from = standing.plan;
    const formulation = await this.formulate({ from });
    const { ending, solution } = await this.try(formulation, {
      level,
      seconds,
      start: from && startAt(formulation, level),
      options: { mip_rel_gap: 0.9 * OPTIMAL_GAP, ...options },
      onBound: (cost) => standing.raise(cost),
    });
    if (level !== "packs" || formulation.margin !== undefined)
      await this.round(formulation, solution, Math.min(1, seconds));
    return ending !== "cut short";
  }

  /**
   * HiGHS picks the slots of the deliveries with all else in fractions, and then plans the lots for those slots. Then it
   * picks again, barred from its earlier picks. No plan costs less than the lowest of the picks' bounds and the next pick's.
   */
  private async *deliveries(): AsyncGenerator<void> {
    const { standing } = this;
    const formulation = await this.formulate({});
    const seconds = Math.max(2, this.share / 8);
    const excluded: Terms[] = [];
    for (let ofPicks = Infinity, ofRest = -Infinity; ofRest < ofPicks; yield) {
      const common = { seconds, options: LEAN };
      const pick = await this.try(formulation, {
        ...common,
        level: "deliveries",
        excluded,
        toBeat: standing.toBeat,
        onBound: (cost) => standing.raise(Math.min(ofPicks, (ofRest = Math.max(ofRest, cost)))),
      });
      if (!pick.solution || ofRest >= standing.toBeat) return;
      const fixed = chosenIn(formulation, "deliveries", pick.solution);
      let ofPick = ofRest;
      const onBound = (cost: number): void => void (ofPick = Math.max(ofPick, cost));
      const { solution } = await this.try(formulation, {
        ...common,
        level: "setups",
        fixed,
        toBeat: standing.toBeat,
        onBound,
      });
      if (ofPick < standing.toBeat) await this.round(formulation, solution, seconds / 8);
      ofPicks = Math.min(ofPicks, ofPick);
      excluded.push(fixed);
      if (pick.ending === "cut short" || this.spent > Math.max(6, this.share / 3)) return;
    }
  }

  /** Solves one neighbourhood of the best plan again. While that plan breaks limits, breaking them gets dearer. */
  private async part(from: GroupPlan): Promise<void> {
    const { standing, solver, neighbourhoods } = this;
    const began = solver.elapsed;
    const { level: first, ...part } = neighbourhoods.next(from);
    const formulation = await this.formulate({
      from,
      part,
      penalty: standing.plan ? undefined : standing.penalty * standing.changeable,
    });
    const common = { seconds: 0.6, options: { ...LEAN, mip_rel_gap: 1e-4 } };
    let fixed: Terms | undefined;
    if (first === "deliveries") {
      const { solution } = await this.try(formulation, { ...common, level: first, start: startAt(formulation, first) });
      fixed = solution && chosenIn(formulation, first, solution);
    }
    const { ending, solution } = await this.try(formulation, {
      ...common,
      level: "setups",
      fixed,
      start: fixed ? undefined : startAt(formulation, "setups"),
    });
    await this.round(formulation, solution, common.seconds / 2);
    if (ending === "cut short") neighbourhoods.size = Math.max(16, 0.85 * neighbourhoods.size);
    else if (standing.best === from && solver.elapsed - began < common.seconds / 2)
      neighbourhoods.size = Math.min(600, 1.05 * neighbourhoods.size);
    if (standing.best!.excess > 0.95 * from.excess) standing.penalty = Math.min(1e4, 1.5 * standing.penalty);
  }

  /** For about so long, or until many in a row have brought nothing. */
  private async *parts(seconds: number): AsyncGenerator<void> {
    const { standing } = this;
    const until = this.spent + seconds;
    for (let idle = 0; standing.best && this.spent < until && idle < 10 + this.options / 20; yield) {
      const from = standing.best;
      await this.part(from);
      idle = standing.best === from ? idle + 1 : 0;
    }
  }

  /**
   * Without its totals, a group may fall into several. Their bounds add up to one for the group, and their plans make one
   * for it, which is all that is needed for as long as it keeps the totals.
   */
  private async *withoutTotals(): AsyncGenerator<void> {
    const { group, standing, solver } = this;
    const ties = group.ties.filter((tie) => !isTotal(tie));
    const byIndex = new Map(group.members.map((member) => [member.index, member]));
    const lists = groupsOf([...ties.map(({ products }) => products), ...group.members.map(({ index }) => [index])]);
    if (lists.length === 1) return;
    const searches = lists.map((indexes) => {
      const members = indexes.map((index) => byIndex.get(index)!);
      const own = ties.filter(({ products }) => indexes.includes(products[0]));
      return new GroupSearch({ ...group, members, ties: own }, solver, (this.share * members.length) / byIndex.size);
    });
    for (;;) {
      const lots = new Map(
        searches.flatMap(({ group, standing }) =>
          group.members.map(({ index }, at) => [index, standing.best?.lots[at]] as const),
        ),
      );
      const joined = standing.consider(group.members.map(({ index }) => lots.get(index)));
      standing.raise(sum(searches, (each) => each.standing.bound));
      const next = neediest(searches);
      if (!next || (joined?.excess !== 0 && (next.spent > 0 || this.spent > this.share / 2))) return;
      await next.step();
      yield;
    }
  }

  private async *allSteps(): AsyncGenerator<void> {
    const { group, standing, share, options } = this;
    if (options <= FEW_OPTIONS) yield void (await this.whole("packs", Math.max(0.5, share / 15)));
    if (group.ties.some(isTotal)) yield* this.withoutTotals();
    if (canBePriced(group)) yield await priceLimits(standing, this.solver, share / 4);
    else if (group.ties.some(({ kind }) => isSuppliers(kind)) && options <= MOST_OPTIONS / 10) yield* this.deliveries();

    // Once the whole programme is solved with fractions of packs, it is solved with whole ones, and then more exactly.
    const tries: [Level, Task["options"]?][] = [["setups"], ["packs"], ["packs", TIGHT]];
    if (!group.members.some(({ isCounted }) => isCounted)) tries.shift();
    for (let seconds = Math.max(0.5, share / 8); tries.length > 0; seconds *= 2) {
      yield* this.parts(seconds * 2);
      if (options <= MOST_OPTIONS && (await this.whole(tries[0][0], seconds, tries[0][1]))) tries.shift();
      yield;
    }
  }
}
