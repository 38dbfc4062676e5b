import { sheetsOf, useRefreshes } from "../e2e/support/refreshes";
import { tableSheet } from "../e2e/support/sampleSheets";
import type { Mishap } from "../sandbox/host/syncs";

const { sandbox, layer, write, snapshot, syncsOf, rehearse } = useRefreshes();

async function draftsAreGone(): Promise<void> {
  await sandbox.page.waitForFunction(
    (controls) => !controls.sheetNames().some((name) => name.startsWith("Greenlot draft")),
    await sandbox.page.evaluateHandle(() => window.sandbox),
  );
}

/** Writes while the mishap strikes. The user leaves the cell when the write fails, or says that it is waiting. */
async function writeThrough(run: number, mishap: Mishap): Promise<string> {
  await sandbox.failSync(mishap);
  const outcome = await sandbox.pane.evaluate(
    async ([sheets, fingerprint]) => {
      const { leaveCell } = await parent.sandbox;
      const onProgress = ({ waitingForCellEdit }: { waitingForCellEdit: boolean }) => waitingForCellEdit && leaveCell();
      return excel.writeSheets(sheets, { fingerprint, onProgress }).then(
        (written) => (excel.omissionsNote(written) ? "cosmetic refused" : "written"),
        ({ trouble }) => trouble,
      );
    },
    [sheetsOf(run), `run ${run}`] as const,
  );
  await sandbox.leaveCell();
  await draftsAreGone();
  return outcome;
}

/** Refreshes through each mishap in turn. Each must leave all of the old results or all of the new, and a retry must work. */
async function survive(looks: unknown[], mishaps: Mishap[]): Promise<Set<string>> {
  const outcomes = new Set<string>();
  let [shown, next] = [2, 1];
  for (const mishap of mishaps) {
    const outcome = await writeThrough(next, mishap);
    outcomes.add(outcome);
    if (outcome !== "written") {
      if (outcome !== "cosmetic refused") expect([mishap, await snapshot()]).toEqual([mishap, looks[shown]]);
      await write(next);
    }
    expect([mishap, await snapshot()]).toEqual([mishap, looks[next]]);
    [shown, next] = [next, shown];
  }
  return outcomes;
}

test.each([
  ["a cell edit before", {}, ["cell edit", "written"]],
  ["a cell edit halfway through", { after: "half" }, ["cell edit", "written"]],
  ["an error halfway through", { after: "half", cause: "error" }, ["cosmetic refused", "excel", "written"]],
] as const)("a refresh survives %s each of its syncs", async (_, mishap, expected) => {
  const { looks, syncs } = await rehearse();
  const outcomes = await survive(
    looks,
    syncs.map((_, index) => ({ sync: index + 1, ...mishap })),
  );
  expect([...outcomes].sort()).toEqual(expected);
});

test("a refresh survives a cell edit just before and after each step that changes what the user sees", async () => {
  const { looks, syncs } = await rehearse();
  const sync = syncs.findIndex(({ actions }) => actions.includes("CopyFrom"));
  const steps = syncs[sync].actions.flatMap((name, index) =>
    /^(Delete|Unmerge|CopyFrom|Name)$/.test(name) ? [index, index + 1] : [],
  );
  const outcomes = await survive(
    looks,
    [...new Set(steps)].map((after) => ({ sync: sync + 1, after })),
  );
  expect([...outcomes]).toEqual(["written"]);
});

test("a first write that is interrupted in any sync makes all of its sheets or none", async () => {
  const syncs = await syncsOf(() => write(1));
  const whole = await snapshot();
  for (let sync = 1; sync <= syncs.length; sync++) {
    await sandbox.clearWorkbook();
    if ((await writeThrough(1, { sync, after: "half" })) !== "written") {
      expect([sync, await sandbox.sheetNames()]).toEqual([sync, ["Sheet1"]]);
      await write(1);
    }
    expect([sync, await snapshot()]).toEqual([sync, whole]);
  }
});

test("an inputs sheet that is interrupted in any sync is whole or absent", async () => {
  const add = () => layer.addSheet(tableSheet(1, 2));
  const syncs = await syncsOf(add);
  const whole = await snapshot();
  for (let sync = 1; sync <= syncs.length; sync++) {
    await sandbox.clearWorkbook();
    await sandbox.failSync({ sync, after: "half" });
    const failed = await sandbox.pane.evaluate(
      async (sheet) => {
        const { leaveCell } = await parent.sandbox;
        return excel
          .addSheet(sheet, { onProgress: ({ waitingForCellEdit }) => waitingForCellEdit && leaveCell() })
          .then(
            () => false,
            () => true,
          );
      },
      tableSheet(1, 2),
    );
    await sandbox.leaveCell();
    await draftsAreGone();
    if (failed) await add();
    expect([sync, await snapshot()]).toEqual([sync, whole]);
  }
});
