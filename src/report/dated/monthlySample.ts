// The layout of the samples that have demand by month: figures for all products, and then a row for each.
import { figures, SheetBuilder, STYLES, type Entry, type Format, type Row, type Sheet } from "../kit";

export type Column = [heading: string, width: number, format?: Format];
export type ForAll = [label: string, value: number, format: Format, help: string];

export const PRICE: Format = { decimals: 2 };

export const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"
  .split(" ")
  .map((month): Column => [month, 6, "whole"]);

export const HOLDING_RATE: ForAll = [
  "Holding rate",
  0.24,
  { decimals: 0, unit: "%" },
  "What it costs to keep stock for a year, as a share of its value.",
];
export const PAYMENT_DAYS: ForAll = ["Payment days", 30, "whole", "From a delivery to its payment."];

const input = (value: number | string, format?: Format): Entry => ({ value, format, style: STYLES.input });

export function monthlySample(
  names: { name: string; title: string },
  forAll: ForAll[],
  columns: Column[],
  products: (number | string)[][],
): Sheet {
  const builder = new SheetBuilder({
    kind: "inputs",
    ...names,
    subtitle: "These figures are illustrative. Replace them with your own, in any one currency.",
    columnWidths: columns.map(([, width]) => width),
  });
  builder.paragraph(
    "Blue on yellow is yours to change. Each month holds the units that you expect to sell.",
    STYLES.note,
  );
  builder.table({
    mixed: true,
    columns: [{ heading: "Input" }, figures("Value"), { heading: "Help", span: 9 }],
    rows: forAll.map(([label, value, format, help]) => [
      label,
      input(value, format),
      { value: help, style: STYLES.note },
    ]),
  });
  builder.gap();
  builder.table({
    columns: columns.map(([heading, , format]) => ({ heading, format })),
    rows: products.map((values): Row => values.map((value, i) => input(value, columns[i][2]))),
  });
  return { ...builder.build(), frozenColumns: 2 };
}
