import { finish } from "../../src/analysis/work";
import * as library from "../../src/index";
import { readInputs } from "../../src/inputs/read";
import { solveTogether } from "../../src/report/joint/solveTogether";
import { solveAll } from "../../src/report/solution";
import { sample, solveJson } from "../cli/support";
import { formulas } from "../support/formulas";

/** The exit code and the five keys that come before the products. */
const KEYS_BEFORE_PRODUCTS = 6;

const valueOf = (cell) => (cell !== null && typeof cell === "object" ? cell.value : cell);
const pairs = (object) => Object.entries(object).filter(([, value]) => typeof value !== "object" || value === null);

/** Each value in an object, however deep, as its path, its place among its neighbours and itself: ["limits.0.name", 0, "capacity"]. */
function leaves(object, prefix = "") {
  return Object.entries(object).flatMap(([key, value], place) =>
    value !== null && typeof value === "object"
      ? [[prefix + key, place], ...leaves(value, `${prefix}${key}.`)]
      : [[prefix + key, place, value]],
  );
}

/** The leaves that a release had, in its order. A key that has been appended since is passed over. */
function leavesLike(call, object) {
  const all = leaves(object);
  const byPath = new Map(all.map((leaf) => [leaf[0], leaf]));
  return call.rows ? call.rows.map(([path]) => byPath.get(path)) : all;
}

/** What today's code gives for a released call, as rows of cells. */
export async function outputOf(call, ranges) {
  const resolved = (argument) =>
    argument?.range ? ranges[argument.range] : Array.isArray(argument) ? argument.map(resolved) : argument;
  const args = resolved(call.args);
  switch (call.through) {
    case "formula":
      return formulas[call.name](...args);
    case "sheet":
    case "joint sheet": {
      const run = { reading: readInputs(args, { trueBlanks: true }), source: "Inputs", when: new Date(2026, 0, 1) };
      const sheet = finish(call.through === "sheet" ? solveAll(run) : solveTogether(run)).sheets[call.position];
      return [[sheet.name], ...sheet.cells.map((row) => row.map(valueOf))];
    }
    case "library":
      return pairs(library[call.name](...args));
    case "library, whole":
      return leavesLike(call, library[call.name](...args));
    case "command, whole": {
      const report = await solveJson(sample(call.name), ...args);
      return leavesLike(call, { ...report, source: { ...report.source, file: call.name } });
    }
    default: {
      const { products, ...report } = await solveJson(sample(call.name), ...args);
      const keys = Object.keys(report).slice(0, KEYS_BEFORE_PRODUCTS);
      return [...keys.map((key) => [key]), ...pairs(products[call.position])];
    }
  }
}
