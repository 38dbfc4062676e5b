import { MOST_TIED_SLOTS } from "../../src/dated/together/ties";
import { inProcessHost, planned, plannedTogether } from "./support";

const item = (name, demand, more = {}) => ({ name, "demand by period": demand, tau1: 10, K: 50, h: 12, ...more });
/** It takes a hundredth of a month to make a unit. */
const made = (name, demand, more = {}) => item(name, demand, { P: 1200, line: "Press", ...more });

const noSolver = { ...inProcessHost, startThread: () => expect("a thread").toBe("never started") };
const lotsIn = (plan, kind) => plan.products.map((product) => product[kind]);

describe("what ties products", () => {
  test("nothing shared gives the plans alone, and starts no solver", async () => {
    const products = [item("Bolt", [10, 20]), made("Nut", [30, 30])];
    const plan = await plannedTogether(products, {}, {}, noSolver);
    expect(plan.together).toBeUndefined();
    expect(plan.orders).toEqual(planned(products).orders);
  });

  test("a supplier's name alone gives purchase orders, however it is spelt, and no search", async () => {
    const products = [item("Bolt", [10], { supplier: "North" }), item("Nut", [5], { supplier: " north" })];
    const { together, status } = await plannedTogether(products, {}, {}, noSolver);
    expect(status).toBe("optimal");
    expect(together.purchaseOrders).toMatchObject([{ supplier: "North", value: 150, orders: [0, 1] }]);
  });

  test("separate plans that keep every limit need no search", async () => {
    const plan = await plannedTogether([made("Lid", [40, 0]), made("Cap", [0, 40])], {}, {}, noSolver);
    expect(plan).toMatchObject({ status: "optimal", together: { gap: 0, costBound: plan.cost } });
  });

  test("a shared order cost falls once a delivery, and is in the budget", async () => {
    const products = [item("Bolt", [100, 100]), item("Nut", [100, 100])];
    const plan = await plannedTogether(products, { supplier: "North", "shared order cost": 300 });
    expect(lotsIn(plan, "bought")).toEqual([
      [200, 0],
      [200, 0],
    ]);
    expect(plan.budget.setupsAndOrders).toEqual([400, 0]);
    // A second delivery costs 300 + 2 × 50, and saves holding 200 units for a month.
    expect(plan.together.alone.cost - plan.cost).toBeCloseTo(200);
  });

  test("a product that never runs short is not ordered sooner than its lead time allows, to fill a minimum", async () => {
    const filler = item("Filler", [0, 0], { tau1: 1, K: 0, "on hand": 5, "lead time": 1 / 12 });
    const plan = await plannedTogether([item("Bolt", [10, 0]), filler], { "minimum order value": 150 });
    expect(lotsIn(plan, "bought")).toEqual([
      [15, 0],
      [0, 0],
    ]);
  });

  test("a full line buys only its overflow", async () => {
    const quote = { "supplier unit price": 15, "supplier order cost": 5, sourcing: "choose" };
    const plan = await plannedTogether([made("Lid", [130], quote)]);
    expect([lotsIn(plan, "made"), lotsIn(plan, "bought")]).toEqual([[[100]], [[30]]]);
    expect(plan.together.limits).toMatchObject([{ kind: "line", binds: [0] }]);
  });

  test("packs that are too fine to count still come whole, and within the budget", async () => {
    const products = ["Bolt", "Nut"].map((name) => item(name, [1e6, 5e6], { tau1: 7, "lot multiple": 1 }));
    const plan = await plannedTogether(products, { "purchase budget": 50_000_003 });
    expect(plan.status).toBe("optimal");
    expect(lotsIn(plan, "bought").flat().every(Number.isInteger)).toBe(true);
    expect(plan.budget.purchases[1]).toBeLessThanOrEqual(50_000_003);
    expect(plan.budget.purchases[1]).toBeGreaterThan(49_999_900);
  });
});

describe("terms that another row gives", () => {
  test("hold for a line's only product", async () => {
    const plan = await plannedTogether([
      made("Lid", [10, 50]),
      item("Bolt", [1, 1], { line: "Press", "line availability": 0.3 }),
    ]);
    expect(plan.products[0].made).toEqual([30, 30].map((units) => expect.closeTo(units)));
  });

  test("are warned of where plans made alone break them", () => {
    const products = [
      item("Bolt", [10], { supplier: "North" }),
      made("Lid", [1], { supplier: "North", "minimum order value": 500 }),
    ];
    expect(planned(products).overruns).toEqual([expect.stringContaining("the order from North is worth 100")]);
  });
});

describe("a product with no plan that shares only a supplier", () => {
  const quote = { "supplier unit price": 12, "supplier order cost": 10 };

  test.each([
    ["a line of its own that is too slow", { pi: 0.5 }],
    ["a choice of source, and too small a lot max", { sourcing: "choose", "lot max": 10 }],
  ])("is left out, with %s", async (_, more) => {
    const plan = await plannedTogether([item("Bolt", [10]), made("Lid", [900], { ...quote, ...more })], {
      "shared order cost": 20,
    });
    expect(plan.products.map(({ status }) => status)).toEqual(["optimal", "limits conflict"]);
  });

  test("is named where the others cannot reach the minimum without it", async () => {
    const products = [item("Bolt", [100], { "lot max": 100 }), item("Nut", [100], { "lot max": 10 })];
    const { together } = await plannedTogether(products, { "minimum order value": 1500 });
    expect(together.message).toContain("Or first mend Nut, which has no plan");
  });
});

describe("bad input", () => {
  test.each([
    ["minimum order value", item, { supplier: "North" }, "Give one value for North."],
    ["shared order cost", item, {}, "the products that name no supplier"],
    ["line availability", made, {}, "Give one value for Press."],
    ["total space", item, {}, "Give one value for all products."],
  ])("rows that disagree on %s are refused", async (input, product, more, cure) => {
    const products = [product("Lid", [1], { ...more, [input]: 0.5 }), product("Cap", [1], { ...more, [input]: 0.6 })];
    const planning = plannedTogether(products);
    await expect(planning).rejects.toThrow(`The ${input} of Cap is 0.6, but that of Lid is 0.5.`);
    await expect(planning).rejects.toThrow(cure);
  });

  test("a row that leaves a shared figure blank takes that of the others", async () => {
    const plan = await plannedTogether([item("Lid", [1], { "minimum order value": 100 }), item("Cap", [1])]);
    expect(plan.together.purchaseOrders).toMatchObject([{ value: 100, minimum: 100 }]);
  });

  test("one product more than the largest table is refused before any is planned", async () => {
    const products = Array.from({ length: MOST_TIED_SLOTS / 400 + 1 }, (_, at) => item(`P${at}`, Array(400).fill(1)));
    await expect(plannedTogether(products, { period: "week", "purchase budget": 1e9 }, {}, noSolver)).rejects.toThrow(
      `at most ${products.length - 1} products can be planned together, and this table ties ${products.length}.`,
    );
  });

  test("a product with no unit cost is warned of, and a minimum that none can reach is refused", async () => {
    const [priced, unpriced] = [item("Lid", [20]), item("Cap", [1], { tau1: undefined })];
    const plan = await plannedTogether([priced, unpriced], { "purchase budget": 500 });
    expect(plan.products[1].warnings).toContain(
      "It has no unit cost, so it counts for nothing towards purchase budget.",
    );
    await expect(plannedTogether([unpriced], { "minimum order value": 5 })).rejects.toThrow("Add tau1 (unit cost).");
  });

  test("a bad row stops those that may share a line with it, but not those that share a supplier", async () => {
    const supplied = item("Bolt", [1], { "minimum order value": 100 });
    const plan = await plannedTogether([made("Lid", [1]), made("Cap", [1]), item("Bad", [1], { K: -1 }), supplied]);
    expect(plan.products.map(({ status }) => status)).toEqual(["none found", "none found", "bad input", "optimal"]);
    expect(plan.together.message).toMatch(/^Bad stops the plan together\./);
  });
});

describe("limits that conflict", () => {
  test("a line is named with the period whose demand cannot be met, and the time that it is short", async () => {
    const products = [made("Lid", [50, 50, 90]), made("Cap", [40, 40, 50]), item("Bolt", [1, 1, 1])];
    const plan = await plannedTogether(products, { "working days": 240, "hours per day": 8 });
    expect(plan.products.map(({ status }) => status)).toEqual(["limits conflict", "limits conflict", "optimal"]);
    // 320 units are needed and 300 can be made. The 20 take a fifth of a month of 160 hours.
    expect(plan.together.message).toContain("In Mar 2026, the line Press is 32 hours short.");
    expect(plan.together.shortages).toMatchObject([{ kind: "line", name: "Press", at: 2, short: expect.closeTo(0.2) }]);
  });

  test("a budget's cure is the least that gives a plan", async () => {
    const products = [item("Lid", [10, 50]), item("Cap", [10, 50])];
    const { together } = await plannedTogether(products, { "purchase budget": 500 });
    expect(together.message).toContain(
      "In Feb 2026, purchase budget of 500 is 200 short. Raise purchase budget to 600",
    );
    expect((await plannedTogether(products, { "purchase budget": 600 })).status).toBe("optimal");
    expect((await plannedTogether(products, { "purchase budget": 599 })).status).toBe("limits conflict");
  });

  test("a cure that does not name every short limit says that there are others", async () => {
    const products = ["A", "B", "C", "D"].flatMap((line) => [1, 2].map((n) => made(line + n, [60], { line })));
    const { together } = await plannedTogether(products, { "total stock value": 1e6 });
    expect(together.message).toContain("So is 1 other limit.");
    expect(together.message).toContain("and ease the others too.");
    expect(together.shortages.map(({ name }) => name)).toEqual(["A", "B", "C", "D"]);
  });

  test("none is found where a lot must be one unit under a price break of millions", async () => {
    const tight = { "lot multiple": 1, "cycle max": 1 / 12, "break 1 quantity": 2e6, "break 1 price": 9 };
    const shared = { "minimum order value": 2e7, "purchase budget": 20_000_005 };
    const plan = await plannedTogether([item("Bolt", [1_999_999], tight), item("Nut", [1])], shared);
    expect(lotsIn(plan, "bought")).toEqual([[1_999_999], [expect.closeTo(1)]]);
  });

  test("a minimum that lot max puts out of reach names the supplier", async () => {
    const { together } = await plannedTogether([item("Lid", [10], { "lot max": 30, supplier: "North" })], {
      "minimum order value": 500,
    });
    expect(together.message).toContain("In Jan 2026, the order from North is 200 short of minimum order value of 500.");
    expect(together.message).toContain("Lower minimum order value of North to 300.");
  });
});

test("plans made alone say which shared terms they break or leave out", () => {
  const terms = { supplier: "North", "minimum order value": 500, "shared order cost": 70, "purchase budget": 900 };
  expect(planned([item("Lid", [10, 100])], terms).overruns).toEqual([
    "In Jan 2026, the order from North is worth 100, below minimum order value of 500.",
    "In Feb 2026, the lots that are bought come to 1,000, above purchase budget of 900.",
    "These plans leave out shared order cost, which would add 140.",
  ]);
});
