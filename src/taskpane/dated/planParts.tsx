// The tables of a plan by date, cut down to the pane's width. The sheets have the rest.
import { useMemo, type ReactNode } from "react";
import { hasPlan, type DatedPlan, type Order } from "../../dated/result";
import { dayText } from "../../inputs/dated/calendarWords";
import { capitalised, counted, figure } from "../../model/figure";
import { byUrgency } from "../../report/dated/datedSummary";
import { savingDigits, shownSaving } from "../../report/dated/savingsTable";
import { unplannedIn } from "../../report/dated/unplanned";
import { digitsText } from "../../report/kit";
import { countText, moneyText } from "../../report/summary/digits";
import { withDescription } from "../../report/tables/buyerColumns";
import { FigureTable, Quiet, Section, useStyles } from "../controls";
import { CellLink } from "../inputs/CellLink";
import type { Loaded } from "../inputs/load";

const MOST_ORDERS = 10;
const MOST_UNPLANNED = 5;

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
    const sum = summed.get(key);
    const value = order.value && order.value + (sum?.value ?? 0);
    summed.set(key, sum ? { ...sum, units: sum.units + order.units, value } : order);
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

/**
 * The first few products that have no plan, each with the reason and a link to the cell at fault. Those that a shared
 * limit stops have one reason, which is given once, at the top.
 */
export function WithoutPlan({ plan, loaded }: { plan: DatedPlan; loaded: Loaded }): ReactNode {
  const styles = useStyles();
  const unplanned = useMemo(
    () => unplannedIn(plan).filter(({ message }) => message !== plan.together?.message),
    [plan],
  );
  if (unplanned.length === 0) return null;
  return (
    <Section heading="Products with no plan" within>
      <ul className={styles.list} aria-label="Products with no plan">
        {unplanned.slice(0, MOST_UNPLANNED).map(({ name, message, place }, index) => {
          const spot = place && loaded.spotOf(place);
          return (
            <li key={index}>
              {name}: {message} {spot && <CellLink spot={spot} lead="Go to " />}
            </li>
          );
        })}
      </ul>
      {unplanned.length > MOST_UNPLANNED && (
        <Quiet>The orders sheet lists {counted(unplanned.length - MOST_UNPLANNED, "other")}.</Quiet>
      )}
    </Section>
  );
}
