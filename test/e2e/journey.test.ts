import { asRange, EXAMPLE_1 } from "../support/plants";
import { usePane } from "./support/pane";
import { useSandbox } from "./support/sandbox";

const [RESULTS, SENSITIVITY, SUMMARY] = ["Greenlot results", "Greenlot sensitivity", "Greenlot summary"];
const TEP = "Profit a year (TEP)";
const near = (...values) => values.map((value) => expect.closeTo(value, 2));

describe("with the grid drawn and typed in", () => {
  const sandbox = useSandbox({ paneWidth: 320, grid: "drawn" });
  const pane = usePane(sandbox);

  test("Example 1: Solve gives the published figures beside the best plan, and a typed TEP agrees", async () => {
    await pane.start("Example 1");
    await pane.run("Solve");
    expect(await pane.text()).toMatch(
      /make 883 every.*485\.79[^]*earns 8,106[^]*79,072[^]*saddle.*70,966\.13 a year more/,
    );
    expect((await pane.row(RESULTS, TEP)).slice(1, 3)).toEqual(near(8105.92, 79072.04));
    expect((await pane.row(RESULTS, "Shape"))[1]).toBe("saddle");
    expect((await sandbox.values(RESULTS)).flat().filter((cell) => cell === "OK")).toHaveLength(4);
    expect((await pane.row(SENSITIVITY, "Setup cost (K)"))[1]).toBeCloseTo(0.093677, 5);
    const [chart] = await sandbox.charts(SENSITIVITY);
    expect(chart.series).toHaveLength(8);
    await sandbox.pane.getByRole("img", { name: /Stock over one cycle/ }).waitFor();
    await sandbox.pane.getByRole("img", { name: /Profit around the plan/ }).waitFor();

    await sandbox.type("'Example 1'!G6", "=TEP(883.05,485.79,7.8,A1:E54)");
    expect(await sandbox.value("'Example 1'!G6")).toBeCloseTo(8105.92, 2);
  });

  test("the starter shows the gain over today, goes stale on an edit, and is refreshed in place", async () => {
    await pane.start("Starter sheet");
    await pane.run("Solve");
    expect(await pane.text()).toMatch(
      /Make 6,497 every 71 days[^]*540,044 a year.*42,278 better than today[^]*Proven best/,
    );
    expect((await pane.row(RESULTS, "Green budget"))[4]).toBe("binding");
    await sandbox.setCells("Sheet1!A1", [[`=${await pane.cell(RESULTS, TEP, "B")}`]]);

    await sandbox.type(await pane.cell("Greenlot inputs", "Material cost", "C"), "23.1");
    await pane.sees("The results are older than their inputs");
    expect(await pane.text()).not.toContain("540,044");
    await pane.run("Solve");
    expect(await pane.text()).not.toContain("older");
    expect(await sandbox.value("Sheet1!A1")).toBeCloseTo(482435.31, 2);
    expect(await sandbox.sheetNames()).toEqual(["Sheet1", "Greenlot inputs", RESULTS, SENSITIVITY, SUMMARY]);
    expect(await sandbox.charts(SENSITIVITY)).toHaveLength(1);
  });
});

describe("in a narrow pane", () => {
  const sandbox = useSandbox({ paneWidth: 320 });
  const pane = usePane(sandbox);

  test("Example 2 says that it uses hr = 8, and that the paper's plan cannot be run", async () => {
    await pane.start("Example 2");
    expect(await sandbox.value("'Example 2'!A2")).toMatch(/prints hr = 9/);
    await pane.run("Solve");
    expect(await pane.text()).toMatch(/earns 4,320[^]*cannot be run: stock runs out/);
    expect((await pane.row(RESULTS, "Stock never runs out"))[1]).toBe("Check");
  });

  test("a colleague can try another plan on the results sheet", async () => {
    await pane.start("Example 1");
    await pane.run("Solve");
    await sandbox.setCells(await pane.cell(RESULTS, "Lot size (Q)", "B"), [[883], [500], [9]]);
    expect((await pane.row(RESULTS, TEP))[1]).toBeCloseTo(8257.28, 2);
    expect((await pane.row(RESULTS, "The formulas give the solver's profit"))[1]).toBe("Check");
    expect((await sandbox.formulas(RESULTS)).flat().join()).not.toMatch(/=(TEP|OPTIMUM)/);
  });

  test("selected columns are read, and the pane shows what it read and ignored", async () => {
    await sandbox.setCells("Sheet1!B3", [...asRange(EXAMPLE_1), ["Headcount", 12]]);
    await sandbox.select("Sheet1!B:C");
    await pane.start("Use the selected cells");
    await sandbox.pane.getByText("22 inputs read").click();
    await sandbox.pane.getByText("1 number ignored").click();
    expect(await pane.text()).toMatch(
      /Setup cost \(K\)\s+4,950\s+C3[^]*Method\s+best\s+default[^]*Headcount\s+12\s+C25/,
    );
    await pane.run("Solve");
    expect((await pane.row(RESULTS, "Headcount")).slice(1, 3)).toEqual([12, "Sheet1!C25"]);
  });

  test.each([
    ["Outsourced share", 5, /pi.*5%/],
    ["Setup cost", "=1/0", /K.*#DIV\/0!/],
    ["Price floor", 80, /contradict.*price floor/],
  ])("a fault in %s is shown in the pane and leads to its cell", async (label, entry, message) => {
    await pane.start("Starter sheet");
    const cell = await pane.cell("Greenlot inputs", label, "C");
    await sandbox.setCells(cell, [[entry]]);
    await sandbox.activateSheet("Sheet1");
    await pane.run("Solve");
    expect(await pane.error()).toMatch(message);
    await pane.run("Go to C");
    expect(await sandbox.selection()).toMatchObject({ sheetName: "Greenlot inputs", activeCell: cell.split("!")[1] });
    expect(await sandbox.sheetNames()).not.toContain(RESULTS);
  });

  test("a ready formula goes into an empty cell only", async () => {
    await pane.start("Starter sheet");
    await sandbox.setCells("Sheet1!A1", [["mine"]]);
    await sandbox.select("Sheet1!A1");
    await pane.press("Insert a formula");
    await pane.run("Insert at the selected cell");
    expect(await pane.error()).toMatch(/A1 is not empty/);
    await sandbox.select("Sheet1!A3");
    await pane.run("Try again");
    expect((await sandbox.formulas("Sheet1!A3"))[0][0]).toBe("=OPTIMUM_PLAN('Greenlot inputs'!$A$1:$E$54)");
    expect(await sandbox.values("Sheet1!A8:B8")).toEqual([[TEP, ...near(540043.84)]]);
  });

  test("an existing model is scanned and linked, and the links survive a rename, new rows and a reload", async () => {
    const entries = asRange(EXAMPLE_1).filter(([name]) => name !== "sigma1" && name !== "K");
    await sandbox.addSheet("Costs");
    await sandbox.setCells("Costs!A1", [["Plant costs"], [], ["Setup cost", 4950], ...entries.slice(0, 8)]);
    await sandbox.setCells("Sheet1!C5", [...entries.slice(8), [], ["Market size", 20]]);
    await pane.press("Find them in this workbook");
    await pane.sees("21 inputs found");
    expect(await pane.field("Setup cost (K)").inputValue()).toBe("Costs!B3");

    await sandbox.select("Sheet1!F1");
    await pane.press("Use selected cell for Price demand scale");
    expect(await pane.error()).toMatch(/Sheet1!F1 is empty/);
    await sandbox.select("Sheet1!D18");
    await pane.press("Use selected cell for Price demand scale");
    await pane.sees("22 inputs found");
    await pane.start("Make the linked sheet");
    expect(await sandbox.formulas(await pane.cell("Greenlot inputs", "Setup cost", "C"))).toEqual([["=Costs!B3"]]);
    await pane.run("Solve");
    await pane.sees("earns 79,072");

    await sandbox.renameSheet("Costs", "FY27 costs");
    await sandbox.renameSheet("Greenlot inputs", "Links");
    await sandbox.insertRows("FY27 costs", 2, 3);
    await sandbox.insertRows("Links", 7, 2);
    await sandbox.reloadPane();
    await pane.sees("Links!A1");
    expect(await pane.text()).not.toContain("older");
    await sandbox.setCells("'FY27 costs'!B6", [[2475]]);
    await pane.sees("The results are older than their inputs");
    await pane.run("Solve");
    expect((await pane.row(RESULTS, "Setup cost (K)"))[1]).toBe(2475);
  });

  test("a doubtful link must be acknowledged", async () => {
    await sandbox.setCells("Sheet1!A1", [
      ["Setup cost", 4950],
      ["Production rate", 315, "units per day"],
    ]);
    await pane.press("Find them in this workbook");
    await pane.sees(/day/);
    expect(await pane.button("Make the linked sheet").isDisabled()).toBe(true);
    await sandbox.pane.getByRole("checkbox").check();
    expect(await pane.button("Make the linked sheet").isDisabled()).toBe(false);
  });
});
