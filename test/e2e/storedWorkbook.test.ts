import version1 from "../cases/workbook-v1.json";
import version2 from "../cases/workbook-v2.json";
import { usePane } from "./support/pane";
import { useSandbox } from "./support/sandbox";

const sandbox = useSandbox({ excelApi: "1.9" });
const pane = usePane(sandbox);
const [INPUTS, RESULTS, SENSITIVITY] = ["Greenlot inputs", "Greenlot results", "Greenlot sensitivity"];

const asTyped = (cell) => (cell === "" ? null : typeof cell === "string" && cell[0] !== "=" ? `'${cell}` : cell);

/** Rebuilds the workbook. The sandbox chooses its own sheet ids, so the setting is given those. */
async function open(saved) {
  let setting = saved.settings.greenlot;
  for (const { name, id, formulas } of saved.sheets.slice(1)) {
    await sandbox.addSheet(name);
    await sandbox.setCells(
      `'${name}'!A1`,
      formulas.map((row) => row.map(asTyped)),
    );
    setting = setting.replaceAll(id, await sandbox.sheetId(name));
  }
  for (const [name, reference] of Object.entries(saved.names)) await sandbox.addHiddenName(name, reference);
  await sandbox.setSetting("greenlot", setting);
  await sandbox.reloadPane();
  await pane.button("Solve").waitFor();
  await pane.settle();
}

test("a workbook of format version 1 keeps its source and choices, and Solve refreshes its sheets unasked", async () => {
  await open(version1);
  const ids = () => Promise.all([RESULTS, SENSITIVITY].map((name) => sandbox.sheetId(name)));
  const before = await ids();
  expect(await pane.text()).not.toContain("older than their inputs");
  await sandbox.setCells(await pane.cell(INPUTS, "Material cost", "C"), [[23.1]]);
  await pane.run("Solve");

  expect((await pane.row(RESULTS, "Profit a year (TEP)"))[1]).toBeCloseTo(482435.31, 2);
  expect(await ids()).toEqual(before);
  expect((await sandbox.sheetNames()).slice(0, 4)).toEqual(["Sheet1", INPUTS, RESULTS, SENSITIVITY]);
  const stored = JSON.parse((await sandbox.settings()).greenlot as string);
  const { source, preferences } = JSON.parse(version1.settings.greenlot);
  expect(stored).toMatchObject({ source, preferences });
});

test("a workbook of format version 2 keeps its source and corrections, and Solve refreshes its sheets unasked", async () => {
  const [PORTFOLIO, SUMMARY] = ["Greenlot portfolio", "Greenlot summary"];
  await open(version2);
  const ids = () => Promise.all([PORTFOLIO, SUMMARY].map((name) => sandbox.sheetId(name)));
  const before = await ids();
  expect(await pane.text()).not.toContain("older than their inputs");
  await sandbox.setCells("Items!B2", [[200]]);
  await pane.run("Solve");

  // The corrections make Usage a weekly demand, with an order cost of 60 and a holding rate of 20%.
  expect((await pane.row(PORTFOLIO, "W-1"))[1]).toBeCloseTo(Math.sqrt((2 * 60 * 200 * 52) / (0.2 * 35)), 6);
  expect(await ids()).toEqual(before);
  expect(await sandbox.sheetNames()).toEqual(["Sheet1", "Items", PORTFOLIO, SUMMARY]);
  const stored = JSON.parse((await sandbox.settings()).greenlot as string);
  const { source, corrections } = JSON.parse(version2.settings.greenlot);
  expect(stored).toMatchObject({ source, corrections });
});
