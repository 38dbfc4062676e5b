// Plans together by date, beside the plain big-M model in the same HiGHS. The simulation costs and checks every plan.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import loadHighs from "highs";
import { solveDated } from "../../src/index";
import published from "../cases/dated-published.json";
import { sum } from "../dated/simulation";
import { layOutTogether, simulateTogether, stockFigures, unavoidableCost } from "../dated/simulationTogether";
import { goal } from "./goals";
import { runAlone } from "./runAlone";
import { processorMicros } from "./timing";
import { solveWithBigM } from "./togetherRival";
import { fromSuppliers, LARGEST_SHAPES, onTightLines, underBudget } from "./togetherTables";

const { TOGETHER_SECONDS, TOGETHER_LINES } = process.env;

const secondsOr = (usual) => Number(TOGETHER_SECONDS ?? usual);
const percent = (share) => Number((100 * share).toFixed(3));

/** Infinity where a product has no plan, or a limit is broken. */
function checkedCost(table, plans) {
  if (!plans?.every(({ made }) => made)) return Infinity;
  const { broken, cost } = simulateTogether(table, plans);
  return broken.length > 0 ? Infinity : cost;
}

/**
 * As in Greenlot, each group that shares nothing with the others is a programme. Time that one leaves goes to the rest.
 * A group for which it finds no plan is given ours, so that one such group cannot hide how it did on the others.
 */
function withBigM(highs, { products, shared, groupBy }, seconds, ourPlans) {
  const groups = [...new Set(products.map((product) => product[groupBy]))];
  let left = seconds;
  const runs = groups.map((name, index) => {
    const inGroup = (rows) => rows.filter((_, row) => products[row][groupBy] === name);
    const table = layOutTogether(inGroup(products), shared);
    const { plans, bound, took } = solveWithBigM(highs, table, Math.max(left, 0) / (groups.length - index));
    left -= took;
    const cost = checkedCost(table, plans);
    return { isPlanned: cost < Infinity, cost: cost < Infinity ? cost : checkedCost(table, inGroup(ourPlans)), bound };
  });
  const total = (figure) => sum(runs.map((run) => run[figure]));
  return { cost: total("cost"), bound: total("bound"), planned: total("isPlanned"), groups: groups.length };
}

async function race(highs, instance, seconds) {
  const table = layOutTogether(instance.products, instance.shared);
  const start = processorMicros();
  const result = await solveDated(instance.products, instance.shared, { together: true, seconds });
  if (result.together.failure) throw new Error(result.together.failure);
  const processorSeconds = Math.round((processorMicros() - start) / 1e5) / 10;
  const ours = { cost: checkedCost(table, result.products), bound: result.costBound ?? -Infinity };
  return {
    ...instance,
    table,
    result,
    processorSeconds,
    ours,
    theirs: withBigM(highs, instance, seconds, result.products),
  };
}

/** Each JSON file in the folder has `products`, `shared` and the `optimum`. */
const linesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => ({ name, ...JSON.parse(readFileSync(path.join(folder, name), "utf8")) }));

async function onPublishedLines(highs) {
  const lines = published.filter(({ together }) => together).map((line) => ({ ...line, optimum: line.cost }));
  const runs = [];
  for (const line of [...lines, ...(TOGETHER_LINES ? linesIn(TOGETHER_LINES) : [])]) {
    const run = await race(highs, line, secondsOr(30));
    // The published costs leave out the holding of each period's own demand.
    const leftOut = sum(run.table.items.flatMap((item) => item.slots.map((_, at) => stockFigures(item, at, 0).cost)));
    runs.push({ ...run, best: line.optimum + leftOut, over: (cost) => percent((cost - leftOut) / line.optimum - 1) });
  }
  console.table(
    runs.map(({ name, result, processorSeconds, ours, theirs, over }) => ({
      line: name,
      status: result.status,
      "CPU s": processorSeconds,
      "% over optimum": over(ours.cost),
      "bound, %": over(ours.bound),
      "big M, % over": theirs.planned ? over(theirs.cost) : "no plan",
      "its bound, %": over(theirs.bound),
    })),
  );
  goal("% over a published optimum, at worst", Math.max(...runs.map(({ ours, over }) => over(ours.cost))), 0.3);
  return runs;
}

async function onGeneratedTables(highs) {
  const size = { count: 500, suppliers: 40 };
  const tables = [
    { name: "500 products, 40 suppliers", ...fromSuppliers(size), groupBy: "supplier" },
    { name: "The same under a budget", ...underBudget(size) },
    { name: "100 products, 4 lines, choose", ...onTightLines({ count: 100, lines: 4 }), groupBy: "line" },
    {
      name: "30 products, 52 weeks",
      ...fromSuppliers({ count: 30, suppliers: 2, periods: 52, period: "week" }),
      groupBy: "supplier",
    },
  ];
  const runs = [];
  for (const table of tables) runs.push(await race(highs, table, secondsOr(60)));
  const above = (cost, bound, table) =>
    cost < Infinity ? percent((cost - bound) / (cost - unavoidableCost(table))) : Infinity;
  console.table(
    runs.map(({ name, table, result, processorSeconds, ours, theirs }) => ({
      table: name,
      status: result.status,
      "CPU s": processorSeconds,
      "% of cost that can change": percent(1 - unavoidableCost(table) / ours.cost),
      "gap, %": above(ours.cost, ours.bound, table),
      "as reported": percent(result.together.gap),
      "groups that big M plans": `${theirs.planned} of ${theirs.groups}`,
      "its gap, %": theirs.planned ? above(theirs.cost, ours.bound, table) : "no plan",
    })),
  );
  const [{ ours, table }] = runs;
  goal("% from the bound with 500 products from 40 suppliers", above(ours.cost, ours.bound, table), 1);
  return runs;
}

function atTheLargest() {
  const runs = Object.keys(LARGEST_SHAPES).map((shape) => ({
    shape,
    ...runAlone("togetherAlone", [shape, secondsOr(30)]),
  }));
  console.table(runs);
  goal("Peak MB for the largest table together", Math.max(...runs.map((run) => run["peak MB"])), 1000);
  goal("Largest tables on which the solver failed", runs.filter(({ ending }) => ending === "solver failed").length, 0);
  goal("Seconds to refuse one product more", Math.max(...runs.map((run) => run["s to refuse"] ?? Infinity)), 1);
}

export async function togetherBenchmark() {
  const highs = await loadHighs();
  // The first solve also pays for compiling the WebAssembly.
  solveWithBigM(highs, layOutTogether(fromSuppliers({ count: 5, suppliers: 1 }).products), 1);
  const runs = [...(await onPublishedLines(highs)), ...(await onGeneratedTables(highs))];
  const count = (isFaulty) => runs.filter(isFaulty).length;
  const isAbove = (cost, other) => cost > other * (1 + 1e-9);
  goal(
    "Plans together that are missing, break a limit or misstate their cost",
    count(({ ours, result }) => !(Math.abs(result.cost / ours.cost - 1) < 1e-9)),
    0,
  );
  goal(
    "Plans together that cost more than that of the big-M model",
    count(({ ours, theirs }) => isAbove(ours.cost, theirs.cost)),
    0,
  );
  goal(
    "Bounds above the cost of a known plan",
    count(({ ours, theirs, best = Infinity }) => isAbove(ours.bound, Math.min(ours.cost, theirs.cost, best))),
    0,
  );
  atTheLargest();
}
