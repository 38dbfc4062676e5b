import type { Sheet } from "../../../src/report/kit/sheet";
import type { Sync } from "../../sandbox/host/syncs";
import { surfaceSheet, tableSheet } from "./sampleSheets";
import { useProbe } from "./useProbe";

/** The two runs differ in their numbers, their length and their charts. */
export const sheetsOf = (run: number): Sheet[] => [tableSheet(run, 2 + 2 * run), surfaceSheet(run)];

/** A probe, and what a test needs to interrupt a refresh of two sheets and see what is left. */
export function useRefreshes() {
  const { sandbox, layer } = useProbe({ excelApi: "1.9" });
  const write = (run: number) => layer.writeSheets(sheetsOf(run), { fingerprint: `run ${run}` });

  /** All that the user can see, and what the pane is told. It is taken in one call because it is taken so often. */
  function snapshot(): Promise<unknown> {
    return sandbox.page.evaluate(async () => {
      const controls = await window.sandbox;
      await controls.settled();
      const { sheets = {} } = JSON.parse(String(controls.settings().greenlot ?? "{}"));
      return JSON.stringify({
        fingerprints: Object.values<{ fingerprint: string }>(sheets).map(({ fingerprint }) => fingerprint),
        sheets: controls.sheetNames().map((name) => ({
          name,
          values: controls.values(name),
          formulas: controls.formulas(name),
          title: controls.look(name),
          layout: controls.layout(name),
          charts: controls.charts(name).map((chart) => ({ ...chart, name: "" })),
        })),
      });
    });
  }

  async function syncsOf(job: () => Promise<unknown>): Promise<Sync[]> {
    const before = (await sandbox.syncs()).length;
    await job();
    return (await sandbox.syncs()).slice(before);
  }

  /** Writes run 1 and then run 2, and gives how each looks and the syncs of a refresh. */
  async function rehearse(): Promise<{ looks: unknown[]; syncs: Sync[] }> {
    await write(1);
    await sandbox.setCells("Sheet1!A1", [["mine", "=Results!C3"]]);
    await sandbox.addChart("Mine", "Map!B2:B4");
    await write(1);
    const first = await snapshot();
    const syncs = await syncsOf(() => write(2));
    return { looks: [null, first, await snapshot()], syncs };
  }

  return { sandbox, layer, write, snapshot, syncsOf, rehearse };
}
