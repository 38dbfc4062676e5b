import { sheetsOf, useRefreshes } from "./support/refreshes";

// test/sweeps/failedSyncs.test.ts interrupts a write at each of its syncs in turn.

const { sandbox, layer, write, snapshot, rehearse } = useRefreshes();

test("if the pane closes in the middle of a refresh, the results count as stale and the next run mends all", async () => {
  const { looks, syncs } = await rehearse();
  const sync = syncs.findIndex(({ actions }) => actions.includes("CopyFrom"));
  await sandbox.failSync({ sync: sync + 1, after: syncs[sync].actions.indexOf("CopyFrom") + 1 });
  await sandbox.pane.evaluate(
    (sheets) =>
      new Promise<void>((resolve) => {
        void excel.writeSheets(sheets, {
          fingerprint: "",
          onProgress: ({ waitingForCellEdit }) => waitingForCellEdit && resolve(),
        });
      }),
    sheetsOf(1),
  );
  await sandbox.reloadPane();
  await sandbox.leaveCell();
  expect((await layer.readStatus()).sheets.results?.fingerprint).toBeNull();
  expect(await sandbox.sheetNames()).toHaveLength(5);
  await write(1);
  expect(await snapshot()).toEqual(looks[1]);
});

test("a refresh that has begun and cannot be finished says so, and the next run mends all", async () => {
  const { looks, syncs } = await rehearse();
  await sandbox.failSync({ sync: syncs.findIndex(({ actions }) => actions.includes("CopyFrom")) + 1, after: "half" });
  const message = await sandbox.pane.evaluate(async (sheets) => {
    const { leaveCell, protectSheet } = await parent.sandbox;
    const onProgress = ({ waitingForCellEdit }: { waitingForCellEdit: boolean }) => {
      if (!waitingForCellEdit) return;
      protectSheet("Results");
      leaveCell();
    };
    return excel.writeSheets(sheets, { fingerprint: "", onProgress }).catch(({ message }) => message);
  }, sheetsOf(1));
  expect(message).toMatch(/only partly refreshed.*protected/);
  await sandbox.protectSheet("Results", false);
  await write(1);
  expect(await snapshot()).toEqual(looks[1]);
});

test("a cancel at any report of progress leaves the last results", async () => {
  const { looks } = await rehearse();
  for (const cancelAt of [0, 0.5, 0.8, 0.9]) {
    const outcome = await sandbox.pane.evaluate(
      ([sheets, cancelAt]) => {
        const stop = new AbortController();
        const onProgress = ({ fraction }: { fraction: number }) => fraction >= cancelAt && stop.abort();
        return excel
          .writeSheets(sheets, { fingerprint: "", onProgress, signal: stop.signal })
          .catch(({ trouble }) => trouble);
      },
      [sheetsOf(1), cancelAt] as const,
    );
    expect([outcome, await snapshot()]).toEqual(["cancelled", looks[2]]);
  }
});
