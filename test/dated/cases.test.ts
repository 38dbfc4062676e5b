import { solveDated } from "../../src/index";
import cases from "../cases/dated.json";
import published from "../cases/dated-published.json";
import { expectNear } from "../support/near";
import { layOut, simulate } from "./simulation";
import { layOutTogether, simulateTogether } from "./simulationTogether";

/** The product's plan, once the simulation has agreed with its limits, its cost and its stock. */
async function checkedPlan({ products, shared }) {
  const result = await solveDated(products, shared);
  expect(result.status).toBe("optimal");
  const [plan] = result.products;
  const { broken, cost, closing } = simulate(layOut(products[0], shared), plan);
  expect(broken).toEqual([]);
  expectNear(plan.cost, cost);
  expectNear(result.cost, cost);
  expect(plan.closing).toEqual(closing.map((units) => expect.closeTo(units, 6)));
  return { ...plan, costBound: result.costBound };
}

const alone = cases.map((each, index) => ({ ...each, index })).filter(({ together }) => !together);

test.each(alone.filter(({ best }) => best))("case $index costs no more than the reference plan", async (each) => {
  const { cost, costBound } = await checkedPlan(each);
  expect(cost).toBeLessThanOrEqual(each.best.cost * (1 + 1e-7));
  expect(costBound).toBeLessThanOrEqual(each.best.cost * (1 + 1e-7));
});

test.each(alone.filter(({ best }) => !best))("case $index has no plan", async ({ products, shared }) => {
  const result = await solveDated(products, shared);
  expect([result.status, result.products[0].status]).toEqual(["limits conflict", "limits conflict"]);
});

test.each(published.filter(({ together }) => !together))("$name has its published cost", async (each) => {
  const { cost, inPeriodHolding } = await checkedPlan(each);
  expectNear(cost - inPeriodHolding, each.cost, 1e-7);
});

describe("together", () => {
  const tied = cases.map((each, index) => ({ ...each, index })).filter(({ together }) => together);
  // Each takes well under a second. With this limit, a busy machine cannot cut one short.
  const options = { together: true, seconds: 240 };

  test.each(tied.filter(({ best }) => best))("case $index keeps every limit, at the reference cost", async (each) => {
    const { status, products, cost, costBound } = await solveDated(each.products, each.shared, options);
    expect(status).toBe("optimal");
    const simulated = simulateTogether(layOutTogether(each.products, each.shared), products);
    expect(simulated.broken).toEqual([]);
    expectNear(cost, simulated.cost);
    expectNear(cost, each.best.cost, 1e-4);
    expect(costBound).toBeLessThanOrEqual(each.best.cost * (1 + 1e-7));
  });

  test.each(tied.filter(({ best }) => !best))("case $index has no plan", async ({ products, shared }) => {
    expect((await solveDated(products, shared, options)).status).toBe("limits conflict");
  });
});
