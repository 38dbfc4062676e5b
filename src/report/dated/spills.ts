// OPTIMUM_ORDERS and OPTIMUM_BUDGET. Each is its table and one further column, whose first cell is about the whole plan.
import { hasPlan, type DatedPlan } from "../../dated/result";
import type { Findings } from "../../inputs/verify/doubt";
import { plain, type Table } from "../kit";
import { Remarks } from "../summary/tally";
import { doubtTexts, unsaid } from "../tables/doubts";
import { budgetGaps } from "./budgetGaps";
import { budgetTable } from "./budgetTable";
import { ORDER_COLUMNS, ordersTable } from "./ordersTable";
import { cureForOverruns } from "./overrunCure";
import { unplannedText } from "./unplanned";

export const ORDER_NOTE = Object.keys(ORDER_COLUMNS).indexOf("note");

/** Excel's limit on the text of a cell. */
const LONGEST_TEXT = 32_767;
const MOST_WARNINGS = 12;

/** Whether this warning of the product at this index is given elsewhere. */
type IsTold = (index: number, warning: string) => boolean;

/** The products' warnings, each said once with whom it concerns. Past the first few it points to `whereAll`. */
export function warningLines({ products }: DatedPlan, findings: Findings, whereAll: string, isTold?: IsTold): string[] {
  const remarks = new Remarks(MOST_WARNINGS, `see ${whereAll}`);
  products.forEach(({ name, warnings }, index) => {
    for (const warning of unsaid(findings, warnings)) if (!isTold?.(index, warning)) remarks.add(warning, name);
  });
  return remarks.lines(products.length);
}

/** `remarks` are about this table. The gravest comes first, since a cell shows only the start of its text. */
function withPlanNote(table: Table, plan: DatedPlan, findings: Findings, remarks: string[], isTold?: IsTold): Table {
  const note = [
    ...doubtTexts(findings.doubts),
    unplannedText(plan) ?? [],
    ...remarks,
    ...plan.overruns,
    ...cureForOverruns(plan),
    ...plan.notes,
    ...warningLines(plan, findings, "Plan by date in the pane", isTold),
  ];
  const [first = table.columns.map(() => null), ...rest] = table.rows;
  return {
    columns: [...table.columns, { heading: "About the plan" }],
    rows: [[...first, note.flat().join(" ").slice(0, LONGEST_TEXT)], ...rest],
  };
}

/** A product's warnings are in the note of its first order, but for those that every product has. */
export function ordersSpill(plan: DatedPlan, findings: Findings): Table {
  const table = ordersTable(plan);
  const planned = plan.products.filter(hasPlan);
  const common = planned[0]?.warnings.filter((text) => planned.every(({ warnings }) => warnings.includes(text)));
  const told = new Set<number>();
  plan.orders.forEach(({ product }, index) => {
    if (told.has(product)) return;
    told.add(product);
    const row = table.rows[index];
    const own = unsaid(findings, plan.products[product].warnings).filter((text) => !common.includes(text));
    row[ORDER_NOTE] = [plain(row[ORDER_NOTE]) ?? [], own].flat().join(" ");
  });
  const remarks = table.rows.length === 0 ? ["Nothing needs ordering."] : [];
  return withPlanNote(table, plan, findings, remarks, (index, text) => told.has(index) && !common.includes(text));
}

export const budgetSpill = (plan: DatedPlan, findings: Findings): Table =>
  withPlanNote(budgetTable(plan), plan, findings, budgetGaps(plan));
