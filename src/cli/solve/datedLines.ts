// A plan by date for a person to read. Each string is one line.
import { soundProduct } from "../../analysis/failure";
import { hasPlan, type DatedPlan } from "../../dated/result";
import { span } from "../../inputs/frame";
import { ROWS_TRIED } from "../../inputs/readOnce";
import { counted, figure } from "../../model/figure";
import { sum } from "../../model/sum";
import { budgetGaps, namesOf } from "../../report/dated/budgetGaps";
import { BRIEF_LINES, BUDGET_LABELS, budgetTotal } from "../../report/dated/budgetTable";
import { unplannedByReason } from "../../report/dated/byReason";
import { ordersTable } from "../../report/dated/ordersTable";
import { cureForOverruns } from "../../report/dated/overrunCure";
import { firstPurchaseOrders } from "../../report/dated/purchaseOrdersSheet";
import type { DatedAnswer } from "../../report/dated/solveByDate";
import { warningLines } from "../../report/dated/spills";
import { periodLabels } from "../../report/dated/words";
import { figures, plain, type Table } from "../../report/kit";
import type { Run } from "../../report/sheets/frame";
import { moneyDigits, WHOLE } from "../../report/summary/digits";
import { block, headed, ignoredLines, list, reminder } from "./printText";
import { sourcesLine } from "./sourcesLine";
import { tableLines } from "./tableLines";

/** A longer list is left to the workbook, unless it is all due now. */
const MOST_ORDERS = 40;
const MOST_DUE_NOW = 200;
const MOST_FAILURES = 20;

function withoutBlankColumns({ columns, rows }: Table): Table {
  const isUsed = columns.map((_, i) => rows.some((row) => plain(row[i]) !== null));
  return { columns: columns.filter((_, i) => isUsed[i]), rows: rows.map((row) => row.filter((_, i) => isUsed[i])) };
}

function* orderLines(plan: DatedPlan): Generator<string> {
  const { orders } = plan;
  const due = orders.reduce((count, { isNow }) => count + Number(isNow), 0);
  const shown = orders.slice(0, Math.min(Math.max(due, MOST_ORDERS), MOST_DUE_NOW));
  const { columns, rows } = ordersTable({ ...plan, orders: shown });
  const counts = columns.map((column) => (column.format === "whole" ? { ...column, format: WHOLE } : column));
  // The products with no plan follow the orders in that table, and have a list of their own here.
  yield* block(withoutBlankColumns({ columns: counts, rows: rows.slice(0, shown.length) }));
  if (shown.length === orders.length) return;
  const now = due > shown.length ? `, ${figure(due - shown.length)} of them to place now` : "";
  yield `And ${counted(orders.length - shown.length, "more order")}${now}. --out and --json list them all.`;
}

/** The periods run down, so that a year of weeks fits a terminal. */
function budgetDown({ horizon, budget, cost }: DatedPlan): Table {
  const lines = BRIEF_LINES.filter((line) => budget[line]?.some(Boolean));
  return {
    columns: [{ heading: "Budget" }, ...lines.map((line) => figures(BUDGET_LABELS[line], moneyDigits(cost)))],
    rows: [
      ...periodLabels(horizon).map((label, period) => [label, ...lines.map((line) => budget[line]![period])]),
      ["Total", ...lines.map((line) => (line === "closingStockValue" ? null : budgetTotal(budget, line)!))],
    ],
  };
}

function failures(plan: DatedPlan): string[] {
  const groups = unplannedByReason(plan);
  const lines = groups.slice(0, MOST_FAILURES).map((group) => `${namesOf(group)}: ${group[0].message}`);
  const more = sum(groups.slice(MOST_FAILURES), ({ length }) => length);
  return more > 0 ? [...lines, `And ${figure(more)} more. --out and --json list them all.`] : lines;
}

function* purchaseOrderLines(plan: DatedPlan): Generator<string> {
  const { heading, table } = firstPurchaseOrders(plan);
  if (table.rows.length > 0 && !plan.together?.fellBack) yield* ["", heading, ...tableLines(table)];
}

export const jointHint = (plan: DatedPlan): string[] =>
  cureForOverruns(plan).length > 0 ? ["Each product was planned alone. To plan them together, add --joint."] : [];

export function* datedLines(run: Run, { plan, summary, finding }: DatedAnswer): Generator<string> {
  yield `From ${run.source}`;
  const top = span(0, Math.min(run.reading.count, ROWS_TRIED)).map((index) => soundProduct(run.reading, index));
  yield sourcesLine(run, (name) => top.findIndex((product) => product?.inputs[name] !== undefined));
  yield* headed(run, finding, summary);
  if (plan.products.some(hasPlan)) {
    yield* orderLines(plan);
    yield* purchaseOrderLines(plan);
    yield* block(budgetDown(plan));
    yield* block(summary.comparison);
    yield* list("Limits that hold the plan back", summary.limits);
    yield* ["", summary.proof];
  }
  yield* reminder(run);
  yield* list("Products with no plan", failures(plan));
  yield* list("Warnings", [
    ...plan.overruns,
    ...jointHint(plan),
    ...budgetGaps(plan),
    ...warningLines(plan, run.reading.verify(), "--json"),
  ]);
  yield* ignoredLines(run);
}
