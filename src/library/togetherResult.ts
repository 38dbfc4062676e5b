// What planning together adds to the result of `solveDated` and --json: no undefined, and days as text.
import { hasPlan, type DatedPlan } from "../dated/result";
import type { Limit, Together } from "../dated/together/result";
import { dayText, periodLabel, slotLabel } from "../inputs/dated/calendarWords";
import { againstAlone } from "../report/dated/againstAlone";
import { whatBinds } from "../report/dated/whatBinds";

interface NamedLimit extends Omit<Limit, "name"> {
  /** The line or the supplier, where it is named. */
  name: string | null;
}

/** Each array has a figure for each slot, or for each period, or just one, as `per` says. */
export interface DatedLimit extends NamedLimit {
  used: number[];
  /** What the separate plans would use. Null where a product has no plan by itself. */
  usedAlone: number[] | null;
  /** The indexes at which the plan is at the limit, or at which the separate plans would break it. */
  binds: number[];
}

/** How far the plan that comes closest is from keeping a limit. */
export interface DatedShortage extends NamedLimit {
  /** The index of the slot or the period. Null for the horizon, as is `label`. */
  at: number | null;
  label: string | null;
  short: number;
}

/** All that comes from one supplier in one slot. */
export interface DatedPurchaseOrder {
  supplier: string | null;
  /** That of the item with the longest lead time. */
  orderBy: string;
  orderNow: boolean;
  arrives: string;
  slot: number;
  /** Indexes in the result's `orders`. */
  orders: number[];
  /** Of those orders that have a unit cost. */
  value: number;
  sharedOrderCost: number;
  total: number;
  /** The supplier's minimum order value. */
  minimum: number | null;
}

export interface DatedTogether extends Pick<Together, "ending" | "fellBack" | "seconds" | "sharedOrderCost"> {
  /** Why the solver failed, in a sentence. */
  failure: string | null;
  /** (cost − costBound) / changeable. Both are null where no product has a plan, or these are the separate plans. */
  gap: number | null;
  /** The part of the tied products' cost that a plan can change. */
  changeable: number | null;
  /**
   * The separate plans: their cost with the shared order costs that they would incur, how much less this plan costs,
   * and the limits that they break. The figures are null where either kind of plan is lacking.
   */
  alone: { cost: number | null; saving: number | null; overruns: string[] };
  /** What planning together saved or cost, and then which limit binds when, in sentences. */
  findings: string[];
  limits: DatedLimit[];
  shortages: DatedShortage[];
  /** Those to place now come first, and the rest follow by the day on which they are placed. */
  purchaseOrders: DatedPurchaseOrder[];
}

const named = ({ kind, name, per, available, products }: Limit): NamedLimit => ({
  kind,
  name: name ?? null,
  per,
  available,
  products,
});

export function togetherResult(plan: DatedPlan): DatedTogether | null {
  const { horizon, together } = plan;
  if (!together) return null;
  const { ending, failure, fellBack, seconds, alone } = together;
  const isPlanned = plan.products.some(hasPlan);
  const hasGap = isPlanned && !fellBack;
  const costAlone = isPlanned ? (alone.cost ?? null) : null;
  return {
    ending,
    failure: failure ?? null,
    fellBack,
    seconds,
    gap: hasGap ? together.gap : null,
    changeable: hasGap ? together.changeable : null,
    sharedOrderCost: together.sharedOrderCost,
    alone: { cost: costAlone, saving: costAlone === null ? null : costAlone - plan.cost, overruns: alone.overruns },
    findings: [againstAlone(plan), ...whatBinds(plan)].filter(Boolean),
    limits: together.limits.map((limit) => ({
      ...named(limit),
      used: limit.used,
      usedAlone: limit.usedAlone ?? null,
      binds: limit.binds,
    })),
    shortages: together.shortages.map(({ at, short, ...limit }) => ({
      ...named(limit),
      at: limit.per === "horizon" ? null : at,
      label: limit.per === "horizon" ? null : (limit.per === "slot" ? slotLabel : periodLabel)(horizon, at),
      short,
    })),
    purchaseOrders: together.purchaseOrders.map((order) => ({
      supplier: order.supplier ?? null,
      orderBy: dayText(horizon, order.orderBy),
      orderNow: order.isNow,
      arrives: dayText(horizon, order.arrives),
      slot: order.slot,
      orders: order.orders,
      value: order.value,
      sharedOrderCost: order.sharedOrderCost,
      total: order.value + order.sharedOrderCost,
      minimum: order.minimum ?? null,
    })),
  };
}
