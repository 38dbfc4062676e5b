import { readFileSync } from "node:fs";
import path from "node:path";
import axe from "axe-core";
import { figure } from "../../src/model/figure";
import { columnLetters } from "../../src/report/kit/address";
import { usePane } from "../e2e/support/pane";
import { useSandbox } from "../e2e/support/sandbox";
import { builtSite } from "../sandbox/server";

const { functions } = JSON.parse(readFileSync(path.join(builtSite(), "functions.json"), "utf8"));
const sandbox = useSandbox();
const pane = usePane(sandbox);

test("each function's help page has an example that gives what the page shows", async () => {
  await pane.start("Example 1");
  const browser = await sharedBrowser.newPage({ viewport: { width: 320, height: 600 } });
  const visit = async (name) => {
    await browser.goto(new URL(`/addin/help/${name}`, sandbox.page.url()).href);
    await browser.evaluate(axe.source);
    expect(await browser.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id))).toEqual([]);
  };
  await visit("index.html");
  expect(await browser.getByRole("link").count()).toBe(functions.length);

  for (const { helpUrl } of functions) {
    await visit(helpUrl.replace("https://localhost:3000/help/", ""));
    const shown = await browser
      .locator("#result tr")
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
    await sandbox.setCells("'Example 1'!G1", [[await browser.locator("#formula").innerText()]]);
    const cells = await sandbox.values(`'Example 1'!G1:${columnLetters(5 + shown[0].length)}${shown.length}`);
    expect(cells.map((row) => row.map((cell) => (typeof cell === "number" ? figure(cell) : cell)))).toEqual(shown);
  }
  await browser.close();
});
