// Orders the files within functions.js. Gzip finds a repeat only within 32 KB, so folders that use the same words go side
// by side, which saves over 2 KB. A file still follows those that it imports.
const path = require("node:path");
const { buildSync } = require("esbuild");

const ROOT = path.join(__dirname, "..");
const ENTRY = path.join(ROOT, "src/functions/index.ts");

const foldersIn = (text) => text.split(/\s+/).map((folder) => path.join(ROOT, "src", folder));

const OF_READER = foldersIn(`inputs/catalogue/topics inputs/faults inputs/catalogue model solver inputs/text
  inputs/detect/rules inputs/detect/tables inputs/detect inputs/detect/lists inputs/extract inputs/verify
  inputs/verify/checks inputs`);
/** These follow the reader. The rest of the formulas' files come as they are imported. */
const OF_FORMULAS = foldersIn(
  "inputs/dated solver analysis joint/bound joint/wheel/interiorPoint joint/wheel joint dated",
);

const rankIn = (folders, file) => folders.indexOf(path.dirname(file));
const inOrder = (folders, files) => [...files].sort().sort((a, b) => rankIn(folders, a) - rankIn(folders, b));

/** Those in OF_FORMULAS of which these files use some code. */
function usedBy(functionFiles) {
  const contents = functionFiles.map((file) => `export * from ${JSON.stringify(file)};`).join("\n");
  const options = { absWorkingDir: ROOT, bundle: true, format: "esm", metafile: true, write: false };
  const [{ inputs }] = Object.values(buildSync({ stdin: { contents, resolveDir: ROOT }, ...options }).metafile.outputs);
  const used = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  return used.map((file) => path.join(ROOT, file)).filter((file) => rankIn(OF_FORMULAS, file) >= 0);
}

/** A webpack loader that makes the entry import some files before its own. */
module.exports = function fileOrder(source) {
  const imports = this.getOptions().files.map((file) => `import ${JSON.stringify(file)};\n`);
  return imports.join("") + source;
};

module.exports.inReaderOrder = (files) => inOrder(OF_READER, files);

module.exports.rulesFor = (functionFiles, isOfReader) => {
  const files = inOrder(OF_FORMULAS, usedBy(functionFiles)).filter((file) => !isOfReader(file));
  return [
    { include: ENTRY, enforce: "post", loader: __filename, options: { files } },
    // Webpack would drop the import of a file that it took to have no side effects.
    { include: files, issuerLayer: "functions", sideEffects: true },
  ];
};
