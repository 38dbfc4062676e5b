import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { workbookBytes } from "../src/cli/writeWorkbook";
import { seasonalSample } from "../src/report/dated/seasonalSample";
import { sharedSample } from "../src/report/dated/sharedSample";
import { EXAMPLES } from "../src/report/sheets/examples";
import { inputsSheet } from "../src/report/sheets/inputsSheet";
import type { Sheet } from "../src/report/kit/sheet";
import { SheetBuilder } from "../src/report/kit/sheetBuilder";
import { figures } from "../src/report/kit/table";
import { STYLES } from "../src/report/kit/theme";

// Writes the sample workbooks, from the pane's starting sheets and from products.csv: npx tsx samples/make.ts

function productsSheet(): Sheet {
  const lines = readFileSync(path.join(__dirname, "products.csv"), "utf8").trim().split(/\r?\n/);
  const [headings, ...products] = lines.map((line) => line.split(","));
  const builder = new SheetBuilder({
    kind: "inputs",
    name: "Products",
    title: "Inputs for several products",
    subtitle: "These figures are illustrative. Replace them with your own, in any one currency. Time is in years.",
    columnWidths: headings.map((_, column) => (column === 0 ? 16 : 12)),
  });
  builder.freeze(1);
  builder.table({
    mixed: true,
    columns: headings.map((heading, column) => (column === 0 ? { heading } : figures(heading, "exact"))),
    rows: products.map(([name, ...cells]) => [
      name,
      ...cells.map((text) => ({ value: /^\d/.test(text) ? Number(text) : text, style: STYLES.input })),
    ]),
  });
  return builder.build();
}

for (const [file, sheet] of Object.entries({
  "one-product.xlsx": inputsSheet(EXAMPLES.starter),
  "products.xlsx": productsSheet(),
  "seasonal.xlsx": seasonalSample(),
  "shared.xlsx": sharedSample(),
})) {
  void workbookBytes([sheet]).then((bytes) => writeFileSync(path.join(__dirname, file), bytes));
}
