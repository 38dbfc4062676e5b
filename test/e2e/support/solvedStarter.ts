import { usePane } from "./pane";
import { useSandbox } from "./sandbox";

export const [INPUTS, RESULTS, SENSITIVITY] = ["Greenlot inputs", "Greenlot results", "Greenlot sensitivity"];
export const SUMMARY = "Greenlot summary";
/** The starter's profit before and after the edit. */
export const [BEFORE, AFTER] = [540043.84, 482435.31].map((profit) => expect.closeTo(profit, 2));

/** A sandbox at the lowest API level that the manifest allows, for tests of a Solve that has earlier results to lose. */
export function useSolvedStarter() {
  const sandbox = useSandbox({ excelApi: "1.9" });
  const pane = usePane(sandbox);
  const profit = async (sheet = RESULTS) => (await pane.row(sheet, "Profit a year (TEP)"))?.[1];
  const everything = () => Promise.all([INPUTS, RESULTS, SENSITIVITY].map((sheet) => sandbox.formulas(sheet)));

  /** Solves the starter, then changes an input so that the next Solve gives other results. */
  async function solveThenEdit() {
    await pane.start("Starter sheet");
    await pane.run("Solve");
    await sandbox.setCells(await pane.cell(INPUTS, "Material cost", "C"), [[23.1]]);
    await pane.sees("older than their inputs");
  }

  return { sandbox, pane, profit, everything, solveThenEdit };
}
