import type { Sheet } from "../../report/kit";
import { queueCells } from "../draw/drawCells";
import { PAUSES, sleep, withPauses } from "../pauses";
import { run, uniqueTag, type Watch } from "../run";
import { queueSettings, type Settings } from "../settings";
import { stopIfCancelled, type WorkbookError } from "../workbookError";

/** A sheet's cells, written in full on a hidden worksheet before anything that the user sees is touched. */
export interface Draft {
  sheet: Sheet;
  worksheetId: string;
  /** One for each of the sheet's charts. */
  chartNames: string[];
}

function queueRemoval(context: Excel.RequestContext, names: string[]): void {
  for (const name of names) context.workbook.worksheets.getItemOrNullObject(name).delete();
}

/** The names are stored before the sheets exist, so that no failure leaves a draft that the next run cannot find. */
export async function writeDrafts(
  context: Excel.RequestContext,
  settings: Settings,
  sheets: Sheet[],
  draftNames: string[],
  { onProgress, signal }: Watch,
): Promise<Draft[]> {
  stopIfCancelled(signal);
  queueRemoval(context, settings.draftNames);
  queueSettings(context, { ...settings, draftNames });
  const worksheets = draftNames.map((name) => {
    const worksheet = context.workbook.worksheets.add(name);
    // Excel refuses to delete a sheet that is "VeryHidden".
    worksheet.visibility = "Hidden";
    return worksheet.load("id");
  });
  await context.sync();

  for (const [index, sheet] of sheets.entries()) {
    for (const share of queueCells(worksheets[index], sheet)) {
      await context.sync();
      onProgress?.({ fraction: (0.8 * (index + share)) / sheets.length, waitingForCellEdit: false });
      stopIfCancelled(signal);
    }
  }
  return sheets.map((sheet, index) => ({
    sheet,
    worksheetId: worksheets[index].id,
    chartNames: sheet.charts.map(() => `Greenlot chart ${uniqueTag()}`),
  }));
}

/**
 * Gives `job` the names for its drafts, and afterwards removes the sheets that still bear them. If Excel is busy, that
 * happens once it is free. Failing that too, the next run removes them, so the user has nothing to be told.
 */
export async function withDraftNames<Result>(
  count: number,
  job: (names: string[]) => Promise<Result>,
): Promise<Result> {
  const names = Array.from({ length: count }, () => `Greenlot draft ${uniqueTag()}`);
  const remove = (context: Excel.RequestContext): Promise<void> => {
    queueRemoval(context, names);
    return context.sync();
  };
  const removeLater = async ({ trouble }: WorkbookError): Promise<void> => {
    if (trouble === "other workbook") await sleep(PAUSES[0]);
    await withPauses({})(() => run(remove, { delayForCellEdit: true }), 1);
  };
  try {
    return await job(names);
  } finally {
    await run(remove).catch((error: WorkbookError) => void removeLater(error).catch(() => undefined));
  }
}
