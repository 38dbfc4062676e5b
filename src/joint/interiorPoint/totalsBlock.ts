import { sum } from "../rates";
import { Constraint } from "./constraint";
import type { SearchContext } from "../wheel/candidate";
import { Equations } from "./equations";
import type { WheelBlock } from "./wheelBlock";

/** The totals while a draft is tuned. They tie its wheels together. With allowances they are only charged for. */
export class TotalsBlock {
  /** None where there are allowances. */
  readonly constraints: Constraint[];
  private readonly all: Constraint[];
  private readonly sizes: number[];

  constructor(
    private readonly wheels: WheelBlock[],
    private readonly context: SearchContext,
    scale: number,
  ) {
    this.sizes = context.instance.totals.map(({ size }) => size);
    this.all = this.sizes.map((size, i) => {
      const dual = context.duals.totals[i] * size;
      return new Constraint(Math.min(scale, 10 * dual + 0.01 * scale), dual);
    });
    this.constraints = context.quotas ? [] : this.all;
  }

  /** For a unit of each total. */
  duals(): number[] {
    return this.all.map(({ dual }, i) => dual / this.sizes[i]);
  }

  /** Moves every wheel a share of the way along its step, and gives the loss. */
  move(share: number): number {
    const { instance, quotas } = this.context;
    const use = this.sizes.map(() => 0);
    const loss = sum(this.wheels, (wheel) => wheel.move(share, use));
    instance.totals.forEach(
      ({ available, size }, i) => (this.all[i].excess = (use[i] - (quotas?.[i] ?? available)) / size),
    );
    // What is taken from the other lines costs more than the charge, the more is taken.
    return loss + (quotas ? sum(this.all, ({ dual, excess }) => dual * excess * (1 + excess)) : 0);
  }

  /** Works out Newton's step for every wheel, and gives the slope of the loss along it. */
  aim(target: number): number {
    const { all, sizes, wheels } = this;
    const equations = new Equations(all.length);
    const duals = this.duals();
    for (const wheel of wheels) wheel.prepare(duals, target, equations);
    all.forEach((total, row) => {
      if (this.context.quotas) equations.eliminateDual(row, Infinity, 0);
      else equations.eliminateDual(row, total.softness() * sizes[row] ** 2, total.shortfall(target) * sizes[row]);
    });
    const steps = equations.solve(all.length, []);
    this.constraints.forEach((total, i) => total.aim(steps[i] * sizes[i], target));
    return sum(wheels, (wheel) => wheel.follow(steps, target));
  }
}
