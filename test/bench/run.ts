import { cpus } from "node:os";
import { nelderMead } from "fmin/src/nelderMead.js";
import { answerTo } from "../../src/analysis/answer";
import { DRAWS, risk } from "../../src/analysis/risk";
import { latinDraws } from "../../src/analysis/sampling";
import { evenSteps, grid } from "../../src/analysis/sweep";
import { finish } from "../../src/analysis/work";
import { readInputs } from "../../src/inputs/read";
import { toProblem } from "../../src/inputs/catalogue/toProblem";
import { solveBest } from "../../src/solver/best";
import { asRange, EXAMPLE_1 } from "../support/plants";
import { checking } from "./checking";
import { datedBenchmark } from "./dated";
import { demandingInputs } from "./demanding";
import { goal, goals } from "./goals";
import { jointBenchmark } from "./joint";
import { loss, reduced } from "./objective";
import { nearTies, ordinaryPlants, productTable } from "./plants";
import { runPython } from "./python";
import { againstRelease } from "./release";
import { runAlone } from "./runAlone";
import { timeInTurns } from "./timing";
import { togetherBenchmark } from "./together";

const [ORDINARY, TIES] = [500, 130];

// fmin 0.0.4 assigns to an undeclared i, which strict mode refuses.
Object.assign(globalThis, { i: 0 });

/** Nelder-Mead has no bounds, so a sine folds the plane onto the square. */
function fmin(model) {
  const folded = ([a, b]) => loss(model, Math.sin(a) ** 2, Math.sin(b) ** 2);
  return -nelderMead(folded, [Math.PI / 4, Math.PI / 4]).fx * model.scale;
}

function againstRivals() {
  const plants = [...ordinaryPlants(ORDINARY), ...nearTies(TIES)];
  const [table, models] = [productTable(plants), plants.map((plant) => reduced(toProblem(plant)))];
  const greenlot = () => {
    const reading = readInputs([table]);
    return plants.map((_, index) => answerTo(reading.product(index).problem));
  };
  const micros = timeInTurns([greenlot, () => models.map(fmin)], 41, 20).map((time) => time / plants.length);
  const ours = greenlot();
  const all = {
    "Greenlot, with reading and proof": { profits: ours.map(({ profit }) => profit), micros: micros[0] },
    "fmin Nelder-Mead": { profits: models.map(fmin), micros: micros[1] },
    ...runPython("rivals.py", models),
  };

  const highest = plants.map((_, i) => Math.max(...Object.values(all).map(({ profits }) => profits[i])));
  const reached = (profits, from, to) => {
    const hits = highest.slice(from, to).filter((best, i) => profits[from + i] >= best * (1 - 1e-6));
    return Number(((100 * hits.length) / (to - from)).toFixed(1));
  };
  const rows = Object.entries(all).map(([solver, { profits, micros: time }]) => ({
    solver,
    [`% of ${ORDINARY} optima`]: reached(profits, 0, ORDINARY),
    [`% of ${TIES} near ties`]: reached(profits, ORDINARY, ORDINARY + TIES),
    "µs a solve": Number(time.toPrecision(3)),
    "× Greenlot": Number((time / micros[0]).toPrecision(3)),
  }));
  console.table(rows);
  goal(
    "Optima missed, unproven or above our bound",
    ours.filter(({ status, bound }, i) => status !== "optimal" || highest[i] > bound).length,
    0,
  );
  [1, 30, 1000].forEach((times, i) =>
    goal(`Our time over that of ${rows[i + 1].solver}`, 1 / rows[i + 1]["× Greenlot"], 1 / times),
  );
}

function atScale() {
  const runs = [10_000, 100_000].map((rows) => ({ rows, ...runAlone("portfolio", [rows]) }));
  console.table(
    runs.map(({ rows, micros, megabytes }) => ({
      rows,
      "µs a product, cells to sheet": Number(micros.toPrecision(3)),
      "peak MB": Math.round(megabytes),
    })),
  );
  goal("Time a product at 100,000 rows over that at 10,000", runs[1].micros / runs[0].micros, 1.5);
  goal("Peak MB at 100,000 rows", runs[1].megabytes, 500);
}

/** Each analysis against bare solves of the same problems, made ready beforehand. */
function analyses() {
  const product = readInputs([asRange({ ...EXAMPLE_1, "cycle max": 1.5 })]).product(0);
  const overSolves = (what, analysis, changes) => {
    const problems = changes.map((change) => toProblem({ ...product.inputs, ...change }));
    const [whole, solves] = timeInTurns([
      () => finish(analysis()),
      () => problems.forEach((problem) => solveBest(problem)),
    ]);
    goal(`${what} over its solves`, whole / solves, 2);
  };

  const [down, across] = [
    { name: "cycle max", values: evenSteps(1, 2, 51) },
    { name: "sigma3", values: evenSteps(300, 700, 51) },
  ];
  const points = down.values.flatMap((years) => across.values.map((sigma3) => ({ "cycle max": years, sigma3 })));
  overSolves("A 51 × 51 grid across a jump", () => grid(product.inputs, down, across), points);

  const ranges = ["tau1", "sigma1", "K", "E[x]"].map((name) => ({
    name,
    low: 0.8 * EXAMPLE_1[name],
    likely: EXAMPLE_1[name],
    high: 1.3 * EXAMPLE_1[name],
  }));
  const draws = ranges.map((range) => latinDraws(range, DRAWS));
  const drawn = Array.from({ length: DRAWS }, (_, draw) =>
    Object.fromEntries(ranges.map(({ name }, i) => [name, draws[i][draw]])),
  );
  overSolves("A risk run", () => risk(product, ranges), drawn);
}

console.log(`Node ${process.version} on ${cpus()[0].model}`);
const PARTS = {
  rivals: againstRivals,
  release: againstRelease,
  checking,
  demanding: demandingInputs,
  scale: atScale,
  analyses,
  joint: jointBenchmark,
  dated: datedBenchmark,
  together: togetherBenchmark,
};
const asked = process.argv.slice(2);

async function run() {
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name]();
  console.table(goals);
  process.exitCode = goals.every(({ met }) => met) ? 0 : 1;
}
run();
