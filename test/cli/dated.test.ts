import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { solveDated } from "../../src";
import { printAll } from "../../src/cli/terminal";
import { csv, greenlot, sample, scratchFolder, solveJson } from "./support";

const { folder, file } = scratchFolder();
const MONTHS = ["Jan 2027", "Feb 2027", "Mar 2027", "Apr 2027"];
const HEADINGS = ["SKU", "On hand", "Order cost", "Unit cost", "Holding cost", "Lot max", ...MONTHS];
const row = (name, lotMax = 1000, february: unknown = 20) => [name, 30, 50, 60, 12, lotMax, 100, february, 100, 10];
const table = (...rows) => file("items.csv", csv([HEADINGS, ...rows]));
const dated = (...args) => greenlot("solve", ...args, "--dated");

test("--json holds what solveDated gives, beside each product's steady plan", async () => {
  const items = table(row("Bolt"), row("Nut", 100));
  const [report, steady] = [await solveJson(items, "--dated"), await solveJson(items)];
  const shared = { "demand by period": [100, 20, 100, 10], "on hand": 30, K: 50, tau1: 60, h: 12 };
  const products = [
    { name: "Bolt", "lot max": 1000 },
    { name: "Nut", "lot max": 100 },
  ];
  const { status, cost, slots, orders, budget } = await solveDated(products, { ...shared, "start date": "2027-01-01" });
  expect(report).toMatchObject({ code: 0, error: null, joint: null, dated: { status, cost, slots, orders, budget } });
  expect(report.dated.products[0].bought).toEqual([90, 0, 110, 0]);
  expect([steady.dated, steady.products]).toEqual([null, report.products]);
});

test("the text opens with what to order now, and then has the orders, the budget and the savings", async () => {
  const { code, out } = await dated(table(row("Bolt"), row("Nut")));
  expect(code).toBe(0);
  expect(out.split("\n")[3]).toMatch(/^Order 2 of 2 products now, for 10,800\./);
  expect(out).toMatch(/^Bolt +order now +2027-01-01 +buy +90 [^]*^Jan 2027 +10,800 [^]*^Total +24,000 [^]*^Rule /m);
});

test("a long list of orders is cut, but not those to place now", async () => {
  const { out } = await dated(table(...Array.from({ length: 60 }, (_, i) => row(`Item ${i}`, 1000 + i))));
  expect(out.match(/order now/g)).toHaveLength(60);
  expect(out).toContain("And 60 more orders. --out and --json list them all.");
});

test("in a table a product fails alone, and the rest are printed and written", async () => {
  const items = table(row("Bolt"), row("Nut", 10), row("Pin", 1000, "tbc"));
  const results = path.join(folder(), "plan.xlsx");
  const { code, out, error } = await dated(items, "--out", results);
  expect([code, error]).toEqual([6, expect.stringContaining("2 of 3 products have no plan. The first is Nut")]);
  expect(out).toMatch(/^Bolt +order now[^]*^- Nut: .*lot max[^]*^- Pin: .*H4/m);
  expect(strFromU8(unzipSync(readFileSync(results))["xl/workbook.xml"])).toMatch(/orders.*budget.*stock.*summary/);
  const report = await solveJson(items, "--dated");
  expect(report.dated.products.map(({ status }) => status)).toEqual(["optimal", "limits conflict", "bad input"]);
});

test.each([
  [5, { kind: "no plan", message: expect.stringContaining("lot max") }, ["lot max", 10], { status: "limits conflict" }],
  [4, { kind: "bad input", input: "lot max", cell: "B4" }, ["lot max", -1], null],
])("one product with no plan has exit code %i, and writes nothing", async (code, error, limit, dated) => {
  const inputs = file("one.csv", csv([["K", 50], ["h", 12], ["fixed demand", 1200], limit]));
  const results = path.join(folder(), "plan.xlsx");
  const [printed, written] = [await solveJson(inputs, "--dated"), await solveJson(inputs, "--dated", "--out", results)];
  expect(printed).toMatchObject({ code, error, dated });
  expect(written).toEqual(printed);
  expect(existsSync(results)).toBe(false);
});

test("a doubt stands under the headline, and under strict stops the plan", async () => {
  const twice = table(row("Bolt"), row("Nut"), row("Bolt", 900));
  expect((await dated(twice)).out).toMatch(/figures as read.*\nDoubts\n- .*Bolt/);
  const refused = await solveJson(twice, "--dated", "--set", "strict=yes");
  expect(refused).toMatchObject({ code: 4, dated: null, doubts: [{ message: expect.stringContaining("Bolt") }] });
});

test("a product with a demand curve gets a budget from its steady price", async () => {
  const { code, products, dated } = await solveJson(sample("one-product.xlsx"), "--dated");
  expect(code).toBe(0);
  expect(dated.budget.map(({ revenue }) => revenue)).toEqual(Array(12).fill(expect.closeTo(products[0].revenue / 12)));
});

test("too many products for their slots are refused, with the most that fit", async () => {
  const items = file(
    "long.csv",
    csv([["SKU", "Annual demand"], ...Array.from({ length: 13_400 }, (_, i) => [`P${i}`, 90])]),
  );
  const { code, error } = await dated(items, "--set", "K=5", "--set", "h=1", "--set", "orders per period=33");
  expect([code, error]).toEqual([4, expect.stringMatching(/396 slots.* 13,383 products.*lower orders per period/)]);
});

test("long output is made no faster than it is read", async () => {
  let [made, printed, ahead] = [0, "", 0];
  function* lines() {
    for (; made < 300; made++) yield "x".repeat(999);
  }
  const drained = async () => void (ahead = Math.max(ahead, made + 1 - printed.length / 1000));
  const calls = jest.fn(drained);
  await printAll({ out: (text) => (printed += `${text}\n`), error: jest.fn(), drained: calls }, lines());
  expect([printed, ahead, calls.mock.calls.length]).toEqual([`${"x".repeat(999)}\n`.repeat(300), 0, 4]);
});
