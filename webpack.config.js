const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const embedReader = require("./scripts/embedReader");
const fileOrder = require("./scripts/fileOrder");
const readerFacade = require("./scripts/readerFacade");
const solverFiles = require("./scripts/solverFiles");

const FUNCTION_FILES = ["functions", "analyses", "joint", "dated"].map((name) =>
  path.join(__dirname, `src/functions/${name}.ts`),
);

/** The pane is written against React's API. Preact serves that API in some 55 KB less, gzipped. */
const PREACT = { react: "preact/compat", "react-dom": "preact/compat" };

const CHUNK_NAME = "[name].[contenthash:8].js";

module.exports = {
  mode: "production",
  context: __dirname,
  target: ["web", "es2022"],
  devtool: false,
  // The two share the reader. Of any other file each layer has its own copy, and keeps only what it uses.
  entry: {
    // Excel may load this file by itself, so it fetches no other.
    functions: { import: "./src/functions/index.ts", layer: "functions", asyncChunks: false },
    taskpane: { import: "./src/taskpane/index.tsx", layer: "taskpane" },
  },
  output: {
    path: path.resolve(__dirname, process.env.GREENLOT_DIST ?? "dist"),
    clean: true,
    chunkFilename: CHUNK_NAME,
    // By itself, functions.js has no `self` or `window`.
    globalObject: "globalThis",
  },
  resolve: { extensions: [".ts", ".tsx", ".js"], alias: PREACT },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: require.resolve("./scripts/typescriptLoader.js") },
      // Only the formulas do anything by being imported. Any other file is left out, or fetched later, until it is used.
      { include: path.join(__dirname, "src"), exclude: FUNCTION_FILES, sideEffects: false },
      ...readerFacade.RULES,
      ...fileOrder.rulesFor(FUNCTION_FILES, readerFacade.isOfReader),
    ],
    parser: { javascript: { exportsPresence: "error" } },
  },
  optimization: {
    // A file that only one of the two used would otherwise be kept out of the reader's scope.
    usedExports: "global",
    mangleExports: "size",
    splitChunks: {
      cacheGroups: {
        reader: { name: "reader", layer: readerFacade.LAYER, chunks: "all", enforce: true, filename: CHUNK_NAME },
      },
    },
  },
  plugins: [
    embedReader,
    solverFiles,
    new CustomFunctionsMetadataPlugin({ input: FUNCTION_FILES, output: "functions.json" }),
    new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html", chunks: ["taskpane"] }),
    new CopyPlugin({ patterns: ["manifest.xml", "assets/*.png"] }),
  ],
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(__dirname, ".cache/webpack"),
    buildDependencies: { config: [__filename] },
  },
  performance: false,
  stats: "errors-warnings",
};
