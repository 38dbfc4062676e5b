import { yearOf, type Together } from "../../joint/planReading";
import type { TotalName } from "../../joint/result";
import { figure } from "../../model/figure";
import { figures, type Column, type Row, type Table } from "../kit";
import { columnOf, PRODUCT_COLUMNS, productRow } from "../tables/productTables";
import { jointProof, studyIn, sumsOf } from "./verdict";

/** OPTIMUM_JOINT: the columns of OPTIMUM_PLAN, then each product's place on its line. */
export function jointTable(together: Together): Table {
  const { products, status } = together.joint;
  return {
    columns: [
      ...PRODUCT_COLUMNS,
      { heading: "Line" },
      figures("Outsourced share"),
      figures("Periods between runs (k)"),
      figures("Share of the line"),
    ],
    rows: products.map(({ name, sold, line, outsourcedShare, k, lineShare }, index) => {
      const row = productRow(name, studyIn(together, index));
      // There is one bound for all the products, and OPTIMUM_JOINT_LIMITS gives it.
      row[columnOf("bound")] = null;
      if (sold) row[columnOf("status")] = status;
      return [...row, line ?? null, outsourcedShare, k ?? null, lineShare];
    }),
  };
}

/** What one more of each total is, to follow "the worth of one more". */
export const TOTAL_UNITS: Record<TotalName, string> = {
  "total green budget": "unit of money a year",
  "total stock value": "unit of money in stock",
  "total space": "unit of space",
  "total carbon": "unit of carbon a year",
};

/** OPTIMUM_JOINT_LIMITS: the plan's total with its bound, then each line and each total. */
export function jointLimitsTable(together: Together): Table {
  const { joint } = together;
  const { word, together: total, bound, separate, costOfSharing, gapShare } = sumsOf(joint);
  const { hours } = yearOf(together);
  const fact = (label: string, value: number | undefined, note: string): Row => [
    label,
    value ?? null,
    null,
    null,
    note,
  ];
  const perHour = `A share of the year. The worth is that of one more hour, of ${figure(hours)} a year.`;
  return {
    mixed: true,
    columns: [
      { heading: "Item" },
      figures("Used"),
      figures("Available"),
      figures("Worth of more"),
      { heading: "Note" },
    ],
    rows: [
      fact(`Total ${word}`, total, ["Money a year.", ...joint.warnings].join(" ")),
      fact(`Bound on ${word}`, bound, jointProof(joint)),
      fact("Distance from the bound", gapShare, "A share of the bound."),
      fact(`Total ${word} of separate plans`, separate, "With a line for each product, and no totals."),
      fact("Cost of sharing", costOfSharing, "Money a year."),
      ...joint.lines.map(({ name, used, available, worth }) => [name, used, available, worth / hours, perHour]),
      ...joint.totals.map(({ name, used, available, worth }) => [
        name,
        used,
        available,
        worth,
        `The worth is that of one more ${TOTAL_UNITS[name]}.`,
      ]),
    ],
  };
}

/** OPTIMUM_SCHEDULE: every run in one turn of each wheel. A run starts with its setup and ends with its rework. */
export function scheduleTable(together: Together): Table {
  const { lines, products } = together.joint;
  const { days, isCalendar } = yearOf(together);
  const inDays = (heading: string): Column =>
    figures(`${heading}, in ${isCalendar ? "days" : "working days"}`, { decimals: 2 });
  return {
    columns: [
      { heading: "Line" },
      { heading: "Product" },
      inDays("Start"),
      inDays("End"),
      inDays("Setup"),
      figures("Period", { decimals: 0 }),
      figures("Units made", { decimals: 0 }),
    ],
    rows: lines.flatMap(({ name, runs }) =>
      runs.map(({ product, period, start, end }) => {
        const { name: made, setupTime, plan, outsourcedShare } = products[product];
        return [name, made, start * days, end * days, setupTime * days, period + 1, (1 - outsourcedShare) * plan.lot];
      }),
    ),
  };
}
