import { amountOf, sum, type OperatingPoint } from "../rates";
import type { Duals, Item, Instance } from "../instance";
import { totalsAt, type SourcingOption } from "../options";

/** The most base periods between two runs of a product. */
export const MAX_K = 64;

/** One product in a draft. Off the wheel, `k` is 1 and `offset` is 0. */
export interface ItemPlan extends OperatingPoint {
  item: Item;
  option: SourcingOption;
  k: number;
  /** It runs in the periods offset, offset + k, offset + 2k and so on. */
  offset: number;
}

/** Seats whose cycles, demands and green levels have been tuned to each other. */
export interface Candidate {
  plans: ItemPlan[];
  /** Whether it keeps every limit. A draft that was given up as no better than the best is not tuned that far. */
  feasible: boolean;
  /** Its profit if it runs. Otherwise a guess that serves to rank it. */
  score: number;
  /** For each line in use, what the whole of each period of its turn is worth to this draft, in money a year. */
  periodDuals: Map<number, number[]>;
  /** What a unit of each total is worth to it. */
  totalDuals: number[];
}

/** What a search works within. */
export interface SearchContext {
  instance: Instance;
  /** Those of the bound, from which tuning starts. */
  duals: Duals;
  /**
   * For a search of one line among several: its part of each total. It may take more or less, and is charged for the
   * difference. Without this the totals are limits like any other.
   */
  quotas?: number[];
}

/** Every seat is built here, so that all have one shape and the code that reads them stays fast. */
export function itemPlan(
  item: Item,
  option: SourcingOption,
  { demand, cycle, green }: OperatingPoint,
  k = 1,
  offset = 0,
): ItemPlan {
  return { item, option, demand, cycle, green, k, offset };
}

/** The seats on each line's wheel, by line. */
export function wheelsOf(plans: ItemPlan[]): Map<number, ItemPlan[]> {
  const wheels = new Map<number, ItemPlan[]>();
  for (const plan of plans) {
    if (plan.option.onWheel)
      (wheels.get(plan.item.line) ?? wheels.set(plan.item.line, []).get(plan.item.line)!).push(plan);
  }
  return wheels;
}

export function periodsOf(wheel: ItemPlan[]): number {
  return Math.max(...wheel.map(({ k }) => k));
}

/**
 * A copy in a standard form, so that the same wheel is not tuned twice under two descriptions. The least k becomes 1,
 * by merging periods in pairs. Where odd and even periods could trade places, the first product takes the even ones.
 * A product whose demand was tuned away to nothing gives up its runs.
 */
export function canonical(given: ItemPlan[]): ItemPlan[] {
  const plans = given.map((plan) => {
    const { item, option, demand, k, offset } = plan;
    const unsold = demand <= 1e-9 * option.relaxed!.demand && item.options.find(({ sells }) => !sells);
    return unsold ? itemPlan(item, unsold, unsold.relaxed!) : itemPlan(item, option, plan, k, offset);
  });
  for (const wheel of wheelsOf(plans).values()) {
    const least = Math.min(...wheel.map(({ k }) => k));
    const firstTaken: number[] = [];
    for (const plan of wheel) {
      const offset = Math.floor(plan.offset / least);
      plan.k /= least;
      plan.offset = 0;
      for (let bit = 1; bit < plan.k; bit *= 2) {
        plan.offset += (offset & bit) ^ (firstTaken[bit + (offset % bit)] ??= offset & bit);
      }
    }
  }
  return plans;
}

/** Whether a seat is so far from its way's best plan that it may be on another peak of profit. Tuning keeps to one peak. */
export function isFarFromRelaxed({ option, demand }: ItemPlan): boolean {
  return Math.abs(Math.log(demand / option.relaxed!.demand)) > 0.5;
}

/** Drafts with the same key would be tuned to the same plan. */
export function keyOf(plans: ItemPlan[]): string {
  return plans.map((plan) => `${plan.option.key} ${plan.k + plan.offset}${isFarFromRelaxed(plan) ? "!" : ""}`).join();
}

/** The seats, with some replaced by others for the same products. */
export function replaced(plans: ItemPlan[], others: ItemPlan[]): ItemPlan[] {
  const byItem = new Map(others.map((plan) => [plan.item, plan]));
  return plans.map((plan) => byItem.get(plan.item) ?? plan);
}

/** Every product once a period. */
export function commonCycle(plans: ItemPlan[]): ItemPlan[] {
  return plans.map((plan) => itemPlan(plan.item, plan.option, plan));
}

/** What these seats use of one of the totals. */
export function useOf(plans: ItemPlan[], total: number): number {
  return sum(plans, (plan) => amountOf(totalsAt(plan.option, plan.demand)[total], plan));
}
