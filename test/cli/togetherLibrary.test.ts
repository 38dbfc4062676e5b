import { InputError, solveDated } from "../../src";
import { nodeHost } from "../../src/library/nodeHost";
import * as answering from "../../src/worker/answerTask";
import { inProcessHost } from "../dated/support";
import { BUDGET, COST_ALONE, COST_TOGETHER, PAIR } from "./tiedTables";

const together = (products, shared, options = {}) =>
  solveDated(products, shared, { together: true, seconds: 1e7, ...options });
const expectPlain = (result) => expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
const near = expect.closeTo;

afterEach(() => jest.restoreAllMocks());

test("two searches at once each get their own plan, on other threads, while the event loop turns", async () => {
  const solvedHere = jest.spyOn(answering, "answerTask");
  let turns = 0;
  const turning = setInterval(() => turns++);
  const turnsSeen = [];
  const results = await Promise.all([
    together(PAIR, BUDGET, { onProgress: () => turnsSeen.push(turns) }),
    together(PAIR, { ...BUDGET, "purchase budget": 400 }),
  ]).finally(() => clearInterval(turning));
  expect(results).toMatchObject([
    { status: "optimal", cost: near(COST_TOGETHER), together: { ending: "finished", failure: null } },
    { status: "optimal", cost: near(COST_TOGETHER + 30), together: { ending: "finished", failure: null } },
  ]);
  expect(solvedHere).not.toHaveBeenCalled();
  expect(turnsSeen.at(-1)).toBeGreaterThan(turnsSeen[0]);
});

describe("with HiGHS on this thread", () => {
  let started;
  beforeEach(() => void (started = jest.spyOn(nodeHost, "startThread").mockImplementation(inProcessHost.startThread)));

  test("gives the bound, the limits, the purchase orders and the separate plans, as plain data", async () => {
    const result = await together(PAIR, { ...BUDGET, "shared order cost": 5 });
    expectPlain(result);
    const cost = COST_TOGETHER + 10;
    expect(result).toMatchObject({ status: "optimal", cost: near(cost), costBound: near(cost, 1), warnings: [] });
    expect(result.together).toMatchObject({
      fellBack: false,
      gap: near(0, 3),
      sharedOrderCost: 10,
      alone: { cost: near(COST_ALONE + 5), saving: near(-35), overruns: [expect.stringContaining("purchase budget")] },
      findings: [expect.stringMatching(/costs 35\S* more/), expect.stringMatching(/budget of 440 binds in Jan/)],
      limits: [{ kind: "purchase budget", name: null, used: [440, 40, 0], usedAlone: [480, 0, 0], binds: [0] }],
      shortages: [],
      purchaseOrders: [
        { supplier: "Acme", orderNow: true, arrives: "2027-01-01", orders: [0, 1], total: 445, minimum: null },
        { orderBy: "2027-02-01", orderNow: false, slot: 1, orders: [2], value: 40, sharedOrderCost: 5, total: 45 },
      ],
    });
    expect(result.products[0]).toMatchObject({ tied: true, message: expect.stringMatching(/^Part of the cheapest/) });
  });

  test("limits that conflict resolve, with the budget, the period and the amount", async () => {
    const result = await together(PAIR, { ...BUDGET, "purchase budget": 330 });
    expectPlain(result);
    expect(result).toMatchObject({ status: "limits conflict", cost: null, costBound: null, orders: [] });
    for (const part of ["purchase budget", "Jan", "70"]) expect(result.message).toContain(part);
    expect(result.together).toMatchObject({
      gap: null,
      alone: { cost: null, saving: null },
      shortages: [{ kind: "purchase budget", at: 0, label: "Jan 2027", short: near(70) }],
    });
  });

  test("a line that is short is named, though an earlier product has a fault of its own", async () => {
    const made = PAIR.map((product) => ({ ...product, P: 1800, line: "Press" }));
    const [sound, jammed] = [PAIR[0], { ...PAIR[0], "lot max": 10 }];
    const { message, products } = await together([{ ...jammed, name: "Pin" }, { ...sound, name: "Rod" }, ...made], {});
    expect(message).toMatch(/^3 of 4 products have no plan\. .*Press/);
    expect(products[1]).toMatchObject({ tied: false, message: "The cheapest plan for this product alone." });
  });

  test("a signal ends the search, and nothing is then called optimal or impossible", async () => {
    const result = await together(PAIR, BUDGET, { signal: AbortSignal.abort() });
    expectPlain(result);
    expect(result).toMatchObject({ status: "feasible", together: { ending: "stopped" } });
    expect(result.costBound).toBeLessThan(result.cost);
    expect(result.products[0]).toMatchObject({ status: "feasible", message: expect.stringContaining("not proven") });
  });

  test("no thread starts where the separate plans are the answer", async () => {
    expect(await together(PAIR, {})).toEqual(await solveDated(PAIR));
    expect(await together(PAIR, { ...BUDGET, "purchase budget": 480 })).toMatchObject({ cost: near(COST_ALONE) });
    const alone = await solveDated(PAIR, BUDGET);
    expect(alone).toMatchObject({ together: null, warnings: [expect.stringMatching(/purchase budget of 440/)] });
    expect(started).not.toHaveBeenCalled();
  });

  test("it rejects where products disagree on what they share", async () => {
    const products = PAIR.map((product, i) => ({ ...product, "minimum order value": 100 + i }));
    await expect(together(products, BUDGET)).rejects.toThrow(InputError);
  });
});
