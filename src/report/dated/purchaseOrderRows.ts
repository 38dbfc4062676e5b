// One purchase order as rows of its sheet:
//
//     No.   Supplier   Item               Order by   Arrives  Units  Price     Value  Note
//     PO 1  Greenacre  2 items            order now  1 Feb
//     PO 1  Greenacre  HS-30                                    300  14.00  4,200.00
//     PO 1  Greenacre  SP-12                                    100   8.50    850.00  Could be ordered as late as 18 January.
//     PO 1  Greenacre  Goods                                                5,050.00  50.00 above the minimum of 5,000.
//     PO 1  Greenacre  Shared order cost                                      180.00
//     PO 1  Greenacre  Total                                                5,230.00
import type { DatedPlan, Order } from "../../dated/result";
import type { PurchaseOrder } from "../../dated/together/result";
import { dayInWords } from "../../inputs/dated/calendarWords";
import { ON_LIMIT } from "../../model/constraints";
import { counted, figure, fixedFigure } from "../../model/figure";
import { columnLetters, figures, type Column, type Entry, type Row } from "../kit";
import { dayCell } from "./orderCells";
import { noteOn, ORDER_COLUMNS } from "./ordersTable";

export const PURCHASE_COLUMNS = {
  number: { heading: "No." },
  supplier: { heading: "Supplier" },
  item: { heading: "Item" },
  description: ORDER_COLUMNS.description,
  orderBy: figures("Order by", "date"),
  arrives: figures("Arrives", "date"),
  units: ORDER_COLUMNS.units,
  packs: ORDER_COLUMNS.packs,
  price: ORDER_COLUMNS.price,
  value: ORDER_COLUMNS.value,
  note: ORDER_COLUMNS.note,
} satisfies Record<string, Column>;

type Name = keyof typeof PURCHASE_COLUMNS;
type Cells = Partial<Record<Name, Row[number]>>;

const NAMES = Object.keys(PURCHASE_COLUMNS) as Name[];
export const columnOf = (name: Name): number => NAMES.indexOf(name);
const address = (name: Name, row: number): string => columnLetters(columnOf(name)) + row;

export const UNNAMED = "Unnamed supplier";
export const labelOf = (index: number): string => `PO ${index + 1}`;

/** A value this near its minimum meets it. */
const leeway = (minimum: number): number => Number(Math.max(0.005, minimum * ON_LIMIT).toPrecision(2));

export const isBelowMinimum = ({ value, minimum = 0 }: PurchaseOrder): boolean => value < minimum - leeway(minimum);

/** It is a formula, so a buyer who changes the units sees whether the order still stands. `goods` is a cell. */
function againstMinimum(order: PurchaseOrder, goods: string): Entry | null {
  const { value, minimum } = order;
  if (!minimum) return null;
  const [words, near] = [` the minimum of ${figure(minimum)}.`, leeway(minimum)];
  const margin = `${fixedFigure(Math.abs(value - minimum), 2)} ${value < minimum ? "BELOW" : "above"}`;
  const size = `ABS(${goods}-${minimum})`;
  return {
    value: (Math.abs(value - minimum) <= near ? "At" : margin) + words,
    formula: `=IF(${size}<=${near},"At",FIXED(${size},2)&IF(${goods}<${minimum}," BELOW"," above"))&"${words}"`,
  };
}

function itemCells({ horizon, products }: DatedPlan, whole: PurchaseOrder, order: Order, row: number): Cells {
  const { name, description } = products[order.product];
  const { units, packs, price, value, orderBy, isNow } = order;
  const canWait = !isNow && orderBy > whole.orderBy;
  const notes = [
    canWait ? `Could be ordered as late as ${dayInWords(horizon, orderBy)}.` : noteOn(horizon, order),
    value === undefined && "No unit cost, so not in the total.",
  ];
  return {
    ...{ item: name, description, units, packs, price },
    value: value === undefined ? null : { value, formula: `=${address("units", row)}*${address("price", row)}` },
    note: notes.filter(Boolean).join(" ") || null,
  };
}

/** The first row has the dates, and the last the total. `top` is the first one's number on the sheet. */
export function purchaseOrderRows(plan: DatedPlan, whole: PurchaseOrder, label: string, top: number): Row[] {
  const { supplier = UNNAMED, orders, isNow, orderBy, arrives, value, sharedOrderCost } = whole;
  const head = {
    item: counted(orders.length, "item"),
    orderBy: isNow ? "order now" : dayCell(plan.horizon, orderBy),
    arrives: dayCell(plan.horizon, arrives),
  };
  const items = orders.map((index, i) => itemCells(plan, whole, plan.orders[index], top + 1 + i));
  const below = top + 1 + items.length;
  const sumOfRows = (first: number, last: number): string =>
    `=SUM(${address("value", first)}:${address("value", last)})`;
  const goods = {
    value: items.some((item) => item.value) ? { value, formula: sumOfRows(top + 1, below - 1) } : null,
    note: againstMinimum(whole, address("value", below)),
  };
  const foot: Cells[] =
    sharedOrderCost > 0
      ? [
          { item: "Goods", ...goods },
          { item: "Shared order cost", value: sharedOrderCost },
          { item: "Total", value: { value: value + sharedOrderCost, formula: sumOfRows(below, below + 1) } },
        ]
      : [{ item: "Total", ...goods }];
  return [head, ...items, ...foot].map((cells: Cells) => {
    const all: Cells = { number: label, supplier, ...cells };
    return NAMES.map((name) => all[name] ?? null);
  });
}
