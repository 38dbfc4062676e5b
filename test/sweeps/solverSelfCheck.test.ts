import { usePane } from "../e2e/support/pane";
import { useSandbox } from "../e2e/support/sandbox";

const sandbox = useSandbox();
const pane = usePane(sandbox);

test("the self-check says why the solver did not load, and passes once the host is put right", async () => {
  await sandbox.page.route("**/highs.*.wasm", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await pane.press("Help and self-check");
  await pane.run("Run the self-check");
  expect(await pane.text()).toMatch(/Formulas and sheets work, but .* The host has no highs\.\w+\.wasm/);
  expect(await pane.field("Self-check result").inputValue()).toMatch(/: failed\n[^]*FAIL solver \(HiGHS\)\n.*404/);

  await pane.run("Run the self-check");
  await pane.sees("Greenlot works in this Excel.");
});
