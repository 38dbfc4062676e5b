import { amountOf, sum } from "../rates";
import { LONGEST_CYCLE, SHORTEST_CYCLE } from "../options";
import { Constraint, Variable } from "./constraint";
import { periodsOf, type ItemPlan } from "../wheel/candidate";
import { Equations } from "./equations";
import { BY_PERIOD, LINE_TIME, TOTALS, ItemBlock } from "./itemBlock";

/** A limit on line time that a seat falls under, and how many times its share of the line counts there. */
interface Claim {
  row: number;
  count: number;
}

/** One line's base period while a draft is tuned. A product that is off the wheel gets one of these to itself. */
export class WheelBlock {
  readonly plans: ItemBlock[];
  /** The logarithm of the base period. */
  readonly period: Variable;
  /** One for each period of the turn, and then the line's availability if that is below 100%. */
  readonly constraints: Constraint[] = [];
  /** For each seat, by rising row. */
  private readonly claims: Claim[][];
  /** The unknowns are the change in each barrier's charge, in the log period, and in the totals' charges. */
  private readonly equations: Equations;
  private readonly scale: number;
  private slope = 0.5;

  constructor(plans: ItemPlan[], availability: number, lineDual: number) {
    const scale = (this.scale = sum(plans, ({ item }) => item.scale));
    const period = sum(plans, ({ cycle, k }) => Math.log(cycle / k)) / plans.length;
    this.plans = plans.map((plan) => new ItemBlock(plan));
    this.period = new Variable(period, Math.log(SHORTEST_CYCLE), Math.log(LONGEST_CYCLE), 1, scale);

    const periods = plans[0].option.onWheel ? periodsOf(plans) : 0;
    for (let row = 0; row < periods; row++) {
      this.constraints.push(new Constraint(scale / periods, availability < 1 ? 0 : lineDual / periods));
    }
    if (availability < 1) this.constraints.push(new Constraint(scale, lineDual * availability));
    this.claims = plans.map(({ k, offset }) => {
      // A run takes k times its product's share of the line out of each period in which it falls.
      const claims: Claim[] = [];
      for (let row = offset; row < periods; row += k) claims.push({ row, count: k });
      if (availability < 1) claims.push({ row: periods, count: 1 / availability });
      return claims;
    });
    this.equations = new Equations(this.constraints.length + 1 + plans[0].option.totals[0].length);
  }

  /** Moves a share of the way along the step, adds to the use of each total, and gives the loss. */
  move(share: number, totalUse: number[]): number {
    const { plans, constraints } = this;
    this.period.move(share);
    const period = Math.exp(this.period.value);
    for (const constraint of constraints) constraint.excess = -1;
    let loss = 0;
    for (let i = 0; i < plans.length; i++) {
      loss += plans[i].move(share, period, totalUse);
      const lineShare = amountOf(plans[i].plan.option.lineTime, plans[i].plan);
      for (const { row, count } of this.claims[i]) constraints[row].excess += count * lineShare;
    }
    return loss;
  }

  /** Gathers the seats' equations, eliminates this wheel's unknowns, and passes the rest on to the totals. */
  prepare(totalDuals: number[], target: number, totals: Equations): void {
    const { constraints, equations, period } = this;
    const periodRow = constraints.length;
    equations.cells.fill(0);
    equations.add(periodRow, periodRow, period.bend());
    equations.add(periodRow, equations.size, -(this.slope = period.slope(target)));
    for (let i = 0; i < this.plans.length; i++) {
      const claims = this.claims[i];
      let dual = 0;
      for (const { row, count } of claims) dual += count * constraints[row].dual;
      this.slope += this.plans[i].prepare(dual, totalDuals, target);
      const own = this.plans[i].equations;
      own.passOn(totals.size, equations);
      for (let at = 0; at <= claims.length; at++) {
        const isClaim = at < claims.length;
        const row = isClaim ? claims[at].row : periodRow;
        const count = isClaim ? claims[at].count : 1;
        const ownRow = isClaim ? LINE_TIME : BY_PERIOD;
        const byLineTime = count * own.get(LINE_TIME, LINE_TIME);
        for (let other = at; other < claims.length; other++)
          equations.add(row, claims[other].row, byLineTime * claims[other].count);
        equations.add(row, periodRow, count * own.get(BY_PERIOD, ownRow));
        for (let j = 0; j <= totals.size; j++)
          equations.add(row, periodRow + 1 + j, count * own.get(ownRow, TOTALS + j));
      }
    }
    for (let row = 0; row < periodRow; row++) {
      equations.eliminateDual(row, constraints[row].softness(), constraints[row].shortfall(target));
    }
    equations.eliminate(periodRow, 1e-15 * this.scale);
    equations.passOn(totals.size, totals);
  }

  /** Works out the steps of the period and the seats. Gives the slope of the loss along them. */
  follow(totalDualSteps: number[], target: number): number {
    const { constraints, period } = this;
    const steps = this.equations.solve(constraints.length + 1, [...constraints.map(() => 0.5), 0.5, ...totalDualSteps]);
    for (let row = 0; row < constraints.length; row++) constraints[row].aim(steps[row], target);
    period.aim(steps[constraints.length], target);
    let slope = this.slope * period.step;
    for (let i = 0; i < this.plans.length; i++) {
      let dualStep = 0;
      for (const { row, count } of this.claims[i]) dualStep += count * steps[row];
      slope += this.plans[i].follow(period.step, dualStep, totalDualSteps, target);
    }
    return slope;
  }
}
