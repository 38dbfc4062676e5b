import loadHighs from "highs";
import { solveWithBigM } from "../bench/togetherRival";
import { expectNear } from "../support/near";
import { leastCostTogether } from "./bruteForceTogether";
import { rescaled, tinyTable } from "./generatedTogether";
import { sum } from "./simulation";
import { layOutTogether, simulateTogether } from "./simulationTogether";
import { plannedTogether } from "./support";

/** `optimal` allows this share of the cost that a plan can change, which is less than the whole. */
const PROVEN_WITHIN = 1e-4;
/** With this limit, a busy machine cannot cut a search short. */
const SECONDS = 240;

const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);

async function solved({ products, shared }) {
  const table = layOutTogether(products, shared);
  const plan = await plannedTogether(products, shared, { seconds: SECONDS });
  const simulated = plan.status === "optimal" ? simulateTogether(table, plan.products) : undefined;
  return { products, shared, table, plan, simulated };
}

/** Runs a check on each case. A failure shows the inputs, ready to pass to `solveDated`. */
async function forAll(cases, check) {
  for (const each of cases) {
    try {
      await check(each);
    } catch (error) {
      error.message += `\n\n${JSON.stringify([each.products, each.shared])}`;
      throw error;
    }
  }
}

/** `least` is Infinity where no plan keeps the limits. */
function expectToCost(least, { plan, simulated }) {
  expect(plan.status).toBe(least < Infinity ? "optimal" : "limits conflict");
  if (least === Infinity) return;
  expect(simulated.broken).toEqual([]);
  expectNear(plan.cost, simulated.cost);
  expectNear(plan.cost, least, PROVEN_WITHIN);
  expect(plan.together?.costBound ?? plan.cost).toBeLessThanOrEqual(Math.min(least, plan.cost) * (1 + 1e-7));
}

const expectClose = (actual, expected) => expect(actual).toEqual(expected.map((figure) => expect.closeTo(figure, 6)));

describe("a tiny table in whole packs", () => {
  const cases = [];
  let planned;
  beforeAll(async () => {
    for (const seed of seeds(70)) cases.push(await solved(tinyTable(seed)));
    planned = cases.filter(({ plan, simulated }) => simulated && plan.together);
  });

  test("costs what brute force finds, and has no plan only where it finds none", () =>
    forAll(cases, (each) => expectToCost(leastCostTogether(each.table), each)));

  test("is drawn so that each kind of limit binds in some, and in some they conflict", () => {
    const binding = planned.flatMap(({ plan }) => plan.together.limits.filter(({ binds }) => binds.length > 0));
    const totals = ["purchase budget", "total stock value", "total space", "total carbon"];
    expect(new Set(binding.map(({ kind }) => kind))).toEqual(new Set(["line", "minimum order value", ...totals]));
    expect(cases.filter(({ plan }) => plan.together?.shortages.length > 0).length).toBeGreaterThan(5);
  });

  test("has a budget that is the simulation's, and that reconciles in every period", () =>
    forAll(planned, ({ plan: { budget, cost, horizon, together }, table, simulated }) => {
      const byPeriod = (figure) => budget.purchases.map((_, period) => figure(period));
      const periodOf = (slot) => Math.floor(slot / horizon.slotsPerPeriod);
      const line = (name, period) =>
        sum(
          simulated.steps.flatMap((steps) =>
            steps.map(({ figures }, slot) => (periodOf(slot) === period ? figures[name] : 0)),
          ),
        );
      const charges = (period) =>
        sum(
          table.limits.map(({ charge, slots }, at) =>
            simulated.used[at] > 0 && periodOf(slots[0]) === period ? charge : 0,
          ),
        );
      const received = byPeriod((period) => budget.purchases[period] + budget.production[period]);

      for (const name of ["holding", "carbonCharges", "emissions"])
        expectClose(
          budget[name],
          byPeriod((period) => line(name, period)),
        );
      expectClose(
        budget.setupsAndOrders,
        byPeriod((period) => line("setupsAndOrders", period) + charges(period)),
      );
      expectClose(
        received,
        byPeriod((period) => line("purchases", period) + line("production", period) + budget.alreadyOrdered[period]),
      );
      expectClose(
        budget.closingStockValue,
        byPeriod((period) => budget.openingStockValue[period] + received[period] - budget.costOfGoodsSold[period]),
      );
      expectClose(
        budget.cashPaid,
        byPeriod((period) => received[period] + budget.setupsAndOrders[period] + budget.carbonCharges[period]),
      );
      const spent = [received, budget.setupsAndOrders, budget.holding, budget.carbonCharges].flat();
      expectClose(
        [cost, together.sharedOrderCost],
        [sum(spent) - sum(budget.alreadyOrdered), simulated.sharedOrderCost],
      );
    }));

  test("has purchase orders that hold each bought lot once, and meet the minimum", () =>
    forAll(planned, ({ plan: { orders, together }, simulated }) => {
      const { purchaseOrders } = together;
      const listed = purchaseOrders.flatMap((each) => each.orders).sort((a, b) => a - b);
      expect(listed).toEqual(orders.flatMap(({ kind }, index) => (kind === "buy" ? index : [])));
      expect(purchaseOrders.filter(({ value, minimum = 0 }) => value < minimum * (1 - 1e-9))).toEqual([]);
      expectClose(
        ["value", "sharedOrderCost"].map((name) => sum(purchaseOrders.map((each) => each[name]))),
        [sum(simulated.steps.flat().map(({ figures }) => figures.purchases)), simulated.sharedOrderCost],
      );
    }));

  test.each([
    ["with its rows in reverse", {}, (rows) => rows.reverse()],
    ["in millions of units, at a thousandth of the price", { volume: 1e6, money: 1e-3 }],
    ["in tenths of a unit, at 10,000 times the price", { volume: 0.1, money: 1e4 }],
  ])("costs the same %s", (_, { volume = 1, money = 1 }, reorder = (rows) => rows) =>
    forAll(planned.slice(0, 12), async (each) => {
      const { products, shared } = rescaled(each, { volume, money });
      const [changed, cost] = [await solved({ products: reorder(products), shared }), each.plan.cost * volume * money];
      expectToCost(cost, changed);
    }),
  );
});

test("where lots may be any number, a plan costs what the big-M model finds", async () => {
  const highs = await loadHighs();
  const tables = seeds(30).map((seed) => tinyTable(seed, { hasFreeLots: true }));
  await forAll(tables, async (inputs) => {
    const each = await solved(inputs);
    const { plans } = solveWithBigM(highs, each.table, SECONDS);
    expectToCost(plans ? simulateTogether(each.table, plans).cost : Infinity, each);
  });
});
