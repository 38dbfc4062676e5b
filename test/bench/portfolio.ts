import { finish } from "../../src/analysis/work";
import { readInputs } from "../../src/inputs/read";
import { solveAll } from "../../src/report/solution";
import { ordinaryPlants, productTable } from "./plants";
import { timeInTurns } from "./timing";

// Solve on a table, from its cells to the finished sheet. It has a process to itself, so the peak memory is its own.

const rows = Number(process.argv[2]);
const table = productTable(ordinaryPlants(5000), rows);
const solve = (cells) => finish(solveAll({ reading: readInputs([cells]), source: "benchmark", when: new Date() }));

solve(table.slice(0, 5001));
const [first] = timeInTurns([() => solve(table)], 1, 0);
const megabytes = process.resourceUsage().maxRSS / 1024;
const later = timeInTurns([() => solve(table), () => solve(table)], 1, 0);
console.log(JSON.stringify({ micros: [first, ...later].sort((a, b) => a - b)[1] / rows, megabytes }));
