import { NoAnswer } from "../../analysis/failure";
import { MAX_SHEET_PRODUCTS } from "../../analysis/tableSizes";
import { asPart, type Work } from "../../analysis/work";
import { hasPlan, type DatedPlan } from "../../dated/result";
import type { DatedReading } from "../../inputs/dated/datedReading";
import { slotCount } from "../../inputs/dated/horizon";
import type { ReadByDate } from "../../inputs/dated/readByDate";
import { InputError } from "../../inputs/faults/inputError";
import type { Reading } from "../../inputs/reading";
import { refuseDoubts } from "../../inputs/verify/verify";
import { counted, figure } from "../../model/figure";
import type { Sheet } from "../kit";
import { startSheet, type Run } from "../sheets/frame";
import { summarySheet } from "../sheets/summarySheet";
import type { Summary } from "../summary/summary";
import { budgetSheet } from "./budgetSheet";
import { datedProof } from "./datedProof";
import { datedSummary, datedWarnings } from "./datedSummary";
import { lineLoadSheet } from "./lineLoadSheet";
import { ordersSheet } from "./ordersSheet";
import { purchaseOrdersSheet } from "./purchaseOrdersSheet";
import { stockSheet } from "./stockSheet";
import { needFirstPlan, unplannedText } from "./unplanned";

export interface DatedAnswer {
  finding: string;
  summary: Summary;
  /** The summary's warnings, less those of products that have no plan or that run out. */
  warnings: string[];
  plan: DatedPlan;
  /** The run's reading, with the doubts that bear on a plan by date. */
  reading: Reading;
}

export interface DatedReport extends DatedAnswer {
  /** The orders, the budget, the stock by period and the summary. A plan together adds purchase orders and line load. */
  sheets: Sheet[];
  /** For those of the last two that this plan lacks: what replaces an earlier plan's, which would look current. */
  blanks?: Sheet[];
}

/**
 * Products times slots: 5,000 products over 52 weeks. Even with two orders in every slot, their sheets can be written
 * within 1 GB, and take half of a sheet's rows.
 */
const MAX_SHEET_SLOTS = 260_000;

function refuseTooLarge({ horizon, count }: DatedReading): void {
  const slots = slotCount(horizon);
  const most = Math.min(MAX_SHEET_PRODUCTS, Math.floor(MAX_SHEET_SLOTS / slots));
  if (count <= most) return;
  const length = counted(slots, horizon.slotsPerPeriod > 1 ? "slot" : horizon.period);
  const isShort = horizon.period === "day" || horizon.period === "week";
  const fewer = horizon.slotsPerPeriod > 1 ? ", or lower orders per period" : isShort ? ", or set period to month" : "";
  throw new InputError(
    `Over ${length}, the sheets of a plan by date hold at most ${figure(most)} products, and this table has ${figure(count)}. Plan it in parts${fewer}. Without --out, the command takes larger tables.`,
  );
}

/** Throws an InputError where the sheets would be too large, or doubts are open and the reading is strict. */
export function refuseBeforePlanning(dated: ReadByDate, { hasSheets }: { hasSheets: boolean }): void {
  if (hasSheets) refuseTooLarge(dated);
  refuseDoubts(dated.source);
}

/**
 * What is said of a plan. For one product it throws an InputError for any bad input, and NoAnswer where there is no
 * plan. For a table it throws NoAnswer where shared limits, or a failed solver, leave no product with a plan.
 */
export function answerFrom(dated: ReadByDate, plan: DatedPlan): DatedAnswer {
  const reading = dated.source;
  if (!plan.products.some(hasPlan)) {
    if (plan.together?.message) throw new NoAnswer(plan.together.message);
    if (plan.together?.fellBack) throw new NoAnswer(`${datedProof(plan, false)} Planned alone: ${unplannedText(plan)}`);
  }
  if (!reading.isTable) needFirstPlan(dated, plan);
  const warnings = datedWarnings(reading, plan);
  const summary = datedSummary(reading, plan, warnings);
  return { finding: `${summary.headline} ${summary.outcome}`, summary, warnings, plan, reading };
}

function blankSheet({ source, when }: Run, kind: string): Sheet {
  const finding = `This sheet has been cleared, since the latest plan by date does not use it. You can delete it.`;
  return startSheet({ source, when }, { kind, columnWidths: [100] }, finding).build();
}

/** The answer and its sheets. It throws as `answerFrom` does. */
export function* reportFrom(given: Run, dated: ReadByDate, plan: DatedPlan): Work<DatedReport> {
  const answer = answerFrom(dated, plan);
  const { summary, reading } = answer;
  const run = { ...given, reading };
  const sheets = [
    yield* asPart(0, 0.4, ordersSheet(run, plan, summary.headline)),
    budgetSheet(run, plan),
    yield* asPart(0.4, 0.8, stockSheet(run, plan)),
    summarySheet(run, summary),
  ];
  const further = {
    "purchase orders": yield* asPart(0.8, 0.9, purchaseOrdersSheet(run, plan)),
    "line load": lineLoadSheet(run, plan),
  };
  const blanks: Sheet[] = [];
  for (const [kind, sheet] of Object.entries(further)) {
    if (sheet) sheets.push(sheet);
    else blanks.push(blankSheet(run, kind));
  }
  return { ...answer, sheets, blanks };
}
