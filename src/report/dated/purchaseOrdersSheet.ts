import type { Work } from "../../analysis/work";
import type { DatedPlan } from "../../dated/result";
import type { PurchaseOrder } from "../../dated/together/result";
import { dayInWords, dayText } from "../../inputs/dated/calendarWords";
import { counted, figure } from "../../model/figure";
import { sum } from "../../model/sum";
import { digitsEntry, figures, STYLES, type Row, type Sheet } from "../kit";
import { startSheet, type Run } from "../sheets/frame";
import { moneyDigits, moneyText, WHOLE } from "../summary/digits";
import type { Block } from "../summary/summary";
import { fallbackWarning } from "./againstAlone";
import { leftOutOf } from "./budgetGaps";
import { columnWidth, priceFormat } from "./orderCells";
import { columnOf, isBelowMinimum, labelOf, PURCHASE_COLUMNS, purchaseOrderRows, UNNAMED } from "./purchaseOrderRows";

/** Each order is styled by itself, which costs Excel several calls. Past either figure, the later orders are left off. */
const [MOST_ORDERS, MOST_ITEMS] = [3000, 50_000];

const MOST_IN_SUMMARY = 5;

/** The row of the first order, below the title, the source, the finding and the header. */
const FIRST_ROW = 5;

const HOW_TO_READ =
  "All the items of an order are due on one day. Its date to order by is that of the item with the longest lead time.";

/** "Place 2 of 14 purchase orders now, for 9,480." The amount has their shared order costs too. */
function purchaseOrdersDue({ horizon }: DatedPlan, all: PurchaseOrder[]): string {
  const now = all.filter(({ isNow }) => isNow);
  const count = counted(all.length, "purchase order");
  if (now.length === 0)
    return `${all.length > 1 ? `The first of ${count}` : "The purchase order"} falls due on ${dayInWords(horizon, all[0].orderBy)}.`;
  const total = sum(now, ({ value, sharedOrderCost }) => value + sharedOrderCost);
  const amount = now.some(({ value }) => value > 0) ? `, for ${moneyText(total)}` : "";
  return `Place ${now.length < all.length ? `${figure(now.length)} of ` : ""}${count} now${amount}.`;
}

/** For the summary: those to place now, or else the next few. */
export function firstPurchaseOrders({ horizon, cost, together }: DatedPlan): Block {
  const all = together?.purchaseOrders ?? [];
  const now = all.filter(({ isNow }) => isNow).length;
  const count = now || all.length;
  const rows = all
    .slice(0, Math.min(count, MOST_IN_SUMMARY))
    .map((order, i) => [
      `${labelOf(i)}: ${order.supplier ?? UNNAMED}`,
      order.isNow ? "order now" : dayText(horizon, order.orderBy),
      dayText(horizon, order.arrives),
      digitsEntry(order.orders.length, WHOLE),
      digitsEntry(order.value > 0 ? order.value + order.sharedOrderCost : undefined, moneyDigits(cost)),
    ]);
  const headings = ["Order by", "Needed", "Items", "Total"].map((text) => figures(text));
  const part = rows.length < count ? `: ${rows.length} of ${figure(count)}` : "";
  return {
    heading: (now > 0 ? "Purchase orders to place now" : "The next purchase orders") + part,
    table: { mixed: true, columns: [{ heading: "Purchase order", wrap: true }, ...headings], rows },
  };
}

function thoseThatFit(all: PurchaseOrder[]): PurchaseOrder[] {
  let items = 0;
  return all.slice(0, MOST_ORDERS).filter(({ orders }, i) => (items += orders.length) <= MOST_ITEMS || i === 0);
}

/** An order for each supplier and date. Undefined where the products were planned alone, or nothing is bought. */
export function* purchaseOrdersSheet(run: Run, plan: DatedPlan): Work<Sheet | undefined> {
  const all = plan.together?.purchaseOrders ?? [];
  if (all.length === 0) return undefined;
  const shown = thoseThatFit(all);
  const rows: Row[] = [];
  const blocks = shown.map((order, i) => {
    const first = rows.length;
    for (const row of purchaseOrderRows(plan, order, labelOf(i), FIRST_ROW + first)) rows.push(row);
    return { order, first, last: rows.length - 1 };
  });
  const { price } = PURCHASE_COLUMNS;
  const columns = Object.values({ ...PURCHASE_COLUMNS, price: { ...price, format: priceFormat(plan.orders) } });
  const columnWidths = columns.map((_, index) => columnWidth({ columns, rows }, index));
  const leftOff =
    shown.length < all.length ? [`The first ${figure(shown.length)} are here. The orders sheet has every item.`] : [];
  const finding = [fallbackWarning(plan)[0] ?? purchaseOrdersDue(plan, all), ...leftOff, HOW_TO_READ].join(" ");
  const builder = startSheet(run, { kind: "purchase orders", columnWidths, warnings: leftOutOf(plan) }, finding);
  builder.freeze(1);
  const placed = yield* builder.longTable({ columns, rows });
  builder.filter(placed);

  // The number and the supplier are in every row for the filter, and stand out only in an order's first.
  builder.look({ ...placed.cells(0), columns: 2 }, STYLES.repeated);
  for (const { order, first, last } of blocks) {
    builder.look(placed.rows(first), { ...STYLES.group, fontColour: "#000000" });
    builder.look(
      { ...placed.cells(columnOf("item"), last, 1), columns: columnOf("note") - columnOf("item") },
      STYLES.total,
    );
    if (isBelowMinimum(order))
      builder.look(placed.cells(columnOf("note"), first + 1 + order.orders.length, 1), STYLES.warning);
  }
  return builder.build();
}
