import { finish } from "../../src/analysis/work";
import { planByDate } from "../../src/dated/planByDate";
import type { ProductPlan } from "../../src/dated/result";
import { correctionItems } from "../../src/inputs/corrections";
import { readByDate } from "../../src/inputs/dated/readByDate";
import { reviewMapping } from "../../src/inputs/review";
import { seasonalSample } from "../../src/report/dated/seasonalSample";
import { headline } from "../../src/report/dated/verdict";
import { solveAll } from "../../src/report/solution";
import { PLOT, stockDrawing } from "../../src/taskpane/dated/stockDrawing";
import { stillMissing, type Reviewed } from "../../src/taskpane/inputs/load";
import { correctionWords } from "../../src/taskpane/mapping/correctionWords";
import { reviewByDate } from "../../src/taskpane/mapping/reviewByDate";
import { toStored } from "../../src/taskpane/mapping/typedValue";
import { staleness } from "../../src/taskpane/results/staleness";

const { cells } = seasonalSample();
const width = Math.max(...cells.map(({ length }) => length));
const SAMPLE = cells.map((row) => Array.from({ length: width }, (_, i) => row[i] ?? null));

const reviewOf = (grid, pairs = {}) => {
  const corrections = Object.entries<string | number>(pairs).map(([name, value]) => ({ name, value }));
  return reviewMapping([grid, ...correctionItems(corrections)], { trueBlanks: true });
};
function planOf(grid, pairs = {}) {
  const dated = readByDate(reviewOf(grid, pairs).reading);
  return { ...finish(planByDate(dated)), doubts: dated.source.verify().doubts };
}

describe("the seasonal sample", () => {
  test("has orders due now, and one product that runs out", () => {
    const plan = planOf(SAMPLE);
    expect(headline(plan)).toMatch(/^Order 3 of 6 products now, for [\d,]+\. One will run out on 9 February\./);
    expect(plan.savings).toHaveLength(3);
  });

  test.each(["2026-01-01", "2027-02-15", "2028-02-29", "2031-07-31", "2040-12-20"])(
    "is planned with no doubt from %s",
    (date) => expect(planOf(SAMPLE, { "start date": date })).toMatchObject({ status: "optimal", doubts: [] }),
  );

  test("is solved with no doubt too", () => {
    const { reading } = reviewOf(SAMPLE);
    const { summary } = finish(solveAll({ reading, source: "Sample", when: new Date(0) } as never));
    expect(summary.headline).toContain("6 products");
    expect(reading.verify().doubts).toEqual([]);
  });
});

test("a table that sells nothing cannot be solved, but is ready to plan by date", () => {
  const review = reviewOf([
    ["Item", "On hand", "Order cost", "Holding cost", "Jan", "Feb", "Mar"],
    ["Rope", -40, 60, 2, 0, 0, 0],
    ["Tarp", 10, 60, 2, 0, 0, 0],
  ]);
  expect([review.isComplete, stillMissing(review)]).toEqual([false, []]);
  expect(reviewByDate({ review } as Reviewed).isReady).toBe(true);
});

test("a typed date is stored and shown as it was picked", () => {
  const value = toStored("start date", { text: "2027-03-01", unit: "date" });
  expect(correctionWords({ name: "start date", value })).toBe("Start date: 2027-03-01");
});

describe("the chart", () => {
  const drawingOf = (grid, pairs = {}, index = 0) => {
    const { horizon, products } = planOf(grid, pairs);
    return stockDrawing(horizon, products[index] as ProductPlan);
  };
  const pointsOf = (path: string) => path.match(/[\d.-]+,[\d.-]+/g).map((point) => point.split(",").map(Number));

  test("marks the day on which stock runs out, and says so", () => {
    const { paths, description } = drawingOf(SAMPLE);
    const [[x]] = pointsOf(paths.runOut);
    expect((12 * (x - PLOT.left)) / (PLOT.right - PLOT.left)).toBeCloseTo(1 + 8 / 28, 2);
    expect(description).toMatch(/SH-10\. Demand peaks at 1,200 in Dec\..* It runs out on 9 February\.$/);
    expect(paths.onOrder).toBe("");
    expect(pointsOf(drawingOf(SAMPLE, {}, 1).paths.onOrder)).toHaveLength(1);
  });

  test.each([
    ["396 slots", SAMPLE, { "orders per period": 33 }],
    ["stock that is owed", SAMPLE, { "on hand": -5000 }],
    ["millions", [["Annual demand", 9e7]], { K: 60, h: 2 }],
    ["a few units", [["Annual demand", 0.6]], { K: 60, h: 2 }],
  ])("keeps %s within its frame, under short labels that differ", (_, grid, pairs) => {
    const { paths, up, across } = drawingOf(grid, pairs);
    const isOutside = ([x, y]) => !(x >= PLOT.left - 1 && x <= PLOT.right && y >= PLOT.top && y <= PLOT.bottom);
    expect([paths.stock, paths.arrivals, paths.demand].flatMap(pointsOf).filter(isOutside)).toEqual([]);
    const ticks = up.map(({ text }) => text);
    expect(ticks).toEqual([...new Set(ticks)].filter(({ length }) => length <= 6));
    expect(across.length).toBeGreaterThan(2);
  });
});

describe("after a change to the inputs", () => {
  const [SOLVE, BY_DATE] = [["portfolio"], ["orders", "budget", "stock by period"]].map((kinds) => [
    ...kinds,
    "summary",
  ]);
  /** The buttons in the order in which they were pressed, each with the inputs of the time. */
  const after = (...runs: [kinds: string[], fingerprint: string][]) => {
    const sheets = runs.flatMap(([kinds, fingerprint]) =>
      kinds.map((kind) => [kind, { sheetName: kind, fingerprint }]),
    );
    return staleness(Object.fromEntries(sheets), "now", reviewOf(SAMPLE).reading);
  };

  test("the pane names the button that wrote the summary", () => {
    expect(after([BY_DATE, "old"])).toEqual({ buttons: ["Plan by date"], others: [] });
    expect(after([SOLVE, "older"], [BY_DATE, "old"])).toEqual({ buttons: ["Plan by date"], others: ["portfolio"] });
    expect(after([SOLVE, "old"], [BY_DATE, "old"]).buttons).toEqual(["Plan by date", "Solve", "Plan together"]);
  });

  test("and once that is fresh, it lists the other button's sheets", () => {
    expect(after([BY_DATE, "old"], [SOLVE, "now"])).toEqual({
      buttons: [],
      others: ["orders", "budget", "stock by period"],
    });
    expect(after([SOLVE, "old"], [BY_DATE, "now"])).toEqual({ buttons: [], others: ["portfolio"] });
  });
});
