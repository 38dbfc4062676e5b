import fc from "fast-check";
import { resolve } from "../../src/analysis/answer";
import { levers } from "../../src/analysis/levers";
import { limitWorths } from "../../src/analysis/limits";
import { swingOf, tornado } from "../../src/analysis/sensitivity";
import { finish } from "../../src/analysis/work";
import { readInputs } from "../../src/inputs/read";
import { toProblem } from "../../src/inputs/catalogue/toProblem";
import { EXAMPLES } from "../../src/report/sheets/examples";
import { ALL_LIMITS } from "../../src/report/tables/resultOrder";
import { cellError, formulas, items, records } from "../support/formulas";
import { expectNear } from "../support/near";
import { EXAMPLE_1, ordinaryPlant, without } from "../support/plants";

const { optimumSweep, optimumGrid, optimumBreakeven, optimumSourcing, optimumLimits } = formulas;
const YEARLY = { ...EXAMPLE_1, "green basis": "year" };
const STARTER = EXAMPLES.starter.inputs;
const TEP = "Profit a year (TEP)";
const profit = (inputs, changes = {}) => resolve({ ...inputs, ...changes }).profit;
const productOf = (inputs) => readInputs(items(inputs)).product(0);

describe("what limits cost", () => {
  test("each binding limit is worth what solving again with a little more of it gains", () => {
    const seen = new Set();
    const property = fc.property(fc.nat(), (seed) => {
      const inputs = ordinaryPlant(seed);
      const plan = resolve(inputs);
      fc.pre(plan.status === "optimal");
      for (const { name, status, limit, worth } of limitWorths(toProblem(inputs), plan, ALL_LIMITS).slice(1)) {
        if (status === "not set") continue;
        if (status === "binding") seen.add(name);
        const slope =
          (profit(inputs, { [name]: limit * 1.0001 }) - profit(inputs, { [name]: limit * 0.9999 })) / (2e-4 * limit);
        expect(Math.abs(worth - slope) * limit).toBeLessThan(1e-3 * Math.abs(slope * limit) + 1e-8 * plan.cost);
      }
    });
    fc.assert(property, { seed: 2022, numRuns: 300 });
    expect(seen.size).toBe(6);
  });

  test("capacity is worth what a lower worst defect rate gains for each unit that it frees", () => {
    const capacity = (worst) => 1 / (1 / 315 + worst / 110);
    const gain = profit(YEARLY, { "x max": 0.2999 }) - profit(YEARLY, { "x max": 0.3001 });
    const [line] = records(optimumLimits(items(YEARLY, "x max", 0.3)));
    expect(line.Status).toBe("binding");
    expectNear(line["Profit a year per extra unit"], gain / (capacity(0.2999) - capacity(0.3001)), 1e-5);
  });

  test("a fixed lot above the best one is held by its floor alone", () => {
    const [, floor, ceiling] = records(optimumLimits(items(YEARLY, "lot min", 2000, "lot max", 2000)));
    expect(floor["Profit a year per extra unit"]).toBeLessThan(0);
    expect(ceiling).toMatchObject({ Status: "binding", "Profit a year per extra unit": 0 });
  });
});

describe("sweeps and grids", () => {
  test("each point is a plain solve, and a failing one leaves the rest", () => {
    const rows = records(optimumSweep("Material cost", [[300], [null], [-1], [2000], ["340"]], items(YEARLY)));
    expect(rows.map(({ Status }) => Status)).toEqual(["optimal", "bad input", "sell nothing", "optimal"]);
    expect([rows[0][TEP], rows[3][TEP]]).toEqual([profit(YEARLY, { tau1: 300 }), profit(YEARLY, { tau1: 340 })]);
    expect(rows[1].Note).toMatch(/tau1.*-1/);
  });

  test("a jump between peaks is marked, and a steep slope is not", () => {
    const jumping = records(optimumSweep("cycle max", [[0.9, 1, 2, 3]], items(EXAMPLE_1)));
    expect(jumping.map(({ Note }) => Note)).toEqual(["", "", expect.stringMatching(/jumps/), ""]);
    expect(records(optimumSweep("tau1", [[5, 30, 60]], items(STARTER))).map(({ Note }) => Note)).toEqual(["", "", ""]);
  });

  test("a grid holds a plain solve in each cell", () => {
    const grid = optimumGrid("q", "K", [[2000], [4000]], "tau1", [[300, 2000]], items(YEARLY));
    const lot = (K) => resolve({ ...YEARLY, K, tau1: 300 }).lot;
    expect(grid).toEqual([
      ["Q: K down, tau1 across", 300, 2000],
      [2000, lot(2000), "sell nothing"],
      [4000, lot(4000), "sell nothing"],
    ]);
  });

  test("a grid marks jumps in both directions", () => {
    const [cycles, costs] = [
      ["cycle max", [[1, 2]]],
      ["K", [[4950, 5000]]],
    ];
    const statuses = (...axes) =>
      optimumGrid("status", ...axes, items(EXAMPLE_1))
        .slice(1)
        .map((row) => row.slice(1).join("|"));
    expect(statuses(...costs, ...cycles)).toEqual(["optimal|optimal, jumps", "optimal|optimal, jumps"]);
    expect(statuses(...cycles, ...costs)).toEqual(["optimal|optimal", "optimal, jumps|optimal, jumps"]);
    expect(optimumGrid("TEP", ...cycles, ...costs, items(EXAMPLE_1))[0][0]).toMatch(/jumps/);
  });

  test.each([
    [() => optimumSweep("p", [[1]], items(YEARLY)), /fixed price/],
    [() => optimumSweep("method", [[1]], items(YEARLY)), /Method is a word/],
    [
      () =>
        optimumSweep(
          "K",
          [
            [1, 2],
            [3, 4],
          ],
          items(YEARLY),
        ),
      /one row or one column/,
    ],
    [() => optimumSweep("K", [[1, "x"]], items(YEARLY)), /values, cell 2, is "x"/],
    [() => optimumGrid("margin", "K", [[1]], "h", [[1]], items(YEARLY)), /output is "margin"/],
    [() => optimumGrid("Q", "h", [[1]], "holding rate", [[1]], items(YEARLY)), /different inputs/],
  ])("refusal %#", (call, message) => expect(cellError(call)).toMatch(message));

  test("the tornado ranks every input that is given by its swing", () => {
    const { points } = finish(tornado(productOf(YEARLY), 0.1));
    const swings = points.map(([{ name }]) =>
      Math.abs(profit(YEARLY, { [name]: YEARLY[name] * 1.1 }) - profit(YEARLY, { [name]: YEARLY[name] * 0.9 })),
    );
    expect(points).toHaveLength(22);
    expect(swings).toEqual([...swings].sort((a, b) => b - a));
  });
});

describe("today's plan is only there for comparison", () => {
  test("smax breaks even below the current price", () => {
    expect(optimumBreakeven("smax", 0, items(STARTER))[0][0].toFixed(3)).toBe("27.141");
  });

  test("the tornado ranks smax first at 50%", () => {
    const { base, points } = finish(tornado(productOf(STARTER), 0.5));
    expect([points[0][0].name, Math.round(swingOf(base, points[0]))]).toEqual(["smax", 1_143_487]);
  });

  test("a sweep and the levers go on where the current price is off the curve", () => {
    const statuses = (name, value) => records(optimumSweep(name, [[value]], items(STARTER)))[0].Status;
    expect([statuses("smax", 35), statuses("smin", 45)]).toEqual(["optimal", "optimal"]);
    expect(levers(productOf({ ...STARTER, smax: 41 })).without[1].answer.price).toBe(25.5);
  });
});

describe("break-even", () => {
  const breakEven = (name, target, inputs) => optimumBreakeven(name, target, items(inputs))[0][0];

  test("the textbook case has a closed form", () => {
    // Profit is 200 × (4 − 1) − √(2 K × 200 × 5 × 0.8).
    const epq = { "fixed demand": 200, "fixed price": 4, tau1: 1, K: 100, h: 5, P: 1000 };
    expectNear(breakEven("K", 0, epq), 225);
    expectNear(breakEven("fixed price", 1000, epq), 8);
    expect(breakEven("K", 200, epq)).toBe(100);
  });

  test.each([
    ["tau1", 0],
    ["tau1", 12_000],
    ["sigma1", 8000],
    ["alpha2", 10_000],
    ["E[x]", 9000],
  ])("%s for %d", (name, target) => {
    expect(profit(YEARLY, { [name]: breakEven(name, target, YEARLY) })).toBeCloseTo(target, 4);
  });

  test("it works from inputs at which nothing should be sold", () => {
    expectNear(breakEven("tau1", 0, { ...YEARLY, tau1: 2000 }), breakEven("tau1", 0, YEARLY));
  });

  test("of two values it takes the nearer", () => {
    // Unit cost falls and then rises with the production rate.
    const [low, high] = [100_000, 200_000].map((P) => breakEven("P", 530_000, { ...STARTER, P }));
    expect(low).toBeLessThan(100_000);
    expect(high).toBeGreaterThan(200_000);
  });

  test.each([
    ["K", 1e6, YEARLY, /#N\/A No value of Setup cost \(K\).*at most/],
    ["MR", -5, YEARLY, /#N\/A.*at least 0/],
    ["pi", 550_500, STARTER, /#N\/A.*jumps past it/],
    ["cycle max", 0, YEARLY, /#VALUE!.*no value today/],
  ])("%s cannot give %d", (name, target, inputs, message) =>
    expect(cellError(() => breakEven(name, target, inputs))).toMatch(message),
  );
});

describe("make or buy", () => {
  const sourcing = (inputs) => records(optimumSourcing(items(inputs)));
  const bestBought = (inputs) =>
    Math.max(...Array.from({ length: 400 }, (_, i) => profit(inputs, { pi: (i + 1) / 400 }) ?? -Infinity));

  test("no share on a fine scan beats the best, and the ends are plain solves", () => {
    const kinds = new Set();
    const property = fc.property(fc.nat(), fc.integer({ min: 0, max: 12 }), (seed, premium) => {
      const plant = ordinaryPlant(seed);
      const inputs = { ...plant, alpha1: -1, alpha2: premium / 100, "demand cap": plant.P / 5 };
      const [best, makeAll, buyAll] = sourcing(inputs);
      fc.pre(best.Status === "optimal");
      expect(best[TEP] * (1 + 1e-9)).toBeGreaterThanOrEqual(
        Math.max(bestBought(inputs), profit(inputs, { pi: 0 }) ?? 0),
      );
      expect([makeAll[TEP], buyAll[TEP]]).toEqual([profit(inputs, { pi: 0 }) ?? "", profit(inputs, { pi: 1 }) ?? ""]);
      kinds.add(best["Outsourced share"]);
    });
    fc.assert(property, { seed: 2022, numRuns: 8 });
    expect(kinds.size).toBeGreaterThan(1);
  });

  test("a mix wins where the rework queue is dear", () => {
    const inputs = { ...YEARLY, "demand cap": 150, "lot min": 800, alpha1: -1, alpha2: 0.17, hr: 400 };
    const [best] = sourcing(inputs);
    expect(best["Outsourced share"]).toBeGreaterThan(0.05);
    expect(best["Outsourced share"]).toBeLessThan(0.95);
    expect(best[TEP]).toBeGreaterThanOrEqual(bestBought(inputs));
  });

  test("outsourcing pays just below the premium, and not just above", () => {
    const [, makeAll, , premium, price] = sourcing(STARTER);
    const at = (change) => bestBought({ ...STARTER, "supplier unit price": price["Outsourced share"] + change });
    expect(at(-1e-4)).toBeGreaterThan(makeAll[TEP]);
    expect(at(1e-4)).toBeLessThan(makeAll[TEP]);
    expectNear((1 + premium["Outsourced share"]) * 22.35, price["Outsourced share"]);
  });

  test("demand beyond the line's capacity must be bought at any premium", () => {
    const [best, makeAll, , premium] = sourcing({ ...EXAMPLE_1, "fixed demand": 400 });
    expect([best["Outsourced share"], makeAll.Status, premium["Outsourced share"]]).toEqual([
      1,
      "limits conflict",
      "always",
    ]);
  });

  test("where making a unit costs nothing, it still finds the supplier's price", () => {
    // Making costs √(2 × 10,000 × 1,000 × 42 × 0.5) a year. Buying costs 10,000 × the price + √(2 × 10,000 × 100 × 42).
    const made = { "fixed demand": 10_000, tau1: 0, K: 1000, h: 42, P: 20_000 };
    const [best, , , premium, price] = sourcing({ ...made, "supplier order cost": 100, "supplier unit price": 90 });
    expect([best["Outsourced share"], premium["Outsourced share"]]).toEqual([0, "not defined"]);
    expectNear(price["Outsourced share"], (Math.sqrt(4.2e8) - Math.sqrt(8.4e7)) / 10_000, 1e-8);
  });

  test("a price far above a tiny unit cost is found too", () => {
    const made = { "fixed demand": 10_000, tau1: 1e-6, K: 1000, h: 42, P: 20_000, alpha1: -0.9, alpha2: 0 };
    expectNear(sourcing(made)[4]["Outsourced share"], 1.13287, 1e-5);
  });

  test("it asks for the supplier's figures", () => {
    expect(cellError(() => sourcing(without(YEARLY, "pi", "alpha1", "alpha2")))).toMatch(
      /Add Supplier order cost and Supplier unit price. Make or buy needs/,
    );
  });
});

test("each lever is a plain solve with that lever taken away", () => {
  const { full, without: cases } = levers(productOf({ ...STARTER, "green budget": "none", method: "paper" }));
  const free = without(STARTER, "green budget");
  const constant = { sigma2: 0, "fixed demand": (30_000 * (70 - 42)) / (42 - 10), "fixed price": 42 };
  expect(full.profit).toBe(profit(free));
  [{ sigma2: 0 }, constant, { pi: 0 }, { "E[x]": 0 }].forEach((changes, i) =>
    expectNear(cases[i].answer.profit, profit(free, changes)),
  );
  expect(cases[1].holds).toMatch(/Price stays at 42/);
});
