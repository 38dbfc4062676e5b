// What the sheets of orders and of purchase orders share.
import type { Order } from "../../dated/result";
import { dayText } from "../../inputs/dated/calendarWords";
import type { Horizon } from "../../inputs/dated/horizon";
import { SERIAL_OF_1970 } from "../../inputs/text/serials";
import { digitsText, plain, type Digits, type Table, type Value } from "../kit";
import { priceDigits } from "../summary/digits";

/** A real date where the periods have a year, and otherwise text. */
export const dayCell = (horizon: Horizon, day: number): Value =>
  horizon.calendar === "dated" ? day + SERIAL_OF_1970 : dayText(horizon, day);

export const priceFormat = (orders: Order[]): Digits =>
  priceDigits(orders.reduce((least, { price }) => Math.min(least, price || least), 1));

/** In characters. */
const [NARROWEST, WIDEST, WIDEST_NOTE] = [11, 44, 76];

/** The last column is taken to hold notes. */
export function columnWidth({ columns, rows }: Table, index: number): number {
  let [longest, largest] = [columns[index].heading.length, 0];
  for (const row of rows) {
    const value = plain(row[index]);
    if (typeof value === "string") longest = Math.max(longest, value.length);
    else largest = Math.max(largest, value ?? 0);
  }
  const widest = Math.max(longest, digitsText(largest, { decimals: 2 }).length) + 3;
  return Math.min(Math.max(NARROWEST, widest), index === columns.length - 1 ? WIDEST_NOTE : WIDEST);
}
