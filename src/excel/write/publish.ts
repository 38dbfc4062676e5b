import type { Sheet } from "../../report/kit";
import type { Persist } from "../pauses";
import { extentOf } from "./imprint";
import type { Inspection } from "./inspect";
import { coveredBy, type FinishedDraft, type Overwrite, placeDrafts, type Placement } from "./placement";
import { rangeOf, run, type Watch } from "../run";
import { loadSettings, queueSettings, type Settings } from "../settings";
import { stopIfCancelled, toWorkbookError, WorkbookError } from "../workbookError";

export interface WriteOptions extends Watch {
  /** Stands for the inputs that the sheets came from. `readStatus` gives it back. */
  fingerprint: string;
  /** Without it, a sheet that the user has changed makes the write fail as "edited". */
  overwrite?: Overwrite;
  /** Each is written only over a sheet of its kind that an earlier run made, and is not among the sheets returned. */
  blanks?: Sheet[];
}

const ATTEMPTS = 3;
const BEGUN = "begun";

/** A filter would misplace what is pasted, and a table or a merged cell could refuse it. */
function queueClearing(worksheet: Excel.Worksheet, { filtered, tables, additions, imprint }: Inspection): void {
  if (filtered) worksheet.autoFilter.clearCriteria();
  for (const table of tables) {
    table.clearFilters();
    table.convertToRange();
  }
  for (const area of additions) rangeOf(worksheet, area).clear("All");
  rangeOf(worksheet, extentOf(imprint)).unmerge();
}

/**
 * One paste swaps all of a sheet's contents, so they are never part old and part new, and formulas that refer to them
 * stay valid. Contents and formats are pasted separately because pasting everything would remove the user's notes.
 */
function queuePlacement(context: Excel.RequestContext, placement: Placement): void {
  const { draft, earlier, sheetId, sheetName } = placement;
  const { worksheets } = context.workbook;
  const worksheet = worksheets.getItem(sheetId);
  const extent = coveredBy(placement);
  if (earlier) {
    queueClearing(worksheet, earlier);
    const source = rangeOf(worksheets.getItem(draft.worksheetId), extent);
    rangeOf(worksheet, extent).copyFrom(source, "Formulas");
    rangeOf(worksheet, extent).copyFrom(source, "Formats");
  }
  worksheet.visibility = "Visible";
  worksheet.calculate(true);
  if (!earlier) worksheet.name = sheetName;
}

/** With a null fingerprint, the marks cover what the sheets held as well as what they will hold. */
function withMarks(settings: Settings, placements: Placement[], fingerprint: string | null): Settings {
  const sheets = { ...settings.sheets };
  for (const { draft, earlier, sheetId } of placements) {
    const mark = { sheetId, fingerprint, imprints: [draft.imprint], chartNames: [...draft.chartNames] };
    if (earlier && fingerprint === null) {
      mark.imprints.unshift(earlier.imprint);
      mark.chartNames.push(...(settings.sheets[draft.sheet.kind]?.chartNames ?? []));
    }
    sheets[draft.sheet.kind] = mark;
  }
  return { ...settings, sheets };
}

/** Ours are the first chart of each name that we gave. A second is the user's copy. */
function ourCharts({ charts, draft }: Placement, settings: Settings): Excel.Chart[] {
  const names = new Set(settings.sheets[draft.sheet.kind]?.chartNames);
  return charts.filter(({ name }) => names.delete(name));
}

/**
 * Puts the drafts' cells and names in place, in one batch. If that fails before it begins, nothing has changed and the error stands.
 * Excel does not roll back a batch that fails later, so then the only way to whole results is forward: the batch is
 * repeated, after waiting for the user to leave a cell or come back to the workbook if need be.
 */
export async function publish(drafts: FinishedDraft[], options: WriteOptions, persist: Persist): Promise<Placement[]> {
  // Found once, or a second attempt would take the user's copy of a deleted chart for ours.
  const oldChartIds = new Map<string, string[]>();
  let begun = false;

  const attempt = async (context: Excel.RequestContext): Promise<Placement[]> => {
    const signal = begun ? undefined : options.signal;
    const settings = await loadSettings(context);
    options.onProgress?.({ fraction: 0.9, waitingForCellEdit: false });
    const placements = await placeDrafts(context, settings, drafts, { overwrite: options.overwrite, signal });
    stopIfCancelled(signal);

    context.trace(BEGUN);
    queueSettings(context, withMarks(settings, placements, null));
    for (const placement of placements) {
      const oldIds = oldChartIds.get(placement.sheetId) ?? ourCharts(placement, settings).map(({ id }) => id);
      oldChartIds.set(placement.sheetId, oldIds);
      for (const chart of placement.charts) if (oldIds.includes(chart.id)) chart.delete();
      queuePlacement(context, placement);
    }
    queueSettings(context, withMarks(settings, placements, options.fingerprint));
    await context.sync().catch((error: Partial<OfficeExtension.Error>) => {
      begun ||= error.traceMessages?.includes(BEGUN) ?? false;
      throw error;
    });
    return placements;
  };

  for (let attempts = 1; ; attempts++) {
    try {
      return await persist(() => run(attempt, { delayForCellEdit: begun }), 0.9);
    } catch (error) {
      const { trouble, message } = toWorkbookError(error);
      if (!begun || trouble === "edited") throw error;
      if (attempts === ATTEMPTS || trouble === "other workbook")
        throw new WorkbookError("half done", `The sheets were only partly refreshed. ${message}`);
      options.onProgress?.({ fraction: 0.9, waitingForCellEdit: trouble === "cell edit" });
    }
  }
}
