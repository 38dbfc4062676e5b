import { toProblem } from "../../src/inputs/catalogue/toProblem";
import { brokenBy, constraintsAt, isBinding } from "../../src/model/constraints";
import { valuePlan } from "../../src/model/profit";
import { tiersOf } from "../../src/model/tiers";
import { usedAt } from "../../src/model/usage";
import { solveBest } from "../../src/solver/best";
import { shapeAt } from "../../src/solver/shape";
import { solve } from "../../src/solver/solve";
import { expectNear } from "../support/near";
import {
  breaksFor,
  carbonFor,
  EXAMPLE_1,
  ordinaryPlant,
  plannersPlant,
  wildPlant,
  withNegativeSmin,
} from "../support/plants";
import { seeded } from "../support/random";
import { best, checkAgainstSearch, forSeeds } from "./support";

const EOQ = { "fixed demand": 9000, K: 60, tau1: 8, h: 2 };
const PRICED = { K: 60, tau1: 8, h: 2, "current demand": 9000, "current price": 20, elasticity: 1.5 };

/** The plant with a multiple and breaks that are in proportion to its best lot. */
function orderable(inputs, seed, [finest, coarsest] = [0.01, 3]) {
  const { chance, spread } = seeded(seed + 7);
  const lot = best(inputs).lot ?? inputs.P / 10;
  const multiple = chance(0.8) ? lot * spread(finest, coarsest) : undefined;
  return { ...inputs, "lot multiple": multiple, ...(chance(0.6) ? breaksFor(inputs, lot, seed) : {}) };
}

function check(inputs) {
  const status = checkAgainstSearch(inputs);
  const problem = toProblem(inputs);
  const found = solveBest(problem);
  if (status !== "optimal") return status;
  expect(brokenBy(problem, found)).toEqual([]);
  expect(Math.abs(valuePlan(problem.plant, found).profit - found.profit)).toBeLessThan(1e-9 * found.cost);
  return status;
}

describe("dense search never beats the bound", () => {
  test("on plants in a planner's terms", () => {
    forSeeds(80, (seed) => void check(orderable(plannersPlant(seed), seed)));
  });

  test("with a negative smin", () => {
    const seen = new Set();
    forSeeds(200, (seed) => void seen.add(check(withNegativeSmin(wildPlant(seed), seed))));
    expect([...seen].sort()).toEqual(["limits conflict", "no finite lot", "optimal", "sell nothing", "unbounded"]);
  });

  test("with multiples, breaks, scrap and carbon, over twelve orders of magnitude", () => {
    const seen = new Set();
    forSeeds(200, (seed) => {
      const plant = wildPlant(seed);
      const more = seed % 2 ? { ...carbonFor(plant, seed), "scrap rate": 0.08, "scrap cost": -plant.tau1 / 9 } : {};
      seen.add(check(orderable({ ...plant, ...more }, seed)));
    });
    expect([...seen].sort()).toEqual(["limits conflict", "no finite lot", "optimal", "sell nothing", "unbounded"]);
  });

  test("with tiny multiples", () => {
    forSeeds(80, (seed) => void check(orderable(wildPlant(seed), seed, [1e-18, 1e-3])));
  });

  test.each([
    ["lot min", "lot", 1.3],
    ["lot max", "lot", 0.7],
    ["stock max", "lot", 0.4],
    ["cycle max", "cycle", 0.7],
    ["demand cap", "demand", 0.9],
    ["price floor", "price", 1.05],
    ["price cap", "price", 0.95],
    ["fixed price", "price", 0.999],
    ["green min", "green", 1.5],
    ["green max", "green", 0.5],
    ["green budget", "spend", 0.5],
  ])("where %s binds beside multiples and breaks", (limit, figure, share) => {
    let plans = 0;
    forSeeds(16, (seed) => {
      const plant = seed % 2 ? plannersPlant(seed) : ordinaryPlant(seed);
      const free = best(plant);
      if (free.status !== "optimal") return;
      const spend = (toProblem(plant).plant.greenCostScale * free.green ** 2) / 2;
      const value = { ...free, cycle: free.lot / free.demand, spend }[figure] * share;
      if (check({ ...orderable(plant, seed), [limit]: value }) === "optimal") plans++;
    });
    expect(plans).toBeGreaterThan(6);
  });
});

test("the plan is the best of all whole lots, each solved by itself", () => {
  forSeeds(40, (seed) => {
    const plant = seed % 2 ? plannersPlant(seed) : ordinaryPlant(seed);
    const multiple = (best(plant).lot ?? plant.P) * seeded(seed).between(0.15, 0.9);
    const inputs = { ...plant, ...breaksFor(plant, 3 * multiple, seed), "lot max": 30 * multiple };
    const each = Array.from({ length: 30 }, (_, i) => {
      const held = best({ ...inputs, "lot min": (i + 1) * multiple, "lot max": (i + 1) * multiple });
      return held.profit ?? held.approaches ?? -Infinity;
    });
    const found = best({ ...inputs, "lot multiple": multiple });
    if (found.status === "sell nothing") expect(Math.max(...each)).toBeLessThanOrEqual(0);
    else expectNear(found.profit ?? -Infinity, Math.max(...each), 1e-10);
  });
});

test("in whole units the lot is the very best one, though its neighbour is all but as good", () => {
  // √(2 × 9000 × 60 / 2) = 734.85, and the unit cost dwarfs the difference.
  expect(best({ ...EOQ, tau1: 800, "lot multiple": 1 })).toMatchObject({ status: "optimal", lot: 735 });
});

test("the best whole lot need not be the nearest", () => {
  // 734.85 is nearer to 500, but 1,000 costs 1,540 a year against 1,580.
  expect(best({ ...EOQ, "lot multiple": 500 }).lot).toBe(1000);
});

test.each([
  [{ "lot multiple": 0.1, "lot max": 0.3 }, 0.3],
  [{ "lot multiple": 0.1, "stock max": 0.3 }, 0.3],
  [{ "lot multiple": 0.7, "lot min": 2100 }, 2100],
  [{ "lot multiple": 75, "cycle max": 3 / 360 }, 75],
  [{ "lot multiple": 5e-324, "lot max": 600 }, 600],
  [{ K: 0, "lot multiple": 12 }, 12],
])("%j gives a lot of exactly %d", (more, lot) => {
  expect(best({ ...EOQ, ...more })).toMatchObject({ status: "optimal", lot });
});

test("a break counts the units bought, and a plan that sits on it names it", () => {
  const supplier = { P: 50_000, pi: 0.35, "supplier order cost": 10, "supplier unit price": 9 };
  const problem = toProblem({ ...EOQ, ...supplier, "break 2 quantity": 700, "break 2 price": 8 });
  const found = solveBest(problem);
  expectNear(found.lot, 2000, 1e-15);
  expect(0.35 * found.lot).toBeGreaterThanOrEqual(700);
  expect(constraintsAt(problem, found).filter(isBinding)).toContainEqual(
    expect.objectContaining({ name: "break 2 quantity", limit: 700 }),
  );
  expect(shapeAt(problem, found)).toBe("maximum at a limit");
});

test("the tiers of a problem hold its best plan between them", () => {
  forSeeds(40, (seed) => {
    const problem = toProblem(orderable(plannersPlant(seed), seed));
    const found = solveBest(problem);
    const profits = tiersOf(problem).map((tier) => solveBest(tier).profit ?? -Infinity);
    expectNear(Math.max(...profits), found.profit ?? -Infinity);
  });
});

test("a penalty is paid as costs would be", () => {
  forSeeds(40, (seed) => {
    const problem = toProblem(orderable(plannersPlant(seed), seed));
    const { unitCost, costs, holdingCost, greenCostScale } = problem.plant;
    const penalty = {
      perUnit: unitCost / 9,
      perLot: costs.perSetup,
      holding: holdingCost,
      holdingSlope: 0,
      green: 0.5,
    };
    const charged = ({ lot, price, green }) => {
      const { profit, demand } = valuePlan(problem.plant, { lot, price, green });
      return profit - usedAt(penalty, demand, lot) - (greenCostScale * green ** 2) / 4;
    };
    const [found, free] = [solveBest(problem, { penalty }), solveBest(problem)];
    expect(found.status).toBe(free.status);
    if (found.status !== "optimal") return;
    expectNear(found.profit, charged(found));
    expect(charged(free)).toBeLessThanOrEqual(found.bound);
  });
});

describe("a conflict names the inputs that were given", () => {
  test.each([
    [{ ...EOQ, "lot multiple": 48, "lot min": 100, "lot max": 120 }, ["lot multiple", "lot min", "lot max"]],
    [{ ...EOQ, "lot multiple": 5000, "cycle max": 0.25 }, ["lot multiple", "cycle max"]],
    [{ ...EOQ, P: 18_000, "lot multiple": 500, "stock max": 200 }, ["lot multiple", "stock max"]],
    [{ ...EOQ, "lot multiple": 48, "lot min": 200, "lot max": 120 }, ["lot min", "lot max"]],
    [{ ...EOQ, "break 1 quantity": 900, "break 1 price": 7, "demand cap": 50 }, ["fixed demand", "demand cap"]],
    [{ ...PRICED, "price floor": 26 }, ["price change max", "price floor"]],
    [{ ...PRICED, "price cap": 14 }, ["price change max", "price cap"]],
    [{ ...PRICED, "fixed price": 27 }, ["price change max", "fixed price"]],
    [{ ...PRICED, P: 3000 }, ["price change max", "P"]],
    [{ ...PRICED, "lot min": 1e6, "cycle max": 1 }, ["lot min", "cycle max", "price change max"]],
    [{ ...PRICED, "price change max": 1, "lot min": 1e6, "cycle max": 1 }, ["lot min", "cycle max"]],
  ])("%j", (inputs, names) => {
    const found = best(inputs);
    expect(found).toMatchObject({ status: "limits conflict", inputs: names });
    for (const name of names) expect(found.message).toContain(name);
  });

  test("a floor at the very end of the price change is no conflict", () => {
    expect(best({ ...PRICED, "price change max": 0.14, "price floor": 22.8 }).price).toBeCloseTo(22.8, 12);
  });

  test("a price that may not change is today's, and is a maximum at that limit", () => {
    const problem = toProblem({ ...PRICED, "price change max": 0 });
    const found = solveBest(problem);
    expect(found.price).toBe(20);
    expectNear(found.demand, 9000);
    expect(shapeAt(problem, found)).toBe("maximum at a limit");
  });
});

test("the paper's method takes an elasticity, with no limit on the price", () => {
  const problem = toProblem({ ...PRICED, method: "paper" });
  const found = solve(problem);
  expect(found.status).toBe("stationary");
  expect(found.price).toBeGreaterThan(1.25 * 20);
  expect(brokenBy(problem, found)).toEqual([]);
});

test("a multiple does not force a product that loses money to be sold", () => {
  expect(best({ ...EXAMPLE_1, tau1: 2000, "cycle max": 1, "lot multiple": 50 }).status).toBe("sell nothing");
});
