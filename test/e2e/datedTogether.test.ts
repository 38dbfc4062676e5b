// test/sweeps/searching.test.ts has the other ways in which a search can end.
import { expectAccessible } from "./support/expectAccessible";
import { usePane } from "./support/pane";
import { useSandbox } from "./support/sandbox";

const sandbox = useSandbox({ paneWidth: 320 });
const pane = usePane(sandbox);
const hasFetchedSolver = () => sandbox.requests.some((address) => /\.wasm/.test(address));

test("the sample is planned together by the real solver, which is fetched only then", async () => {
  await pane.start("Shared limits sample");
  expect(hasFetchedSolver()).toBe(false);
  await pane.run("Plan by date");
  expect(hasFetchedSolver()).toBe(true);

  const text = await pane.text();
  expect(text).not.toContain("about the reading");
  expect(text).toMatch(
    /Planning together (saves|costs) [\d,]+[^]*Proven best[^]*Purchase orders to place now[^]*Greenacre/,
  );
  expect(text).toMatch(/Moulding binds in .*May.*123%/);
  expect((await sandbox.sheetNames()).slice(2)).toEqual(
    ["orders", "budget", "stock by period", "summary", "purchase orders", "line load"].map(
      (kind) => `Greenlot ${kind}`,
    ),
  );
  expect(await sandbox.charts("Greenlot line load")).toHaveLength(1);
  await expectAccessible(sandbox, "a plan together by date");
  await pane.run("Open the purchase orders sheet");
  expect((await sandbox.selection()).sheetName).toBe("Greenlot purchase orders");
});
