import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { utils, write } from "@e965/xlsx";
import { version } from "../../package.json";
import { filesIn } from "../../src/cli/site/siteFiles";
import { EXAMPLES } from "../../src/report/sheets/examples";
import { whileServing } from "../cli/serving";
import { EOQ, EOQ_LOT, ROOT } from "../cli/support";
import { BUDGET, COST_TOGETHER, PAIR } from "../cli/tiedTables";
import { expectPlannedTogether, expectSampleSolved, folder, INSTALL_TIMEOUT, run } from "./support";

/** Installs the package from `source()` into an empty project, and tests it. Each source has a file, so they run side by side. */
export function testInstalledFrom(source) {
  const project = folder();
  const installed = path.join(project, "node_modules/greenlot");
  const bin = path.join(project, "node_modules/.bin/greenlot");
  const inputs = JSON.stringify(EXAMPLES.example1.inputs);

  beforeAll(() => {
    writeFileSync(path.join(project, "package.json"), "{}");
    run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source());
  }, INSTALL_TIMEOUT);

  test("holds the product and few dependencies, and neither the sandbox nor Microsoft's library", () => {
    const files = filesIn(installed);
    expect(files.filter((file) => !/^(?:dist|lib|docs|samples)\/|^(?:package.json|README.md)$/.test(file))).toEqual([]);
    expect(files.filter((file) => /sandbox(?!\.md)|univer|office(?:-js|\.js)/i.test(file))).toEqual([]);
    expect(readdirSync(path.join(project, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(
      "@e965 buffer-crc32 commander csv-parse greenlot highs mkcert node-forge pend saxes xmlchars yauzl yazl".split(
        " ",
      ),
    );
  });

  test("solves its sample, and writes a workbook", () => {
    expect(run(project, bin, "--version")).toBe(`${version}\n`);
    expectSampleSolved(project, bin, installed);
    expect(readFileSync(path.join(project, "results.xlsx"), "latin1")).toContain("xl/charts/chart1.xml");
  });

  test("plans its sample together by date, and carries HiGHS's licence with each copy of HiGHS", () => {
    expectPlannedTogether(project, bin, installed);
    const licence = readFileSync(path.join(project, "node_modules/highs/LICENSE"), "utf8");
    expect(readFileSync(path.join(installed, "dist/highs-licence.txt"), "utf8")).toBe(licence);
  });

  test.each(["xls", "xlsb", "ods"] as const)("solves an .%s file", (bookType) => {
    const book = utils.book_new(utils.aoa_to_sheet(EOQ), "Costs");
    writeFileSync(path.join(project, `costs.${bookType}`), write(book, { type: "buffer", bookType }));
    const { products } = JSON.parse(run(project, bin, "solve", `costs.${bookType}`, "--json"));
    expect(products[0].lot).toBeCloseTo(EOQ_LOT);
  });

  test("writes a site in which every address leads to one of its files", () => {
    const url = "https://addins.example.com/greenlot/";
    run(project, bin, "site", "--url", url, "--out", "site", "--namespace", "GREENLOT");
    const files = filesIn(path.join(project, "site"));
    const read = (file) => readFileSync(path.join(project, "site", file), "utf8");
    expect(files.filter((file) => read(file).includes("localhost:3000"))).toEqual([]);
    const linked = (read("manifest.xml") + read("functions.json")).split(url).slice(1);
    expect(linked.length).toBeGreaterThan(20);
    expect(linked.map((text) => text.split(/["#]/)[0]).filter((file) => !files.includes(file))).toEqual([]);
    expect(read("taskpane.html")).toContain('<meta name="greenlot-namespace" content="GREENLOT">');
    expect(read("help/tep.html")).toContain(">GREENLOT.TEP</span>");
  });

  test("serves the add-in", async () => {
    const GREENLOT_HOME = folder();
    await whileServing([bin, "serve"], { GREENLOT_HOME }, async ({ get }) => {
      const { text } = await get("/functions.json", readFileSync(path.join(GREENLOT_HOME, "authority.crt")));
      expect(JSON.parse(text).functions).toContainEqual(expect.objectContaining({ id: "TEP" }));
    });
  });

  test.each([
    ["commonjs", 'const { tep } = require("greenlot");'],
    ["module", 'import { tep } from "greenlot";'],
  ])("gives the library to a %s script", (type, load) => {
    const script = `${load} console.log(tep({ lot: 883.05, price: 485.79, green: 7.8 }, ${inputs}).toFixed(2));`;
    expect(run(project, process.execPath, `--input-type=${type}`, "--eval", script)).toBe("8105.92\n");
  });

  test.each([
    ["commonjs", 'const { solveDated } = require("greenlot");'],
    ["module", 'import { solveDated } from "greenlot";'],
  ])("runs HiGHS for a %s script, which prints only its own output and then ends", (type, load) => {
    const call = `solveDated(...${JSON.stringify([PAIR, BUDGET, { together: true, seconds: 1e6 }])})`;
    const script = `${load} ${call}.then((plan) => console.log(plan.status, plan.cost.toFixed(0)));`;
    expect(run(project, process.execPath, `--input-type=${type}`, "--eval", script)).toBe(`optimal ${COST_TOGETHER}\n`);
  });

  test("gives it types that catch a misspelt input", () => {
    const script = `import { solve, solveDated, type DatedTogether, type Inputs } from "greenlot";
      const inputs: Inputs = ${inputs};
      const result = solve(inputs);
      export const lot: number = "lot" in result ? result.lot : 0;
      export const together: Promise<DatedTogether | null> = solveDated([], {}, { together: true }).then((plan) => plan.together);
      // @ts-expect-error
      solve({ sigam2: 4 });`;
    for (const file of ["use.mts", "use.cts"]) writeFileSync(path.join(project, file), script);
    const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
    expect(
      run(project, process.execPath, tsc, "--noEmit", "--strict", "--module", "node16", "use.mts", "use.cts"),
    ).toBe("");
  });
}
