import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { openFile } from "../../src/cli/read/openFile";
import { workbookBytes } from "../../src/cli/writeWorkbook";
import { hasPlan } from "../../src/dated/result";
import { contentOf } from "../../src/inputs/text/cells";
import { EXAMPLES } from "../../src/report/sheets/examples";
import { scratchFolder } from "../cli/support";
import { EVERYTHING } from "../report/support";
import {
  FAILING_HOST,
  halfYearOf,
  MONTHS,
  plannedByDate,
  reportedTogether,
  seasonalTable,
  SHARING,
  tableOf,
  WEEKS,
} from "../support/datedRuns";
import { mismatches, saveAgain, spoilt } from "./libreOffice";

const faulty = seasonalTable(60);
for (let row = 2; row < faulty.length; row += 9) faulty[row][15] = "tbc";

const PLANS = {
  "a table by month": faulty,
  "a table by week": seasonalTable(3, WEEKS),
  "a made product, four times a month": { ...EVERYTHING, "on hand": 1000, "on order": 500, "orders per period": 4 },
  "the paper's Example 1": EXAMPLES.example1.inputs,
  "thirds of a unit, by the billion": { "fixed demand": 1e10 / 3, K: 6e6, tau1: 1.1, h: 0.3 },
};
const ALL_SHARING = Object.values(SHARING).flat();
const TOGETHER = {
  "a supplier, lines, a choice and a budget": () =>
    reportedTogether(halfYearOf(ALL_SHARING, { "Purchase budget": 7000 })),
  "orders at their minimum": () => reportedTogether(halfYearOf(SHARING.bought, { "Minimum order value": 3000 })),
  "the separate plans of a failed solver": () =>
    reportedTogether(halfYearOf([...SHARING.bought, ...SHARING.peaked]), FAILING_HOST),
};
// Its plan is 300 in January and 300 in April.
const LID = tableOf(MONTHS.slice(0, 6), [
  { SKU: "=Lid", K: 40, h: 1.2, "On hand": 20, "Safety stock": 20, demand: Array(6).fill(100) },
]);
const FIRST_SLOT = 4;

const { folder } = scratchFolder();
const [written, saved] = [folder(), folder()];
const reports = new Map();

const rowsLabelled = (rows, label) => rows.filter((row) => row[1] === label);

function withFirstLot(sheet, units) {
  const cells = sheet.cells.map((row) => [...row]);
  rowsLabelled(cells, "Lot that arrives")[0][FIRST_SLOT] = units;
  return { ...sheet, cells };
}

beforeAll(async () => {
  for (const [name, inputs] of Object.entries(PLANS)) reports.set(name, plannedByDate(inputs));
  for (const [name, report] of Object.entries(TOGETHER)) reports.set(name, await report());
  const stock = plannedByDate(LID).sheets[2];
  reports.set("other lots", { sheets: [stock, ...[350, 290, 150].map((units) => withFirstLot(stock, units))] });
  const files = [...reports.keys()].map((name) => path.join(written, `${name}.xlsx`));
  for (const [i, { sheets }] of [...reports.values()].entries())
    writeFileSync(files[i], await workbookBytes(sheets.map(spoilt)));
  saveAgain(files, saved);
}, 300_000);

async function calculated(name, sheetIndex) {
  const tabs = await openFile(path.join(saved, `${name}.xlsx`));
  return (await tabs[sheetIndex].read()).rows.map((row) => row.map(contentOf));
}

describe.each(Object.keys({ ...PLANS, ...TOGETHER }))("%s", (name) => {
  test("the stock sheet's formulas give the plan's closing stock", async () => {
    const planned = reports.get(name).plan.products.filter(hasPlan);
    const rows = rowsLabelled(await calculated(name, 2), "Closing stock");
    expect(rows.map(([verdict]) => verdict)).toEqual(
      planned.map(({ runOut }) => (runOut ? "OK if deliveries are hurried" : "OK")),
    );
    planned.forEach(({ closing, demand }, i) => {
      const gaps = closing.map((units, slot) => Math.abs(rows[i][FIRST_SLOT + slot] - units));
      expect(Math.max(...gaps)).toBeLessThan(1e-8 * Math.max(...demand));
    });
  });

  test("the budget's formulas give the plan's figures, and it reconciles", async () => {
    const rows = await calculated(name, 1);
    expect(mismatches(reports.get(name).sheets[1], rows)).toEqual([]);
    expect(rows.filter((row) => row.includes("OK"))).toHaveLength(4);
  });
});

test.each(Object.keys(TOGETHER))("for %s, the purchase orders add up, and names stay text", async (name) => {
  const rows = await calculated(name, 4);
  expect(mismatches(reports.get(name).sheets[4], rows)).toEqual([]);
  expect(rows.map((row) => row.slice(1, 3))).toContainEqual(["=cmd", "+1"]);
});

test.each([
  [0, "OK", [220, 120, 20, 220, 120, 20]],
  [1, "OK", [270, 170, 70, 270, 170, 70]],
  [2, "Below safety stock", [210, 110, 10, 210, 110, 10]],
  [3, "Runs short", [70, -30, -130, 70, -30, -130]],
])("another lot typed on stock sheet %i gives %s", async (index, verdict, closing) => {
  const rows = await calculated("other lots", index);
  expect(rowsLabelled(rows, "Closing stock")).toEqual([[verdict, "Closing stock", 20, 20, ...closing]]);
  expect(rowsLabelled(rows, "Demand")[0][0]).toBe("=Lid");
});

test("the summary and a year's budget print on one page each", async () => {
  const [, budget, , summary] = reports.get("a table by month").sheets;
  writeFileSync(path.join(written, "pages.xlsx"), await workbookBytes([budget, summary]));
  saveAgain([path.join(written, "pages.xlsx")], saved, "pdf");
  expect(readFileSync(path.join(saved, "pages.pdf"), "latin1").match(/\/Type\s*\/Page\b/g)).toHaveLength(2);
}, 120_000);
