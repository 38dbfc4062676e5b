import { InputError, solveDated } from "../../src";

/** Holding one unit for a month costs 1. Ordering for January and February together saves 50 and holds 20. */
const BOLT = { name: "Bolt", "demand by period": [100, 20, 100], K: 50, h: 12, tau1: 2 };
const BOLT_COST = 2 * 50 + 20 + 220 / 2 + 220 * 2;
const JAMMED = { ...BOLT, name: "Jammed", "lot max": 10 };
const SPOILT = { ...BOLT, name: "Spoilt", h: "dear" };

test("gives the plan as plain data, with the same keys in the same order", async () => {
  const result = await solveDated([BOLT], { "start date": "2027-01-01" });
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  const keys = (object) => Object.keys(object).join(" ");
  expect(keys(result)).toBe(
    "status message cost costBound slots orders budget products savings notes warnings headline together",
  );
  expect(keys(result.products[0])).toMatch(
    /^name status message warnings cost inPeriodHolding demand made bought closing /,
  );
  const cost = expect.closeTo(BOLT_COST);
  expect(result).toMatchObject({
    status: "optimal",
    cost,
    costBound: cost,
    products: [{ cost, inPeriodHolding: expect.closeTo(110), bought: [120, 0, 100], closing: [20, 0, 0] }],
    orders: [
      { product: "Bolt", kind: "buy", orderNow: true, arrives: "2027-01-01", slot: 0, units: 120, value: 240 },
      { orderBy: "2027-03-01", orderNow: false, slot: 2, units: 100, packs: null, runsOut: null, unitsShort: null },
    ],
    budget: [
      { label: "Jan 2027", start: "2027-01-01", revenue: null, purchases: 240, closingStockValue: 40, emissions: null },
      { purchases: 0, costOfGoodsSold: 40 },
      { purchases: 200, setupsAndOrders: 50 },
    ],
  });
  expect(result.slots[1]).toEqual({ label: "Feb 2027", period: 1, start: "2027-02-01", years: 1 / 12 });
});

test("slots point to their period, and have no date where none was given", async () => {
  const { slots, budget, products } = await solveDated([BOLT], { period: "week", "orders per period": 2 });
  expect(slots.map(({ period }) => period)).toEqual([0, 0, 1, 1, 2, 2]);
  expect(slots[3]).toMatchObject({ start: null, years: 1 / 104 });
  expect([budget.length, products[0].demand]).toEqual([3, [50, 50, 10, 10, 50, 50]]);
});

test("an order that is late gives the day on which stock runs out, and the units short", async () => {
  const late = { ...BOLT, "demand by period": [310, 280, 310], "on hand": 100, "lead time": 30 / 365 };
  const { orders } = await solveDated([late], { "start date": "2027-01-01" });
  expect(orders[0]).toMatchObject({ orderNow: true, runsOut: "2027-01-11", unitsShort: 200 });
});

test("a product with no plan, or a bad value, fails alone", async () => {
  const result = await solveDated([JAMMED, BOLT, SPOILT]);
  expect(result.products.map(({ status }) => status)).toEqual(["limits conflict", "optimal", "bad input"]);
  expect(result).toMatchObject({ status: "limits conflict", cost: expect.closeTo(BOLT_COST) });
  expect(result.message).toMatch(/^2 of 3 products have no plan\. The first is Jammed: .*lot max/);
  expect(result.products[2]).toMatchObject({ message: expect.stringContaining("dear"), cost: null, closing: null });
  expect(Object.keys(result.products[2])).toEqual(Object.keys(result.products[1]));
});

test("where no product has a plan there is no cost", async () => {
  expect(await solveDated([JAMMED])).toMatchObject({
    status: "limits conflict",
    message: expect.stringContaining("lot max"),
    cost: null,
    costBound: null,
    orders: [],
  });
});

test("it rejects where every product's inputs are bad", async () => {
  const call = solveDated([SPOILT, { ...BOLT, K: -1 }]);
  await expect(call).rejects.toThrow(InputError);
  await expect(call).rejects.toMatchObject({ input: "h" });
});

test.each([
  [{ signal: {} }, /signal must be an AbortSignal/],
  [{ onProgress: true }, /onProgress must be a function/],
  [{ together: "no" }, /together must be true or false/],
  [{ seconds: "30" }, /seconds must be a number above 0/],
  [{ seconds: 0 }, /seconds must be a number above 0/],
  [{ joint: true }, /"joint" is not an option/],
  [null, /The options must be a plain object/],
])("it rejects the options %j", async (options, message) => {
  await expect(solveDated([BOLT], {}, options)).rejects.toThrow(message);
});

test("options that ask for nothing change nothing", async () => {
  expect(await solveDated([BOLT], {}, { together: false, seconds: 1e-9 })).toEqual(await solveDated([BOLT]));
});

test("a long plan lets the event loop turn", async () => {
  let [now, turned] = [0, false];
  const clock = jest.spyOn(performance, "now").mockImplementation(() => (now += 30));
  setImmediate(() => (turned = true));
  await solveDated(Array(200).fill(BOLT));
  clock.mockRestore();
  expect(turned).toBe(true);
});
