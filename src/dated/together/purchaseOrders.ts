import type { Order } from "../result";
import { sharedKey } from "../sharedUse";
import type { PurchaseOrder } from "./result";
import type { Ties } from "./ties";

/** One for each supplier and slot. `orders` are by the day on which they are placed, and so the result is too. */
export function purchaseOrdersOf(orders: Order[], { all }: Ties): PurchaseOrder[] {
  const grouped = new Map<string, PurchaseOrder>();
  const spellings = new Map<string, string | undefined>();
  orders.forEach(({ kind, from, slot, arrives, orderBy, isNow, value = 0 }, index) => {
    if (kind !== "buy") return;
    const supplier = sharedKey("shared order cost", from);
    if (!spellings.has(supplier)) spellings.set(supplier, from);
    const key = `${slot} ${supplier}`;
    const order = grouped.get(key) ?? {
      supplier: spellings.get(supplier),
      slot,
      arrives,
      orderBy,
      isNow,
      orders: [],
      value: 0,
      sharedOrderCost: all.get(supplier)?.figure ?? 0,
      minimum: all.get(sharedKey("minimum order value", from))?.figure,
    };
    order.orders.push(index);
    order.value += value;
    grouped.set(key, order);
  });
  return [...grouped.values()];
}
