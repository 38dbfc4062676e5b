import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { solveDated } from "../../src";
import { liveOn } from "../../src/cli/live";
import { run } from "../../src/cli/run";
import { nodeHost } from "../../src/library/nodeHost";
import { inProcessHost } from "../dated/support";
import { csv, greenlot, scratchFolder, solveJson } from "./support";
import { BUDGET, COST_ALONE, COST_TOGETHER, PAIR, PAIR_ROWS } from "./tiedTables";

const { folder, file } = scratchFolder();
const items = file("items.csv", csv(PAIR_ROWS));
const under = (budget, table = items) => [table, "--dated", "--joint", "--set", `purchase budget=${budget}`];
const workbook = () => path.join(folder(), "plan.xlsx");
const REASON = "The solver is out of order.";

let startThread;
beforeEach(
  () => void (startThread = jest.spyOn(nodeHost, "startThread").mockImplementation(inProcessHost.startThread)),
);
afterEach(() => jest.restoreAllMocks());

const breakSolver = () =>
  startThread.mockImplementation((onReply) => {
    queueMicrotask(() => onReply({ kind: "failed", reason: REASON }));
    return { post() {}, terminate() {} };
  });

test("--json holds what solveDated gives, and every key that it has without --joint", async () => {
  const report = await solveJson(...under(440), "--seconds", "90.5");
  const { status, cost, orders, together } = await solveDated(PAIR, BUDGET, { together: true, seconds: 90.5 });
  expect(report).toMatchObject({ code: 0, error: null, joint: null, dated: { status, cost, orders, together } });
  expect([cost, together.seconds]).toEqual([expect.closeTo(COST_TOGETHER), 90.5]);
  const alone = await solveJson(items, "--dated");
  expect([Object.keys(report), Object.keys(report.dated)]).toEqual([Object.keys(alone), Object.keys(alone.dated)]);
});

test("the text and the workbook have the purchase orders, and the text says what binds", async () => {
  const results = workbook();
  const { code, out, error } = await greenlot("solve", ...under(440), "--out", results);
  expect([code, error]).toEqual([0, expect.not.stringContaining("Searching")]);
  expect(out).toMatch(/costs 30\S* more[^]*^PO 1: Acme +order now .* 440[^]*^- The purchase budget of 440 binds/m);
  expect(strFromU8(unzipSync(readFileSync(results))["xl/workbook.xml"])).toContain("purchase orders");
});

test("--dated alone says to add --joint where something shared is broken, and only there", async () => {
  const alone = (budget) => [items, "--dated", "--set", `purchase budget=${budget}`];
  expect((await greenlot("solve", ...alone(440))).out).toMatch(/^- .*purchase budget of 440.*\n- .*add --joint/m);
  const report = await solveJson(...alone(440));
  expect(report).toMatchObject({ code: 0, notes: expect.arrayContaining([expect.stringContaining("add --joint")]) });
  expect((await greenlot("solve", ...alone(480))).out).not.toContain("--joint");
});

test("but not for the total green budget, which no lot changes", async () => {
  const rows = [
    ["SKU", "K", "h", "tau1", "sigma1", "smin", "smax", "sigma2", "sigma3", "Green basis", "Green budget"],
    ...["Lid", "Tub"].map((name) => [name, 90, 1.5, 6.8, 64_000, 3, 21, 2400, 4500, "year", 1000]),
  ];
  const green = [file("green.csv", csv(rows)), "--dated", "--set", "total green budget=100"];
  const { out } = await greenlot("solve", ...green);
  expect(out).toMatch(/above total green budget of 100\. No lot changes that: limit each product's green budget/);
  expect(out).not.toContain("--joint");
  expect((await greenlot("solve", ...green, "--set", "purchase budget=1")).out).toContain("add --joint");
});

test("limits that conflict are no plan: nothing is written, and the JSON says how much is short", async () => {
  const results = workbook();
  const { code, error, dated } = await solveJson(...under(330), "--out", results);
  expect([code, error.kind, error.message]).toEqual([5, "no plan", dated.message]);
  expect(dated).toMatchObject({ status: "limits conflict", together: { shortages: [{ short: expect.closeTo(70) }] } });
  expect(existsSync(results)).toBe(false);
});

test("a bad cell that stops every product is bad input, with its cell", async () => {
  const spoilt = file("spoilt.csv", csv([...PAIR_ROWS, ["Pin", "Acme", 50, 2, 12, 100, "tbc", 0]]));
  const { code, error } = await solveJson(...under(900, spoilt));
  expect([code, error]).toMatchObject([4, { cell: "G4", message: expect.stringMatching(/^Pin stops the plan/) }]);
});

test("where one group has no plan the others are printed, and its reason is given once", async () => {
  const rows = [
    ["SKU", "Line", "Production rate", "Setup cost", "Holding cost", "Jan 2027", "Feb 2027", "Mar 2027"],
    ...[
      ["Bolt", "Press"],
      ["Nut", "Press"],
      ["Pin", "Lathe"],
    ].map((row) => [...row, 1800, 50, 12, 100, 20, 0]),
  ];
  const { code, out, error } = await greenlot("solve", file("made.csv", csv(rows)), "--dated", "--joint");
  expect([code, error]).toEqual([6, expect.stringMatching(/^greenlot: 2 of 3 products have no plan\. .*Press/)]);
  expect(out).toMatch(/^Pin +Lathe +order now[^]*^- Bolt and Nut: .*Press/m);
});

test("the separate plans that stand in for a failed solver are written, but are no success", async () => {
  breakSolver();
  const results = workbook();
  const { code, error, out, dated } = await solveJson(...under(330), "--out", results);
  expect([code, error.message, out]).toEqual([6, expect.stringContaining(REASON), results]);
  expect(dated).toMatchObject({
    status: "none found",
    message: expect.stringContaining("These are the separate plans"),
    cost: expect.closeTo(COST_ALONE),
    costBound: expect.any(Number),
    warnings: [expect.stringContaining("purchase budget of 330")],
    together: { fellBack: true, failure: REASON, gap: null },
  });
});

test("a plan that kept every limit before the solver failed stands, with the reason", async () => {
  breakSolver();
  const { code, dated } = await solveJson(...under(440));
  expect([code, dated.status, dated.message]).toEqual([0, "feasible", expect.stringContaining(REASON)]);
});

test.each([
  [["--seconds", "5"], "--dated --joint"],
  [["--dated", "--seconds", "5"], "--dated --joint"],
  [["--joint", "--seconds", "5"], "--dated --joint"],
  ...["0", "-3", "1,5", "5s", "Infinity"].map((text) => [["--dated", "--joint", "--seconds", text], "above 0"]),
])("%j is refused before the file is opened", async (options, cure) => {
  expect(await greenlot("solve", "absent.csv", ...options)).toMatchObject({
    code: 2,
    error: expect.stringContaining(cure as string),
  });
});

describe("on a terminal", () => {
  beforeEach(() => {
    jest.replaceProperty(process, "env", { ...process.env, TERM: "xterm" });
    jest.useFakeTimers({ doNotFake: ["setImmediate", "queueMicrotask", "nextTick"] });
  });
  afterEach(() => {
    jest.runAllTimers();
    jest.useRealTimers();
  });

  test("the search shows its cost and gap, Ctrl-C keeps the plan so far, and the line is then cleared", async () => {
    const [drawn, printed] = [[], []];
    const live = liveOn({ isTTY: true, columns: 80, write: (text) => drawn.push(text) } as never);
    startThread.mockImplementation(() => {
      queueMicrotask(() => process.emit("SIGINT"));
      return { post() {}, terminate() {} };
    });
    const code = await run(["solve", ...under(440), "--json"], { out: (line) => printed.push(line), error() {}, live });
    expect(code).toBe(0);
    expect(JSON.parse(printed.join("\n")).dated).toMatchObject({ status: "feasible", together: { ending: "stopped" } });
    expect([drawn[0], drawn.at(-1)]).toEqual([expect.stringMatching(/Cost [\d.]+, gap [\d.]+%/), "\r\x1b[K"]);
  });

  test("Ctrl-C ends the command again once the search is over, or soon after a first press", () => {
    const live = liveOn({ isTTY: true } as never);
    const listeners = () => process.listenerCount("SIGINT");
    const before = listeners();
    live.onInterrupt(() => {})();
    expect(listeners()).toBe(before);
    const release = live.onInterrupt(() => release());
    process.emit("SIGINT");
    expect(listeners()).toBe(before + 1);
    jest.runAllTimers();
    expect(listeners()).toBe(before);
  });

  test("a pipe gets no progress", () => expect(liveOn({ isTTY: false } as never)).toBeUndefined());
});
