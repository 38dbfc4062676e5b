// A product's lots as orders with dates.
import { dayInWords } from "../inputs/dated/calendarWords";
import { dayAt, type Horizon } from "../inputs/dated/horizon";
import { DAYS_A_YEAR } from "../model/cycle";
import type { Item, Source } from "./item";
import type { Order, ProductPlan } from "./result";
import { runOutOf } from "./runOut";
import { priceOf } from "./terms";

/** The day on which each slot opens, and then the day after the last. None is before the start date. */
export interface SlotDays {
  horizon: Horizon;
  opens: number[];
}

export function slotDays(horizon: Horizon, slots: number): SlotDays {
  return {
    horizon,
    opens: Array.from({ length: slots + 1 }, (_, slot) => Math.max(horizon.today, dayAt(horizon, slot))),
  };
}

/** A lead time of whole slots goes by the calendar: one month before 1 March is 1 February, and not 30 January. */
function orderDay({ limits, slotLength }: Item, { horizon, opens }: SlotDays, slot: number): number {
  const slots = limits["lead time"] / slotLength;
  const placed = slot - Math.round(slots);
  if (placed >= 0 && Math.abs(slots - Math.round(slots)) < 1e-9 && opens[slot] > horizon.today)
    return dayAt(horizon, placed);
  return opens[slot] - leadDays(limits["lead time"]);
}

const leadDays = (years: number): number => Math.round(years * DAYS_A_YEAR);

/** The days from a slot's opening until stock is down to safety stock, if no further lot came. */
function daysOfCover(item: Item, closing: number, opens: number[], first: number): number | undefined {
  const { runDown, demand, safetyStock, rounding } = item;
  const spareAt = (slot: number): number => closing + runDown[slot] - runDown[first] - safetyStock;
  for (let slot = first + 1; slot < demand.length; slot++) {
    if (spareAt(slot) >= -3 * rounding) continue;
    const share = 1 + spareAt(slot) / demand[slot];
    return opens[slot] - opens[first] + Math.round(share * (opens[slot + 1] - opens[slot]));
  }
  return spareAt(demand.length - 1) > 3 * rounding ? undefined : opens[demand.length] - opens[first];
}

/** Orders under the day on which they are placed. Sorting the days is far quicker than sorting a million orders. */
export type OrderBook = Map<number, Order[]>;

export const byDay = (book: OrderBook): Order[] => [...book].sort(([a], [b]) => a - b).flatMap(([, orders]) => orders);

/** Adds an order for each made and each bought lot of the plan, and notes in the plan if it runs out. */
export function addOrders(
  book: OrderBook,
  product: number,
  item: Item,
  sources: Source[],
  plan: ProductPlan,
  days: SlotDays,
): void {
  const { inputs } = item.product;
  const { opens, horizon } = days;
  const multiple = item.limits["lot multiple"];
  const soonest = horizon.today + leadDays(item.limits["lead time"]);
  const own: Order[] = [];
  for (let slot = 0; slot < plan.closing.length; slot++) {
    if (plan.made[slot] + plan.bought[slot] === 0) continue;
    const orderBy = orderDay(item, days, slot);
    const canArrive = orderBy < horizon.today && soonest > opens[slot] ? soonest : undefined;
    const lasts = daysOfCover(item, plan.closing[slot], opens, slot);
    for (const kind of ["make", "buy"] as const) {
      const units = (kind === "make" ? plan.made : plan.bought)[slot];
      if (units === 0) continue;
      const packs = Math.round(units / multiple);
      const { item: source, lots } = sources[kind === "make" ? 0 : sources.length - 1];
      const terms = source.terms[slot];
      const price = !source.plant.hasUnitCost
        ? undefined
        : kind === "make"
          ? terms.toMake
          : priceOf(terms, lots[slot]).price;
      own.push({
        product,
        kind,
        from: kind === "make" ? inputs.line : inputs.supplier,
        slot,
        orderBy,
        isNow: orderBy <= horizon.today,
        arrives: opens[slot],
        canArrive,
        units,
        packs: Math.abs(packs * multiple - units) <= 1e-9 * units ? packs : undefined,
        price,
        value: price && price * units,
        lasts,
        runOut: undefined,
      });
    }
  }
  for (const order of own) {
    if (!book.has(order.orderBy)) book.set(order.orderBy, []);
    book.get(order.orderBy)!.push(order);
  }

  const isOverdue = own[0]?.canArrive !== undefined;
  if (!isOverdue && item.product.arrivals.length === 0) return;
  plan.runOut = runOutOf(
    item,
    own.map(({ arrives, canArrive = arrives, units }) => ({ day: canArrive, units })),
    opens,
  );
  if (isOverdue) own[0].runOut = plan.runOut;
  else if (plan.runOut) {
    const day = dayInWords(horizon, plan.runOut.day);
    plan.warnings = [
      ...plan.warnings,
      `Stock runs out on ${day}, before the units on order are due. Ask for them sooner.`,
    ];
  }
}
