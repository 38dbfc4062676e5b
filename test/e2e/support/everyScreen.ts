import { expectAccessible } from "./expectAccessible";
import { usePane } from "./pane";
import { type SandboxOptions, useSandbox } from "./sandbox";

const QUESTIONS = [
  "Change one input",
  "Change two inputs",
  "Which inputs",
  "Scenarios",
  "Sensitivity table",
  "Break-even",
  "Make or buy",
  "What each lever",
  "Risk",
  "Fit the demand",
  "Stock curves",
];

/** Visits every screen of a pane 320 px wide, whose theme must give it this background. */
export function testEveryScreen(options: SandboxOptions, background: string): void {
  const sandbox = useSandbox({ paneWidth: 320, ...options });
  const pane = usePane(sandbox);

  test("no screen has an axe-core violation or scrolls sideways", async () => {
    await sandbox.setCells("Sheet1!A1", [["Production rate", 315, "units per day"]]);
    await pane.button("Example 1").waitFor();
    expect(
      await sandbox.pane.locator(".fui-FluentProvider").evaluate((root) => getComputedStyle(root).backgroundColor),
    ).toBe(background);
    await expectAccessible(sandbox, "start");
    await pane.press("Find them in this workbook");
    await pane.sees("1 input found");
    await expectAccessible(sandbox, "link");

    await pane.press("Back");
    await pane.start("Example 1");
    await sandbox.setCells(await pane.cell("Example 1", "Current lot", "C"), [[900], [500]]);
    await pane.run("Solve");
    await pane.sees("Profit around the plan");
    await sandbox.pane.getByText("inputs read").click();
    await expectAccessible(sandbox, "result");

    await pane.press("More questions");
    await pane.sees("What if");
    await expectAccessible(sandbox, "questions");
    for (const question of QUESTIONS) {
      await pane.press(question);
      await expectAccessible(sandbox, question);
      await pane.press("Back");
    }
    await pane.press("Back", "Insert a formula");
    await pane.run("Insert at the selected cell");
    await pane.error();
    await expectAccessible(sandbox, "formula, with an error");
    await pane.press("Back", "Help and self-check");
    await pane.sees("Run the self-check");
    await expectAccessible(sandbox, "help");
  });

  test("nor has any screen of the short start or of a table", async () => {
    await pane.start("Short start");
    await pane.press("Add a topic");
    await pane.button("Carbon").waitFor();
    await expectAccessible(sandbox, "topics");

    await sandbox.setCells("Sheet1!A1", [
      ["Product", "Weekly demand", "A_heading_that_is_far_too_long_to_fit_on_one_line_of_the_pane"],
      ["Rope", 100, "A remark that is far too long to fit beside it"],
      ["Tarp", 20, ""],
    ]);
    await sandbox.select("Sheet1!A1:C3");
    await pane.press("Back", "Change inputs");
    await pane.choose("Use the selected cells");
    await pane.field("Holding cost").fill("dear");
    await pane.error();
    await expectAccessible(sandbox, "mapping, with a fault");

    await pane.press("Back", "Change inputs");
    await pane.start("Sample product line");
    await pane.run("Solve");
    await sandbox.pane.getByRole("list", { name: "Warnings" }).getByText("Plan together").first().waitFor();
    await expectAccessible(sandbox, "portfolio");
    await pane.run("Plan together");
    await pane.sees("Each product");
    await expectAccessible(sandbox, "joint plan");
    await pane.press("More questions");
    await pane.field("Product").waitFor();
    await expectAccessible(sandbox, "questions about a product");
  });

  test("nor has a plan by date, or the reading of its periods", async () => {
    await pane.start("Seasonal sample");
    await sandbox.setCells(await pane.cell("Greenlot seasonal", "RK-07", "F"), [["tbc"]]);
    await pane.run("Plan by date");
    await pane.sees("Products with no plan");
    await expectAccessible(sandbox, "plan by date");
    await pane.press("Check the reading");
    await pane.field("Start date").waitFor();
    await expectAccessible(sandbox, "mapping, with periods");
  });

  test("nor has a question about the reading, or its answer", async () => {
    const LONG = "A_word_that_is_far_too_long_to_fit_on_one_line_of_the_pane";
    await sandbox.setCells("Sheet1!A1", [
      ["Date", "Item", "Direction", "Quantity", "Order cost", "Holding cost", "Lead time"],
      ...[LONG, "OUT", "OUT", "OUT"].map((word, day) => [`2025-03-0${day + 1}`, "Hinge", word, 10, 100, 2, 7]),
    ]);
    await sandbox.select("Sheet1!A1:G5");
    await pane.choose("Use the selected cells");
    await pane.press("It is right as read");
    for (const part of ["Read only some rows", "Take several columns together"])
      await sandbox.pane.getByText(part).click();
    await pane.sees("1 question about the reading");
    await expectAccessible(sandbox, "mapping, with a question and an answer");
    await pane.run("Solve");
    await pane.sees("for the figures as read");
    await expectAccessible(sandbox, "result, with a question");

    await sandbox.setCells("Sheet1!J1", [
      ["Part", "Annual demand", "Order cost", "Holding cost"],
      ["Gear", 900, 100, 2],
      ["Gear", 700, 100, 2],
    ]);
    await sandbox.select("Sheet1!J1:M3");
    await pane.press("Change inputs");
    await pane.start("Use the selected cells");
    await pane.press("Insert a formula");
    await pane.field("What it gives").selectOption("OPTIMUM_Q");
    await expectAccessible(sandbox, "formula, with a question that has no cure");
    await pane.press("Change how it is read");
    await pane.field("Part is taken for").waitFor();
  });
}
