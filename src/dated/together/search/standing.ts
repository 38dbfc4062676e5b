// How the search for one group's plan stands: its best plan, and its bound.
import { sum } from "../../../model/sum";
import { costOf } from "../../item";
import { type Group, type GroupPlan, judged, unavoidableIn } from "../group";
import type { Lots } from "../member";

/** A plan is optimal once it is proven to within this share of the cost that a plan can change. */
export const OPTIMAL_GAP = 1e-4;

export class Standing {
  /** The cheapest that keeps every limit. */
  plan: GroupPlan | undefined;
  /** The one that is being improved. It is `plan`, but for one that breaks limits and is being mended. */
  working: GroupPlan | undefined;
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

  /** Of the best plan. A trace of the rest stays in, for a group in which nothing can change. */
  get changeable(): number {
    const cost = (this.plan ?? this.working)?.cost ?? (this.floor < Infinity ? this.floor : this.unavoidable);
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

  private scoreOf({ cost, excess }: GroupPlan): number {
    return cost + this.penalty * this.changeable * excess;
  }

  /** Judges these lots, and keeps them if they are the best so far. */
  consider(lots: (Lots | undefined)[]): GroupPlan | undefined {
    const [plan, { working }] = [judged(this.group, lots), this];
    const isBetter = (than?: GroupPlan): boolean =>
      !than || this.scoreOf(plan!) < this.scoreOf(than) - 1e-9 * this.changeable;
    if (plan?.excess === 0) {
      const isBest = isBetter(this.plan);
      this.working = this.plan = isBest ? plan : this.plan;
      if (this.refutes(this.bound)) this.bound = this.floor;
      if (isBest) this.onChange();
    } else if (plan && working?.excess !== 0 && isBetter(working)) this.working = plan;
    return plan;
  }

  /** Works on from whichever of these breaks the limits least, if mending it could give a better plan. */
  mend(choices: (Lots | undefined)[][]): void {
    const [closest] = choices.flatMap((lots) => this.consider(lots) ?? []).sort((a, b) => a.excess - b.excess);
    if (this.plan && closest?.excess > 0 && closest.cost < this.toBeat) this.working = closest;
  }
}
