import type { Cell } from "../inputs/reading";
import type { Sheet } from "../report/kit";
import { sleep } from "./pauses";
import { cellsOf, loadCells } from "./read/readAreas";
import { runInTurn } from "./run";
import { writeSheets } from "./write/writeSheets";

export interface HostInfo {
  host: string;
  platform: string;
  version: string;
  /** The highest ExcelApi requirement set that it supports, such as "1.17". */
  excelApi: string;
}

export interface Trial {
  /** From A1 to the last cell in use, spills included. */
  cells: Cell[][];
  /** False if formulas were still calculating when the time ran out. */
  calculated: boolean;
  chartCount: number;
  refusedCharts: string[];
}

const POLL_MILLISECONDS = 250;
const PATIENCE_MILLISECONDS = 30_000;
/** What a custom function shows until its answer arrives. */
const PENDING = ["#BUSY!", "#GETTING_DATA"];

export function readHostInfo(): HostInfo {
  const { diagnostics, requirements } = Office.context;
  let minor = 1;
  while (requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  const { host, platform, version } = diagnostics;
  return { host: String(host), platform: String(platform), version, excelApi: `1.${minor}` };
}

async function readWhenCalculated(
  context: Excel.RequestContext,
  sheetId: string,
): Promise<Omit<Trial, "refusedCharts">> {
  const worksheet = context.workbook.worksheets.getItem(sheetId);
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    const used = loadCells(worksheet.getUsedRange(true).getBoundingRect("A1"));
    const application = context.application.load("calculationState");
    const chartCount = worksheet.charts.getCount();
    await context.sync();
    // Under manual calculation the state stays "Pending" for as long as any other sheet is out of date.
    const calculated =
      application.calculationState !== "Calculating" && !used.values.flat().some((value) => PENDING.includes(value));
    if (calculated || Date.now() > deadline) return { cells: cellsOf(used), calculated, chartCount: chartCount.value };
    await sleep(POLL_MILLISECONDS);
  }
}

/**
 * Writes a scratch sheet and then refreshes it, so that both ways of writing are tried. Reads back what Excel made of
 * it, and removes it.
 */
export async function tryOnScratchSheet(sheet: Sheet): Promise<Trial> {
  const write = (): ReturnType<typeof writeSheets> =>
    writeSheets([{ ...sheet, kind: "scratch" }], { fingerprint: "", overwrite: "replace" });
  await write();
  const [{ sheetId, refusedCharts }] = await write();
  return runInTurn(async (context) => {
    const trial = await readWhenCalculated(context, sheetId);
    context.workbook.worksheets.getItem(sheetId).delete();
    await context.sync();
    return { ...trial, refusedCharts };
  });
}
