// A webpack loader that compiles TypeScript with esbuild. It checks no types; `npm run types` does.
const { transform } = require("esbuild");
const { compilerOptions } = require("../tsconfig.json");

/** The minifier keeps `const`, though `let` is shorter. Those at the top level stay, since webpack inlines them. */
const INNER_CONST = /^( +(?:for \()?)const (?=[[{]|[\w$]+ (?:=|of) )/gm;

module.exports = async function typescriptLoader(source) {
  const { code } = await transform(source, {
    sourcefile: this.resourcePath,
    loader: this.resourcePath.endsWith(".tsx") ? "tsx" : "ts",
    // Every web view that docs/deployment.md lists runs this.
    target: "es2022",
    tsconfigRaw: { compilerOptions },
    charset: "utf8",
  });
  return code.replace(INNER_CONST, "$1let ");
};
