import { answerTo, isPlanned, orBadInput } from "../analysis/answer";
import { limitWorths, PRICED_LIMITS } from "../analysis/limits";
import type { RowStudy } from "../analysis/portfolio";
import type { Reading } from "../inputs/reading";
import { ifPriced, LABELS, PLAN_COLUMNS, planCells, STATUS_COLUMNS, statusCells } from "./answerColumns";
import { gainOverToday } from "./planTables";
import { figures, type Column, type Table, type Value } from "./table";
import { warningsOf } from "./verdicts";

const EXTRAS = [LABELS.revenue, LABELS.demand, LABELS.cycle, LABELS.gain, LABELS.bound];

/** OPTIMUM_PLAN for a table, and the portfolio sheet. */
export const PRODUCT_COLUMNS: Column[] = [
  { heading: "Product" },
  ...PLAN_COLUMNS,
  ...EXTRAS.map((heading) => figures(heading)),
  { heading: "Status" },
  { heading: "Note" },
];

export function productRow(name: string, row: RowStudy): Value[] {
  if (!("plan" in row)) return [name, ...planCells(row), ...EXTRAS.map(() => null), ...statusCells(row)];
  const { plan, best } = row;
  const warnings = warningsOf(row).map(({ brief }) => brief);
  return [
    name,
    ...planCells(plan),
    ifPriced(plan, plan.price * plan.demand),
    plan.demand,
    plan.lot / plan.demand,
    gainOverToday(row) ?? null,
    isPlanned(best) ? ifPriced(best, best.bound) : null,
    ...statusCells(plan, warnings.join("; ") || null),
  ];
}

/** OPTIMUM_LIMITS for a table: what one more unit of each limit is worth to each product. */
export function limitsByProduct(reading: Reading): Table {
  const row = (index: number): Value[] => {
    const product = orBadInput(() => reading.product(index));
    const answer = "problem" in product ? answerTo(product.problem) : product;
    if (!("problem" in product && isPlanned(answer)))
      return [null, ...PRICED_LIMITS.map(() => null), ...statusCells(answer)];
    const worths = limitWorths(product.problem, answer);
    const binding = worths.filter(({ status }) => status === "binding").map(({ name }) => name);
    return [binding.join(", ") || "none", ...worths.map(({ worth }) => worth ?? null), ...statusCells(answer)];
  };
  return {
    columns: [
      { heading: "Product" },
      { heading: "Binding" },
      ...PRICED_LIMITS.map((name) => figures(`Worth of ${name}`)),
      ...STATUS_COLUMNS,
    ],
    rows: Array.from({ length: reading.count }, (_, index) => [reading.name(index), ...row(index)]),
  };
}
