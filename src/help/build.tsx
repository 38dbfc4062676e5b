import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { FUNCTION_EXAMPLES, passedArguments } from "./examples";
import { loadFunctions } from "./loadFunctions";
import { FunctionPage, IndexPage, pageName, type FunctionInfo } from "./pages";

// Adds the help pages to a built site. Each example's result comes from that site's own functions.js.

const site = process.env.GREENLOT_DIST ?? "dist";
const folder = path.join(site, "help");
const { functions } = JSON.parse(readFileSync(path.join(site, "functions.json"), "utf8")) as {
  functions: FunctionInfo[];
};
const implementations = loadFunctions(site);

function write(name: string, page: ReactElement): void {
  writeFileSync(path.join(folder, name), `<!doctype html>${renderToStaticMarkup(page)}`);
}

mkdirSync(folder, { recursive: true });
copyFileSync(path.join(__dirname, "help.css"), path.join(folder, "help.css"));
write("index.html", <IndexPage functions={functions} />);
for (const info of functions) {
  const result = implementations[info.id](...passedArguments(FUNCTION_EXAMPLES[info.id], info.parameters));
  write(pageName(info.id), <FunctionPage info={info} result={result} />);
}
