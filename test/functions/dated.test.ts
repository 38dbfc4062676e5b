import { bytesOf, MAX_SPILL_BYTES } from "../../src/functions/payload";
import { cellError, formulas, items, records } from "../support/formulas";

const { optimumOrders, optimumBudget } = formulas;
const MONTHS = ["Jan 2027", "Feb 2027", "Mar 2027", "Apr 2027"];
const row = (name, lotMax = 1000, february: unknown = 20) => [name, 30, lotMax, 100, february, 100, 10];
const COSTS = { "Order cost": 50, "Unit cost": 60, "Holding cost": 12 };
const table = (rows, ...more) => items(COSTS, [["SKU", "On hand", "Lot max", ...MONTHS], ...rows], ...more);
const TWO = [row("Bolt"), row("Nut", 900)];
const about = (spill) => spill[1].at(-1);
const BOTH = [
  ["OPTIMUM_ORDERS", optimumOrders],
  ["OPTIMUM_BUDGET", optimumBudget],
] as const;

test("OPTIMUM_ORDERS has a row for each order, with those due now first", () => {
  const orders = optimumOrders(table(TWO));
  expect(orders[0].join("|")).toBe(
    "Product|Description|Supplier or line|Order by|Arrives|Make or buy|Units|Packs|Price|Value|Lasts (days)|Note|About the plan",
  );
  expect(records(orders).map((order) => [order.Product, order["Order by"], order.Units, order.Value])).toEqual([
    ["Bolt", "order now", 90, 5400],
    ["Nut", "order now", 90, 5400],
    ["Bolt", "2027-03-01", 110, 6600],
    ["Nut", "2027-03-01", 110, 6600],
  ]);
});

test("OPTIMUM_BUDGET has the periods across, and every line in its row whether or not it applies", () => {
  const budget = optimumBudget(table(TWO));
  expect(budget[0]).toEqual(["Budget", ...MONTHS, "Total", "About the plan"]);
  expect(budget[1].slice(0, 6)).toEqual(["Revenue", "", "", "", "", ""]);
  expect(budget[2]).toEqual(["Purchases", 10_800, 0, 13_200, 0, 24_000, ""]);
  const priced = optimumBudget(table(TWO, "fixed price", 100));
  expect(priced.map(([label]) => label)).toEqual(budget.map(([label]) => label));
  expect(priced[1][5]).toBe(46_000);
});

test("with nothing to order there is still a rectangle", () => {
  const [headings, ...rows] = optimumOrders(table(TWO, "on hand", 5000));
  expect(rows).toEqual([[...Array(headings.length - 1).fill(""), expect.stringContaining("Nothing needs ordering")]]);
});

test("a product with no plan has a row after the orders, and the budget says that it is left out", () => {
  const inputs = table([row("Nut", 10), row("Bolt"), row("Pin", 1000, "tbc")]);
  expect(records(optimumOrders(inputs)).map(({ Product, Note }) => [Product, Note])).toEqual([
    ["Bolt", expect.any(String)],
    ["Bolt", ""],
    ["Nut", expect.stringMatching(/^limits conflict: .*lot max/)],
    ["Pin", expect.stringMatching(/^bad input: .*tbc/)],
  ]);
  const budget = optimumBudget(inputs);
  expect([budget[2][5], about(budget)]).toEqual([12_000, expect.stringMatching(/^2 of 3 products have no plan/)]);
});

test("a product's own warning is beside its first order, and in the budget under its name", () => {
  const inputs = table([row("Bolt"), row("Nut", 900, -5)]);
  const notes = records(optimumOrders(inputs)).map(({ Note }) => Note);
  expect(notes).toEqual(["", expect.stringContaining("returns"), "", ""]);
  expect(about(optimumBudget(inputs))).toMatch(/Nut: .*returns/);
});

test("a budget of no product is an error, and not noughts", () => {
  expect(cellError(() => optimumBudget(table(TWO, "lot max", 10)))).toMatch(/^#N\/A .*lot max/);
});

describe.each(BOTH)("%s", (_, formula) => {
  test.each([
    ["a doubt", table([...TWO, row("Bolt", 800)]), /Bolt/],
    ["a total that the separate plans pass", table(TWO, "total stock value", 100), /total stock value/i],
    ["a past year that is repeated", table(TWO, "start date", "2029-01-01"), /repeat/],
  ])("tells of %s, and keeps its columns", (_, inputs, words) => {
    const spill = formula(inputs);
    expect(about(spill)).toMatch(words);
    expect(spill[0].at(-1)).toBe("About the plan");
    expect(spill.slice(2).filter((cells) => cells.at(-1) !== "" || cells.length !== spill[0].length)).toEqual([]);
  });

  test("one product with no plan is an error", () => {
    const one = (lotMax) => cellError(() => formula(items(COSTS, { "fixed demand": 1200, "lot max": lotMax })));
    expect([one(10), one(-1)]).toEqual([expect.stringMatching(/^#N\/A .*lot max/), expect.stringMatching(/^#VALUE!/)]);
  });

  test("too many products for their slots are refused", () => {
    const rows = Array.from({ length: 1400 }, (_, i) => row(`Item ${i}`));
    expect(cellError(() => formula(table(rows, "orders per period", 100)))).toMatch(/400 slots.* 1,325 products/);
  });
});

test("orders that Excel would drop are refused", () => {
  const wordy = (count) => table(Array.from({ length: count }, (_, i) => row(`${"Item ".repeat(5000)}${i}`)));
  expect(bytesOf(optimumOrders(wordy(100)))).toBeLessThan(MAX_SPILL_BYTES);
  expect(cellError(() => optimumOrders(wordy(110)))).toMatch(
    /^#VALUE! The plan has 220 orders\. Split the table between 2 formulas.*5 MB/,
  );
});

test.each(BOTH)("%s plans each product alone, and says what that breaks and where to plan together", (_, formula) => {
  const shared = ["purchase budget", 12_000, "minimum order value", 11_000, "shared order cost", 40];
  expect(about(formula(table(TWO, ...shared)))).toMatch(
    /Jan.* 10,800, below minimum order value.*Mar.* 13,200, above purchase budget.*would add 80.*Plan by date in the pane/,
  );
  expect(about(formula(table(TWO, "purchase budget", 13_200)))).not.toContain("Plan by date");
});
