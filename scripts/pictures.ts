// Takes the manual's pictures of the built add-in, in the sandbox. `npm run pictures -- mapping` takes just that one.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { usePane } from "../test/e2e/support/pane";
import { openSandbox, type Sandbox } from "../test/e2e/support/sandbox";
import { smallPng } from "./smallPng";

/** Sheets say when they were written. This is local time, so they say the same in every time zone. */
const CLOCK = new Date(2027, 0, 4, 9, 0);

/** Illustrative. */
const STOCK_LIST = [
  ["Code", "Usage", "Unit cost", "Order cost", "Holding %", "Aisle"],
  ["W-1", 180, 35, 60, 20, 4],
  ["W-2", 640, 8, 60, 20, 4],
  ["W-3", 95, 52, 85, 25, 7],
  ["W-4", 1200, 1.5, 40, 15, 2],
];

interface Picture {
  /** The window, in pixels. */
  width: number;
  height: number;
  /** A selector for the part of the window to keep. By default, all of it. */
  part?: string;
  /** Starts from an empty workbook, and gives the name of the sheet to show. */
  arrange(sandbox: Sandbox, pane: ReturnType<typeof usePane>): Promise<string>;
}

/** A sample's plan by date, with the pane scrolled to its result. */
const plannedByDate =
  (sample: string, sheet: string): Picture["arrange"] =>
  async (sandbox, pane) => {
    await pane.start(sample);
    await pane.run("Plan by date");
    await sandbox.pane.getByRole("region", { name: "Result" }).evaluate((result) => result.scrollIntoView());
    return sheet;
  };

/** By the name of the file in docs. */
const PICTURES: Record<string, Picture> = {
  screenshot: {
    width: 1400,
    height: 908,
    async arrange(_, pane) {
      await pane.start("Short start");
      await pane.run("Solve");
      return "Greenlot summary";
    },
  },
  mapping: {
    width: 900,
    height: 1040,
    async arrange(sandbox, pane) {
      await sandbox.setCells("Sheet1!A1", STOCK_LIST);
      await sandbox.select("Sheet1!A1:F5");
      await pane.choose("Use the selected cells");
      await pane.field("Unit of Usage").selectOption("per week");
      await pane.sees("180 per week = 9,360 units a year");
      return "Sheet1";
    },
  },
  dated: {
    width: 1400,
    height: 860,
    arrange: plannedByDate("Seasonal sample", "Greenlot seasonal"),
  },
  together: {
    width: 1590,
    height: 740,
    arrange: plannedByDate("Shared limits sample", "Greenlot line load"),
  },
  schedule: {
    width: 1450,
    height: 900,
    part: "#workbook",
    async arrange(_, pane) {
      await pane.start("Sample product line");
      await pane.run("Plan together");
      return "Greenlot schedule";
    },
  },
};

async function take(name: string): Promise<void> {
  if (!(name in PICTURES)) throw new Error(`No picture is called ${name}. Name one of: ${Object.keys(PICTURES)}.`);
  const { width, height, part = "body", arrange } = PICTURES[name];
  const sandbox = await openSandbox();
  try {
    const { page } = sandbox;
    await page.setViewportSize({ width, height });
    await page.clock.setFixedTime(CLOCK);
    const sheet = await arrange(sandbox, usePane(sandbox));
    await page.mouse.move(0, 0);
    await sandbox.showSheet(sheet);
    const png = await page.locator(part).screenshot({ animations: "disabled" });
    writeFileSync(path.join(__dirname, `../docs/${name}.png`), smallPng(png));
  } finally {
    await sandbox.close();
  }
}

async function takeAll(names: string[]): Promise<void> {
  for (const name of names.length > 0 ? names : Object.keys(PICTURES)) await take(name);
}

takeAll(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
