import type { Budget, DatedPlan } from "../../dated/result";
import { periodCount } from "../../inputs/dated/horizon";
import {
  axisCode,
  COLOURS,
  digitsText,
  figures,
  gridCode,
  pagesWide,
  plain,
  STYLES,
  type Placed,
  type Row,
  type Sheet,
  type SheetBuilder,
} from "../kit";
import { addNotes, startSheet, type Run } from "../sheets/frame";
import { countDigits, moneyDigits } from "../summary/digits";
import { fallbackWarning } from "./againstAlone";
import { liveRows, reconciliations, totalSpend } from "./budgetFormulas";
import { addLimitRows, notesOnSharing } from "./budgetLimits";
import { budgetGaps } from "./budgetGaps";
import { BUDGET_LINES, budgetTable, budgetTotal } from "./budgetTable";
import { cureForOverruns } from "./overrunCure";
import { periodWidth } from "./periodWidth";
import { assumptionsOf } from "./remarks";
import { lengthInWords, periodLabels } from "./words";

const rowOf = (line: keyof Budget): number => BUDGET_LINES.indexOf(line);
const SPEND_ROW = BUDGET_LINES.length;

const NOTES = [
  "Stock is at moving average cost, from the list cost of the opening stock. Closing = opening + purchases + production − cost of goods sold.",
  "Spend is purchases, production, setups and orders, green investment and carbon charges. Cash paid is that spend, with purchases paid after the payment days. It leaves out what was owed before the plan. Holding is in neither, since it is mostly the cost of capital.",
  "Already on order is the part of purchases and production that was ordered before the plan. The cost of the plan is spend and holding, less that part and green investment, which no choice of lots can change.",
  "Under Total, opening stock is the first period's, and closing stock and what is owed are the last period's. Emissions are in the unit of the inputs.",
];

function addChart(builder: SheetBuilder, { horizon }: DatedPlan, placed: Placed, rows: Row[]): void {
  const columns = periodCount(horizon);
  const charted = [SPEND_ROW, rowOf("closingStockValue")];
  builder.chart({
    type: "column",
    title: `Spend and stock value by ${horizon.period}`,
    xTitle: "",
    yTitle: "",
    xFormat: "General",
    yFormat: axisCode([0, ...charted.flatMap((row) => rows[row].slice(1, -1).map(plain).map(Number))]),
    place: builder.chartSpace(16),
    series: charted.map((row, i) => ({
      name: placed.cells(0, row, 1),
      x: { ...placed.heading(1), columns },
      y: { ...placed.cells(1, row, 1), columns },
      colour: COLOURS[i],
    })),
  });
}

export function budgetSheet(run: Run, plan: DatedPlan): Sheet {
  const { horizon, budget, cost } = plan;
  const periods = periodCount(horizon);
  const money = moneyDigits(Math.max(cost, budget.openingStockValue[0]));
  const text = (line: keyof Budget): string => digitsText(budgetTotal(budget, line)!, money);
  const finding = `Over the ${lengthInWords(horizon)}, spend is ${digitsText(totalSpend(plan), money)} and cash paid is ${text("cashPaid")}. Stock opens at ${text("openingStockValue")} and closes at ${text("closingStockValue")}.`;
  const { columns, rows: plainRows } = budgetTable(plan);
  const rows = liveRows(plan, plainRows);
  const largest = Math.max(...rows.flatMap((row) => row.slice(1).map((cell) => Math.abs(Number(plain(cell))))));
  const width = periodWidth(periodLabels(horizon), largest, money);
  // A short horizon still leaves the notes and the chart a page's width.
  const columnWidths = [24, ...Array<number>(Math.max(9, columns.length - 1)).fill(width)];
  const warnings = [...fallbackWarning(plan), ...budgetGaps(plan)];
  const builder = startSheet(run, { kind: "budget", columnWidths, warnings }, finding);
  builder.freeze(1);
  const placed = builder.table({ columns, rows });

  const carbon = countDigits((budgetTotal(budget, "emissions") ?? 0) / periods);
  builder.look(placed.rows(0, rows.length, 1), { numberFormat: gridCode(money) });
  builder.look(placed.rows(rowOf("emissions"), 1, 1), { numberFormat: gridCode(carbon) });
  builder.look(placed.cells(periods + 1), STYLES.group);
  builder.look(placed.rows(rowOf("openingStockValue")), { ruleAbove: STYLES.total.ruleAbove });
  builder.look(placed.rows(SPEND_ROW, 2), STYLES.total);
  addLimitRows(builder, plan);

  builder.clearOf(1);
  addChart(builder, plan, placed, rows);
  builder.section("Checks", {
    columns: [{ heading: "Check", span: 3 }, figures("Result"), { heading: "Note", span: 8 }],
    rows: reconciliations(plan),
  });
  addNotes(builder, "How to read it", [...NOTES, ...notesOnSharing(plan)], STYLES.note);
  addNotes(builder, "Conversions and assumptions", assumptionsOf(run.reading, plan));
  addNotes(builder, "Shared limits and costs", [...plan.overruns, ...cureForOverruns(plan)], STYLES.warning);
  const sheet = builder.build();
  return { ...sheet, frozenColumns: 1, onePage: pagesWide(sheet) === 1 };
}
