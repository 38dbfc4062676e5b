import { figures, SheetBuilder, STYLES, type Entry, type Format, type Row, type Sheet } from "../kit";

const SHARE: Format = { decimals: 0, unit: "%" };
const PRICE: Format = { decimals: 2 };

const FOR_ALL: [label: string, value: number | string, format: Format, help: string][] = [
  ["Holding rate", 0.22, SHARE, "What it costs to keep stock, as a share of its value."],
  ["Working days", 250, "whole", "How many days the line works."],
  ["Hours per day", 16, "whole", "Two shifts."],
  ["Line availability", 0.9, SHARE, "The rest of the line's time goes on maintenance."],
  ["Total green budget", 20_000, "whole", "For all the products together."],
  ["Sourcing", "choose", "whole", "Lets Greenlot buy in a product that has a supplier's price."],
];

const COLUMNS: [heading: string, format: Format][] = [
  ["Line", "whole"],
  ["Current price", PRICE],
  ["Current demand", "whole"],
  ["Price elasticity", { decimals: 1 }],
  ["Material cost", PRICE],
  ["Setup cost", "whole"],
  ["Setup time (hours)", { decimals: 1 }],
  ["Production rate", "whole"],
  ["Supplier unit price", PRICE],
  ["Supplier order cost", "whole"],
  ["Green pilot spend", "whole"],
  ["Green pilot demand", "whole"],
];

// prettier-ignore
const PRODUCTS: [string, ...(number | string)[]][] = [
  ["Housing",    "Press", 42,  30_000, 2.4, 22,   2000,  12, 120_000, "none", "none", 6000, 900],
  ["Lid",        "Press", 12,  64_000, 2.6, 6.8,  450,   6,  260_000, "none", "none", 3000, 1800],
  ["Bracket",    "Press", 19,  41_000, 2.8, 11.4, 900,   8,  150_000, 12.6,   240,    3000, 1100],
  ["Impeller",   "Press", 105, 8200,   2.5, 58.5, 1200,  16, 36_000,  "none", "none", 8000, 400],
  ["Valve body", "Press", 68,  3600,   2.3, 37,   3100,  12, 54_000,  52,     480,    "none", "none"],
  ["Gasket",     "Press", 2.4, 90_000, 2.2, 1.15, 620,   4,  900_000, "none", "none", "none", "none"],
];

const input = (value: number | string, format: Format): Entry => ({ value, format, style: STYLES.input });

/** A table of products that share a line and a budget, to type over. */
export function lineSample(): Sheet {
  const builder = new SheetBuilder({
    kind: "inputs",
    name: "Greenlot line",
    title: "Products that share a line",
    subtitle: "These figures are illustrative. Replace them with your own, in any one currency.",
    columnWidths: [22, ...COLUMNS.map(() => 11)],
  });
  builder.paragraph("Blue on yellow is yours to change. Demand, rates and spends are for a year.", STYLES.note);
  builder.table({
    mixed: true,
    columns: [{ heading: "Input" }, figures("Value"), { heading: "Help", span: 6 }],
    rows: FOR_ALL.map(([label, value, format, help]) => [
      label,
      { ...input(value, format), choices: typeof value === "string" ? ["given", "choose"] : undefined },
      { value: help, style: STYLES.note },
    ]),
  });
  builder.gap();
  builder.table({
    columns: [{ heading: "Product" }, ...COLUMNS.map(([heading, format]) => figures(heading, format))],
    rows: PRODUCTS.map(([name, ...values]): Row => [
      { value: name, style: STYLES.input },
      ...values.map((value, i) => input(value, COLUMNS[i][1])),
    ]),
  });
  return builder.build();
}
