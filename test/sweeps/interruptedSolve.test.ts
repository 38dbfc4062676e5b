import { AFTER, INPUTS, RESULTS, SENSITIVITY, SUMMARY, useSolvedStarter } from "../e2e/support/solvedStarter";

const { sandbox, pane, profit, everything, solveThenEdit } = useSolvedStarter();

test("a cell edit at any sync of Solve leaves whole results, and a retry works", async () => {
  await solveThenEdit();
  const before = await everything();
  let failures = 0;
  for (let sync = 1; ; sync++) {
    await sandbox.failSync({ sync });
    await pane.press("Solve");
    // Once the figures are in place, the rest waits for the edit to end.
    const waiting = sandbox.pane.getByText("Waiting for you to finish editing a cell");
    await waiting.or(sandbox.pane.locator("main:not(:has([role=progressbar]))")).first().waitFor();
    await sandbox.leaveCell();
    await pane.settle();
    if (!(await pane.text()).includes("A cell is being edited")) break;
    failures++;
    expect(await pane.error()).toMatch(/Press Enter or Esc/);
    expect(await everything()).toEqual(before);
    await pane.press("Close");
  }
  expect(failures).toBeGreaterThan(8);
  expect(await profit()).toEqual(AFTER);
  await pane.run("Solve");
  expect(await sandbox.sheetNames()).toEqual(["Sheet1", INPUTS, RESULTS, SENSITIVITY, SUMMARY]);
});
