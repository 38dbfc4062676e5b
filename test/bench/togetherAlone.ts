import { MOST_TIED_SLOTS } from "../../src/dated/together/ties";
import { InputError, solveDated } from "../../src/index";
import { LARGEST_SHAPES } from "./togetherTables";

// Plans the largest table of one shape. It has a process to itself, so the peak memory is its own and its solver thread's.

const [shape, seconds] = process.argv.slice(2);
const { periods, tableOf } = LARGEST_SHAPES[shape];
const count = Math.floor(MOST_TIED_SLOTS / periods);

async function timed({ products, shared }) {
  const start = performance.now();
  const outcome = await solveDated(products, shared, { together: true, seconds: Number(seconds) }).catch(
    (error) => error,
  );
  return { outcome, took: Math.round(performance.now() - start) / 1000 };
}

async function run() {
  const { outcome, took } = await timed(tableOf(count));
  if (outcome instanceof Error) throw outcome;
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  const larger = await timed(tableOf(count + 1));
  const refusal = larger.outcome instanceof InputError ? larger.took : undefined;
  const { status, together } = outcome;
  console.log(
    JSON.stringify({
      products: count,
      status,
      ending: together.ending,
      s: took,
      "peak MB": megabytes,
      "s to refuse": refusal,
    }),
  );
}
run();
