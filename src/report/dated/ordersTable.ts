import { type DatedPlan, type Order, type Unplanned } from "../../dated/result";
import { dayInWords, dayText } from "../../inputs/dated/calendarWords";
import type { Horizon } from "../../inputs/dated/horizon";
import { figures, type Column, type Row, type Table, type Value } from "../kit";
import { unplannedIn } from "./unplanned";
import { runOutInWords } from "./words";

/** Users' formulas point at these by position, so they are the same whatever the data, and a further one goes last. */
export const ORDER_COLUMNS = {
  product: { heading: "Product" },
  description: { heading: "Description" },
  from: { heading: "Supplier or line" },
  orderBy: { heading: "Order by" },
  arrives: { heading: "Arrives" },
  kind: { heading: "Make or buy" },
  units: figures("Units", "count"),
  packs: figures("Packs", "whole"),
  price: figures("Price"),
  value: figures("Value"),
  lasts: figures("Lasts (days)", "whole"),
  note: { heading: "Note" },
} satisfies Record<string, Column>;

export function noteOn(horizon: Horizon, { canArrive, runOut }: Order): string | null {
  if (canArrive === undefined) return null;
  const late = `Overdue: earliest arrival ${dayInWords(horizon, canArrive)}.`;
  return runOut ? `${runOutInWords(horizon, runOut)} ${late}` : late;
}

function unplannedRow({ name, description, status, message }: Unplanned): Row {
  return [name, description ?? null, null, "no plan", ...Array<null>(7).fill(null), `${status}: ${message}`];
}

/** A row for each order, with those to place now first. Each product that has no plan follows, with the reason. */
export function ordersTable(plan: DatedPlan, dayCell = (day: number): Value => dayText(plan.horizon, day)): Table {
  const { horizon, products, orders } = plan;
  const orderRow = (order: Order): Row => [
    products[order.product].name,
    products[order.product].description ?? null,
    order.from ?? null,
    order.isNow ? "order now" : dayCell(order.orderBy),
    dayCell(order.arrives),
    order.kind,
    order.units,
    order.packs ?? null,
    order.price ?? null,
    order.value ?? null,
    order.lasts ?? "to the end",
    noteOn(horizon, order),
  ];
  const unplanned = unplannedIn(plan).map(unplannedRow);
  return { columns: Object.values(ORDER_COLUMNS), rows: orders.map(orderRow).concat(unplanned) };
}
