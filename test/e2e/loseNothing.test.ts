import { AFTER, BEFORE, INPUTS, RESULTS, SENSITIVITY, SUMMARY, useSolvedStarter } from "./support/solvedStarter";

// What the pane says and does when the workbook is in the way, all at the lowest API level that the manifest allows.
// excelFailures.test.ts takes the writer through the same troubles in more detail.

const { sandbox, pane, profit, everything, solveThenEdit } = useSolvedStarter();

// test/sweeps/interruptedSolve.test.ts starts the edit at each sync in turn.
test("a cell edit as Solve begins leaves the last results, and a retry works", async () => {
  await solveThenEdit();
  const before = await everything();
  await sandbox.editCell();
  await pane.run("Solve");
  expect(await pane.error()).toMatch(/A cell is being edited.*Press Enter or Esc/s);
  expect(await everything()).toEqual(before);
  await sandbox.leaveCell();
  await pane.run("Try again");
  expect(await profit()).toEqual(AFTER);
});

test.each([
  ["workbook", (on) => sandbox.protectWorkbook(on)],
  ["sheet", (on) => sandbox.protectSheet(RESULTS, on)],
])("a protected %s is left alone until it is unprotected", async (_, protect) => {
  await solveThenEdit();
  const before = await everything();
  await protect(true);
  await pane.run("Solve");
  expect(await pane.error()).toMatch(/is protected.*Review tab/s);
  expect(await everything()).toEqual(before);
  await protect(false);
  await pane.run("Try again");
  expect(await profit()).toEqual(AFTER);
});

test("a user's sheet with our name is not ours", async () => {
  await sandbox.addSheet(RESULTS);
  await sandbox.setCells(`'${RESULTS}'!A1`, [["mine"]]);
  await pane.start("Starter sheet");
  await pane.run("Solve");
  expect(await sandbox.values(RESULTS)).toEqual([["mine"]]);
  expect(await profit(`${RESULTS} (2)`)).toEqual(BEFORE);
});

test("our sheet is refreshed when renamed, filtered and referred to", async () => {
  await solveThenEdit();
  await sandbox.setCells("Sheet1!A1", [[`=${await pane.cell(RESULTS, "Profit a year (TEP)", "B")}`]]);
  await sandbox.renameSheet(RESULTS, "Board pack");
  await sandbox.filter("Board pack", [8, 9]);
  await pane.run("Solve");
  expect([await profit("Board pack"), await sandbox.value("Sheet1!A1")]).toEqual([AFTER, AFTER]);
});

test.each([
  ["Keep mine", "Ask Finance", BEFORE],
  ["Overwrite my changes", "", AFTER],
])("an annotated sheet is asked about: %s", async (answer, note, shown) => {
  await solveThenEdit();
  await sandbox.setCells(`'${RESULTS}'!E24`, [["Ask Finance"]]);
  await pane.run("Solve");
  expect(await pane.text()).toMatch(/Greenlot results.*E24/);
  expect(await profit()).toEqual(BEFORE);
  await pane.run(answer);
  expect([await sandbox.value(`'${RESULTS}'!E24`), await profit()]).toEqual([note, shown]);
  await pane.sees("482,435");
});

test("manual calculation gets a warning, stays manual, and the results are still right", async () => {
  await sandbox.setManualCalculation();
  await pane.start("Starter sheet");
  await pane.run("Solve");
  expect(await pane.text()).toMatch(/Calculation is set to manual.*F9/);
  expect(await profit()).toEqual(BEFORE);
});

test("a double click is one run", async () => {
  await pane.button("Starter sheet").dblclick();
  await pane.button("Solve").waitFor();
  await pane.settle();
  await pane.button("Solve").dblclick();
  await pane.settle();
  expect(await sandbox.sheetNames()).toEqual(["Sheet1", INPUTS, RESULTS, SENSITIVITY, SUMMARY]);
  expect(await sandbox.charts(SENSITIVITY)).toHaveLength(1);
});

test("deleted inputs are reported, and the last results stay", async () => {
  await pane.start("Starter sheet");
  await pane.run("Solve");
  await sandbox.deleteSheet(INPUTS);
  await pane.run("Solve");
  expect(await pane.error()).toMatch(/can no longer be found. Choose the inputs again/);
  expect(await profit()).toEqual(BEFORE);
  await pane.press("Change inputs");
  await pane.start("Example 1");
  await pane.run("Solve");
  await pane.sees("8,106");
});

test("the self-check passes, and leaves no sheet behind", async () => {
  await pane.press("Help and self-check");
  await pane.run("Run the self-check");
  const result = await pane.field("Self-check result").inputValue();
  expect(result).toMatch(/^Greenlot \d+\.\d+\.\d+ self-check: passed\n.*ExcelApi 1\.9/);
  expect(result.match(/^PASS/gm)).toHaveLength(6);
  expect(await sandbox.sheetNames()).toEqual(["Sheet1"]);
});

test("the self-check reports what went wrong", async () => {
  await sandbox.protectWorkbook();
  await pane.press("Help and self-check");
  await pane.run("Run the self-check");
  expect(await pane.field("Self-check result").inputValue()).toMatch(
    /self-check: failed[^]*FAIL formulas and text\n.*protected/,
  );
});
