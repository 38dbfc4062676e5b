import cases from "../cases/dated.json";
import { expectNear } from "../support/near";
import { leastCostTogether } from "./bruteForceTogether";
import { layOutTogether, simulateTogether, unavoidableCost } from "./simulationTogether";

test("the simulation accepts each reference plan together, at its reference cost", () => {
  const planned = cases.filter(({ together, best }) => together && best);
  expect(planned).toHaveLength(28);
  for (const { products, shared, best } of planned) {
    const { cost, broken } = simulateTogether(layOutTogether(products, shared), best.plans);
    expect(broken).toEqual([]);
    expectNear(cost, best.cost);
  }
});

// A unit costs 1 a month to hold. The line can make 30 a month.
const ITEM = { "demand by period": [10, 10], K: 5, tau1: 2, h: 12, "space per unit": 3, "carbon per unit bought": 1 };
const MADE = { ...ITEM, P: 360 };
const bought = (...lots) => ({ made: [0, 0], bought: lots });
const made = (...lots) => ({ made: lots, bought: [0, 0] });

test.each([
  ["minimum of supplier with no name in slot 1", "minimum order value", 20, 21],
  ["purchase budget in period 0", "purchase budget", 60, 59],
  ["total stock value in period 0", "total stock value", 20, 19],
  ["total space in period 0", "total space", 30, 29],
  ["total carbon", "total carbon", 240, 239],
])("it finds a plan that breaks the %s", (limit, name, kept, passed) => {
  const brokenAt = (figure) =>
    simulateTogether(layOutTogether([ITEM, ITEM], { [name]: figure }), [bought(20, 0), bought(10, 10)]).broken;
  expect([brokenAt(kept), brokenAt(passed)]).toEqual([[], [limit]]);
});

test("it adds up the runs on each line", () => {
  const brokenWith = (second) =>
    simulateTogether(layOutTogether([MADE, { ...MADE, ...second }]), [made(20, 0), made(10, 10)]).broken;
  expect(brokenWith({})).toEqual([]);
  expect(brokenWith({ "setup time": 0.001 })).toEqual(["line with no name in slot 0"]);
  expect(brokenWith({ "setup time": 0.001, line: "Press" })).toEqual([]);
});

test("it lets a slot have a made and a bought lot only under choose, and holds each to the lot limits", () => {
  const product = { ...MADE, "supplier unit price": 3, "supplier order cost": 1 };
  const simulated = (shared) =>
    simulateTogether(layOutTogether([product], shared), [{ made: [15, 0], bought: [5, 0] }]);
  expect(simulated({}).broken).toEqual(["pi of product 0 in slot 0"]);
  expect(simulated({ sourcing: "choose" })).toMatchObject({ broken: [], cost: expect.closeTo(5 + 30 + 1 + 15 + 20) });
  expect(simulated({ sourcing: "choose", "lot min": 6 }).broken).toEqual(["lot min of product 0 in slot 0"]);
});

test("brute force orders once where a second delivery costs more than it saves", () => {
  const least = (shared) => leastCostTogether(layOutTogether([ITEM, ITEM], { "lot multiple": 10, ...shared }));
  // The units cost 80, and holding each month's own demand 20.
  expect(unavoidableCost(layOutTogether([ITEM, ITEM]))).toBeCloseTo(100);
  expect(least({ "shared order cost": 9 })).toBeCloseTo(100 + 20 + 2 * 9);
  expect(least({ "shared order cost": 11 })).toBeCloseTo(100 + 10 + 20 + 11);
  expect(least({ "purchase budget": 39 })).toBe(Infinity);
});
