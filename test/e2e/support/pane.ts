import { withinPatience } from "./patience";
import type { Sandbox } from "./sandbox";

/** Runs in the pane, and resolves at once when the bar goes. Playwright's own waits look only every half second. */
async function progressBarIsGone(): Promise<void> {
  while (document.querySelector("[role=progressbar]")) {
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(document, { childList: true, subtree: true });
    });
  }
}

/** What an analyst does in the pane. */
export function usePane(sandbox: Sandbox) {
  const button = (name: string) => sandbox.pane.getByRole("button", { name }).first();
  const press = async (...names: string[]) => {
    for (const name of names) await button(name).click();
  };
  const sees = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();
  /** Waits until no job is running. */
  const settle = () => withinPatience("The pane's job", sandbox.pane.evaluate(progressBarIsGone));
  /** Chooses the inputs by one of the first screen's buttons. The user's own cells lead to the mapping screen. */
  const choose = async (choice: string) => {
    await press(choice);
    await button("Solve").waitFor();
    await settle();
  };
  return {
    choose,
    button,
    press,
    sees,
    settle,
    field: (label: string) => sandbox.pane.getByLabel(label, { exact: true }).first(),
    text: () => sandbox.pane.locator("main").innerText(),
    error: () => sandbox.pane.getByRole("alert").last().innerText(),
    /** Chooses the inputs, takes them as they are read, and ends on the first screen. */
    async start(choice: string) {
      await choose(choice);
      if (await button("Back").isVisible()) await press("Back");
    },
    /** Presses a button, and waits for its job to end, well or badly. */
    async run(name: string) {
      await press(name);
      await settle();
    },
    /** The cells of a sheet's first row with this label. */
    async row(sheet: string, label: string | number) {
      return (await sandbox.values(sheet)).find((cells) => cells[0] === label);
    },
    /** The address of the cell in a column of the first row with this label. */
    async cell(sheet: string, label: string, column: string) {
      return `'${sheet}'!${column}${(await sandbox.values(sheet)).findIndex((cells) => cells[0] === label) + 1}`;
    },
  };
}
