import type { Sheet } from "../../report/kit";
import { stepTaker, type Omissions } from "../draw/cosmetics";
import { sheetExtent } from "../draw/drawCells";
import { dress } from "../draw/dress";
import { withPauses } from "../pauses";
import type { SheetIdentity } from "../read/readAreas";
import { inTurn, run } from "../run";
import { loadSettings, type Settings } from "../settings";
import { withDraftNames, writeDrafts } from "./drafts";
import { takeImprint } from "./imprint";
import { coveredBy, type FinishedDraft } from "./placement";
import { protectedSheet, protectedWorkbook } from "./protection";
import { publish, type WriteOptions } from "./publish";

export interface WrittenSheet extends SheetIdentity, Required<Omissions> {
  kind: string;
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
 * or a cancel leaves the last results as they were. Layout and charts follow once the cells of every sheet are in
 * place. The active sheet does not change.
 */
export function writeSheets(sheets: Sheet[], options: WriteOptions): Promise<WrittenSheet[]> {
  return inTurn(() =>
    withDraftNames(sheets.length, async (draftNames) => {
      const persist = withPauses(options);
      const drafts = await persist(() => prepare(sheets, draftNames, options), 0);
      const tryStep = stepTaker(options);
      const written: WrittenSheet[] = [];
      for (const placement of await publish(drafts, options, persist)) {
        const { draft, sheetId, sheetName } = placement;
        const omissions = await dress(tryStep, sheetId, draft, coveredBy(placement));
        written.push({ kind: draft.sheet.kind, sheetId, sheetName, ...omissions });
      }
      options.onProgress?.({ fraction: 1, waitingForCellEdit: false });
      return written;
    }),
  );
}
