import { testEveryScreen } from "./support/everyScreen";
import { usePane } from "./support/pane";
import { useSandbox } from "./support/sandbox";

// test/sweeps/themes.test.ts does the same in the other themes.
describe("in the light theme at 320 px", () => testEveryScreen({}, "rgb(255, 255, 255)"));

describe("with the keyboard alone", () => {
  const sandbox = useSandbox();
  const pane = usePane(sandbox);

  async function tabToAndPress(name) {
    await pane.button(name).waitFor();
    await pane.settle();
    const focused = () =>
      pane.button(name).evaluate((button) => document.hasFocus() && button === document.activeElement);
    for (let presses = 0; presses < 20 && !(await focused()); presses++) await sandbox.page.keyboard.press("Tab");
    expect(await focused()).toBe(true);
    await sandbox.page.keyboard.press("Enter");
  }

  test("an example is loaded, solved and questioned", async () => {
    await sandbox.pane.getByRole("heading", { level: 1 }).focus();
    for (const name of ["Example 1", "Solve", "More questions", "Make or buy", "Write the sheet"])
      await tabToAndPress(name);
    await pane.sees('See "Greenlot make or buy"');
    expect(await sandbox.sheetNames()).toContain("Greenlot results");
  });
});
