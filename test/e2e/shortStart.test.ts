import { usePane } from "./support/pane";
import { useSandbox } from "./support/sandbox";

const sandbox = useSandbox();
const pane = usePane(sandbox);
const [INPUTS, SUMMARY] = ["Greenlot inputs", "Greenlot summary"];

const enter = async (figures) => {
  for (const [label, value] of Object.entries(figures))
    await sandbox.setCells(await pane.cell(INPUTS, label, "B"), [[value]]);
};
const recommendation = () =>
  sandbox.pane.getByRole("region", { name: "Result" }).getByRole("heading").first().innerText();

test("from an empty workbook to the summary, which is shown and says what the pane says", async () => {
  await pane.button("Short start").waitFor();
  expect(await sandbox.pane.getByRole("button").first().innerText()).toMatch(/^Short start/);
  await pane.choose("Short start");
  await enter({ "Pack size": 500 });
  await pane.run("Solve");
  const sentence = await recommendation();
  expect(sentence).toMatch(/^Make \d,[05]00 every \d+ days, and charge \d\d\.\d\d\.$/);
  expect((await sandbox.selection()).sheetName).toBe(SUMMARY);
  expect((await sandbox.values(SUMMARY)).flat().join("\n")).toContain(sentence);
  expect(await sandbox.charts(SUMMARY)).toHaveLength(1);
});

test("a topic adds rows below the others, changes none, and moves the plan", async () => {
  await pane.choose("Short start");
  const before = await sandbox.formulas(INPUTS);
  await pane.press("Add a topic");
  await pane.run("Green investment");
  const after = await sandbox.formulas(INPUTS);
  expect(after.slice(0, before.length)).toEqual(before);
  expect(after.slice(before.length).map(([label]) => label)).toContain("Green pilot spend");
  await pane.run("Solve");
  expect(await recommendation()).toMatch(/green/);

  await pane.press("Add a topic");
  await pane.button("Carbon").waitFor();
  expect(await pane.button("Green investment").count()).toBe(0);
  await pane.press("Back", "More questions", "Change one input");
  await pane.field("Input to change").selectOption("elasticity");
  await pane.run("Write the sheet");
  await pane.sees('See "Greenlot sweep"');
});

test("a bought item with no price meets nothing about prices or green levels, on any screen", async () => {
  await pane.choose("Short start");
  await enter({ "Today's price": "none", "Price elasticity": "none", "Production rate": "none" });
  const expectPlain = async () =>
    expect(await sandbox.pane.locator("main").textContent()).not.toMatch(
      /green (level|basis|invest)|hessian|needs a price|profit|-0\.00/i,
    );
  await pane.run("Solve");
  expect(await recommendation()).toMatch(/^(Buy|Order) 5,040 every 61 days/);
  await pane.sees("Stock over one cycle");
  await expectPlain();
  for (const screen of ["Check the reading", "Insert a formula"]) {
    await pane.press(screen);
    await sandbox.pane.getByRole("combobox").first().waitFor();
    await expectPlain();
    await pane.press("Back");
  }

  await pane.press("More questions");
  await pane.sees("What if");
  await expectPlain();
  expect(await pane.text()).not.toMatch(/Make or buy|Fit the demand/);
  for (const question of ["Change one", "Change two", "Which inputs", "Sensitivity", "Break-even", "Risk", "Stock"]) {
    await pane.press(question);
    await pane.run("Write the sheet");
    await pane.sees('See "Greenlot');
    expect(await pane.text()).not.toMatch(/green (level|basis|invest)|hessian|needs a price/i);
    await pane.press("Back");
  }
});

test("a fitted curve takes the elasticity's place, and earns what it does by formula", async () => {
  await pane.choose("Short start");
  const months = [36, 38, 40, 42, 44, 46].map((price) => [(60_000 - 800 * price) / 12, price]);
  await sandbox.setCells("Sheet1!A1", months);
  await pane.press("More questions", "Fit the demand curve");
  for (const [cells, label] of [
    ["A1:A6", "Units sold"],
    ["B1:B6", "Prices"],
  ]) {
    await sandbox.select(`Sheet1!${cells}`);
    await pane.run(`Use selection for ${label}`);
  }
  await pane.run("Fit the curve");
  await pane.start("Use this curve as inputs");
  await pane.run("Solve");
  const own = '"K",2000,"tau1",22,"holding rate",0.22,"P",120000,"lot multiple",240';
  await sandbox.setCells("Sheet1!D1", [[`=OPTIMUM_TEP(FIT_DEMAND(A1:A6,B1:B6,12),${own})`]]);
  const [, profit] = await pane.row("Greenlot results", "Profit a year (TEP)");
  expect(profit).toBeCloseTo(await sandbox.value("Sheet1!D1"), 2);
  expect(await pane.text()).not.toMatch(/left out/);
});
