const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");

const FUNCTION_FILES = ["src/functions/functions.ts", "src/functions/analyses.ts"].map((file) =>
  path.join(__dirname, file),
);

module.exports = {
  mode: "production",
  context: __dirname,
  target: ["web", "es2020"],
  devtool: false,
  entry: {
    // Excel may load this file by itself, so it fetches no other.
    functions: { import: FUNCTION_FILES, asyncChunks: false, chunkLoading: false, publicPath: "" },
    taskpane: "./src/taskpane/index.tsx",
  },
  output: {
    path: path.resolve(__dirname, process.env.GREENLOT_DIST ?? "dist"),
    filename: "[name].js",
    chunkFilename: "[name].[contenthash:8].js",
    publicPath: "auto",
    clean: true,
  },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: "ts-loader",
        options: { transpileOnly: true, compilerOptions: { noEmit: false } },
      },
    ],
  },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: FUNCTION_FILES, output: "functions.json" }),
    new HtmlPlugin({
      template: "src/taskpane/taskpane.html",
      filename: "taskpane.html",
      // Deferred scripts run in this order, so formulas never wait for the pane.
      chunks: ["functions", "taskpane"],
      chunksSortMode: "manual",
    }),
    new CopyPlugin({ patterns: ["manifest.xml", "assets/*.png"] }),
  ],
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(__dirname, ".cache/webpack"),
    buildDependencies: { config: [path.join(__dirname, "webpack.config.js")] },
  },
  performance: false,
  stats: "errors-warnings",
};
