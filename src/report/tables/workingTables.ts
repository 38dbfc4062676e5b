import type { Study } from "../../analysis/review";
import { carbonPerCycle, COST_NAMES, totalOf } from "../../model/costs";
import { capacity } from "../../model/cycle";
import { plantAt } from "../../model/tiers";
import { figures, styled, STYLES, type Column, type Row, type Table } from "../kit";
import { LABELS } from "./answerColumns";
import type { Traced } from "./inputTables";
import { COST_LABELS, cycleAndYear, itemTable } from "./modelTables";
import { NOT_GIVEN, resultsOf, unitOf, type ResultName } from "./planResults";

// The tables that only the results sheet has.

/** The steps between the inputs and the costs. */
export function workingsTable({ problem, plan }: Study, { values }: Traced): Table {
  const plant = plantAt(problem, plan.lot);
  const made = (1 - plant.outsourcedShare) * plan.lot;
  const order = (values["supplier order cost"] ?? values.alpha1) === undefined ? "none" : plant.supplierOrderCost;
  const quote = (values["supplier unit price"] ?? values.alpha2) === undefined ? "none" : plant.supplierUnitPrice;
  return itemTable([
    ["Unit production cost (C)", "C", plant.unitCost, "money per unit"],
    ["Holding cost used", "holding", plant.holdingCost, "money per unit a year"],
    ["Supplier order cost used", "order", order, "money per order"],
    ["Supplier unit price used", "quote", quote, "money per unit"],
    ["Units made", "made", made, "units a cycle"],
    ["Units reworked", "defective", plant.defectRate * made, "units a cycle"],
    ["Line capacity", "capacity", plant.supply === "bought" ? "no limit" : capacity(plant), "units a year"],
  ]);
}

export const todayColumn = ({ comparison }: Study): Column => figures(comparison ? "Today" : `Today (${NOT_GIVEN})`);

/** Some results of the plan, beside those of today's. */
export function stockTable(study: Study, names: readonly ResultName[]): Table {
  const [planned, today] = [resultsOf(study), study.comparison && resultsOf(study, study.comparison.today)];
  const rows = names.map((key): Row => {
    const value = planned(key);
    return [LABELS[key], value === null ? NOT_GIVEN : { key, value }, today?.(key) ?? null, unitOf(key, study)];
  });
  return {
    mixed: true,
    columns: [{ heading: "Item" }, figures("Plan"), todayColumn(study), { heading: "Unit", span: 3 }],
    rows,
  };
}

export const CYCLE_AND_YEAR = [{ heading: "Item" }, figures("Per cycle"), figures("Per year")];

/** Emissions by the cost that each is charged to. */
export function carbonTable({ problem, plan }: Study): Table {
  const emitted = carbonPerCycle(problem.plant, plan);
  const row = (label: string, key: string, value: number | undefined): Row =>
    value === undefined
      ? [label, NOT_GIVEN, NOT_GIVEN]
      : cycleAndYear(label, `${key} carbon`, value, plan.lot / plan.demand);
  const causes = COST_NAMES.filter((name) => name !== "IGP").map((name) =>
    row(COST_LABELS[name], name, emitted?.[name]),
  );
  const total = row("Total emissions", "all", emitted && totalOf(emitted));
  return { columns: CYCLE_AND_YEAR, rows: [...causes, styled(total, STYLES.total)] };
}
