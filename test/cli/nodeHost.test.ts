import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import threads from "node:worker_threads";
import { buildSync } from "esbuild";
import { solveDated } from "../../src";
import { ROOT, scratchFolder } from "./support";
import { BUDGET, PAIR } from "./tiedTables";

const { folder } = scratchFolder();
const { Worker } = threads;
const entryPoints = [path.join(ROOT, "src/worker/nodeThread.ts")];
const [thread] = buildSync({
  entryPoints,
  bundle: true,
  platform: "node",
  external: ["highs"],
  write: false,
}).outputFiles;

afterEach(() => jest.restoreAllMocks());

/** The thread's code, installed beside a package "highs" that `install` fills. */
function threadBeside(install) {
  const root = folder();
  const highs = path.join(root, "node_modules/highs");
  mkdirSync(highs, { recursive: true });
  install(path.join(highs, "index.js"));
  writeFileSync(path.join(root, "thread.js"), thread.text);
  return (_, options) => new Worker(path.join(root, "thread.js"), options);
}

const holding = (code) => (file) => writeFileSync(file, code);
const withoutWasm = (file) => cpSync(require.resolve("highs"), file);
const DIES = "module.exports = async () => ({ createModel: () => process.exit(7) })";
const forbidden = () => {
  throw new Error("Access has been restricted");
};

test.each([
  ["highs is missing", threadBeside(() => {}), /could not start \(Cannot find module 'highs'\)\. Install/],
  ["highs is damaged", threadBeside(holding("module.exports = (")), /could not start \(Unexpected/],
  ["its WebAssembly is missing", threadBeside(withoutWasm), /could not start \(ENOENT.*highs\.wasm'\)\. Install/],
  ["threads are forbidden", forbidden, /could not start \(Access has been restricted\)/],
  ["the thread dies", threadBeside(holding(DIES)), /ended early \(exit code 7\)/],
])("where %s, the result has the separate plans, what they break and the reason", async (_, start, reason) => {
  jest.spyOn(threads, "Worker").mockImplementation(start);
  const result = await solveDated(PAIR, { ...BUDGET, "purchase budget": 330 }, { together: true, seconds: 1e7 });
  expect(result).toMatchObject({
    status: "none found",
    message: expect.stringMatching(reason),
    products: [{ bought: [120, 0, 0], tied: false }, { bought: [120, 0, 0] }],
    warnings: [expect.stringContaining("purchase budget of 330")],
    together: { ending: "solver failed", fellBack: true },
  });
});
