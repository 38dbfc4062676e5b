// How the search for one group's plan stands: the best plan, and the bound.
import { sum } from "../../model/sum";
import { costOf } from "../item";
import { type Group, type GroupPlan, judged, unavoidableIn } from "./group";
import type { Lots } from "./member";

/** A plan is optimal once it is proven to within this share of the cost that a plan can change. */
export const OPTIMAL_GAP = 1e-4;

export class Standing {
  /** Until a plan keeps every limit, it is the one that comes closest. */
  best: GroupPlan | undefined;
  /** Infinity where it is proven that there is no plan. */
  bound: number;
  /** What breaking the whole of one limit counts for, in times the cost that a plan can change. */
  penalty = 10;
  private readonly unavoidable: number;
  /** What the members cost by themselves. It owes nothing to HiGHS. */
  private readonly floor: number;

  constructor(
    readonly group: Group,
    private readonly onChange: () => void,
  ) {
    this.unavoidable = unavoidableIn(group);
    this.bound = this.floor = sum(group.members, ({ item, routes, alone, unavoidable }) => {
      if (routes.length > 1 || alone === "too many pieces") return unavoidable;
      return alone === "no plan" ? Infinity : costOf(item, [{ item, lots: alone }]);
    });
  }

  get plan(): GroupPlan | undefined {
    return this.best?.excess === 0 ? this.best : undefined;
  }

  /** Of the best plan. A trace of the rest stays in, for a group in which nothing can change. */
  get changeable(): number {
    const cost = this.best?.cost ?? (this.floor < Infinity ? this.floor : this.unavoidable);
    return Math.max(cost - this.unavoidable, 1e-8 * Math.abs(cost), 1e-12);
  }

  /** A plan that costs this or more would not be worth finding. */
  get toBeat(): number {
    return this.plan ? this.plan.cost - 0.9 * OPTIMAL_GAP * this.changeable : Infinity;
  }

  get isOptimal(): boolean {
    return !!this.plan && this.plan.cost - this.bound <= OPTIMAL_GAP * this.changeable;
  }

  get isInfeasible(): boolean {
    return this.bound === Infinity;
  }

  /** A plan that has been stepped through outweighs a proof from HiGHS's arithmetic. */
  private refutes(bound: number): boolean {
    return !!this.plan && bound > this.plan.cost + OPTIMAL_GAP * this.changeable;
  }

  raise(bound: number): void {
    if (!(bound > this.bound) || this.refutes(bound)) return;
    this.bound = bound;
    this.onChange();
  }

  /** Keeps these lots if they are the best so far. */
  consider(lots: (Lots | undefined)[]): GroupPlan | undefined {
    const [plan, { best }] = [judged(this.group, lots), this];
    if (!plan || (this.plan && plan.excess > 0)) return plan;
    const score = ({ cost, excess }: GroupPlan): number => cost + this.penalty * this.changeable * excess;
    const isFirstToKeep = plan.excess === 0 && !this.plan;
    if (best && !isFirstToKeep && score(plan) >= score(best) - 1e-9 * this.changeable) return plan;
    this.best = plan;
    if (this.refutes(this.bound)) this.bound = this.floor;
    this.onChange();
    return plan;
  }
}
