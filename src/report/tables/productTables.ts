import { answerTo, isPlanned } from "../../analysis/answer";
import { orBadInput } from "../../analysis/failure";
import { ADDED_LIMITS, addedLimitWorths, limitWorths, PRICED_LIMITS } from "../../analysis/limits";
import type { RowStudy } from "../../analysis/portfolio";
import type { Reading } from "../../inputs/reading";
import { figures, type Column, type Table, type Value } from "../kit/table";
import { ADDED_FIGURES, addedFigures } from "./addedFigures";
import {
  ifPriced,
  LABELS,
  lacksUnitCost,
  PLAN_COLUMNS,
  planCells,
  STATUS_COLUMNS,
  statusCells,
  WITHOUT_UNIT_COST,
} from "./answerColumns";
import { warningsOf } from "./verdicts";

const EXTRAS = [LABELS.revenue, LABELS.demand, LABELS.cycle, LABELS.gain, LABELS.bound];

/** The released columns of a table of products. The last is the note. */
export const FIRST_COLUMNS: Column[] = [
  { heading: "Product" },
  ...PLAN_COLUMNS,
  ...EXTRAS.map((heading) => figures(heading)),
  { heading: "Status" },
  { heading: "Note" },
];
const ADDED_COLUMNS: Column[] = ADDED_FIGURES.map(([key]) => figures(LABELS[key]));

/** OPTIMUM_PLAN for a table, and the portfolio sheet. */
export const PRODUCT_COLUMNS: Column[] = [...FIRST_COLUMNS, ...ADDED_COLUMNS];

const blanks = (list: readonly unknown[]): null[] => list.map(() => null);

/** A product's cells under PRODUCT_COLUMNS. */
export function productRow(name: string, row: RowStudy, warnings = "plan" in row ? warningsOf(row) : []): Value[] {
  if (!("plan" in row))
    return [name, ...planCells(row), ...blanks(EXTRAS), ...statusCells(row), ...blanks(ADDED_COLUMNS)];
  const { problem, plan, best } = row;
  const added = addedFigures(problem, plan);
  const notes = warnings.map(({ brief }) => brief);
  if (lacksUnitCost(row)) notes.unshift(`cost is ${WITHOUT_UNIT_COST}`);
  // Unlike spreading, concat leaves no spare room in the row, and a table may have 100,000 of them.
  return ([name] as Value[]).concat(
    planCells(plan),
    [
      ifPriced(plan, plan.price * plan.demand),
      plan.demand,
      plan.lot / plan.demand,
      row.comparison?.gain ?? null,
      isPlanned(best) ? ifPriced(best, best.bound) : null,
    ],
    statusCells(plan, notes.join("; ") || null),
    ADDED_FIGURES.map(([key]) => added[key] ?? null),
  );
}

/**
 * OPTIMUM_LIMITS for a table: what one more unit of each limit is worth to each product. A lot multiple has no next
 * unit, so its column holds the worth of lifting it.
 */
export function limitsByProduct(reading: Reading): Table {
  const row = (index: number): Value[] => {
    const product = orBadInput(() => reading.product(index));
    const answer = "problem" in product ? answerTo(product.problem) : product;
    if (!("problem" in product && isPlanned(answer))) return [null, ...blanks(PRICED_LIMITS), ...statusCells(answer)];
    const [first, added] = [limitWorths(product.problem, answer), addedLimitWorths(product.problem, answer)];
    const binding = [...first, ...added].filter(({ status }) => status === "binding").map(({ name }) => name);
    return [
      binding.join(", ") || "none",
      ...first.map(({ worth }) => worth ?? null),
      ...statusCells(answer),
      ...added.map(({ worth, lifted }) => worth ?? lifted ?? null),
    ];
  };
  return {
    columns: [
      { heading: "Product" },
      { heading: "Binding" },
      ...PRICED_LIMITS.map((name) => figures(`Worth of ${name}`)),
      ...STATUS_COLUMNS,
      ...ADDED_LIMITS.map((name) => figures(`Worth of ${name === "lot multiple" ? "lifting " : ""}${name}`)),
    ],
    rows: Array.from({ length: reading.count }, (_, index) => [reading.name(index), ...row(index)]),
  };
}
