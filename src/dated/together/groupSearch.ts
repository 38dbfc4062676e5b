// The search for one group's plan. HiGHS solves the whole programme, which gives the bound, and then parts of it.
import { sum } from "../../model/sum";
import { lotsByRule } from "../rules";
import { boundsOf } from "../bounds";
import { costOf } from "../item";
import { type Aim, formulate } from "./formulation";
import { type Group, type GroupPlan, judged, unavoidableIn } from "./group";
import type { Ending, Task } from "./host";
import { byRoute } from "./member";
import { Neighbourhoods } from "./neighbourhoods";
import type { Solver } from "./solver";

/** A plan is optimal once it is proven to within this share of the cost that a plan can change. */
export const OPTIMAL_GAP = 1e-4;

const TIGHT = { mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 };

export class GroupSearch {
  /** Until a plan keeps every limit, it is the one that comes closest. */
  best: GroupPlan | undefined;
  bound: number;
  isInfeasible = false;
  /** HiGHS's optimum broke a limit even at its tightest tolerances, so more time would not help. */
  isStuck = false;
  readonly alone: GroupPlan | undefined;
  /** The plan that each of the RULES gives. */
  readonly byRule: (GroupPlan | undefined)[];
  private readonly unavoidable: number;
  private readonly neighbourhoods: Neighbourhoods;
  private tolerances: Task["options"];
  private penalty = 10;

  constructor(
    readonly group: Group,
    private readonly solver: Solver,
    private readonly onChange: () => void,
  ) {
    const { members, horizon } = group;
    this.unavoidable = unavoidableIn(group);
    this.neighbourhoods = new Neighbourhoods(group);
    this.bound = sum(members, ({ item, routes, alone, unavoidable }) =>
      routes.length === 1 && Array.isArray(alone) ? costOf(item, [{ item, lots: alone }]) : unavoidable,
    );
    const rules = members.map(({ item }) => lotsByRule(item, boundsOf(item), horizon.slotsPerPeriod));
    this.byRule = rules[0].map((_, rule) =>
      judged(
        group,
        members.map((member, at) => rules[at][rule] && byRoute(member, rules[at][rule])),
      ),
    );
    this.alone = judged(
      group,
      members.map(({ starts }) => starts[0]),
    );
    const bought = judged(
      group,
      members.map(({ starts }) => starts.at(-1)),
    );
    this.isInfeasible = members.some(({ routes, alone }) => routes.length === 1 && alone === "no plan");
    for (const plan of [this.alone, bought, ...this.byRule.filter((plan) => plan?.excess === 0)]) this.consider(plan);
  }

  get plan(): GroupPlan | undefined {
    return this.best?.excess === 0 ? this.best : undefined;
  }

  /** Of the best plan. A trace of the unit costs stays in, for a group that has no other. */
  get changeable(): number {
    const cost = this.best?.cost ?? this.bound;
    return Math.max(cost - this.unavoidable, 1e-9 * Math.abs(cost), 1e-12);
  }

  get isOptimal(): boolean {
    return !!this.plan && this.plan.cost - this.bound <= OPTIMAL_GAP * this.changeable;
  }

  get isOver(): boolean {
    return this.isOptimal || this.isInfeasible || this.isStuck;
  }

  /** Keeps a plan if it is the best so far. */
  consider(plan: GroupPlan | undefined): boolean {
    const { best } = this;
    if (!plan || (this.plan && plan.excess > 0)) return false;
    const score = ({ cost, excess }: GroupPlan): number => cost + this.penalty * this.changeable * excess;
    const isFirstToKeep = plan.excess === 0 && !this.plan;
    if (best && !isFirstToKeep && score(plan) >= score(best) - 1e-9 * this.changeable) return false;
    this.best = plan;
    return true;
  }

  /** Takes back a proof that there is no plan. */
  refute(plan: GroupPlan): void {
    this.isInfeasible = false;
    this.consider(plan);
  }

  private async solve(aim: Omit<Aim, "scale">, seconds: number): Promise<Ending> {
    const { group, solver } = this;
    const { programme, start, lotsIn, costOf } = await solver.host.run(
      formulate(group, { ...aim, scale: this.changeable }),
    );
    const options = { mip_rel_gap: 0.9 * OPTIMAL_GAP, ...this.tolerances };
    return solver.solve({ programme, start, seconds, options }, ({ solution, bound }) => {
      const before = this.bound;
      if (bound !== undefined && Number.isFinite(bound) && !aim.part) this.bound = Math.max(before, costOf(bound));
      if ((solution && this.consider(judged(group, lotsIn(solution)))) || this.bound > before) this.onChange();
    });
  }

  private async solveWhole(seconds: number): Promise<void> {
    const ending = await this.solve({ from: this.plan }, seconds);
    if (ending === "cut short" || this.isOptimal) return;
    if (ending === "infeasible" && !this.plan) this.isInfeasible = true;
    else if (this.tolerances) this.isStuck = true;
    else this.tolerances = TIGHT;
  }

  private async solveParts(seconds: number): Promise<void> {
    const { solver, neighbourhoods } = this;
    const until = solver.elapsed + seconds;
    while (this.best && !this.isOver && solver.left > 0 && solver.elapsed < until) {
      const [from, began] = [this.best, solver.elapsed];
      const penalty = this.plan ? undefined : this.penalty * this.changeable;
      const ending = await this.solve({ from, part: neighbourhoods.next(), penalty }, Math.min(1, until - began));
      if (ending === "cut short") neighbourhoods.size *= 0.8;
      else if (solver.elapsed - began < 0.3) neighbourhoods.size *= 1.1;
      if (penalty && this.best.excess > 0.95 * from.excess) this.penalty = Math.min(1e4, 1.5 * this.penalty);
    }
  }

  /** A turn of about this many seconds. */
  async advance(seconds: number, isLast: boolean): Promise<void> {
    if (!isLast || !this.plan) await this.solveWhole(seconds / 2);
    await this.solveParts(seconds / 2);
    if (isLast && !this.isOver) await this.solveWhole(seconds / 2);
  }
}
