import { NoAnswer } from "../../src/analysis/failure";
import { finish } from "../../src/analysis/work";
import { readByDate } from "../../src/inputs/dated/readByDate";
import { InputError } from "../../src/inputs/faults/inputError";
import { DoubtError } from "../../src/inputs/verify/doubt";
import { budgetTable } from "../../src/report/dated/budgetTable";
import { ordersTable } from "../../src/report/dated/ordersTable";
import { refuseBeforePlanning } from "../../src/report/dated/solveByDate";
import { spill } from "../../src/report/kit";
import { EXAMPLES } from "../../src/report/sheets/examples";
import {
  datedRun,
  MONTHS,
  MONTHS_OF_2027,
  plannedByDate,
  seasonalTable,
  solveByDate,
  tableOf,
  WEEKS,
} from "../support/datedRuns";
import { byLabel, records } from "../support/formulas";
import { EVERYTHING, rowOf, textOf } from "./support";

// A unit costs 0.10 a month to hold, so the cheapest lot of 100 a month is 300: it saves 80 in orders for 30 of holding.
const LID = { SKU: "Lid", K: 40, h: 1.2, "Unit cost": 5, demand: Array(6).fill(100) };
const CAP = { ...LID, SKU: "Cap" };
const HALF_YEAR = MONTHS_OF_2027.slice(0, 6);
const planOf = (...products) => plannedByDate(tableOf(HALF_YEAR, products));
const late = (days, onHand) => ({ "Lead time (days)": days, "On hand": onHand });
const UNCOSTED = { "Unit cost": "" };
const BAD = { ...CAP, demand: [100, "tbc", 100, 100, 100, 100] };

const textsOf = ({ cells }) => cells.flat().filter((cell) => typeof cell === "string");
const valueOf = (cell) => cell?.value ?? cell;
const formatAt = ({ looks }, row, column) =>
  looks
    .filter(({ area, numberFormat }) => {
      const [down, across] = [row - area.row, column - area.column];
      return numberFormat && down >= 0 && down < area.rows && across >= 0 && across < area.columns;
    })
    .at(-1)?.numberFormat;

test.each([
  ["Order 300 units now, for 1,500.", [LID]],
  ["Order 300 units now.", [{ SKU: "Lid", K: 40, h: 1.2, demand: LID.demand }]],
  [
    "Order 1 of 2 products now, for 1,500.",
    [
      { ...LID, "On hand": 0 },
      { ...CAP, "On hand": 300 },
    ],
  ],
  ["Order 2 of 2 products now, for 1,500, leaving out 1 with no unit cost.", [LID, { ...CAP, ...UNCOSTED }]],
  ["Order 1 of 2 products now, for 1,500. There is no plan for 1 product.", [LID, BAD]],
  ["No product has a plan.", [BAD, { ...BAD, SKU: "Lid" }]],
  ["Nothing needs ordering now. Stock lasts for the 6 months.", [{ ...LID, "On hand": 600 }]],
  ["Nothing needs ordering now. Next, order 300 units by 22 March.", [{ ...LID, ...late(10, 300) }]],
  [
    "Nothing needs ordering now. The first order falls due on 22 March.",
    [
      { ...LID, ...late(10, 300) },
      { ...CAP, ...late(10, 600) },
    ],
  ],
  [
    "Nothing needs ordering now. On 21 January, 1 order falls due, for 1,500.",
    [
      { ...LID, ...late(70, 300) },
      { ...CAP, ...late(10, 600) },
    ],
  ],
  [
    "Order 1 of 2 products now, for 1,500. One will run out on 1 January. On 21 January, 1 more order falls due, for 1,500.",
    [
      { ...LID, ...late(10, 0) },
      { ...CAP, ...late(70, 300) },
    ],
  ],
  [
    "Order 2 of 2 products now, for 2,750. Two will run out, the first on 1 January.",
    [
      { ...LID, ...late(20, 50) },
      { ...CAP, ...late(20, 0) },
    ],
  ],
])("the headline: %s", (text, products) => {
  expect(planOf(...products).summary.headline).toBe(text);
});

describe("the orders", () => {
  const lid = { ...LID, Description: "=Tin lid", Supplier: "Acme", "Pack size": 50, ...late(10, 0) };
  const { plan, sheets } = planOf(lid, BAD);
  const [sheet] = sheets;

  test("what is due now comes first, and a product with no plan has a row", () => {
    const common = ["Lid", "=Tin lid", "Acme"];
    const note = "Runs out on 1 January, 32 short. Overdue: earliest arrival 11 January.";
    const [, first, second, unplanned] = spill(ordersTable(plan));
    expect(first).toEqual([...common, "order now", "2027-01-01", "buy", 300, 6, 5, 1500, 90, note]);
    expect(second).toEqual([...common, "2027-03-22", "2027-04-01", "buy", 300, 6, 5, 1500, 91, ""]);
    expect(unplanned.filter(Boolean)).toEqual(["Cap", "no plan", expect.stringMatching(/^bad input: .*"tbc"/)]);
  });

  test("the columns are the same whatever the data", () => {
    expect(spill(ordersTable(plannedByDate(EVERYTHING).plan))[0]).toEqual(spill(ordersTable(plan))[0]);
  });

  test("the sheet has real dates under a frozen header, and a filter over all its rows", () => {
    const header = sheet.frozenRows - 1;
    expect(records(sheet.cells.slice(header))[1]).toMatchObject({ "Order by": 46_468, Arrives: 46_478 });
    expect([3, 4].map((column) => formatAt(sheet, header + 2, column))).toEqual(["yyyy-mm-dd", "yyyy-mm-dd"]);
    expect(sheet.filter).toEqual({ row: header, column: 0, rows: 4, columns: 12 });
    expect(sheet.cells).toHaveLength(header + 4);
  });

  test("months with no year give days with none", () => {
    expect(
      plannedByDate(tableOf(MONTHS.slice(0, 6), [lid]))
        .sheets[0].cells.at(-1)
        .slice(3, 5),
    ).toEqual(["22 Mar", "1 Apr"]);
  });
});

describe("the budget", () => {
  const { plan, sheets } = planOf({
    ...LID,
    "Selling price": 8,
    "On hand": 100,
    "Payment days": 30,
    "Safety stock": 100,
  });

  test("it sums flows, and gives a balance as it stands at the end", () => {
    expect(spill(budgetTable(plan))[0]).toEqual(["Budget", ...HALF_YEAR, "Total"]);
    const lines = spill(budgetTable(plan)).slice(1, 11);
    expect(
      lines.map(([label, ...amounts]) => [label, ...amounts.map((amount) => amount && Math.round(+amount))]),
    ).toEqual([
      ["Revenue", 800, 800, 800, 800, 800, 800, 4800],
      ["Purchases", 1500, 0, 0, 1500, 0, 0, 3000],
      ["Production", 0, 0, 0, 0, 0, 0, 0],
      ["Setups and orders", 40, 0, 0, 40, 0, 0, 80],
      ["Holding", 35, 25, 15, 35, 25, 15, 150],
      ["Cost of goods sold", 500, 500, 500, 500, 500, 500, 3000],
      ["Closing stock value", 1500, 1000, 500, 1500, 1000, 500, 500],
      ["Cash paid", 40, 1500, 0, 40, 1500, 0, 3080],
      ["Emissions", "", "", "", "", "", "", ""],
      ["Opening stock value", 500, 1500, 1000, 500, 1500, 1000, 500],
    ]);
  });

  test("the rows are the same whatever the data", () => {
    const labels = (each) => Object.keys(byLabel(spill(budgetTable(each))));
    expect(labels(plannedByDate(EVERYTHING).plan)).toEqual(labels(plan));
  });

  test("the chart shows spend and stock value by period", () => {
    const { cells, charts } = sheets[1];
    const across = ({ row, column, columns }) => cells[row].slice(column, column + columns).map(valueOf);
    expect(charts[0].series.map(({ name, x, y }) => [...across(name), across(x), across(y)])).toEqual([
      ["Spend", HALF_YEAR, [1540, 0, 0, 1540, 0, 0]],
      ["Closing stock value", HALF_YEAR, [1500, 1000, 500, 1500, 1000, 500]],
    ]);
  });

  test("it says which products each figure leaves out", () => {
    const report = planOf({ ...LID, "Selling price": 8 }, BAD, { ...LID, SKU: "Jar", ...UNCOSTED });
    const gaps = [
      "Every figure leaves out Cap, with no plan.",
      "Revenue leaves out Jar, with no selling price.",
      "Purchases, production, stock value and cash leave out Jar, with no unit cost.",
    ];
    expect(report.summary.warnings).toEqual(expect.arrayContaining(gaps));
    for (const gap of gaps) expect(textsOf(report.sheets[1]).join(" ")).toContain(gap);
  });
});

test("the stock sheet has each product's periods, or the reason why not, and the inputs that they share", () => {
  const stock = planOf({ ...LID, "On hand": -20, "On order": 20 }, BAD).sheets[2];
  const top = stock.frozenRows;
  expect(stock.cells.slice(top, top + 4).map((row) => row.map(valueOf))).toEqual([
    ["Lid", "Demand", null, null, 100, 100, 100, 100, 100, 100],
    [null, "On order", null, null, 20, 0, 0, 0, 0, 0],
    [null, "Lot that arrives", null, null, 300, 0, 0, 300, 0, 0],
    ["OK", "Closing stock", 0, -20, 200, 100, 0, 200, 100, 0],
  ]);
  expect(formatAt(stock, top + 3, 4)).toContain(";[Red]-");
  expect(textsOf(stock)).toContainEqual(expect.stringMatching(/^• Cap: .*"tbc"/));
  expect(textsOf(stock)).toContainEqual(expect.stringMatching(/^• Lid: .*already owed/));
  expect(rowOf(stock, "Setup cost (K)")?.[1]).toBe(40);
});

describe("the summary", () => {
  test("a saving is given with and without the stock that the rule has left", () => {
    // Lots of 500 buy 400 too many, for 2,000, and hold 1,400 unit-months where the plan holds 600.
    const { summary } = planOf({ ...LID, "Current lot": 500 }, CAP);
    expect(textOf(summary.comparison)).toMatchObject({
      "Today's lot": ["1 of 2", "5,250", "2,080", "2,000", "80"],
      "Each period's need": ["2 of 2", "6,540", "200", "0", "200"],
    });
    expect(summary.outcome).toBe(
      "The plan costs 6,340 over 6 months from Jan 2027. For 1 product, that is 2,080 less than with today's lot, though 2,000 of this is stock which that rule would still hold at the end.",
    );
  });

  test("the proof is qualified where a shared limit is passed", () => {
    expect(planOf(LID).summary.proof).toMatch(
      /^Proven best: with at most one lot a month, .* less than 3,1(70|69.99)\.$/,
    );
    const made = { P: 4000, Line: "Press" };
    const { summary, plan } = planOf({ ...LID, ...made }, { ...CAP, ...made });
    expect(summary.proof).toMatch(/^Best if shared limits and costs are left aside: /);
    expect(summary.warnings).toContain(plan.overruns[0]);
  });

  test("a loss is not passed over", () => {
    expect(planOf({ ...LID, "Selling price": 5 }).summary.warnings).toContainEqual(
      expect.stringMatching(/^The plan loses 170:/),
    );
    expect(planOf({ ...LID, "Selling price": 6 }).summary.warnings).toEqual([]);
  });

  test("it stays short however many products run out or have no plan", () => {
    const table = seasonalTable(100);
    for (let row = 2; row < table.length; row += 10) table[row][15] = "tbc";
    const { sheets, summary } = plannedByDate(table);
    expect(sheets[3].cells.length).toBeLessThan(55);
    expect(summary.warnings).toContain("The last rows of the orders sheet list 7 more products with no plan.");
  });
});

test("a doubt stands on every sheet, and stops a strict run", () => {
  const table = tableOf(HALF_YEAR, [
    { ...LID, EOQ: 40 },
    { ...CAP, EOQ: 40 },
    { ...LID, SKU: "Jar", EOQ: 40 },
  ]);
  const { sheets, summary, reading } = plannedByDate(table);
  expect(summary.proof).toMatch(/^Best for the figures as read: /);
  for (const sheet of sheets) expect(textsOf(sheet).join(" ")).toContain(reading.verify().doubts[0].seen);
  const run = datedRun(table);
  expect(() => finish(solveByDate({ ...run, reading: { ...run.reading, isStrict: true } }))).toThrow(DoubtError);
});

test.each([
  ["no orders", [tableOf(HALF_YEAR, [{ ...LID, "On hand": 600 }])]],
  ["no plans", [tableOf(HALF_YEAR, [BAD, { ...BAD, SKU: "Lid" }])]],
  ["weeks", [seasonalTable(3, WEEKS)]],
  ["several orders a month", [EVERYTHING, "orders per period", 4]],
  ["the paper's Example 1", [EXAMPLES.example1.inputs]],
])("with %s, each sheet names its source and can be drawn, and the budget reconciles", (_, given) => {
  const { sheets } = plannedByDate(...given);
  expect(sheets.map(({ kind }) => kind)).toEqual(["orders", "budget", "stock by period", "summary"]);
  for (const { cells, looks } of sheets) {
    expect(cells[1][0]).toMatch(/^From Items!A1:Z9/);
    expect(looks.filter(({ area }) => area.rows < 1 || area.columns < 1)).toEqual([]);
    expect(cells.flat().map(valueOf).join(" ")).not.toMatch(/NaN|undefined|Infinity|not defined|\{/);
  }
  const checks = sheets[1].cells.flat().filter((cell) => typeof cell === "object" && cell?.formula.includes('"Check"'));
  expect(checks.map(valueOf)).toEqual(["OK", "OK", "OK", "OK"]);
});

test("one product with no plan is an error", () => {
  const inputs = { "fixed demand": 1200, K: 40, h: 1.2 };
  expect(() => plannedByDate({ ...inputs, "lot max": 50 })).toThrow(NoAnswer);
  expect(() => plannedByDate({ ...inputs, "on hand": "tbc" })).toThrow(InputError);
});

test("a table that is too large for the sheets is refused before any is planned, and is taken without them", () => {
  const table = [["SKU", "Annual demand"], ...Array.from({ length: 700 }, (_, i) => [`A-${i}`, 100])];
  const run = datedRun(table, { K: 40, h: 1.2, "orders per period": 32 });
  expect(() => solveByDate(run).next()).toThrow(/^Over 384 slots, .* at most 677 products, and this table has 700\. /);
  expect(() => refuseBeforePlanning(readByDate(run.reading), { hasSheets: false })).not.toThrow();
});
