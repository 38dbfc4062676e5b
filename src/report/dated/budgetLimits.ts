// What a plan together adds to the budget sheet: the purchase budget and the totals, under the same periods.
import type { DatedPlan } from "../../dated/result";
import { isOver } from "../../dated/sharedUse";
import type { LimitKind, LimitUse } from "../../dated/together/result";
import { capitalised } from "../../model/figure";
import { figures, gridCode, STYLES, type Row, type SheetBuilder } from "../kit";
import { moneyDigits, moneyText } from "../summary/digits";
import { periodLabels } from "./words";

/** What is held against each limit. */
const MEASURES: Partial<Record<LimitKind, string>> = {
  "purchase budget":
    "The purchase budget counts the bought lots that arrive, without shared order costs or what was already on order.",
  "total stock value":
    "Total stock value counts closing stock at list cost, so it may differ from the closing stock value.",
  "total space": "Total space counts closing stock.",
  "total carbon": "Total carbon counts the whole plan's emissions, at their rate a year.",
};

const limitsIn = ({ together }: DatedPlan): LimitUse[] => together?.limits.filter(({ kind }) => MEASURES[kind]) ?? [];

function addLimit(builder: SheetBuilder, plan: DatedPlan, limit: LimitUse): void {
  const { kind, per, available, used } = limit;
  const usedAlone = plan.together!.fellBack ? undefined : limit.usedAlone;
  const headings = per === "horizon" ? ["A year"] : periodLabels(plan.horizon);
  const left = used.map((amount, at) => ({
    value: Math.round((available - amount) * 100) / 100 + 0,
    formula: `=ROUND({${kind} available ${at}}-{${kind} used ${at}},2)`,
  }));
  const rows: Row[] = [
    ["Available", ...used.map((_, at) => ({ value: available, key: `${kind} available ${at}` }))],
    ["Used", ...used.map((value, at) => ({ value, key: `${kind} used ${at}` }))],
    ["Left", ...left],
    ...(usedAlone ? [["Used by separate plans", ...usedAlone]] : []),
  ];
  builder.gap();
  const placed = builder.table({
    columns: [{ heading: capitalised(kind) }, ...headings.map((text) => figures(text))],
    rows,
  });
  builder.look(placed.rows(0, rows.length, 1), { numberFormat: gridCode(moneyDigits(available)) });
  builder.look(placed.rows(2), STYLES.total);
  usedAlone?.forEach((amount, at) => {
    if (isOver(amount, available)) builder.look(placed.cells(at + 1, 3, 1), STYLES.warning);
  });
}

export function addLimitRows(builder: SheetBuilder, plan: DatedPlan): void {
  for (const limit of limitsIn(plan)) addLimit(builder, plan, limit);
}

export function notesOnSharing(plan: DatedPlan): string[] {
  const shared = plan.together?.sharedOrderCost;
  return [
    ...(shared ? [`Setups and orders include ${moneyText(shared)} of shared order costs.`] : []),
    ...limitsIn(plan).map(({ kind }) => MEASURES[kind]!),
  ];
}
