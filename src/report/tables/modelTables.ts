import type { Product } from "../../inputs/reading";
import { COST_NAMES, costsPerCycle, energyPerCycle, totalOf, type CostName } from "../../model/costs";
import { cycleOf } from "../../model/cycle";
import { figuresOf } from "../../model/planFigures";
import type { Plan } from "../../model/plant";
import { hasPrice } from "../../model/problem";
import { valuePlan } from "../../model/profit";
import { figures, isEntry, listTable, styled, STYLES, type Entry, type Row, type Style, type Table } from "../kit";
import { lacksUnitCost, NEEDS_PRICE, WITHOUT_UNIT_COST } from "./planResults";

// The model's equations as tables. Each figure has a key, under which the results sheet finds its native formula.

type Item = [label: string, key: string, value: Entry["value"], unit: string];

export function itemTable(items: Item[]): Table {
  const rows = items.map(([label, key, value, unit]) => [label, { key, value }, unit]);
  return listTable(["Item", "Value", "Unit"], rows);
}

export function cycleTable({ problem }: Product, plan: Plan): Table {
  const cycle = cycleOf(problem.plant, plan);
  return itemTable([
    ["Demand (D)", "D", cycle.demand, "units a year"],
    ["Cycle (T)", "T", cycle.length, "years"],
    ["Production time (u1)", "u1", cycle.productionTime, "years"],
    ["Rework time (u2)", "u2", cycle.reworkTime, "years"],
    ["Run-down time (u3)", "u3", cycle.rundownTime, "years"],
    ["Good stock after production (S1)", "S1", cycle.stockAfterProduction, "units"],
    ["Good stock after rework (S2)", "S2", cycle.stockAfterRework, "units"],
    ["Good stock after delivery (H)", "H", cycle.stockAfterDelivery, "units"],
  ]);
}

export const COST_LABELS: Record<CostName, string> = {
  PSC: "Setup",
  VPC: "Production",
  FOC: "Fixed outsourcing",
  VOC: "Variable outsourcing",
  RC: "Rework",
  HCR: "Holding in rework",
  HCPD: "Holding",
  IGP: "Green investment",
};

/** A figure for one cycle and for a year. */
export function cycleAndYear(label: string, key: string, value: number, years: number): Entry[] {
  return [{ value: label }, { key, value }, { key: `${key} a year`, value: value / years }];
}

/** Revenue, the eight costs, their total and the profit. */
export function mainCostTable(product: Product, plan: Plan): Table {
  const { problem } = product;
  const [costs, energy] = [costsPerCycle(problem.plant, plan), energyPerCycle(problem.plant, plan)];
  const { demand, profit } = valuePlan(problem.plant, plan);
  const years = plan.lot / demand;
  const row = (label: string, key: string, value: number, energyPart?: number, style?: Style): Row => {
    const share =
      energyPart === undefined ? { value: null } : { key: `${key} energy`, value: value && energyPart / value };
    return styled([...cycleAndYear(label, key, value, years), share], style);
  };
  const priced = (made: Row): Row => (hasPrice(problem) ? made : [made[0], NEEDS_PRICE, NEEDS_PRICE]);
  const total = lacksUnitCost(product) ? `Total cost, ${WITHOUT_UNIT_COST}` : "Total cost";
  return {
    columns: [{ heading: "Item" }, figures("Per cycle"), figures("Per year"), figures("Energy share", "percent")],
    rows: [
      priced(row("Revenue", "revenue", plan.price * plan.lot, undefined, STYLES.strong)),
      ...COST_NAMES.map((name) => row(`${COST_LABELS[name]} (${name})`, name, costs[name], energy[name])),
      row(total, "cost", totalOf(costs), totalOf(energy), STYLES.total),
      priced(row("Profit (TEP)", "profit", profit * years, undefined, STYLES.total)),
    ],
  };
}

/** Scrap and the carbon charge, which the eight costs already include. Where there is no such cost, its row says none. */
export function ofWhichRows({ problem }: Product, plan: Plan): Row[] {
  const { scrapCost, carbonCost } = figuresOf(problem, plan);
  const years = cycleOf(problem.plant, plan).length;
  const row = (label: string, key: string, yearly: number | undefined): Row =>
    yearly === undefined ? [label, "none", "none"] : cycleAndYear(label, key, yearly * years, years);
  return [row("Of which scrap", "scrap", scrapCost), row("Of which carbon charge", "carbon charge", carbonCost)];
}

/** TEP_COSTS. */
export function costTable(product: Product, plan: Plan): Table {
  const table = mainCostTable(product, plan);
  return { ...table, rows: [...table.rows, ...ofWhichRows(product, plan).filter(([, cost]) => isEntry(cost))] };
}
