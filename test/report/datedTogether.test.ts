import { NoAnswer } from "../../src/analysis/failure";
import { finish } from "../../src/analysis/work";
import { readByDate } from "../../src/inputs/dated/readByDate";
import { againstAlone } from "../../src/report/dated/againstAlone";
import { datedProof, gapText } from "../../src/report/dated/datedProof";
import { reportFrom } from "../../src/report/dated/solveByDate";
import { whatBinds, whenBinding } from "../../src/report/dated/whatBinds";
import {
  datedRun,
  FAILING_HOST,
  halfYearOf,
  plannedByDate,
  reportedTogether,
  seasonalTable,
  SHARING,
  WEEKS,
} from "../support/datedRuns";
import { rowOf, textOf } from "./support";

const { bought, made, peaked, either } = SHARING;
const together = (products, shared = {}, host = undefined) => reportedTogether(halfYearOf(products, shared), host);

const valueOf = (cell) => cell?.value ?? cell;
const sheetOf = ({ sheets }, kind) => sheets.find((sheet) => sheet.kind === kind);
const rowsOf = (report, kind) => sheetOf(report, kind).cells.map((row) => row.map(valueOf));
const findingOf = (report, kind) => rowsOf(report, kind)[2][0];
const kindsOf = (sheets) => sheets.map(({ kind }) => kind);
const withTogether = (plan, changes) => ({ ...plan, together: { ...plan.together, ...changes } });
const reportOn = ({ run, dated }, plan) => finish(reportFrom(run, dated, plan));
const serial = (day) => Date.parse(day) / 86_400_000 + 25_569;

let fromOne, onOne;
beforeAll(async () => {
  [fromOne, onOne] = [await together(bought), await together(made, { "Working days": 240, "Hours per day": 8 })];
});

describe("purchase orders", () => {
  test("each has its dates, its items, the shared cost, its total and its margin over the minimum", () => {
    expect(findingOf(fromOne, "purchase orders")).toMatch(/^Place 1 purchase order now, for 6,030\./);
    const rows = rowsOf(fromOne, "purchase orders").slice(4);
    expect(rows.map((row) => row.filter((cell) => cell !== null))).toEqual([
      ["PO 1", "=cmd", "2 items", "order now", serial("2027-01-01")],
      ["PO 1", "=cmd", "Lid", 600, 5, 3000],
      ["PO 1", "=cmd", "+1", 600, 5, 3000],
      ["PO 1", "=cmd", "Goods", 6000, "2,000.00 above the minimum of 4,000."],
      ["PO 1", "=cmd", "Shared order cost", 30],
      ["PO 1", "=cmd", "Total", 6030],
    ]);
    expect(textOf(fromOne.summary.blocks[1].table)).toEqual({
      "PO 1: =cmd": ["order now", "2027-01-01", "2", "6,030"],
    });
  });

  test("one is placed by the date of its slowest item, and the others say how long they could wait", async () => {
    const items = bought.map((item, i) => ({ ...item, "On hand": 100, "Lead time (days)": [20, 5][i] }));
    const report = await together(items);
    const [head, slow, quick] = rowsOf(report, "purchase orders").slice(4);
    expect(findingOf(report, "purchase orders")).toMatch(/^The purchase order falls due on 12 January\./);
    expect(head.slice(4, 6)).toEqual([serial("2027-01-12"), serial("2027-02-01")]);
    expect([slow.at(-1), quick.at(-1)]).toEqual([null, "Could be ordered as late as 27 January."]);
  });

  test("an item with no unit cost says that it is not in the total", async () => {
    const named = { "Shared order cost": "", "Minimum order value": "" };
    const report = await together([bought[0], { ...bought[1], "Unit cost": "" }], named);
    const [, , uncosted, total] = rowsOf(report, "purchase orders").slice(4);
    expect(uncosted.slice(-2)).toEqual([null, "No unit cost, so not in the total."]);
    expect(total.slice(-2)).toEqual([1500, null]);
    expect(report.summary.outcome).not.toMatch(/together/);
  });

  test("past 3,000, the sheet says that it has only the first", () => {
    const { plan } = fromOne;
    const report = reportOn(
      fromOne,
      withTogether(plan, { purchaseOrders: Array(3001).fill(plan.together.purchaseOrders[0]) }),
    );
    expect(findingOf(report, "purchase orders")).toContain("The first 3,000 are here.");
    expect(rowsOf(report, "purchase orders").at(-1)[0]).toBe("PO 3000");
  });
});

describe("line load", () => {
  test("a line's table and chart have the plan, the separate plans and what is available", () => {
    const sheet = sheetOf(onOne, "line load");
    expect(findingOf(onOne, "line load")).toMatch(
      /^The load on 007 peaks at 100.0%, against 100.0% available. It binds in Jan 2027.* Separate plans would need up to 200%/,
    );
    expect(rowOf(sheet, "Jan 2027")).toEqual([
      "Jan 2027",
      ...[1, 2, 1, 160, 320, 160].map((each) => expect.closeTo(each)),
      "Binds",
    ]);
    expect(
      sheet.charts[0].series.map(({ name, y, mark }) => [sheet.cells[name.row][name.column], y.rows, mark]),
    ).toEqual([
      ["The plan", 6, undefined],
      ["Separate plans", 6, undefined],
      ["Available", 6, "dashed"],
    ]);
  });

  test.each([
    [[{}, {}], "Note"],
    [[{ "Working days": 240 }, { "Working days": 240 }], "Days: the plan"],
    [[{ "Hours per day": 8 }, { "Hours per day": 8 }], "Hours: the plan"],
    [[{ "Hours per day": 8 }, { "Hours per day": 16 }], "Note"],
  ])("with %j, the shares are followed by %s", async (times, heading) => {
    const report = await together(made.map((product, i) => ({ ...product, ...times[i] })));
    expect(rowOf(sheetOf(report, "line load"), "Month")[4]).toBe(heading);
  });

  test("many lines are listed with those that bind first, and no chart covers another", () => {
    const [line] = onOne.plan.together.limits;
    const limits = Array.from({ length: 60 }, (_, i) => ({ ...line, name: `L${i}`, binds: i === 7 ? [0] : [] }));
    const { cells, charts } = sheetOf(reportOn(onOne, withTogether(onOne.plan, { limits })), "line load");
    expect(cells[6][0]).toBe("L7");
    expect(charts).toHaveLength(50);
    expect(cells.at(-1)).toEqual(["• The 50 busiest lines have a chart."]);
    charts
      .slice(1)
      .forEach(({ place }, i) => expect(place.row).toBeGreaterThan(charts[i].place.row + charts[i].place.rows));
  });
});

test("each further sheet follows the summary, or else has a blank to replace an earlier plan's", async () => {
  const further = ({ sheets, blanks }) => [kindsOf(sheets.slice(4)), kindsOf(blanks)];
  expect(further(fromOne)).toEqual([["purchase orders"], ["line load"]]);
  expect(further(onOne)).toEqual([["line load"], ["purchase orders"]]);
  expect(further(plannedByDate(...halfYearOf(bought)))).toEqual([[], ["purchase orders", "line load"]]);
});

describe("the budget", () => {
  const passed = (report) => rowsOf(report, "budget").filter((row) => row.includes("OK")).length;

  test("it reconciles with shared order costs, and with a made and a bought lot in one slot", async () => {
    const chosen = await together(either);
    expect(chosen.plan.orders.filter(({ slot }) => slot === 0).map(({ kind }) => kind)).toEqual(["make", "buy"]);
    expect([passed(fromOne), passed(chosen)]).toEqual([4, 4]);
    expect(rowsOf(fromOne, "budget")).toContainEqual(["• Setups and orders include 30.00 of shared order costs."]);
    expect(chosen.summary.proof).toContain("at most one arrival a month");
    expect(chosen.summary.outcome).toContain("Planned alone, not every product would have a plan.");
  });

  test("it holds what is used against the purchase budget", async () => {
    const report = await together(bought, { "Minimum order value": "", "Purchase budget": 2000 });
    const rows = rowsOf(report, "budget");
    const top = rows.findIndex(([label]) => label === "Purchase budget");
    expect(rows.slice(top + 1, top + 5)).toEqual([
      ["Available", ...Array(6).fill(2000)],
      ["Used", 2000, 0, 2000, 0, 2000, 0],
      ["Left", 0, 2000, 0, 2000, 0, 2000],
      ["Used by separate plans", 3000, 0, 0, 3000, 0, 0],
    ]);
    expect(report.summary.limits).toEqual([
      "The purchase budget of 2,000 binds in Jan 2027 and Mar 2027 to May 2027. Separate plans would need up to 3,000.",
    ]);
  });
});

describe("the summary", () => {
  const BOUND = "at most one lot a month of each product, no plan that keeps the limits costs less than";
  const unproven = (changes) => {
    const products = fromOne.plan.products.map((product) => ({ ...product, status: "feasible" }));
    return withTogether({ ...fromOne.plan, products }, { costBound: 6460.009, gap: 0.02441, ...changes });
  };

  test.each([
    [6400, ["broken"], "costs 70 more than the separate plans, which break shared limits and so cannot be placed."],
    [6600, [], "saves 130 against the separate plans."],
    [6470, [], "costs the same as the separate plans."],
  ])("against separate plans that cost %i", (cost, overruns, words) => {
    expect(againstAlone(withTogether(fromOne.plan, { alone: { cost, overruns } }))).toBe(`Planning together ${words}`);
  });

  test("it says what keeping the minimum costs, and when that binds", () => {
    expect(fromOne.summary.outcome).toMatch(/^The plan costs 6,470 .* Planning together costs 70 more than/);
    expect(fromOne.summary.limits).toEqual([
      "The minimum order value of 4,000 at =cmd binds in Jan 2027 and Apr 2027.",
    ]);
  });

  test("of 40 suppliers it names the three that bind most often", () => {
    const [minimum] = fromOne.plan.together.limits;
    const limits = Array.from({ length: 40 }, (_, i) => ({
      ...minimum,
      name: `S${i}`,
      binds: i === 9 ? [0, 1, 2, 3, 4, 5] : [2],
    }));
    const sentences = whatBinds(withTogether(fromOne.plan, { limits }));
    expect(sentences).toHaveLength(4);
    expect([sentences[0], sentences[3]]).toEqual([
      "The minimum order value of 4,000 at S9 binds in every month.",
      "The minimum also binds at 37 other suppliers.",
    ]);
  });

  test.each([
    [[1], "in the week of 11 Jan 2027"],
    [[1, 3, 4, 5], "in the weeks of 11 Jan 2027 and 25 Jan 2027 to 8 Feb 2027"],
    [[0, 2, 4, 6], "in 4 weeks, from the week of 4 Jan 2027 to the week of 15 Feb 2027"],
  ])("a limit that binds in the weeks %j binds %s", (binds, words) => {
    const { horizon } = readByDate(datedRun(seasonalTable(1, WEEKS)).reading);
    expect(whenBinding(horizon, { ...fromOne.plan.together.limits[0], binds })).toBe(words);
  });

  test("a proof within the tolerance says so, and gives the bound and not the cost", () => {
    const plan = withTogether(fromOne.plan, { costBound: 6469.97 });
    expect(datedProof(plan, false)).toBe(`Proven best, to within 0.01%: with ${BOUND} 6,469.97.`);
    expect(datedProof(plan, true)).toMatch(/^Best for the figures as read, to within 0.01%: /);
  });

  test.each([
    [{ ending: "time ran out" }, "in 30 seconds", ""],
    [{ ending: "stopped" }, "before the search was stopped", ""],
    [{ ending: "solver failed", failure: "It died." }, "before the solver failed", " It died."],
  ])("a search that ends as %j claims no proof", (changes, when, reason) => {
    expect(datedProof(unproven(changes), false)).toBe(
      `Best found ${when}, but not proven best. With ${BOUND} 6,460. The gap is 2.45% of the cost that a plan can change.${reason}`,
    );
  });

  test("a gap is never rounded down", () => {
    expect([1e-9, 0.0035, 0.00351].map(gapText)).toEqual(["0.01%", "0.35%", "0.36%"]);
  });

  test("a group with no plan is named once, and the proof is of the rest", async () => {
    const { summary } = await together([...bought, ...made.map((product) => ({ ...product, P: 1800 }))]);
    expect(summary.headline).toContain("There is no plan for 2 products.");
    expect(summary.outcome).toMatch(/^The plan for 2 of the 4 products costs 6,470 /);
    expect(summary.proof).toContain("for the 2 planned products costs less than 6,470.");
    expect(summary.warnings.filter((text) => text.includes("007"))).toEqual([expect.stringMatching(/^Tub and Jar: /)]);
  });

  test("with no plan at all there is no answer, and a stopped search does not call it impossible", async () => {
    await expect(together(made, { P: 1800 })).rejects.toThrow(NoAnswer);
    const stopped = reportedTogether(halfYearOf(peaked), undefined, { stop: AbortSignal.abort() });
    await expect(stopped).rejects.toThrow(/stopped.*There may still be one/);
  });

  test("plans that are made alone point to planning together", () => {
    const { warnings } = plannedByDate(...halfYearOf(made));
    expect(warnings.slice(0, 2)).toEqual([expect.stringContaining("200%"), expect.stringContaining("--dated --joint")]);
  });
});

describe("where the solver fails", () => {
  test("every sheet that could be acted on says that these are the separate plans", async () => {
    const report = await together([...bought, ...peaked], {}, FAILING_HOST);
    const { outcome, proof, warnings, limits } = report.summary;
    const words = "These are the separate plans, which break shared limits and so cannot be placed.";
    for (const kind of ["orders", "budget", "purchase orders", "line load"])
      expect(findingOf(report, kind)).toContain(words);
    expect(outcome).toContain(words);
    expect(proof).toBe(
      "The solver failed before it found a plan that keeps every shared limit. The worker could not start.",
    );
    expect(warnings.join(" ")).toMatch(/200%.*below minimum order value/);
    expect(limits).toEqual([]);
    expect(rowsOf(report, "purchase orders")[7].at(-1)).toBe("1,000.00 BELOW the minimum of 4,000.");
    expect(rowOf(sheetOf(report, "line load"), "Jan 2027").at(-1)).toBe("Over");
  });

  test("with no separate plan either, the reason is still given", async () => {
    const tight = either.map((product) => ({ ...product, "Purchase budget": 1000 }));
    await expect(together(tight, {}, FAILING_HOST)).rejects.toThrow(/The worker could not start\. Planned alone: /);
  });
});
