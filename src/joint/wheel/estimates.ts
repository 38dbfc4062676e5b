import { addRates, amountOf, ratesOf, sum } from "../rates";
import { priceAt, totalsAt } from "../options";
import { MAX_K, type ItemPlan } from "./candidate";

// Cheap guesses at what a change to a wheel would cost, so that only the likeliest wheels need tuning.

/**
 * A seat's cost less its revenue at any cycle, with its demand and green level as they stand and its totals at these
 * charges. Breaking a limit of its own is fined, and heavily where no change of price could mend it.
 */
export function netCostCurve(
  { option, item, demand, green }: ItemPlan,
  totalDuals: number[],
): (cycle: number) => number {
  const charged = ratesOf(option.cost);
  totalsAt(option, demand).forEach((rates, i) => addRates(charged, totalDuals[i], rates));
  const revenue = demand * priceAt(option, demand - option.region.demandPerGreen * green);
  const fine = item.scale * (option.lowest[0] < option.highest[0] ? 3 : 300);
  const point = { demand, green, cycle: NaN };
  return (cycle) => {
    point.cycle = cycle;
    let loss = amountOf(charged, point) - revenue;
    for (const { rates, most } of option.limits) loss += fine * Math.max(0, amountOf(rates, point) - most);
    return loss;
  };
}

/** The power of two that is nearest to a ratio, from 1 to the largest k. */
export function nearestK(ratio: number, largest = MAX_K): number {
  let k = 1;
  while (k < largest && k * Math.SQRT2 < ratio) k *= 2;
  return k;
}

/** That power of two, and half and twice it where they are allowed. */
export function kChoices(ratio: number, largest: number): number[] {
  const k = nearestK(ratio, largest);
  const choices = [k];
  if (k > 1) choices.push(k / 2);
  if (k < largest) choices.push(k * 2);
  return choices;
}

/** The share of a base period that one of a seat's runs takes, at this k. */
export function runShare({ option: { lineTime }, demand }: ItemPlan, k: number, period: number): number {
  return lineTime.perLot / period + k * lineTime.perUnit * demand;
}

/** The scale of what crowding costs on a wheel: the worth of its line, and about twice its costs of lots and stock. */
export function overloadScale(wheel: ItemPlan[], lineDual: number): number {
  return lineDual + sum(wheel, ({ option, item, cycle }) => (4 * option.cost.perLot) / cycle + 0.01 * item.scale);
}

/** How full each period of a wheel is. */
export class PeriodLoads {
  /** By what share each period is over its length. Negative where it has room. */
  private readonly over: number[];

  constructor(
    readonly periods: number,
    /** An overload of every period by a share x is taken to cost this times x²/2. */
    public stiffness: number,
    length = 1,
  ) {
    this.over = new Array<number>(periods).fill(-length);
  }

  add(run: number, k: number, offset: number): void {
    for (let period = offset; period < this.periods; period += k) this.over[period] += run;
  }

  /** What adding such runs would cost. A negative run takes load away. */
  costOf(run: number, k: number, offset: number): number {
    let cost = 0;
    for (let period = offset; period < this.periods; period += k) {
      const before = this.over[period];
      const after = before + run;
      // The last term breaks ties in favour of the emptiest periods.
      cost += (after > 0 ? after * after : 0) - (before > 0 ? before * before : 0) + 1e-5 * run * (before + after + 2);
    }
    return (this.stiffness * cost) / (2 * this.periods);
  }
}
