import type { Sheet } from "../report/sheet";
import { withDraftNames, writeDrafts } from "./drafts";
import { sheetExtent } from "./drawCells";
import { takeImprint } from "./imprint";
import type { FinishedDraft } from "./placement";
import { protectedSheet, protectedWorkbook } from "./protection";
import { publish, type WriteOptions } from "./publish";
import type { SheetIdentity } from "./readAreas";
import { inTurn, run } from "./run";
import { loadSettings, type Settings } from "./settings";
import { drawSurfaces } from "./surfaces";

export interface WrittenSheet extends SheetIdentity {
  kind: string;
  /** The titles of the surface charts that this Excel would not draw. */
  refusedCharts: string[];
}

async function checkProtection(context: Excel.RequestContext, settings: Settings, sheets: Sheet[]): Promise<void> {
  const structure = context.workbook.protection.load("protected");
  const worksheets = context.workbook.worksheets.load("items/id, items/name, items/protection/protected");
  await context.sync();
  if (structure.protected) throw protectedWorkbook();
  const ours = sheets.map(({ kind }) => settings.sheets[kind]?.sheetId);
  const locked = worksheets.items.find(({ id, protection }) => ours.includes(id) && protection.protected);
  if (locked) throw protectedSheet(locked.name);
}

function prepare(sheets: Sheet[], draftNames: string[], options: WriteOptions): Promise<FinishedDraft[]> {
  return run(async (context) => {
    const settings = await loadSettings(context);
    await checkProtection(context, settings, sheets);
    const finished: FinishedDraft[] = [];
    for (const draft of await writeDrafts(context, settings, sheets, draftNames, options)) {
      const worksheet = context.workbook.worksheets.getItem(draft.worksheetId);
      finished.push({ ...draft, imprint: await takeImprint(worksheet, sheetExtent(draft.sheet), options.signal) });
    }
    return finished;
  });
}

/**
 * Refreshes our sheet of each kind in place, or makes one. Everything is first written to hidden drafts, so a failure
 * or a cancel leaves the last results as they were. The active sheet does not change.
 */
export function writeSheets(sheets: Sheet[], options: WriteOptions): Promise<WrittenSheet[]> {
  return inTurn(() =>
    withDraftNames(sheets.length, async (draftNames) => {
      const written: WrittenSheet[] = [];
      for (const { draft, sheetId, sheetName } of await publish(await prepare(sheets, draftNames, options), options)) {
        const refusedCharts = await drawSurfaces(sheetId, draft, options);
        written.push({ kind: draft.sheet.kind, sheetId, sheetName, refusedCharts });
      }
      options.onProgress?.({ fraction: 1, waitingForCellEdit: false });
      return written;
    }),
  );
}
