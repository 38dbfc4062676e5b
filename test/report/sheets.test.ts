import { NoAnswer } from "../../src/analysis/failure";
import { needStudy } from "../../src/analysis/review";
import { sourcing } from "../../src/analysis/sourcing";
import { finish } from "../../src/analysis/work";
import { readInputs } from "../../src/inputs/read";
import { EXAMPLES } from "../../src/report/sheets/examples";
import { inputsSheet } from "../../src/report/sheets/inputsSheet";
import { mapSheet } from "../../src/report/sheets/pictureSheets";
import { solveAll } from "../../src/report/solution";
import { sourcingSheet } from "../../src/report/sheets/sourcingSheet";
import { STYLES } from "../../src/report/kit/theme";
import { differences } from "../../src/report/sheets/trials";
import { everySheet, runOf } from "../support/everySheet";
import { EXAMPLE_1, wildPlant } from "../support/plants";
import { BOUGHT, cellsIn, EVERYTHING, rowOf } from "./support";

function expectSound(sheet) {
  expect(
    JSON.stringify(sheet, (_, value) => (typeof value === "number" && !isFinite(value) ? "NaN" : value)),
  ).not.toMatch(/NaN|undefined|∞|\{[a-zA-Z]/);
  expect(sheet.cells[1][0]).toMatch(/^From Costs!A1:B30, 2026-01-31 09:05\./);
  expect(Math.max(...sheet.cells.map((row) => row.length))).toBeLessThanOrEqual(sheet.columnWidths.length);
  expect(rowOf(sheet, "Checks") === undefined).toBe(sheet.kind === "summary");
  // Excel plots words as 0.
  const plotted = sheet.charts.flatMap(({ series = [] }) => series.flatMap(({ y }) => cellsIn(sheet, y)));
  expect(plotted.filter((cell) => cell !== null && typeof cell !== "number")).toEqual([]);
}

test.each([
  ...Object.values(EXAMPLES).map(({ name, inputs }) => [name, inputs]),
  ["no price", { ...EXAMPLE_1, "fixed demand": 100 }],
  ["all bought", { ...EXAMPLE_1, pi: 1, "demand cap": 300 }],
  ["a bought item", BOUGHT],
  ["every topic", EVERYTHING],
  ["no green", { ...EXAMPLE_1, sigma2: 0, "fixed price": 500 }],
])("every sheet for %s is sound, and holds a copy of the inputs", (_, inputs) => {
  for (const sheet of everySheet(inputs)) {
    expectSound(sheet);
    if (sheet.kind === "summary") continue;
    expect(sheet.cells.findLast((row) => row[0] === "Setup cost (K)")[1]).toBe(inputs.K);
    expect(sheet.charts.length > 0).toBe(sheet.kind !== "results");
  }
});

test("Solve gives sound sheets or a reason, however wild the inputs", () => {
  let solved = 0;
  for (let seed = 1; seed <= 120; seed++) {
    try {
      finish(solveAll(runOf(wildPlant(seed)))).sheets.forEach(expectSound);
      solved++;
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
    }
  }
  expect(solved).toBeGreaterThan(60);
});

test("make or buy recommends nothing where no share pays", () => {
  const inputs = { ...EXAMPLE_1, tau1: 2000 };
  expect(sourcingSheet(runOf(inputs), finish(sourcing(inputs))).finding).toMatch(
    /^No outsourced share gives a plan. Selling nothing/,
  );
});

test("a figure keeps its cell on the results sheet, whatever the inputs", () => {
  const labels = (inputs) =>
    finish(solveAll(runOf(inputs))).sheets[0].cells.map((row) =>
      row.length > 1 && row[0] !== null
        ? String(row[0]).replace("cost a", "profit a").replace("'s cost", "'s profit")
        : "",
    );
  for (const inputs of [EXAMPLES.example2.inputs, EXAMPLES.starter.inputs, { ...EXAMPLE_1, "fixed demand": 100 }])
    expect(labels(inputs)).toEqual(labels(EXAMPLE_1));
});

test("a profit map marks the plan once, and greys the plans that cannot be run", () => {
  const run = runOf(EXAMPLE_1);
  const { plan } = needStudy(run.reading.product(0));
  const { sheet } = mapSheet(run, plan);
  const filled = ({ fill }) =>
    sheet.looks.filter((look) => look.fill === fill).map(({ area }) => cellsIn(sheet, area)[0]);
  expect(filled(STYLES.chosen)).toEqual([plan.profit, plan.profit]);
  const better = sheet.charts
    .flatMap(({ grid }) => sheet.cells.slice(grid.row, grid.row + grid.rows).flat())
    .filter((cell) => typeof cell === "number" && cell > plan.profit);
  expect(better.length).toBeGreaterThan(0);
  expect(filled(STYLES.cannotRun)).toEqual(expect.arrayContaining(better));
});

describe("a table", () => {
  const solve = (...names) =>
    finish(
      solveAll(
        runOf(EXAMPLE_1, [
          ["Product", "K"],
          [names[0], 4950],
          [names[1], 2000],
          [names[2], -1],
        ]),
      ),
    );

  test("of products is summed, and its bad row stands apart", () => {
    const {
      sheets: [sheet],
      portfolio,
      finding,
    } = solve("Bolt", "Nut", "Washer");
    expectSound(sheet);
    expect(rowOf(sheet, "Total")[5]).toEqual({
      formula: "=SUM(F6:F8)",
      value: portfolio.answers[0].profit + portfolio.answers[1].profit,
    });
    expect(sheet.cells[5][14]).toBe(4950);
    expect(rowOf(sheet, "Washer")).toEqual(expect.arrayContaining(["bad input", expect.stringMatching(/K.*-1/)]));
    expect(finding).toMatch(/^2 of 3 products have a plan/);
  });

  test.each([[["Base", "Low case", "High"]], [["FY26", "FY27", "2028"]]])(
    "of scenarios %j is set side by side, and not summed",
    (names) => {
      const [sheet] = solve(...names).sheets;
      expectSound(sheet);
      expect([sheet.kind, rowOf(sheet, "Total")]).toEqual(["scenarios", undefined]);
      expect(rowOf(sheet, "Status")).toEqual(["Status", "optimal", "optimal", "bad input"]);
    },
  );
});

describe.each(Object.values(EXAMPLES))("the sheet for $name", (example) => {
  test.each([null, "", 0])("reads back as it was written, with blanks as %j", (blank) => {
    const cells = inputsSheet(example).cells.map((row) => Array.from({ length: 5 }, (_, i) => row[i] ?? blank));
    const reading = readInputs([cells]);
    expect(reading.product(0).inputs).toMatchObject(example.inputs);
    expect([reading.isTable, reading.ignored, reading.product(0).warnings]).toEqual([false, [], []]);
  });
});

test("a partial sheet can switch off an input of the sheet before it", () => {
  const { cells } = inputsSheet({
    name: "Fit",
    title: "Fit",
    note: "A test.",
    inputs: { K: 15 },
    partial: true,
    cleared: ["current lot"],
  });
  const { inputs } = runOf(BOUGHT, cells).reading.product(0);
  expect([inputs.K, inputs["current lot"], inputs.tau1]).toEqual([15, undefined, 12.5]);
});

test("the starter is a believable factory", () => {
  const { plan, comparison } = needStudy(runOf(EXAMPLES.starter.inputs).reading.product(0));
  const { today } = comparison;
  expect(plan.demand).toBeGreaterThan(20_000);
  expect((52 * plan.lot) / plan.demand).toBeLessThan(12);
  expect(plan.profit).toBeGreaterThan(today.profit);
});

test("the self-check notices a wrong number, and text that became a number", () => {
  const sheet = { cells: [["007", { formula: "=1+1", value: 2 }, null]] };
  expect(differences(sheet, [["007", 2]])).toEqual([]);
  expect(differences(sheet, [[7, 2.001]])).toEqual([
    expect.stringMatching(/^A1: expected "007", found 7/),
    expect.stringMatching(/^B1/),
  ]);
});
