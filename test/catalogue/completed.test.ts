import { assumptionsAbout, pilotOutrun } from "../../src/inputs/catalogue/assumptions";
import { driversOf } from "../../src/inputs/catalogue/catalogue";
import { todaysFault } from "../../src/inputs/catalogue/check";
import { completed } from "../../src/inputs/catalogue/completed";
import { toProblem } from "../../src/inputs/catalogue/toProblem";
import { warningsAbout } from "../../src/inputs/catalogue/warnings";
import { withInput } from "../../src/inputs/catalogue/withInput";
import { demandAt, demandAtAnyPrice, demandSlopes } from "../../src/model/demand";
import { solve } from "../../src/solver/solve";
import { expectNear } from "../support/near";
import { EXAMPLE_1, plannersPlant } from "../support/plants";

const planOf = (inputs) => solve(toProblem(inputs));
const plantOf = (inputs) => toProblem(inputs).plant;
const ITEM = { "fixed demand": 10_000, K: 100, h: 20 };
const PRICED = { K: 60, tau1: 8, h: 2, "current demand": 9000, "current price": 20, elasticity: -1.5 };
const PILOT = { ...PRICED, "green pilot spend": 1000, "green pilot demand": 300, "current green spend": 4000 };

describe("a bought item", () => {
  test("needs only demand, an order cost and a holding cost, and says what was assumed", () => {
    expectNear(planOf(ITEM).lot, Math.sqrt(100_000));
    expectNear(planOf(ITEM).cost, 20 * Math.sqrt(100_000));
    expect(assumptionsAbout(ITEM)).toEqual([
      expect.stringMatching(/taken as bought/),
      expect.stringMatching(/cost excludes/),
    ]);
    expect(warningsAbout(ITEM)).toEqual([]);
  });

  test.each([
    { K: 100, tau1: 100 },
    { "supplier order cost": 100, "supplier unit price": 100 },
    { pi: 1, K: 0, tau1: 0, "supplier order cost": 100, "supplier unit price": 100 },
    { pi: 1, P: 50_000, K: 50, tau1: 80, alpha1: 1, alpha2: 0.25 },
  ])("is held at the price paid, with %j", (terms) => {
    const inputs = { "fixed demand": 10_000, "holding rate": 0.2, "lot max": 5000, ...terms };
    expectNear(planOf(inputs).lot, 316.227766);
    expect(plantOf(inputs).hasUnitCost).toBe(true);
    expect(warningsAbout(inputs)).toEqual([]);
  });

  test("needs no assumption where pi says that it is bought", () => {
    expect(assumptionsAbout({ ...ITEM, tau1: 7, pi: 1, alpha1: 0, alpha2: 0 })).toEqual([]);
  });

  test("keeps its supplier's terms when part of it is made", () => {
    const plant = plantOf({ ...withInput({ ...ITEM, tau1: 7 }, "pi", 0.5), P: 50_000 });
    expect(plant).toMatchObject({ outsourcedShare: 0.5, supplierOrderCost: 100, supplierUnitPrice: 7 });
  });
});

describe("a curve from an elasticity", () => {
  test.each([0.05, 0.6, 2, 9])("passes through today's sales with an elasticity of %d", (elasticity) => {
    const plant = plantOf({ ...PILOT, elasticity });
    expectNear(demandAt(plant, 20, 2), 9000);
    expectNear((-demandSlopes(plant, 20).byPrice * 20) / 9000, elasticity);
  });

  test("keeps the price within 25% unless told otherwise, and says so", () => {
    const inelastic = { ...PRICED, elasticity: 0.3 };
    expect(planOf(inelastic).price).toBe(25);
    expect(assumptionsAbout(inelastic).join()).toMatch(/within 25%/);
    expect(planOf({ ...inelastic, "price change max": 0.5 }).price).toBe(30);
    expect(assumptionsAbout({ ...inelastic, "price change max": 0.5 }).join()).not.toMatch(/within/);
  });

  test.each(["elasticity", "current price", "current demand", "green pilot demand", "current green spend"])(
    "moves with %s",
    (name) => {
      expect(driversOf(PILOT)).toContain(name);
      const moved = withInput(PILOT, name, PILOT[name] * 1.1);
      expect(toProblem(moved)).toEqual(toProblem({ ...PILOT, [name]: PILOT[name] * 1.1 }));
      expect(plantOf(moved)).not.toEqual(plantOf(PILOT));
    },
  );

  test.each(["sigma1", "smin", "smax", "sigma2", "sigma3", "current green", "pi"])(
    "is the same where %s is set to the value that it had",
    (name) => {
      const before = toProblem(PILOT);
      const demandKind = ["sigma1", "smin", "smax"].includes(name) ? "curve" : "elasticity";
      const after = toProblem(withInput(PILOT, name, completed(PILOT)[name]));
      expect(after).toEqual({ ...before, plant: { ...before.plant, demandKind } });
    },
  );

  test("keeps the rest of itself where smax is set", () => {
    expect(plantOf(withInput(PILOT, "smax", 60))).toEqual({
      ...plantOf(PILOT),
      demandKind: "curve",
      zeroDemandPrice: 60,
    });
  });

  test("gives way to a fixed demand that is set", () => {
    expect(planOf(withInput(PILOT, "fixed demand", 500)).demand).toBe(500);
  });
});

test("with no elasticity, today's demand and price stand", () => {
  const inputs = { ...PRICED, elasticity: undefined };
  expect(planOf(inputs)).toMatchObject({ demand: 9000, price: 20 });
  expect(planOf(withInput(inputs, "fixed demand", 500))).toMatchObject({ demand: 500, price: 20 });
  expect(driversOf(inputs)).toContain("current price");
  expect(warningsAbout(inputs)).toEqual([]);
});

test("a pilot's spend sells its demand, and four times the spend sells twice that", () => {
  expect(plantOf(PILOT)).toMatchObject({ greenDemandScale: 300, greenCostScale: 2000, greenPerYear: true });
  expect(completed(PILOT)["current green"]).toBe(2);
  expect([4000, 4001].map((spend) => pilotOutrun(PILOT, spend))).toEqual([undefined, 1000]);
});

test("the green level behind past sales is taken out of a fitted curve", () => {
  const [fitted, own] = [plantOf(EXAMPLE_1), plantOf({ ...EXAMPLE_1, "green level seen": 3 })];
  for (const price of [420, 500, 600]) expectNear(demandAt(own, price, 3), demandAt(fitted, price, 0));
});

test("completed inputs are the same problem, so a copy of them can be solved", () => {
  const plants = [
    PILOT,
    { ...EXAMPLE_1, "green level seen": 3 },
    ...Array.from({ length: 40 }, (_, i) => plannersPlant(i)),
  ];
  for (const inputs of plants) expect(toProblem(completed(inputs))).toEqual(toProblem(inputs));
});

test.each([
  [{ "current price": 901 }, "off the curve"],
  [{ "current price": 400 }, "off the curve"],
  [{ sigma2: 0, sigma3: undefined, "current green": 1 }, "needs companion"],
  [{ "current price": 900, "current green": 1 }, undefined],
])("today's plan with %j never stops a solve, and its fault is: %s", (today, kind) => {
  expect(planOf({ ...EXAMPLE_1, ...today }).status).toBe("optimal");
  expect(todaysFault({ ...EXAMPLE_1, ...today })?.kind).toBe(kind);
});

test("nobody buys above smax, however green the product", () => {
  const demands = [901, 900, 400].map((price) => demandAtAnyPrice(plantOf(EXAMPLE_1), price, 10));
  expect(demands).toEqual([0, 10 * EXAMPLE_1.sigma2, Infinity]);
});
