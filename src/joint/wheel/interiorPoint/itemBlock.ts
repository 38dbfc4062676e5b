import { priceAt, totalsAt } from "../../options";
import { addRates, amountOf, ratesOf, type Rates } from "../../rates";
import type { ItemPlan } from "../candidate";
import { Constraint, Variable } from "./constraint";
import { Equations, UNSET } from "./equations";

/** The unknowns: the steps of price-driven demand, green level, log period, the line's dual and the totals' duals. */
export const [PRICE, GREEN, PERIOD, LINE_TIME, TOTALS] = [0, 1, 2, 3, 4];

/** Where `differentiate` leaves an amount's derivatives by the first three of those. One array is reused, for speed. */
const slopes = [UNSET, UNSET, UNSET];

/** One product's block of the Newton equations. Its price is represented by the demand that the price brings. */
export class ItemBlock {
  readonly priceDemand: Variable;
  readonly green: Variable;
  /** One for each of the product's own limits. */
  readonly constraints: Constraint[];
  readonly equations: Equations;
  private readonly steps: number[];
  /** The barrier function's derivatives by the two variables. */
  private readonly gradient = [UNSET, UNSET];

  constructor(readonly plan: ItemPlan) {
    const { limits, region, totalsByPeak, maxPriceDemand, maxGreen, relaxed } = plan.option;
    const { demandPerGreen, priceDemandLow, greenLow } = region;
    const { scale } = plan.item;
    const size = Math.max(plan.demand, relaxed!.demand);
    const priceDemand = plan.demand - demandPerGreen * plan.green;
    this.priceDemand = new Variable(priceDemand, priceDemandLow, maxPriceDemand, size, scale);
    this.green = new Variable(plan.green, greenLow, maxGreen, demandPerGreen && (0.1 * size) / demandPerGreen, scale);
    this.constraints = limits.map(() => new Constraint(scale));
    this.equations = new Equations(TOTALS + totalsByPeak[0].length);
    this.steps = new Array<number>(this.equations.size).fill(UNSET);
  }

  /** Moves the plan by `length` × the Newton step, adds its use to `totalUse`, and returns its cost less revenue. */
  takeStep(length: number, basicPeriod: number, totalUse: number[]): number {
    const { plan, priceDemand, green, constraints } = this;
    const { option } = plan;
    priceDemand.takeStep(length);
    green.takeStep(length);
    plan.green = green.value;
    plan.demand = priceDemand.value + option.region.demandPerGreen * plan.green;
    plan.cycle = plan.k * basicPeriod;

    const totals = totalsAt(option, plan.demand);
    for (let i = 0; i < totals.length; i++) totalUse[i] += amountOf(totals[i], plan);
    for (let i = 0; i < constraints.length; i++)
      constraints[i].excess = amountOf(option.limits[i].rates, plan) - option.limits[i].most;
    return amountOf(option.cost, plan) - plan.demand * priceAt(option, priceDemand.value);
  }

  private differentiate({ perUnit, perLot, holding, holdingSlope, greenPerYear, greenPerLot }: Rates): void {
    const { demand, cycle, green, option } = this.plan;
    slopes[PRICE] = perUnit + cycle * (holding + 2 * holdingSlope * demand);
    slopes[GREEN] = option.region.demandPerGreen * slopes[PRICE] + green * (greenPerYear + greenPerLot / cycle);
    slopes[PERIOD] =
      demand * cycle * (holding + holdingSlope * demand) - (perLot + (greenPerLot * green * green) / 2) / cycle;
  }

  /** Builds the equations at these duals and eliminates the two variables. Returns the derivative by the log period. */
  eliminate(lineDual: number, totalDuals: number[], mu: number): number {
    const { plan, equations, constraints, gradient, priceDemand } = this;
    const { option, demand, cycle, green } = plan;
    const totals = totalsAt(option, demand);
    const lagrangian = ratesOf(option.cost);
    const right = equations.size;
    equations.cells.fill(0);

    // The Jacobian of the coupling constraints: line time (i = −1), and then each total.
    for (let i = -1; i < totals.length; i++) {
      const rates = i < 0 ? option.lineTime : totals[i];
      addRates(lagrangian, i < 0 ? lineDual : totalDuals[i], rates);
      this.differentiate(rates);
      for (let row = 0; row <= PERIOD; row++) equations.add(row, TOTALS + i, slopes[row]);
    }
    // The duals of its own limits are eliminated at once. Each adds a term of rank one to the Hessian.
    for (let i = 0; i < constraints.length; i++) {
      addRates(lagrangian, constraints[i].dual, option.limits[i].rates);
      this.differentiate(option.limits[i].rates);
      for (let row = 0; row <= PERIOD; row++) {
        const factor = slopes[row] / constraints[i].slackPerDual();
        for (let column = row; column <= PERIOD; column++) equations.add(row, column, factor * slopes[column]);
        equations.add(row, right, -factor * constraints[i].residual(mu));
      }
    }

    // The Hessian of the Lagrangian, and minus its gradient on the right. Revenue is D p, where the price that brings
    // the demand x is p = smin + σ1 (smax − smin)/(σ1 + x). `priceFall` is −dp/dx, or 0 where the price is fixed.
    const { priceDemandScale, lowPrice } = option.problem.plant;
    const { demandPerGreen } = option.region;
    const price = priceAt(option, priceDemand.value);
    const shifted = priceDemandScale + priceDemand.value;
    const priceFall = priceDemand.bounds.length && (price - lowPrice) / shifted;
    const byDemandTwice = 2 * lagrangian.holdingSlope * cycle;
    const byDemandAndPeriod = cycle * lagrangian.holding + byDemandTwice * demand;
    const greenPerLot = lagrangian.greenPerLot / cycle;
    const byGreenTwice = demandPerGreen * demandPerGreen * byDemandTwice + lagrangian.greenPerYear + greenPerLot;
    equations.add(
      PRICE,
      PRICE,
      byDemandTwice + 2 * priceFall * (1 - demand / shifted) + priceDemand.barrierCurvature(),
    );
    equations.add(PRICE, GREEN, demandPerGreen * (byDemandTwice + priceFall));
    equations.add(PRICE, PERIOD, byDemandAndPeriod);
    equations.add(GREEN, GREEN, byGreenTwice + this.green.barrierCurvature());
    equations.add(GREEN, PERIOD, demandPerGreen * byDemandAndPeriod - green * greenPerLot);
    this.differentiate(lagrangian);
    equations.add(PERIOD, PERIOD, slopes[PERIOD] + (2 * lagrangian.perLot) / cycle + greenPerLot * green * green);
    equations.add(PRICE, right, price - demand * priceFall - slopes[PRICE] - priceDemand.barrierSlope(mu));
    equations.add(GREEN, right, demandPerGreen * price - slopes[GREEN] - this.green.barrierSlope(mu));
    equations.add(PERIOD, right, -slopes[PERIOD]);

    const periodSlope = -equations.get(PERIOD, right);
    gradient[PRICE] = -equations.get(PRICE, right);
    gradient[GREEN] = -equations.get(GREEN, right);
    equations.eliminate(PRICE, 0);
    equations.eliminate(GREEN, 0);
    return periodSlope;
  }

  /** Finds the product's steps from its wheel's and the totals', and returns its part of the directional derivative. */
  backSubstitute(periodStep: number, lineDualStep: number, totalDualSteps: number[], mu: number): number {
    const { steps, constraints, gradient } = this;
    steps[PERIOD] = periodStep;
    steps[LINE_TIME] = lineDualStep;
    for (let i = 0; i < totalDualSteps.length; i++) steps[TOTALS + i] = totalDualSteps[i];
    this.equations.backSubstitute(PERIOD, steps);
    this.priceDemand.setStep(steps[PRICE], mu);
    this.green.setStep(steps[GREEN], mu);
    for (let i = 0; i < constraints.length; i++) {
      this.differentiate(this.plan.option.limits[i].rates);
      constraints[i].setExcessStep(slopes[0] * steps[0] + slopes[1] * steps[1] + slopes[2] * steps[2], mu);
    }
    return gradient[PRICE] * steps[PRICE] + gradient[GREEN] * steps[GREEN];
  }
}
