// HiGHS proves a tiny table in the search's first step. So here each later step is run by itself, against brute force.
import { finish } from "../../src/analysis/work";
import { gather } from "../../src/dated/together/gather";
import { startAt } from "../../src/dated/together/programme/stages";
import { pickDeliveries } from "../../src/dated/together/search/deliveries";
import { GroupSearch } from "../../src/dated/together/search/groupSearch";
import { Neighbourhoods } from "../../src/dated/together/search/neighbourhoods";
import { solveParts } from "../../src/dated/together/search/parts";
import { canBePriced, priceLimits } from "../../src/dated/together/search/shadowPrices";
import { Solver } from "../../src/dated/together/search/solver";
import { Standing } from "../../src/dated/together/search/standing";
import { Solves } from "../../src/dated/together/search/solves";
import { tiesOf } from "../../src/dated/together/ties";
import { checkedDated } from "../../src/library/checkedDated";
import { leastCostTogether } from "./bruteForceTogether";
import { tinyTable } from "./generatedTogether";
import { layOutTogether } from "./simulationTogether";
import { inProcessHost } from "./support";

/** With this limit, a busy machine cannot cut a step short. */
const SECONDS = 240;

/** Runs a step on each of the first tables that are one group, need a search and suit it. */
async function after(step, count, suits = () => true) {
  const runs = [];
  for (let seed = 1; runs.length < count; seed++) {
    const { products, shared } = tinyTable(seed);
    const reading = checkedDated(products, shared);
    const [group] = finish(gather(reading, finish(tiesOf(reading)))).groups;
    if (group?.members.length !== products.length || !suits(group)) continue;
    const solver = new Solver(inProcessHost, SECONDS, undefined);
    const { standing, isOver } = new GroupSearch(group, solver, SECONDS);
    if (isOver || !standing.working) continue;
    const { bound } = standing;
    await solver.start();
    await step(new Solves(standing, solver));
    const least = leastCostTogether(layOutTogether(products, shared));
    expect({ seed, isBelow: standing.bound <= least * (1 + 1e-7) }).toEqual({ seed, isBelow: true });
    runs.push({ isRaised: standing.bound > bound, isBest: standing.plan?.cost <= least * 1.0001, least });
  }
  return runs;
}

async function toTheEnd(steps) {
  while (!(await steps.next()).done);
}

const shareOf = (runs, holds) => runs.filter(holds).length / runs.length;

test("shadow prices raise the bound, and never past the best plan", async () => {
  const runs = await after(({ standing, solver }) => priceLimits(standing, solver, SECONDS), 20, canBePriced);
  expect(shareOf(runs, ({ isRaised }) => isRaised)).toBeGreaterThan(0.7);
});

test("picking deliveries raises the bound, and never past the best plan", async () => {
  const hasSupplier = ({ ties }) =>
    ties.some(({ kind }) => kind === "shared order cost" || kind === "minimum order value");
  const runs = await after((solves) => toTheEnd(pickDeliveries(solves, SECONDS)), 15, hasSupplier);
  expect(shareOf(runs, ({ isRaised }) => isRaised)).toBeGreaterThan(0.7);
});

test("solving parts mends a plan that breaks limits, and mostly finds the best", async () => {
  const runs = await after(
    (solves) => toTheEnd(solveParts(solves, new Neighbourhoods(solves.standing.group), 3, false)),
    12,
  );
  const possible = runs.filter(({ least }) => least < Infinity);
  expect(shareOf(possible, ({ isBest }) => isBest)).toBeGreaterThan(0.6);
});

test("a part can start from a plan that buys far more than is of use", async () => {
  const reading = checkedDated([{ "demand by period": [10, 10], tau1: 1, K: 5, h: 12, "shared order cost": 5 }], {});
  const standing = new Standing(finish(gather(reading, finish(tiesOf(reading)))).groups[0], () => undefined);
  const from = standing.consider([[[900, 0]]]);
  const solves = new Solves(standing, new Solver(inProcessHost, SECONDS, undefined));
  await solves.solver.start();
  const formulation = await solves.formulate({ from, part: { members: [0], isOpen: () => false } });
  await solves.solve(formulation, { level: "setups", seconds: SECONDS, start: startAt(formulation, "setups") });
  expect([solves.solver.failure, standing.plan.lots]).toEqual([undefined, [[[20, 0]]]]);
});
