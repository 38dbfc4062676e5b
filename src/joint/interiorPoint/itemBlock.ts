import { addRates, amountOf, ratesOf, type Rates } from "../rates";
import { priceAt, totalsAt } from "../options";
import { Constraint, Variable } from "./constraint";
import type { ItemPlan } from "../wheel/candidate";
import { Equations } from "./equations";

/** The rows of a seat's equations: its two decisions, its wheel's log period, its line time, and then the totals. */
const [BY_PRICE, BY_GREEN] = [0, 1];
export const [BY_PERIOD, LINE_TIME, TOTALS] = [2, 3, 4];

/** The slopes of an amount by price-driven demand, green level and log cycle. One list is reused, for speed. */
const slopes = [0.5, 0.5, 0.5];

/** One product's price and green level while a draft is tuned. The price is held as the demand that it brings. */
export class ItemBlock {
  readonly byPrice: Variable;
  readonly green: Variable;
  /** One for each of the product's own limits. */
  readonly constraints: Constraint[];
  readonly equations: Equations;
  private readonly steps: number[];
  /** The slope of the loss along each decision, with the barriers. */
  private readonly gradient = [0.5, 0.5];

  constructor(readonly plan: ItemPlan) {
    const { limits, region, totals, lowest, highest } = plan.option;
    const { scale } = plan.item;
    const size = Math.max(plan.demand, plan.option.relaxed!.demand);
    const sells = region.demandPerGreen;
    this.byPrice = new Variable(plan.demand - sells * plan.green, lowest[0], highest[0], size, scale);
    this.green = new Variable(plan.green, lowest[1], highest[1], sells && (0.1 * size) / sells, scale);
    this.constraints = limits.map(() => new Constraint(scale));
    this.equations = new Equations(TOTALS + totals[0].length);
    this.steps = new Array<number>(this.equations.size).fill(0.5);
  }

  /** Moves a share of the way along the step, at this base period. Gives the loss: cost less revenue. */
  move(share: number, period: number, totalUse: number[]): number {
    const { plan, byPrice, green, constraints } = this;
    const { option } = plan;
    byPrice.move(share);
    green.move(share);
    plan.green = green.value;
    plan.demand = byPrice.value + option.region.demandPerGreen * plan.green;
    plan.cycle = plan.k * period;

    const totals = totalsAt(option, plan.demand);
    for (let i = 0; i < totals.length; i++) totalUse[i] += amountOf(totals[i], plan);
    for (let i = 0; i < constraints.length; i++)
      constraints[i].excess = amountOf(option.limits[i].rates, plan) - option.limits[i].most;
    return amountOf(option.cost, plan) - plan.demand * priceAt(option, byPrice.value);
  }

  private slopesOf(rates: Rates): void {
    const { demand, cycle, green, option } = this.plan;
    slopes[BY_PRICE] = rates.perUnit + cycle * (rates.holding + 2 * rates.holdingSlope * demand);
    slopes[BY_GREEN] =
      option.region.demandPerGreen * slopes[BY_PRICE] + green * (rates.greenPerYear + rates.greenPerLot / cycle);
    slopes[BY_PERIOD] =
      demand * cycle * (rates.holding + rates.holdingSlope * demand) -
      (rates.perLot + (rates.greenPerLot * green * green) / 2) / cycle;
  }

  /** Sets up Newton's equations at these charges, and eliminates the two decisions. Gives the slope by log period. */
  prepare(lineDual: number, totalDuals: number[], target: number): number {
    const { plan, equations, constraints, gradient } = this;
    const { option, demand, cycle, green } = plan;
    const totals = totalsAt(option, demand);
    const charged = ratesOf(option.cost);
    const right = equations.size;
    equations.cells.fill(0);

    for (let i = -1; i < totals.length; i++) {
      const rates = i < 0 ? option.lineTime : totals[i];
      addRates(charged, i < 0 ? lineDual : totalDuals[i], rates);
      this.slopesOf(rates);
      for (let row = 0; row <= BY_PERIOD; row++) equations.add(row, TOTALS + i, slopes[row]);
    }
    for (let i = 0; i < constraints.length; i++) {
      addRates(charged, constraints[i].dual, option.limits[i].rates);
      this.slopesOf(option.limits[i].rates);
      for (let row = 0; row <= BY_PERIOD; row++) {
        const pull = slopes[row] / constraints[i].softness();
        for (let column = row; column <= BY_PERIOD; column++) equations.add(row, column, pull * slopes[column]);
        equations.add(row, right, -pull * constraints[i].shortfall(target));
      }
    }

    // Revenue is D p, and the price falls with the demand x that it brings as smin + σ1 (smax − smin)/(σ1 + x).
    const { priceDemandScale, lowPrice } = option.problem.plant;
    const sells = option.region.demandPerGreen;
    const price = priceAt(option, this.byPrice.value);
    const shifted = priceDemandScale + this.byPrice.value;
    const priceFall = this.byPrice.constraints.length && (price - lowPrice) / shifted;
    const byDemandTwice = 2 * charged.holdingSlope * cycle;
    const byDemandAndPeriod = cycle * charged.holding + byDemandTwice * demand;
    const greenPerLot = charged.greenPerLot / cycle;
    const greenTwice = sells * sells * byDemandTwice + charged.greenPerYear + greenPerLot;
    equations.add(BY_PRICE, BY_PRICE, byDemandTwice + 2 * priceFall * (1 - demand / shifted) + this.byPrice.bend());
    equations.add(BY_PRICE, BY_GREEN, sells * (byDemandTwice + priceFall));
    equations.add(BY_PRICE, BY_PERIOD, byDemandAndPeriod);
    equations.add(BY_GREEN, BY_GREEN, greenTwice + this.green.bend());
    equations.add(BY_GREEN, BY_PERIOD, sells * byDemandAndPeriod - green * greenPerLot);
    this.slopesOf(charged);
    equations.add(BY_PERIOD, BY_PERIOD, slopes[BY_PERIOD] + (2 * charged.perLot) / cycle + greenPerLot * green * green);
    equations.add(BY_PRICE, right, price - demand * priceFall - slopes[BY_PRICE] - this.byPrice.slope(target));
    equations.add(BY_GREEN, right, sells * price - slopes[BY_GREEN] - this.green.slope(target));
    equations.add(BY_PERIOD, right, -slopes[BY_PERIOD]);

    const periodSlope = -equations.get(BY_PERIOD, right);
    gradient[BY_PRICE] = -equations.get(BY_PRICE, right);
    gradient[BY_GREEN] = -equations.get(BY_GREEN, right);
    equations.eliminate(BY_PRICE, 0);
    equations.eliminate(BY_GREEN, 0);
    return periodSlope;
  }

  /** Works out this product's step from those of its wheel and the charges. Gives the slope of the loss along it. */
  follow(periodStep: number, lineDualStep: number, totalDualSteps: number[], target: number): number {
    const { steps, constraints, gradient } = this;
    steps[BY_PERIOD] = periodStep;
    steps[LINE_TIME] = lineDualStep;
    for (let i = 0; i < totalDualSteps.length; i++) steps[TOTALS + i] = totalDualSteps[i];
    this.equations.solve(BY_PERIOD, steps);
    this.byPrice.aim(steps[BY_PRICE], target);
    this.green.aim(steps[BY_GREEN], target);
    for (let i = 0; i < constraints.length; i++) {
      this.slopesOf(this.plan.option.limits[i].rates);
      const added = slopes[0] * steps[0] + slopes[1] * steps[1] + slopes[2] * steps[2];
      constraints[i].aim((added + constraints[i].shortfall(target)) / constraints[i].softness(), target);
    }
    return gradient[0] * steps[0] + gradient[1] * steps[1];
  }
}
