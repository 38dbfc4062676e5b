import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { FUNCTION_EXAMPLES, passedArguments } from "../../src/help/examples";
import { loadFunctions } from "../../src/help/loadFunctions";
import { NUMBER_NAMES } from "../../src/inputs/catalogue/catalogue";
import { builtSite } from "../sandbox/server";
import { asRange, EXAMPLE_1 } from "../support/plants";
import { usePane } from "./support/pane";
import { useSandbox } from "./support/sandbox";

const file = (name) => readFileSync(path.join(builtSite(), name), "utf8");
const gzipped = (name) => gzipSync(file(name)).length;
const { functions, enums } = JSON.parse(file("functions.json"));

const ADDED = ["OPTIMUM_JOINT", "OPTIMUM_JOINT_LIMITS", "OPTIMUM_SCHEDULE", "OPTIMUM_ORDERS", "OPTIMUM_BUDGET"];
const inVersion1 = ({ id }) => !ADDED.includes(id);

/** The size in version 1 of each spill that has grown since: rows and columns for one product, and columns for a table. */
const FIRST_SIZES = {
  FIT_DEMAND: { rows: 11 },
  OPTIMUM_LIMITS: { rows: 12, columns: 5, tableColumns: 15 },
  OPTIMUM_PLAN: { rows: 15, tableColumns: 14 },
  OPTIMUM_RISK: { rows: 15 },
  TEP_INPUTS: { rows: 47, columns: 5, tableColumns: 6 },
};

describe("what workbooks rely on", () => {
  // The snapshots are never updated. Added functions, rows and columns are cut off, and what is left must match.
  test("functions.json", () => {
    const signatures = JSON.parse(file("functions.json"), (key, value) => {
      // Only text was ever valid for a parameter that has a list of names. test/functions/metadata.test.ts lists them.
      if (value.customEnumId) return { name: value.name, type: "any" };
      return ["description", "options", "enums"].includes(key) ? undefined : value;
    });
    expect({ ...signatures, functions: signatures.functions.filter(inVersion1) }).toMatchSnapshot();
  });

  test("the headers and labels of each spill, from a functions.js that has no other global", () => {
    const implementations = loadFunctions(builtSite());
    const spillOf = ({ id, parameters }, args) =>
      JSON.parse(JSON.stringify(implementations[id](...passedArguments({ args }, parameters))));
    const outline = (rows) =>
      rows.length === 1
        ? typeof rows[0][0]
        : {
            header: rows[0].join(" | "),
            labels: rows
              .slice(1)
              .map(([label]) => (typeof label === "string" ? label : "#"))
              .join(" | "),
          };
    const table = [
      ["Product", "K"],
      ["A", 4950],
      ["B", 5000],
    ];
    const outlines = functions.filter(inVersion1).flatMap((info) => {
      const { args } = FUNCTION_EXAMPLES[info.id];
      const takesTables = info.parameters.at(-1).repeating && info.id !== "OPTIMUM_GRID";
      const stacked = takesTables ? spillOf(info, [...args, table]) : [];
      const { rows, columns, tableColumns } = FIRST_SIZES[info.id] ?? {};
      const forTable = stacked.length === 2 ? "a column" : stacked[0]?.slice(0, tableColumns).join(" | ");
      const first = spillOf(info, args)
        .slice(0, rows)
        .map((row) => row.slice(0, columns));
      return [[info.id, { product: outline(first), table: forTable }]];
    });
    expect(Object.fromEntries(outlines)).toMatchSnapshot();
  });
});

describe("the built site", () => {
  const sandbox = useSandbox();
  const pane = usePane(sandbox);
  const solverFiles = () =>
    sandbox.requests.flatMap((url) => url.match(/\/addin\/highs\.[\da-f]{8}(\.\w+)$/)?.[1] ?? []);
  const scripts = () => sandbox.requests.map((url) => url.match(/\/addin\/(.*\.js)$/)?.[1]).filter(Boolean);

  test("functions.js stays small", () => {
    // The limit is 135 KB, and is missed: see docs/performance.md. This stops the file from growing unnoticed.
    expect(gzipped("functions.js")).toBeLessThan(197_000);
  });

  test("functions.js holds nothing of the solver, whose notices are on the site", () => {
    expect(file("functions.js")).not.toMatch(/highs[._]|WebAssembly|\bWorker\b|mip_rel_gap/i);
    expect(file("highs-licence.txt")).toMatch(/^MIT License\s+Copyright.*highs-js\s+Copyright.*HiGHS/);
  });

  test("formulas load first, the pane's first load stays small, and the rest loads on demand", async () => {
    await pane.button("Short start").waitFor();
    expect(scripts().slice(0, 2)).toEqual(["functions.js", "taskpane.js"]);
    expect(scripts().join()).not.toMatch(/home\./);

    // The first load is at its largest in a workbook that has inputs.
    await pane.start("Example 1");
    sandbox.requests.length = 0;
    await sandbox.reloadPane();
    await pane.button("Solve").waitFor();
    const firstLoad = ["taskpane.html", ...scripts()];
    expect(firstLoad.slice(1, 3)).toEqual(["functions.js", "taskpane.js"]);
    expect(firstLoad.reduce((sum, name) => sum + gzipped(name), 0)).toBeLessThan(340_000);
    expect(scripts().join()).not.toMatch(/charts\./);
    await pane.run("Solve");
    await pane.sees("Stock over one cycle");
    expect(scripts().join()).toMatch(/charts\./);
    // The pane has the reader from functions.js.
    expect(scripts().join()).not.toMatch(/reader\./);
    expect(solverFiles()).toEqual([]);
  });

  test("a plan that needs no search fetches no solver, and the self-check fetches it only when run", async () => {
    sandbox.requests.length = 0;
    await sandbox.setCells("Sheet1!A1", [
      ["Item", "Supplier", "Unit cost", "Order cost", "Holding cost", "Jan", "Feb", "Mar"],
      ["Hose", "Acme", 14, 60, 3, 200, 400, 600],
      ["Rake", "Acme", 8, 60, 2, 100, 0, 300],
    ]);
    await sandbox.select("Sheet1!A1:H3");
    await pane.start("Use the selected cells");
    await pane.run("Plan by date");
    expect(await sandbox.sheetNames()).toContain("Greenlot orders");
    await pane.press("Help and self-check");
    await pane.button("Run the self-check").waitFor();
    expect(solverFiles()).toEqual([]);

    await pane.run("Run the self-check");
    expect(await pane.field("Self-check result").inputValue()).toContain("PASS solver");
    expect(solverFiles().sort()).toEqual([".js", ".wasm"]);
  });

  // Another release's reader has another hash, and here it also fails if it is run.
  const ofAnotherRelease = file("functions.js")
    .replace(/(?<=webpackChunkgreenlot_)\w+/g, "0")
    .replaceAll("Intl.NumberFormat", "Intl.NoSuchFormat");

  test.each([
    ["is of another release", (route) => route.fulfill({ contentType: "text/javascript", body: ofAnotherRelease })],
    ["never arrives", (route) => route.abort()],
  ])("where functions.js %s, the pane fetches its own reader and solves", async (_, answer) => {
    await sandbox.page.route("**/functions.js", answer, { times: 1 });
    sandbox.requests.length = 0;
    await sandbox.reloadPane();
    await pane.start("Example 1");
    await pane.run("Solve");
    expect(await pane.text()).toContain("That earns 8,106 a year.");
    expect(scripts().join()).toMatch(/reader\./);
  });

  test("where the code of the first screen does not arrive, the page says so", async () => {
    await sandbox.page.route("**/pane.*.js", (route) => route.abort(), { times: 1 });
    await sandbox.reloadPane();
    await pane.sees("A part of Greenlot could not be fetched.");
  });

  test.each([
    ["add", "Example 2"],
    ["publish", "Solve"],
  ])("where the code to %s a sheet does not arrive, the pane says so and a second try works", async (part, button) => {
    if (button === "Solve") await pane.start("Example 1");
    const before = await sandbox.sheetNames();
    await sandbox.page.route(`**/${part}.*.js`, (route) => route.abort(), { times: 1 });
    await pane.press(button);
    await pane.sees("A part of Greenlot could not be fetched. Check your connection, then try again.");
    await pane.sees("save, close and reopen the workbook");
    expect(await sandbox.sheetNames()).toEqual(before);
    await pane.run(button);
    expect((await sandbox.sheetNames()).length).toBeGreaterThan(before.length);
  });

  test("AutoComplete is given every number of the catalogue", () => {
    expect(enums.find(({ id }) => id === "INPUT_NAME").values.map(({ stringValue }) => stringValue)).toEqual(
      NUMBER_NAMES,
    );
  });

  test("long formulas that run at once pause the page every second of counted work, and one can be canceled", async () => {
    const table = [["SKU", "K"], ...Array.from({ length: 40 }, (_, i) => [`Item ${i}`, 4000 + i])];
    const seen = await sandbox.pane.evaluate(
      async (inputs) => {
        // A formula reads the clock after each step of its work, and here each step takes 10 ms.
        const realClock = Date.now;
        let [now, lastTurn, longest, turns, isOver] = [0, 0, 0, 0, false];
        Date.now = () => (now += 10);
        const heartbeat = new MessageChannel();
        const invocations = [{}, {}, {}];
        heartbeat.port1.onmessage = () => {
          [longest, lastTurn] = [Math.max(longest, now - lastTurn), now];
          if (++turns === 5) invocations[1].onCanceled();
          if (!isOver) heartbeat.port2.postMessage(null);
        };
        heartbeat.port2.postMessage(null);
        const { OPTIMUM_SENSITIVITY, OPTIMUM_PLAN } = CustomFunctions._association.mappings;
        const calls = [OPTIMUM_SENSITIVITY, OPTIMUM_SENSITIVITY, OPTIMUM_PLAN].map((call, i) =>
          call(inputs, invocations[i]),
        );
        const ends = await Promise.allSettled(calls);
        [Date.now, isOver] = [realClock, true];
        const results = ends.map(({ value, reason }) => value?.length ?? reason.code);
        return { results, work: now, turns, longest: Math.max(longest, now - lastTurn) };
      },
      [asRange(EXAMPLE_1), table],
    );
    expect(seen.results).toEqual([1 + 40 * 32, "#N/A", 41]);
    expect(seen.work).toBeGreaterThan(5000);
    expect(seen.turns).toBeGreaterThan(seen.work / 1000);
    expect(seen.longest).toBeLessThan(1000);
  });

  test("the pane asks only its own origin, and its policy allows only that and office.js", async () => {
    await pane.start("Starter sheet");
    await pane.run("Solve");
    await pane.press("More questions", "Risk");
    await pane.run("Write the sheet");
    const origins = sandbox.requests.filter((url) => url.startsWith("http")).map((url) => new URL(url).origin);
    expect([...new Set(origins)]).toEqual([new URL(sandbox.page.url()).origin]);

    const policy = await sandbox.pane.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    expect(policy).toMatch(/^default-src 'none';.* connect-src 'self';/);
    expect(policy.match(/https?:[^\s;]+|\*|unsafe-eval/g)).toEqual([
      "https://appsforoffice.microsoft.com",
      "https://officeapis.public.onecdn.static.microsoft",
      "https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js",
    ]);
  });

  test("formulas work though the pane's own code never arrives", async () => {
    await sandbox.page.route("**/taskpane.js", (route) => route.abort());
    await sandbox.reloadPane();
    await sandbox.setCells("Sheet1!A1", [...asRange(EXAMPLE_1), [], ["=OPTIMUM_PRICE(A1:B22)"]]);
    expect(await sandbox.value("Sheet1!A24")).toBe(900);
    await sandbox.page.unroute("**/taskpane.js");
  });
});

describe("in German", () => {
  const sandbox = useSandbox({ locale: "de-DE" });
  const pane = usePane(sandbox);

  test("the pane's figures are German and a formula's stay US English, though they share the reader's code", async () => {
    await pane.start("Example 1");
    await pane.run("Solve");
    expect(await pane.text()).toContain("earns 70.966,13 a year more");
    await sandbox.setCells("Sheet1!A1", [["=OPTIMUM_PLAN('Example 1'!A1:E54)"]]);
    expect((await sandbox.values("Sheet1!A1:C60")).join()).toContain("earns 70,966.13 a year more");
  });
});

describe("a site with a namespace", () => {
  const out = mkdtempSync(path.join(tmpdir(), "greenlot-site-"));
  const sandbox = useSandbox(async () => {
    execFileSync(process.execPath, [
      "lib/cli/main.js",
      "site",
      "--url",
      "https://example.com/a/",
      "--out",
      out,
      "--namespace",
      "ACME",
    ]);
    return { site: out };
  });
  const pane = usePane(sandbox);
  afterAll(() => rmSync(out, { recursive: true }));

  test("the pane's inserted formulas and its self-check follow it", async () => {
    await pane.start("Starter sheet");
    await sandbox.select("Sheet1!A1");
    await pane.press("Insert a formula");
    await pane.field("What it gives").selectOption("OPTIMUM_TEP");
    await pane.run("Insert at the selected cell");
    expect((await sandbox.formulas("Sheet1!A1"))[0][0]).toMatch(/^=ACME\.OPTIMUM_TEP\(/);
    expect(await sandbox.value("Sheet1!A1")).toBeCloseTo(540043.84, 2);
    await pane.press("Back", "Help and self-check");
    await pane.run("Run the self-check");
    await pane.sees("Greenlot works in this Excel");
  });
});

describe.each([
  ["Microsoft's function runtime", { functions: "runtime" }],
  ["blanks as zeros", { blanks: "zero" }],
  ["blanks as empty text", { blanks: "text" }],
])("formulas through %s", (_, options) => {
  const sandbox = useSandbox(options);

  test("give numbers, spills and errors with their messages", async () => {
    await usePane(sandbox).start("Example 1");
    const formulas = [
      "=TEP(883.05,485.79,7.8,A1:E54)",
      '=OPTIMUM_Q(A1:E54,"pi",5)',
      '=OPTIMUM_Q(A1:E54,"h",7.45)',
      '=OPTIMUM_PLAN(A1:E54,"method","best")',
    ];
    await sandbox.setCells(
      "'Example 1'!G1",
      formulas.map((formula) => [formula]),
    );
    expect((await sandbox.values("G1:G3")).flat()).toEqual([expect.closeTo(8105.92, 2), "#VALUE!", "#N/A"]);
    expect(await sandbox.errorMessage("G2")).toMatch(/pi.*5%/);
    expect(await sandbox.errorMessage("G3")).toMatch(/no stationary point/);
    expect(await sandbox.values("G5:H5")).toEqual([["Lot size (Q)", expect.closeTo(4428.35, 2)]]);
  });

  if (options.functions === "runtime")
    test("give a long formula's spill, and the cure for one that is too large", async () => {
      const products = Array.from({ length: 1050 }, (_, i) => [`Item ${i}`, 4000 + i]);
      await sandbox.setCells("Sheet1!A1", asRange(EXAMPLE_1));
      await sandbox.setCells("Sheet1!D1", [["SKU", "K"], ...products]);
      const inputs = "A1:B22,D1:E1051";
      await sandbox.setCells("Sheet1!G1", [[`=OPTIMUM_SENSITIVITY(${inputs})`, `=OPTIMUM_PRICE(${inputs})`]]);
      expect([await sandbox.value("G1"), await sandbox.value("H1050")]).toEqual(["#VALUE!", 900]);
      expect(await sandbox.errorMessage("G1")).toMatch(/^Give at most 1,000 products/);
    });
});
