// What Greenlot says of a plan by date, wherever it is shown.
import { hasPlan, type DatedPlan, type Order } from "../../dated/result";
import { dayInWords } from "../../inputs/dated/calendarWords";
import { capitalised, counted, figure, listed } from "../../model/figure";
import { sum } from "../../model/sum";
import { countText, moneyText } from "../summary/digits";
import { lengthInWords } from "./words";

const SMALL_COUNTS = "One Two Three Four Five Six Seven Eight Nine Ten".split(" ");

/** A count that opens a sentence. In digits it would run into the sum that ends the one before. */
const opening = (count: number): string => SMALL_COUNTS[count - 1] ?? `In all, ${figure(count)}`;

const productsIn = (orders: Order[]): number => new Set(orders.map(({ product }) => product)).size;

/** ", for 14,200", or nothing where no order has a unit cost. */
function forValue(orders: Order[]): string {
  const unvalued = productsIn(orders.filter(({ value }) => value === undefined));
  if (unvalued === productsIn(orders)) return "";
  const without = unvalued > 0 ? `, leaving out ${figure(unvalued)} with no unit cost` : "";
  return `, for ${moneyText(sum(orders, ({ value = 0 }) => value))}${without}`;
}

/** One product's orders: "order 1,200 units", or "make 5,500 units and order 970". */
function lotInWords(orders: Order[]): string {
  const parts = (["make", "buy"] as const).flatMap((kind) => {
    const units = sum(orders, (order) => (order.kind === kind ? order.units : 0));
    return units > 0 ? `${kind === "buy" ? "order" : kind} ${countText(units)}` : [];
  });
  return listed(parts.map((part, i) => (i > 0 ? part : `${part} unit${part.endsWith(" 1") ? "" : "s"}`)));
}

function dueNow({ products, orders }: DatedPlan): string {
  const now = orders.filter(({ isNow }) => isNow);
  if (now.length === 0) return "Nothing needs ordering now.";
  if (products.length === 1) return `${capitalised(lotInWords(now))} now${forValue(now)}.`;
  return `Order ${figure(productsIn(now))} of ${counted(products.length, "product")} now${forValue(now)}.`;
}

function runningOut({ horizon, products }: DatedPlan): string {
  const days = products.flatMap((product) => (hasPlan(product) && product.runOut ? product.runOut.day : []));
  if (days.length === 0) return "";
  const first = days.reduce((a, b) => Math.min(a, b));
  const who = products.length === 1 ? "Stock" : opening(days.length);
  return `${who} will run out${days.every((day) => day === first) ? "" : ", the first"} on ${dayInWords(horizon, first)}.`;
}

/** What falls due in the rest of the first period. Where nothing does, and nothing is due now, the first order. */
function dueNext({ horizon, products, orders }: DatedPlan): string {
  if (orders.length === 0)
    return products.some((each) => hasPlan(each) && each.runOut)
      ? ""
      : `Stock lasts for the ${lengthInWords(horizon)}.`;
  const lastDay = horizon.edges[1] - 1;
  const soon = orders.filter(({ isNow, orderBy }) => !isNow && orderBy <= lastDay);
  const { isNow, orderBy } = orders[0];
  if (soon.length > 0 && products.length > 1) {
    const count = counted(soon.length, isNow ? "more order" : "order");
    const [from, to] = [soon[0], soon[soon.length - 1]].map((order) => dayInWords(horizon, order.orderBy));
    return `${from === to ? `On ${from}` : `From ${from} to ${to}`}, ${count} ${soon.length === 1 ? "falls" : "fall"} due${forValue(soon)}.`;
  }
  if (soon.length === 0 && isNow) return "";
  const day = soon[0]?.orderBy ?? orderBy;
  const first = orders.filter((order) => order.orderBy === day);
  return products.length === 1
    ? `${isNow ? "Then" : "Next,"} ${lotInWords(first)} by ${dayInWords(horizon, day)}.`
    : `The first order falls due on ${dayInWords(horizon, day)}.`;
}

/** "Order 3 of 48 products now, for 14,200. One will run out on 9 February." */
export function headline(plan: DatedPlan): string {
  const unplanned = plan.products.filter((product) => !hasPlan(product));
  if (unplanned.length === plan.products.length) return "No product has a plan.";
  const mayExist = plan.together?.fellBack || unplanned.some(({ status }) => status === "none found");
  const lack = mayExist ? "No plan was found" : "There is no plan";
  const without = unplanned.length > 0 ? `${lack} for ${counted(unplanned.length, "product")}.` : "";
  return [dueNow(plan), runningOut(plan), dueNext(plan), without].filter(Boolean).join(" ");
}
