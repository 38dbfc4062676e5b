// What planning together adds to a plan by date.

/** Each is named for the input that sets it. */
export type LimitKind =
  "line" | "minimum order value" | "purchase budget" | "total stock value" | "total space" | "total carbon";

/** Something that products share. A line's time is a share of a slot, so 0.9 is 90%. */
export interface Limit {
  kind: LimitKind;
  /** The line or the supplier, where it is named. */
  name: string | undefined;
  /** A line and a supplier's minimum hold in each slot, carbon over the horizon, and the rest in each period. */
  per: "slot" | "period" | "horizon";
  /** The most that may be used. For a minimum order value it is the least, unless nothing comes. */
  available: number;
  /** How many products share it. */
  products: number;
}

/** Each array has a figure for each slot, or for each period, or just one. */
export interface LimitUse extends Limit {
  used: number[];
  /** What the separate plans would use. Undefined where a product has no plan by itself. */
  usedAlone: number[] | undefined;
  /** The indexes at which the plan is at the limit or buys a line's overflow, or the separate plans would break it. */
  binds: number[];
}

/** How far the plan that comes closest is from keeping a limit. */
export interface Shortage extends Limit {
  /** The slot or the period. It is 0 for the horizon. */
  at: number;
  short: number;
}

/** All that comes from one supplier in one slot. */
export interface PurchaseOrder {
  supplier: string | undefined;
  slot: number;
  arrives: number;
  /** That of the item with the longest lead time. */
  orderBy: number;
  isNow: boolean;
  /** Indexes in the plan's `orders`. */
  orders: number[];
  /** Of those orders that have a unit cost. */
  value: number;
  sharedOrderCost: number;
  minimum: number | undefined;
}

export interface Together {
  /** Why the search ended. "finished" also where none was needed. */
  ending: "finished" | "time ran out" | "stopped" | "solver failed";
  /** Why the solver failed, in a sentence. */
  failure: string | undefined;
  /** The solver failed before every limit was kept, so these are the separate plans. `overruns` says what they break. */
  fellBack: boolean;
  /** The time limit. */
  seconds: number;
  /** No plan that keeps the limits costs less, for the products that have a plan. */
  costBound: number;
  /** The tied products' cost, less the units that must come at their lowest price and the stock that any plan must hold. */
  changeable: number;
  /** (cost − costBound) / changeable. */
  gap: number;
  /** The part of the plan's cost that suppliers charge once a delivery. */
  sharedOrderCost: number;
  /**
   * The same products, each planned alone: their cost, with the shared order costs that they would incur, and the
   * limits that they would break, in plain words. The cost is undefined where one of them has no plan by itself.
   */
  alone: { cost: number | undefined; overruns: string[] };
  /** Every line that a planned product runs on, and each other limit that is given. */
  limits: LimitUse[];
  /** Those to place now come first, and the rest follow by the day on which they are placed. */
  purchaseOrders: PurchaseOrder[];
  /** Where shared limits conflict. */
  shortages: Shortage[];
  /** Why some tied products have no plan, with the cure. Where several groups have none, it is the first one's. */
  message: string | undefined;
}
