// Builds the reader as one module, which the formulas and the pane both import.
//
// Webpack merges files into one scope only if nothing outside imports them, and left apart they would add some 6 KB to
// functions.js. So this loader writes a facade that exports all of the reader, and sends every import through it:
//
//   functions/read.ts ──▶ stand-in for model/figure.ts ──▶ facade ──▶ model/figure.ts
//
// Exports that nobody uses are dropped as usual, and so are the stand-ins.
const path = require("node:path");
const { buildSync } = require("esbuild");
const { inReaderOrder } = require("./fileOrder");

const ROOT = path.join(__dirname, "..");

/** The reader is this file and all that it imports, which takes in the solver. */
const TOP = "src/inputs/review.ts";
const LAYER = "reader";
const FACADE = "?facade";

function scan(options) {
  return buildSync({ absWorkingDir: ROOT, format: "esm", metafile: true, outdir: "none", write: false, ...options })
    .metafile;
}

/** The names that each file of the reader exports, by its path. */
function readerExports() {
  const files = Object.keys(scan({ entryPoints: [TOP], bundle: true }).inputs);
  const outputs = Object.values(scan({ entryPoints: files }).outputs);
  const names = new Map(outputs.map(({ entryPoint, exports }) => [path.join(ROOT, entryPoint), exports]));
  return new Map(inReaderOrder(names.keys()).map((file) => [file, names.get(file)]));
}

const EXPORTS = readerExports();

/** The facade's name for an export, such as src_model_figure_ts_percent. Two files may export the same name. */
const facadeName = (file, name) => `${path.relative(ROOT, file).replace(/\W/g, "_")}_${name}`;

const reexport = (names, from) => `export { ${names.join(", ")} } from ${JSON.stringify(from)};\n`;

function facade() {
  const renamed = (file, names) => names.map((name) => `${name} as ${facadeName(file, name)}`);
  return [...EXPORTS].map(([file, names]) => reexport(renamed(file, names), file)).join("");
}

function standIn(file) {
  const names = EXPORTS.get(file).map((name) => `${facadeName(file, name)} as ${name}`);
  return reexport(names, path.join(ROOT, TOP) + FACADE);
}

module.exports = function readerFacade() {
  // What it writes depends on every file of the reader.
  this.cacheable(false);
  return this.resourceQuery === FACADE ? facade() : standIn(this.resourcePath);
};

module.exports.LAYER = LAYER;

const isOfReader = (file) => EXPORTS.has(file);
module.exports.isOfReader = isOfReader;

module.exports.RULES = [
  { include: isOfReader, issuerLayer: { not: LAYER }, enforce: "post", loader: __filename },
  // Webpack would import past a facade that it took to have no side effects.
  { resourceQuery: FACADE, layer: LAYER, sideEffects: true },
  // And it would keep the facade's order only for the files that something outside imports.
  { issuerLayer: LAYER, sideEffects: true },
];
