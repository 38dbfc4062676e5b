import { reviewMapping } from "../../src/inputs/review";
import { SAMPLES } from "../../src/taskpane/inputs/samples";
import { firstPlan } from "../../src/taskpane/results/firstPlan";

const firstFor = (grid) => firstPlan(reviewMapping([grid], { trueBlanks: true }));

test.each([
  ["short", "solve"],
  ["starter", "solve"],
  ["line", "together"],
  ["seasonal", "by date"],
  ["shared", "by date"],
])("the %s sample calls for %s", (name, plan) => {
  expect(firstFor(SAMPLES[name]().cells.map((row) => row.map((cell) => cell?.value ?? cell)))).toBe(plan);
});

const YEARLY = { "Annual demand": [900, 600] };
const MONTHS = { Jan: [80, 40], Feb: [90, 50], Mar: [70, 60] };
const ON_HAND = { "On hand": [40, 10] };
const onLines = (...Line) => ({ Line, "Production rate": [9000, 8000] });

test.each([
  ["a plain table", YEARLY, "solve"],
  ["stock but no months", { ...YEARLY, ...ON_HAND }, "solve"],
  ["months but no stock", MONTHS, "solve"],
  ["months and stock", { ...MONTHS, ...ON_HAND }, "by date"],
  ["a line each", { ...YEARLY, ...onLines("Press", "Lathe") }, "solve"],
  ["bought items of one product line", { ...YEARLY, Line: ["Marine", "Marine"] }, "solve"],
  ["one line", { ...YEARLY, ...onLines("Press", "press") }, "together"],
  ["a total", { ...YEARLY, "Total stock value": [900, 900] }, "together"],
  ["one line and months", { ...MONTHS, ...onLines("Press", "Press") }, "by date"],
  ["a supplier's minimum", { ...YEARLY, "Minimum order value": [500, 500] }, "by date"],
])("the first button for %s", (_, more, plan) => {
  const costs = { "Unit cost": [5, 6], "Order cost": [60, 60], "Holding cost": [2, 2] };
  const columns = Object.entries<unknown[]>({ Item: ["Rope", "Tarp"], ...costs, ...more });
  const rows = [0, 1].map((row) => columns.map(([, cells]) => cells[row]));
  expect(firstFor([columns.map(([heading]) => heading), ...rows])).toBe(plan);
});
