import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { FUNCTION_EXAMPLES } from "../src/help/examples";
import { CATALOGUE, INPUT_NAMES } from "../src/inputs/catalogue/catalogue";
import { helpOn, whenNeeded } from "../src/inputs/catalogue/help";
import { EXAMPLES } from "../src/report/sheets/examples";
import { inputsSheet } from "../src/report/sheets/inputsSheet";

const PAGES = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
const text = (page) => readFileSync(page, "utf8").replace(/ +/g, " ");

test.each(INPUT_NAMES)("the manual has %s as the catalogue does", (name) => {
  const { symbol, label, unit, needed, fallback } = CATALOGUE[name];
  expect(!!whenNeeded(name)).toBe(!!needed);
  const when = whenNeeded(name) ?? (fallback === undefined ? "optional" : `default ${fallback}`);
  expect(text("docs/inputs.md")).toContain(
    `| \`${name}\`${symbol ? ` ${symbol}` : ""} | ${label} | ${unit} | ${helpOn(name)} | ${when} |`,
  );
});

test("the manual has every function", () => {
  for (const id of Object.keys(FUNCTION_EXAMPLES)) expect(text("docs/functions.md")).toContain(`\`${id}(`);
});

test("the README's formulas cover the whole of Example 1", () => {
  expect(text("README.md")).toContain(`A1:E${inputsSheet(EXAMPLES.example1).cells.length}`);
});

test("every link leads to a file, and the README to every page", () => {
  for (const page of PAGES) {
    const targets = [...text(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, link]) =>
      path.join(path.dirname(page), link),
    );
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  }
  for (const page of PAGES.slice(1)) expect(text("README.md")).toContain(`(${page})`);
});
