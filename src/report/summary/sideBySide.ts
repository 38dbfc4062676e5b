import { digitsEntry, figures, rounded, styled, STYLES, type Digits, type Entry, type Row, type Table } from "../kit";
import { countDigits, moneyDigits, PERCENT, priceDigits } from "./digits";
import { MEASURE_NAMES, MEASURES, type MeasureName, type Measures } from "./measures";

export interface Sides {
  plan: Measures;
  today?: Measures;
  /** For a table in which only some products have today's plan: the totals of all of them. */
  all?: Measures;
  /** Labels in place of the usual ones. */
  labels?: Partial<Record<MeasureName, string>>;
}

function valueIn(measures: Measures | undefined, name: MeasureName): number | undefined {
  const { profit, revenue } = measures ?? {};
  const value = name === "margin" ? (revenue ? profit! / revenue : undefined) : measures?.[name];
  return value !== undefined && Number.isFinite(value) ? value : undefined;
}

/** The digits of all yearly money in a summary, which its sentence, its table and its bridge share. */
export function digitsOfMoney({ plan, today }: Sides): Digits {
  const net = ({ profit, cost = 0 }: Measures): number => profit ?? -cost;
  return moneyDigits(Math.max(plan.cost ?? 0, plan.revenue ?? 0), today && net(plan) - net(today));
}

/** The change between two figures as they are shown, so that the row adds up. */
export function changeEntry(from: number | undefined, to: number | undefined, digits: Digits): Entry {
  if (from === undefined || to === undefined) return { value: null };
  const change = rounded(to, digits) - rounded(from, digits);
  return digits.unit === "%"
    ? digitsEntry(100 * change, { ...digits, signed: true, unit: " points" })
    : digitsEntry(change, { ...digits, signed: true });
}

/** Rounded one by one, revenue less cost may miss the profit by 1. So cost is shown as the difference of the other two. */
function addingUp(measures: Measures | undefined, money: Digits): Measures | undefined {
  const { revenue, cost, profit } = measures ?? {};
  if (revenue === undefined || Math.abs(revenue - cost! - profit!) > 1e-9 * cost!) return measures;
  return { ...measures, cost: rounded(revenue, money) - rounded(profit!, money) };
}

/** Today beside the plan, with only the rows and columns that apply. */
export function sideBySide(given: Sides): Table {
  const { plan, today, all, labels = {} } = given;
  const money = digitsOfMoney(given);
  const sides = [today, plan, all].map((measures) => addingUp(measures, money));
  const bottomLine = (all ?? plan).profit === undefined ? "cost" : "profit";
  const rows = MEASURE_NAMES.flatMap((name): Row[] => {
    const { label, kind } = MEASURES[name];
    const [before, after, whole] = sides.map((measures) => valueIn(measures, name));
    const size = after || before || whole;
    if (!size && (name === "greenSpend" || (after ?? whole) === undefined)) return [];
    const finest = [before, after].map((value) => countDigits(value ?? 0)).sort((a, b) => b.decimals - a.decimals)[0];
    const digits = { count: finest, price: priceDigits(size ?? 0), money, share: PERCENT }[kind];
    const cells: Entry[] = [
      { value: labels[name] ?? label },
      ...(today ? [digitsEntry(before, digits)] : []),
      digitsEntry(after, digits),
      ...(today ? [changeEntry(before, after, digits)] : []),
      ...(all ? [digitsEntry(whole, digits)] : []),
    ];
    return [name === bottomLine ? styled(cells, STYLES.group) : cells];
  });
  const headings = [...(today ? ["Today", "Plan", "Change"] : ["Plan"]), ...(all ? ["All products"] : [])];
  return { mixed: true, columns: [{ heading: "Item" }, ...headings.map((heading) => figures(heading))], rows };
}
