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

/** The sheets, and the blanks that have a sheet to replace. Throws where protection would stop them. */
async function sheetsToWrite(
  context: Excel.RequestContext,
  settings: Settings,
  sheets: Sheet[],
  blanks: Sheet[] = [],
): Promise<Sheet[]> {
  const structure = context.workbook.protection.load("protected");
  const worksheets = context.workbook.worksheets.load("items/id, items/name, items/protection/protected");
  await context.sync();
  if (structure.protected) throw protectedWorkbook();
  const earlier = ({ kind }: Sheet): Excel.Worksheet | undefined =>
    worksheets.items.find(({ id }) => id === settings.sheets[kind]?.sheetId);
  const all = [...sheets, ...blanks.filter(earlier)];
  const locked = all.map(earlier).find((worksheet) => worksheet?.protection.protected);
  if (locked) throw protectedSheet(locked.name);
  return all;
}

function prepare(sheets: Sheet[], draftNames: string[], options: WriteOptions): Promise<FinishedDraft[]> {
  return run(async (context) => {
    const settings = await loadSettings(context);
    const all = await sheetsToWrite(context, settings, sheets, options.blanks);
    const finished: FinishedDraft[] = [];
    for (const draft of await writeDrafts(context, settings, all, draftNames.slice(0, all.length), options)) {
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
    withDraftNames(sheets.length + (options.blanks?.length ?? 0), async (draftNames) => {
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
      return written.slice(0, sheets.length);
    }),
  );
}
