// A plan by date as plain data. Money is over the whole horizon, and days are those of the Horizon.
import type { BadInput } from "../analysis/failure";
import type { Horizon } from "../inputs/dated/horizon";
import type { Supply } from "../model/plant";
import type { NoPlan } from "../solver/outcome";
import type { Together } from "./together/result";

export interface Named {
  name: string;
  description: string | undefined;
  warnings: string[];
}

/** Stock gives out before a delivery: an overdue order that is placed now, or one that is due late in its slot. */
export interface RunOut {
  day: number;
  /** The demand that cannot be met until the order arrives, in units. */
  short: number;
}

/** One product's plan. Each array has a figure for each slot, in units. */
export interface ProductPlan extends Named {
  /** `feasible` where it is part of a plan together that is not proven the cheapest. */
  status: "optimal" | "feasible";
  /** It was planned with the products that share its line, its supplier or a total. */
  isTied: boolean;
  /** "split" too where `sourcing` lets it be both made and bought. */
  supply: Supply;
  /** Without a selling price it adds nothing to revenue, and without a unit cost nothing to spend or stock value. */
  hasPrice: boolean;
  hasUnitCost: boolean;
  /** Its own costs, with no part of a shared order cost. */
  cost: number;
  /** The part of `cost` that holding each slot's own demand makes up. It is the same for every plan. */
  inPeriodHolding: number;
  /** Undefined where `on hand` is not given. The plan then starts with none. */
  onHand: number | undefined;
  safetyStock: number;
  /** What was ordered before the plan. Undefined where nothing was. */
  onOrder: number[] | undefined;
  demand: number[];
  made: number[];
  bought: number[];
  closing: number[];
  runOut: RunOut | undefined;
}

/** A product that has no plan. With a demand curve, that may be because it has no steady plan to take a price from. */
export interface Unplanned extends Named {
  status: NoPlan["status"] | BadInput["status"] | "none found";
  /** The cause and the cure. */
  message: string;
  place?: BadInput["place"];
}

export const hasPlan = (product: ProductPlan | Unplanned): product is ProductPlan => "closing" in product;

/** A lot that is split between making and buying is two orders. */
export interface Order {
  /** Its index in `products`. */
  product: number;
  kind: "make" | "buy";
  /** The supplier or the line, where one is named. */
  from: string | undefined;
  slot: number;
  /** The last day on which it can be placed. It may be before the plan starts. */
  orderBy: number;
  /** It is to be placed on the plan's first day, or should have been already. */
  isNow: boolean;
  arrives: number;
  /** Where it should already have been placed, the day on which it arrives if it is placed now. */
  canArrive: number | undefined;
  units: number;
  /** In lot multiples. Undefined with no multiple, and for a part of a split lot that is not whole packs. */
  packs: number | undefined;
  /** What a unit costs to buy, or to make with its scrap and rework. Undefined with no unit cost, as is `value`. */
  price: number | undefined;
  value: number | undefined;
  /** The days from its arrival until stock is down to safety stock, with no further lot. Undefined: past the horizon. */
  lasts: number | undefined;
  /** Set on the first order of a product that runs out, where that order is overdue. */
  runOut: RunOut | undefined;
}

/**
 * All the planned products together, with a figure for each period. In each period
 *
 *     openingStockValue + purchases + production − costOfGoodsSold = closingStockValue
 *
 * and over the horizon the plan's cost is
 *
 *     purchases + production − alreadyOrdered + setupsAndOrders + holding + carbonCharges
 */
export interface Budget {
  /** Of the products that have a price. Undefined where none has. */
  revenue: number[] | undefined;
  purchases: number[];
  /** With scrap and rework. */
  production: number[];
  /** The part of purchases and production that was on order before the plan, at list cost. */
  alreadyOrdered: number[];
  /** In a plan together, with the shared order costs. */
  setupsAndOrders: number[];
  holding: number[];
  /** The steady plan's green spend, evenly over time. No choice of lots changes it, so it is not in the plan's cost. */
  green: number[];
  /** Emissions at the carbon price. */
  carbonCharges: number[];
  /** At moving average cost, as are the next two. */
  openingStockValue: number[];
  costOfGoodsSold: number[];
  closingStockValue: number[];
  /**
   * Purchases are paid after `payment days`, with a month taken as 30. Production, setups and orders, green and carbon
   * are paid as they fall. Holding is left out, since it is mostly the cost of capital.
   */
  cashPaid: number[];
  /** Purchases that have arrived and are not yet paid for, at the period's close. */
  owedToSuppliers: number[];
  /** Undefined where no product has a carbon factor. */
  emissions: number[] | undefined;
}

export const RULES = ["today's lot", "steady best lot", "each period's need"] as const;

/** The plan against a rule of thumb, over the products for which the rule can keep the limits. */
export interface RuleSaving {
  rule: (typeof RULES)[number];
  products: number;
  /** What those products cost under the rule, and how much less under the plan. */
  cost: number;
  saving: number;
  /** The part of `saving` that is stock which the rule has paid for and has left at the end, beyond the plan's. */
  leftOver: number;
}

/** With so many `orders per period`, these products would save this much. It comes from planning them again. */
export interface MoreOrders {
  ordersPerPeriod: number;
  products: number;
  saving: number;
  /** The same in a sentence, which the plan's `notes` have too. */
  note: string;
}

export interface DatedPlan {
  /**
   * Where every product has its plan, `optimal`, or `feasible` if a search ended with no proof. Otherwise `limits conflict`
   * if any limits are proven to, or else `none found`. So is a plan that `fellBack`.
   */
  status: "optimal" | "feasible" | "limits conflict" | "none found";
  horizon: Horizon;
  /** In the order given. */
  products: (ProductPlan | Unplanned)[];
  /** Of the products that have a plan. In a plan together, it has the shared order costs too. */
  cost: number;
  /** Those to place now come first, and the rest follow by the day on which they are placed. */
  orders: Order[];
  budget: Budget;
  /** A rule that fits no product is left out. */
  savings: RuleSaving[];
  /** The shared limits that these plans break, in plain words. */
  overruns: string[];
  /** Other lots could mend some of the `overruns`. None changes the green spend. */
  hasLotOverruns: boolean;
  moreOrders: MoreOrders | undefined;
  /** What the plan as a whole assumes or leaves out, and whether more orders per period would save much. */
  notes: string[];
  /** Undefined where the products were planned alone, or share no limit and no supplier. */
  together: Together | undefined;
}
