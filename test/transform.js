// Compiles TypeScript for Jest with esbuild. It checks no types; `npm run types` does. It does not lift `jest.mock` above
// a file's imports, so load the code under test with `jest.requireActual` after the mock, or use `jest.spyOn`.
const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const esbuild = require("esbuild");

/** Reading a global is slow inside Jest's sandbox, so each module takes its own copies of those that loops use. */
const LOCAL_GLOBALS =
  "const { Array, Boolean, Float64Array, Infinity, JSON, Map, Math, NaN, Number, Object, RegExp, Set, String } = globalThis;";

/** esbuild exports through getters, which are slow to call and which jest.spyOn cannot replace. */
const PLAIN_EXPORTS = 'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });';

/** For `import * as solver`, esbuild makes a copy of the module, and a spy on the copy would see no calls. */
const COPIED_MODULE = /__toESM\((require\("\.[^"]*(?<!\.json)"\))\)/g;

const OWN_VERSION = esbuild.version + readFileSync(__filename, "utf8");

module.exports = {
  getCacheKey: (source, file, { instrument }) =>
    createHash("sha256").update([OWN_VERSION, file, instrument, source].join("\0")).digest("hex"),

  process(source, file) {
    const { code, map } = esbuild.transformSync(source, {
      sourcefile: file,
      loader: file.endsWith(".tsx") ? "tsx" : "ts",
      jsx: "automatic",
      format: "cjs",
      target: "es2022",
      supported: { "dynamic-import": false },
      banner: `"use strict"; ${LOCAL_GLOBALS}`,
      footer: PLAIN_EXPORTS,
      sourcemap: true,
    });
    return { code: code.replace(COPIED_MODULE, "$1"), map };
  },
};
