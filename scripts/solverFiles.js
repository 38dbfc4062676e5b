// A webpack plugin that adds the solver to the site: the worker's script, HiGHS's WebAssembly and its licence. It gives
// the pane their names as SOLVER_FILES. The names have a hash, as a chunk's do, so an open pane keeps its own solver.
//
// The script shares no code with the page. esbuild makes it in a moment, where webpack's minifier would take seconds.
const { Buffer } = require("node:buffer");
const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");
const { Compilation, DefinePlugin, sources } = require("webpack");

const WASM = require.resolve("highs/runtime");
const LICENCE = "highs-licence.txt";

/** This comes after the minifier. */
const STEP = { name: "solverFiles", stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE };

function workerScript() {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(__dirname, "../src/worker/browserThread.ts")],
    bundle: true,
    minify: true,
    target: "es2022",
    // The package's ES module needs `import.meta`, which a classic worker lacks.
    alias: { highs: require.resolve("highs") },
    external: ["node:*"],
    banner: { js: `/*! Includes highs-js and runs HiGHS, both under the MIT licence: see ${LICENCE} */` },
    write: false,
  });
  return Buffer.from(outputFiles[0].contents);
}

const hashOf = (contents) => createHash("sha256").update(contents).digest("hex").slice(0, 8);

module.exports = function solverFiles(compiler) {
  const [script, wasm] = [workerScript(), readFileSync(WASM)];
  const names = { script: `highs.${hashOf(script)}.js`, wasm: `highs.${hashOf(wasm)}.wasm` };
  const files = {
    [names.script]: script,
    [names.wasm]: wasm,
    [LICENCE]: readFileSync(path.join(WASM, "../../LICENSE")),
  };
  new DefinePlugin({ SOLVER_FILES: JSON.stringify(names) }).apply(compiler);
  compiler.hooks.thisCompilation.tap(STEP.name, (compilation) =>
    compilation.hooks.processAssets.tap(STEP, () => {
      for (const [name, contents] of Object.entries(files))
        compilation.emitAsset(name, new sources.RawSource(contents), { minimized: true });
    }),
  );
};
