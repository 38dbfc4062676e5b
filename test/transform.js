// Compiles TypeScript for Jest with esbuild. It checks no types; `npm run types` does.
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

/** `jest.mock` must run before a file's imports. Jest's own Babel step lifts it; that is slow, so other files skip it. */
function liftMocks(code, map, file, options) {
  const settings = { inputSourceMap: JSON.parse(map), babelrc: false, configFile: false };
  return require("babel-jest")
    .createTransformer(settings)
    .process(code, file.replace(/\.tsx?$/, ".js"), options);
}

module.exports = {
  getCacheKey: (source, file, { instrument }) =>
    createHash("sha256").update([OWN_VERSION, file, instrument, source].join("\0")).digest("hex"),

  process(source, file, options) {
    const hasMocks = source.includes("jest.mock(");
    const { code, map } = esbuild.transformSync(source, {
      sourcefile: file,
      loader: file.endsWith(".tsx") ? "tsx" : "ts",
      jsx: "automatic",
      format: "cjs",
      target: "es2022",
      supported: { "dynamic-import": false },
      // Jest refuses a mock that uses a variable of its file, and would take `Object` for one.
      banner: `"use strict"; ${hasMocks ? "" : LOCAL_GLOBALS}`,
      footer: PLAIN_EXPORTS,
      sourcemap: true,
    });
    const compiled = code.replace(COPIED_MODULE, "$1");
    return hasMocks ? liftMocks(compiled, map, file, options) : { code: compiled, map };
  },
};
