// The ways in which a search for a plan together can end, with the real solver.
import { expectAccessible } from "../e2e/support/expectAccessible";
import { usePane } from "../e2e/support/pane";
import { useSandbox } from "../e2e/support/sandbox";

declare global {
  var held: { isOn: boolean; threads: number; tasks: number; runOutOfTime(): void };
}

const sandbox = useSandbox({ paneWidth: 320, theme: "dark" });
const pane = usePane(sandbox);
const result = () => sandbox.pane.getByRole("region", { name: "Result" }).innerText();
const search = () => sandbox.pane.getByRole("group", { name: "Search" });
const buttonsCalled = (name) => sandbox.pane.getByRole("button", { name, exact: true }).count();

// Each month's demand takes 25%, 25%, 130% and 25% of the one line, so some of March's must be made earlier.
const TABLE = [
  ["Item", "On hand", "Production rate", "Unit cost", "Setup cost", "Holding cost", "Jan", "Feb", "Mar", "Apr"],
  ["Lid", 0, 12_000, 30, 20, 6, 150, 150, 700, 150],
  ["Tub", 0, 12_000, 45, 30, 9, 100, 100, 600, 100],
];

async function useTable(table = TABLE) {
  await sandbox.setCells("Sheet1!A1", table);
  await sandbox.select(`Sheet1!A1:J${table.length}`);
  await pane.start("Use the selected cells");
}

/**
 * Runs in the pane, and keeps a search open however fast the machine is. The solver's plans come through but not its
 * proofs, it gets no more tasks once the pane says `stage`, and time runs out only when the test says so.
 */
function holdSearchAt(stage: string) {
  const { Worker, setTimeout } = window;
  window.held = { isOn: true, threads: 0, tasks: 0, runOutOfTime: () => undefined };
  window.Worker = class extends Worker {
    constructor(...values: ConstructorParameters<typeof Worker>) {
      super(...values);
      held.threads++;
      this.addEventListener("message", ({ data }) => {
        if (held.isOn) Object.assign(data, { bound: undefined }, data.ending && { ending: "cut short" });
      });
    }
    postMessage(message) {
      if (held.isOn && message.programme && document.body.textContent.includes(stage)) held.tasks++;
      else super.postMessage(message);
    }
  };
  window.setTimeout = ((act, delay) =>
    delay > 30_000 && delay < 60_000 ? ((held.runOutOfTime = act), 0) : setTimeout(act, delay)) as typeof setTimeout;
}

async function searchUntil(stage) {
  await useTable();
  await sandbox.pane.evaluate(holdSearchAt, stage);
  await pane.press("Plan by date");
  await sandbox.pane.waitForFunction(() => held.tasks > 0);
}

async function expectLineIsKept() {
  const arrivals = (await sandbox.values("Greenlot orders")).filter((row) => row.includes("make"));
  const headings = await pane.row("Greenlot orders", "Product");
  const [arrives, units] = ["Arrives", "Units"].map((heading) => headings.indexOf(heading));
  const made = new Map();
  for (const row of arrivals) made.set(row[arrives], (made.get(row[arrives]) ?? 0) + row[units]);
  expect(Math.max(...made.values())).toBeLessThan(1000.001);
  expect([...made.values()].reduce((a, b) => a + b)).toBeCloseTo(2050, 3);
}

test("Stop keeps the best plan so far, and formulas work meanwhile", async () => {
  await searchUntil("cheaper plan");
  const shown = await search().innerText();
  expect(shown).toMatch(/Best cost so far\s+[\d,]+\s+Gap\s+[\d.]+%\s+Time\s+\d+ of 30 seconds/);
  expect([await buttonsCalled("Stop"), await buttonsCalled("Cancel")]).toEqual([1, 0]);
  // Only the stage is spoken.
  expect(await sandbox.pane.getByRole("status").allInnerTexts()).toEqual(["Searching for a cheaper plan…"]);
  await expectAccessible(sandbox, "searching");
  await sandbox.setCells("Sheet1!A9", [['=OPTIMUM_Q("fixed demand", 900, "K", 100, "h", 2)']]);
  expect(await sandbox.value("Sheet1!A9")).toBeCloseTo(300);

  await pane.button("Stop").dblclick();
  await pane.settle();
  expect(await result()).toContain(`The plan costs ${shown.match(/[\d,]+/)[0]}`);
  expect(await result()).toMatch(/before the search was stopped, but not proven best/);
  await expectLineIsKept();
  await expectAccessible(sandbox, "stopped");
});

test("Stop before there is a plan writes nothing", async () => {
  await searchUntil("Greenlot");
  expect(await search().innerText()).toContain("No plan yet");
  await pane.run("Stop");
  expect(await pane.error()).toMatch(/stopped[^]*Plan each product alone/);
  expect(await sandbox.sheetNames()).toEqual(["Sheet1"]);
});

test("where time runs out, a longer search is offered, and ends with a proof", async () => {
  await searchUntil("cheaper plan");
  await sandbox.pane.evaluate(() => (held.runOutOfTime(), (held.isOn = false)));
  await pane.settle();
  expect(await result()).toMatch(/Best found in 30 seconds, but not proven best/);
  await expectAccessible(sandbox, "time ran out");
  await pane.run("Search for 2 minutes");
  expect(await result()).toContain("Proven best");
  expect(await result()).not.toContain("Search for");
  await expectLineIsKept();
});

test("a question about a changed sheet does not cost the search", async () => {
  await useTable();
  await pane.run("Plan by date");
  await sandbox.setCells("'Greenlot orders'!A1", [["Mine"]]);
  await sandbox.pane.evaluate(holdSearchAt, "cheaper plan");
  await pane.press("Plan by date");
  await pane.sees("cheaper plan");
  await pane.run("Stop");
  await pane.run("Overwrite my changes");
  expect(await result()).toContain("before the search was stopped");
  expect(await sandbox.pane.evaluate(() => held.threads)).toBe(1);
});

test("a plan whose inputs were changed during its search is not shown as fresh", async () => {
  await searchUntil("cheaper plan");
  await sandbox.setCells("Sheet1!G2", [[160]]);
  await pane.run("Stop");
  await pane.sees("Press Plan by date to refresh them");
  expect(await pane.text()).not.toContain("The plan costs");
});

async function expectSeparatePlans(reason) {
  await pane.settle();
  expect(await result()).toMatch(/These are the separate plans[^]*In Mar.* 130% of the line's time/);
  expect(await result()).toMatch(reason);
  expect(await result()).not.toContain("Proven");
  expect((await sandbox.values("Greenlot summary")).flat().join("\n")).toMatch(reason);
  await expectAccessible(sandbox, "the separate plans");
}

test("a worker that is blocked gives the separate plans and the reason, and can be tried again", async () => {
  await useTable();
  await sandbox.page.context().route("**/highs.*.js", (route) => route.abort());
  await pane.press("Plan by date");
  await expectSeparatePlans(/highs\.\w+\.js/);
  await sandbox.page.context().unrouteAll();
  await pane.run("Try again");
  expect(await result()).toContain("Proven best");
});

test("so does a worker that dies", async () => {
  await searchUntil("Greenlot");
  await sandbox.page.workers().at(-1).evaluate("void setTimeout(() => { throw new RangeError('Out of memory'); })");
  await expectSeparatePlans(/Out of memory/);
  expect(sandbox.takeProblems().filter((problem) => !problem.includes("Out of memory"))).toEqual([]);
});

test("a conflict leaves the last sheets whole, and each product can then be planned alone", async () => {
  await useTable();
  await pane.run("Plan by date");
  const before = await sandbox.values("Greenlot orders");
  await sandbox.setCells("Sheet1!G2", [[950]]);
  await pane.run("Plan by date");
  expect(await pane.error()).toMatch(/No plan keeps every limit\. In Jan.* 5% more time.*name each one's/);
  expect(await sandbox.values("Greenlot orders")).toEqual(before);
  await expectAccessible(sandbox, "a conflict");

  await pane.run("Plan each product alone");
  expect(await result()).toMatch(/name no line, and so share one, need 130%/);
  expect(await sandbox.value("'Greenlot line load'!A3")).toContain("has been cleared");
  expect(await sandbox.charts("Greenlot line load")).toEqual([]);
  await pane.run("Start today");
  expect(await result()).toContain("The plan starts today");
  expect(await result()).toContain("left aside");
});

test("rows that disagree on a shared figure are named, and can be planned alone", async () => {
  await pane.start("Shared limits sample");
  await sandbox.setCells(await pane.cell("Greenlot shared", "SP-12", "E"), [[4000]]);
  await pane.run("Plan by date");
  expect(await pane.error()).toMatch(/SP-12 is 4,000.*HS-30 is 5,000/);
  await pane.run("Plan each product alone");
  expect(await result()).toContain("123% of the line's time");
});

test("a bad cell stops the products on its line, and the pane leads to it", async () => {
  await pane.start("Shared limits sample");
  const cell = await pane.cell("Greenlot shared", "WC-10", "Y");
  await sandbox.setCells(cell, [["tbc"]]);
  await pane.run("Plan by date");
  expect(await result()).toMatch(/PL-40 and WB-90: WC-10 stops the plan together[^]*for 5 of the 8 products costs/);
  expect(await result()).toMatch(/WC-10: Setup cost.*Go to .*Y17/);
});

test("so it does where that leaves no product with a plan", async () => {
  await useTable([...TABLE, ["Jar", 0, 12_000, 45, "tbc", 9, 10, 10, 10, 10]]);
  await pane.run("Plan by date");
  expect(await pane.error()).toMatch(/Jar stops the plan together[^]*Go to E4[^]*Plan each product alone/);
});
