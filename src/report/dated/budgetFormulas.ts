// What an auditor would want to follow on the budget sheet, as native formulas.
import type { Budget, DatedPlan } from "../../dated/result";
import { periodCount } from "../../inputs/dated/horizon";
import { sum } from "../../model/sum";
import { decimalsToKeep, plain, type Entry, type Row } from "../kit";
import { BALANCES, BUDGET_LINES, budgetTotal } from "./budgetTable";

type Line = keyof Budget;

/** What is paid for, sooner or later. Holding is not, since it is mostly the cost of capital. */
const SPEND: Line[] = ["purchases", "production", "setupsAndOrders", "green", "carbonCharges"];
/** Spend that is no part of the cost of the plan. */
const SETTLED: Line[] = ["alreadyOrdered", "green"];
const INTO_STOCK: Line[] = ["openingStockValue", "purchases", "production"];

/** A formula's name for a line's cell in a period. The total is in the column after the last period. */
const cell = (line: string, column: number): string => `{${line} ${column}}`;
const added = (lines: Line[], column: number): string => lines.map((line) => cell(line, column)).join("+");

export const totalSpend = ({ budget }: DatedPlan): number => sum(SPEND, (line) => budgetTotal(budget, line)!);

/** The rows of `budgetTable` with their totals and the closing stock value as formulas, and then spend and cost. */
export function liveRows({ horizon, budget }: DatedPlan, rows: Row[]): Row[] {
  const total = periodCount(horizon);
  const largest = Math.max(...budget.costOfGoodsSold.map((sold, i) => Math.abs(sold) + budget.closingStockValue[i]));
  const decimals = decimalsToKeep(13, largest);
  const formulaOf = (line: Line, column: number): string | undefined => {
    const end = BALANCES[line];
    if (!budget[line]) return undefined;
    if (line === "closingStockValue" && column < total)
      return `=ROUND(${added(INTO_STOCK, column)}-${cell("costOfGoodsSold", column)},${decimals})`;
    if (column < total) return undefined;
    return end === undefined ? `=SUM(${cell(line, 0)}:${cell(line, total - 1)})` : `=${cell(line, end && total - 1)}`;
  };
  const lines = rows.map(([label, ...amounts], index): Row => {
    const line = BUDGET_LINES[index];
    const entry = (amount: Row[number], column: number): Entry => ({
      value: plain(amount),
      key: `${line} ${column}`,
      formula: formulaOf(line, column),
    });
    return [label, ...amounts.map(entry)];
  });
  const amount = (line: Line, column: number): number => budget[line]![column] ?? budgetTotal(budget, line)!;
  const columns = Array.from({ length: total + 1 }, (_, column) => column);
  const spend = columns.map((column) => ({
    value: sum(SPEND, (line) => amount(line, column)),
    key: `spend ${column}`,
    formula: `=${added(SPEND, column)}`,
  }));
  const cost = columns.map((column) => ({
    value: spend[column].value + amount("holding", column) - sum(SETTLED, (line) => amount(line, column)),
    key: `cost ${column}`,
    formula: `=${cell("spend", column)}+${cell("holding", column)}-(${added(SETTLED, column)})`,
  }));
  return [...lines, ["Spend", ...spend], ["Cost of the plan", ...cost]];
}

/** Each check is a formula, so it notices a figure that is typed over. */
export function reconciliations(plan: DatedPlan): Row[] {
  const { horizon, budget, orders, cost } = plan;
  const end = periodCount(horizon);
  const total = (line: Line): number => budgetTotal(budget, line)!;
  const tolerance = Number((0.005 + 1e-9 * (totalSpend(plan) + Math.abs(total("openingStockValue")))).toPrecision(2));
  const check = (label: string, gap: number, formula: string, note: string): Row => [
    label,
    { value: Math.abs(gap) < tolerance ? "OK" : "Check", formula: `=IF(ABS(${formula})<${tolerance},"OK","Check")` },
    note,
  ];
  const stretch = (line: Line, first: number): string => `${cell(line, first)}:${cell(line, first + end - 2)}`;
  const carried = sum(budget.openingStockValue.slice(1), (value, i) => Math.abs(value - budget.closingStockValue[i]));
  const ordered = sum(orders, ({ value = 0 }) => value);
  const checks = [
    check(
      "Stock carries forward",
      carried,
      end > 1 ? `SUMPRODUCT(ABS(${stretch("openingStockValue", 1)}-${stretch("closingStockValue", 0)}))` : "0",
      "Each period opens with the stock that the one before closed with.",
    ),
    check(
      "Cash agrees with spend",
      totalSpend(plan) - total("cashPaid") - total("owedToSuppliers"),
      `${cell("spend", end)}-${cell("cashPaid", end)}-${cell("owedToSuppliers", end)}`,
      "Spend is the cash paid and what is still owed at the end.",
    ),
    check(
      "The cost agrees",
      totalSpend(plan) + total("holding") - sum(SETTLED, total) - cost,
      `${cell("cost", end)}-${cost}`,
      `The cost of the plan is the sum of the products' costs${plan.together?.sharedOrderCost ? " and the shared order costs" : ""}.`,
    ),
  ];
  // An order with no unit cost has no value, though its rework may be in production.
  return orders.some(({ value }) => value === undefined)
    ? checks
    : [
        ...checks,
        check(
          "The orders agree",
          total("purchases") + total("production") - total("alreadyOrdered") - ordered,
          `${added(["purchases", "production"], end)}-${cell("alreadyOrdered", end)}-${ordered}`,
          "Purchases and production are the planned orders and what was already on order.",
        ),
      ];
}
