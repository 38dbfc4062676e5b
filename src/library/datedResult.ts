// A plan by date as `solveDated` and --json give it: no undefined, and days as text.
import { hasPlan, type Budget, type DatedPlan, type Order, type RuleSaving } from "../dated/result";
import { dayText, periodLabel, slotLabel } from "../inputs/dated/calendarWords";
import { dayAt, type Horizon, periodCount, periodOf, slotCount, slotLength } from "../inputs/dated/horizon";
import { budgetGaps } from "../report/dated/budgetGaps";
import { headline } from "../report/dated/verdict";
import { planMessage, productMessage } from "./datedMessages";
import { togetherResult, type DatedTogether } from "./togetherResult";

export interface DatedSlot {
  label: string;
  /** The index of its period in `budget`. */
  period: number;
  /** Its first day, such as "2027-02-01". Null where the periods have no year. */
  start: string | null;
  /** Its length. */
  years: number;
}

/** A day is "2027-02-09". Where the periods have no year it is "9 Feb", or "day 40" where they are numbered. */
export interface DatedOrder {
  /** Its name. */
  product: string;
  description: string | null;
  /** A lot that is split between making and buying is two orders. */
  kind: Order["kind"];
  /** The supplier or the line. */
  from: string | null;
  /** The last day on which it can be placed. It may be before the plan starts. */
  orderBy: string;
  /** It is to be placed on the plan's first day, or should have been already. */
  orderNow: boolean;
  arrives: string;
  /** The index in `slots` at which it arrives. */
  slot: number;
  units: number;
  /** In lot multiples. */
  packs: number | null;
  /** What a unit costs to buy, or to make with its scrap and rework. Null with no unit cost, as is `value`. */
  price: number | null;
  value: number | null;
  /** From its arrival until stock is down to safety stock, with no further lot. Null: past the horizon. */
  lastsDays: number | null;
  /** The day on which stock runs out, and the units short. Both are null unless that is before it can arrive. */
  runsOut: string | null;
  unitsShort: number | null;
  /** Where it should already have been placed, the day on which it arrives if it is placed now. */
  canArrive: string | null;
}

type BudgetFigures = { [Line in keyof Budget]: undefined extends Budget[Line] ? number | null : number };

/** One period of the budget, over the products that have a plan. */
export interface DatedPeriod extends BudgetFigures {
  label: string;
  start: string | null;
}

/** It has every key, whether or not it has a plan. With none, its figures are null. Arrays have a figure for each slot. */
export interface DatedProductResult {
  name: string;
  status: DatedPlan["products"][number]["status"];
  /** With no plan, the cause and the cure. */
  message: string;
  warnings: string[];
  cost: number | null;
  /** The part of `cost` that holding each slot's own demand makes up. It is the same for every plan. */
  inPeriodHolding: number | null;
  demand: number[] | null;
  made: number[] | null;
  bought: number[] | null;
  closing: number[] | null;
  description: string | null;
  /** Null where it is not given, and the plan starts with none. */
  onHand: number | null;
  /** What was ordered before the plan. Null where nothing was. */
  onOrder: number[] | null;
  safetyStock: number | null;
  /** Its plan was made with those of the products that share its line, its supplier or a total. */
  tied: boolean;
}

/** Money is over the whole horizon. */
export interface DatedResult {
  /** `optimal` or `feasible` where every product has its plan. Only a search that ends with no proof gives `feasible`. */
  status: DatedPlan["status"];
  /** What is proven, or which products have no plan and why. */
  message: string;
  /** Of the products that have a plan. Both are null where none has. */
  cost: number | null;
  /** No plan costs less. Planned together, no plan that keeps the shared limits does. */
  costBound: number | null;
  slots: DatedSlot[];
  /** Those to place now come first, and the rest follow by the day on which they are placed. */
  orders: DatedOrder[];
  budget: DatedPeriod[];
  /** In the order given. */
  products: DatedProductResult[];
  savings: RuleSaving[];
  /** What the plan as a whole assumes or leaves out. */
  notes: string[];
  /** The shared limits that these plans break, and which products the budget leaves out. */
  warnings: string[];
  /** What to order now, in a sentence or two. */
  headline: string;
  /** Null where the products were planned alone, or share no limit and no supplier. */
  together: DatedTogether | null;
}

/** The two long lists are made as they are read, so that a large table can be printed without a second copy. */
export interface StreamedResult extends Omit<DatedResult, "orders" | "products"> {
  orders: Iterable<DatedOrder>;
  products: Iterable<DatedProductResult>;
}

const isoDate = (horizon: Horizon, day: number): string | null =>
  horizon.calendar === "dated" ? dayText(horizon, day) : null;

const slotsOf = (horizon: Horizon): DatedSlot[] =>
  Array.from({ length: slotCount(horizon) }, (_, slot) => ({
    label: slotLabel(horizon, slot),
    period: periodOf(horizon, slot),
    start: isoDate(horizon, dayAt(horizon, slot)),
    years: slotLength(horizon),
  }));

const budgetOf = ({ horizon, budget }: DatedPlan): DatedPeriod[] =>
  Array.from({ length: periodCount(horizon) }, (_, period) => ({
    label: periodLabel(horizon, period),
    start: isoDate(horizon, horizon.edges[period]),
    ...(Object.fromEntries(
      Object.entries(budget).map(([line, figures]) => [line, figures?.[period] ?? null]),
    ) as BudgetFigures),
  }));

function* ordersOf({ horizon, products, orders }: DatedPlan): Generator<DatedOrder> {
  // Orders fall on few days, and a date is slow to write out.
  const texts = new Map<number, string>();
  const text = (day: number): string => texts.get(day) ?? texts.set(day, dayText(horizon, day)).get(day)!;
  for (const order of orders) {
    const { name, description } = products[order.product];
    yield {
      product: name,
      description: description ?? null,
      kind: order.kind,
      from: order.from ?? null,
      orderBy: text(order.orderBy),
      orderNow: order.isNow,
      arrives: text(order.arrives),
      slot: order.slot,
      units: order.units,
      packs: order.packs ?? null,
      price: order.price ?? null,
      value: order.value ?? null,
      lastsDays: order.lasts ?? null,
      runsOut: order.runOut ? text(order.runOut.day) : null,
      unitsShort: order.runOut?.short ?? null,
      canArrive: order.canArrive === undefined ? null : text(order.canArrive),
    };
  }
}

function* productsOf({ products }: DatedPlan, isDoubted: boolean): Generator<DatedProductResult> {
  for (const product of products) {
    const plan = hasPlan(product) ? product : undefined;
    yield {
      name: product.name,
      status: product.status,
      message: productMessage(product, isDoubted),
      warnings: product.warnings,
      cost: plan?.cost ?? null,
      inPeriodHolding: plan?.inPeriodHolding ?? null,
      demand: plan?.demand ?? null,
      made: plan?.made ?? null,
      bought: plan?.bought ?? null,
      closing: plan?.closing ?? null,
      description: product.description ?? null,
      onHand: plan?.onHand ?? null,
      onOrder: plan?.onOrder ?? null,
      safetyStock: plan?.safetyStock ?? null,
      tied: plan?.isTied ?? false,
    };
  }
}

export function streamedResult(plan: DatedPlan, isDoubted: boolean): StreamedResult {
  const cost = plan.products.some(hasPlan) ? plan.cost : null;
  return {
    status: plan.status,
    message: planMessage(plan, isDoubted),
    cost,
    costBound: cost === null ? null : (plan.together?.costBound ?? cost),
    slots: slotsOf(plan.horizon),
    orders: ordersOf(plan),
    budget: budgetOf(plan),
    products: productsOf(plan, isDoubted),
    savings: plan.savings,
    notes: plan.notes,
    warnings: [...plan.overruns, ...budgetGaps(plan)],
    headline: headline(plan),
    together: togetherResult(plan),
  };
}

export function datedResultFrom(plan: DatedPlan): DatedResult {
  const result = streamedResult(plan, false);
  return { ...result, orders: [...result.orders], products: [...result.products] };
}
