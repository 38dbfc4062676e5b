// The tables of a plan by date, cut down to the pane's width. The sheets have the rest.
import { useMemo, type ReactNode } from "react";
import { hasPlan, type DatedPlan, type Order } from "../../dated/result";
import { dayText } from "../../inputs/dated/calendarWords";
import { capitalised, counted, figure } from "../../model/figure";
import { sum } from "../../model/sum";
import { namesOf } from "../../report/dated/budgetGaps";
import { unplannedByReason } from "../../report/dated/byReason";
import { byUrgency } from "../../report/dated/datedSummary";
import { savingDigits, shownSaving } from "../../report/dated/savingsTable";
import { digitsText } from "../../report/kit";
import { countText, moneyText } from "../../report/summary/digits";
import { withDescription } from "../../report/tables/buyerColumns";
import { FigureTable, Quiet, Section, useStyles } from "../controls";
import { CellLink } from "../inputs/CellLink";
import type { Loaded } from "../inputs/load";

const MOST_ORDERS = 10;
const MOST_REASONS = 5;

export function Savings({ plan }: { plan: DatedPlan }): ReactNode {
  const { products, savings } = plan;
  const planned = useMemo(() => products.filter(hasPlan).length, [products]);
  if (savings.length === 0) return null;
  const money = savingDigits(plan);
  const isNet = savings.some((each) => shownSaving(each, money).leftOver > 0);
  const rows = savings.map((each) => [
    capitalised(each.rule) + (each.products < planned ? `, for ${figure(each.products)} of ${figure(planned)}` : ""),
    digitsText(shownSaving(each, money).net, money),
  ]);
  return (
    <Section heading="What the plan saves" within>
      <FigureTable caption="What the plan saves" headings={["Against", isNet ? "Net saving" : "Saving"]} rows={rows} />
      {isNet && (
        <Quiet>Stock that a rule has left at the end can still be sold, so it is not counted as a saving.</Quiet>
      )}
    </Section>
  );
}

/** A long lead time can put several of a product's lots on one order. Those that run out come first, then the largest. */
function dueNow(orders: Order[]): Order[] {
  const summed = new Map<string, Order>();
  for (const order of orders.filter(({ isNow }) => isNow)) {
    const key = `${order.product} ${order.kind}`;
    const earlier = summed.get(key);
    const value = order.value && order.value + (earlier?.value ?? 0);
    summed.set(key, earlier ? { ...earlier, units: earlier.units + order.units, value } : order);
  }
  return [...summed.values()].sort(byUrgency);
}

/** The orders to place now, or where there are none, those that come next. */
export function OrdersDue({ plan: { horizon, products, orders } }: { plan: DatedPlan }): ReactNode {
  const now = useMemo(() => dueNow(orders), [orders]);
  if (orders.length === 0) return null;
  const due = now.length > 0 ? now : orders;
  const shown = due.slice(0, MOST_ORDERS);
  const heading = now.length > 0 ? "Order now" : "Next orders";
  const hasValues = shown.some(({ value }) => value !== undefined);
  const rows = shown.map(({ product, kind, units, value, isNow, arrives, canArrive = arrives, orderBy }) => {
    const { name, description } = products[product];
    const named = withDescription(name, description);
    return [
      products.length === 1 ? capitalised(kind) : kind === "make" ? `Make ${named}` : named,
      countText(units),
      ...(hasValues ? [value === undefined ? "" : moneyText(value)] : []),
      dayText(horizon, isNow ? canArrive : orderBy),
    ];
  });
  const headings = [
    products.length === 1 ? "Order" : "Product",
    "Units",
    ...(hasValues ? ["Value"] : []),
    now.length > 0 ? "Arrives" : "Order by",
  ];
  return (
    <Section heading={heading} within>
      <FigureTable caption={heading} headings={headings} rows={rows} />
      {due.length > shown.length && <Quiet>The orders sheet has {counted(due.length - shown.length, "other")}.</Quiet>}
    </Section>
  );
}

/** The first few reasons why products have no plan, each with their names and a link to the cell at fault. */
export function WithoutPlan({ plan, loaded }: { plan: DatedPlan; loaded: Loaded }): ReactNode {
  const styles = useStyles();
  const groups = useMemo(() => unplannedByReason(plan), [plan]);
  if (groups.length === 0) return null;
  const others = sum(groups.slice(MOST_REASONS), ({ length }) => length);
  return (
    <Section heading="Products with no plan" within>
      <ul className={styles.list} aria-label="Products with no plan">
        {groups.slice(0, MOST_REASONS).map((group) => {
          const [{ message, place }] = group;
          const spot = place && loaded.spotOf(place);
          return (
            <li key={message}>
              {namesOf(group)}: {message} {spot && <CellLink spot={spot} lead="Go to " />}
            </li>
          );
        })}
      </ul>
      {others > 0 && <Quiet>The orders sheet lists {counted(others, "other")}.</Quiet>}
    </Section>
  );
}
