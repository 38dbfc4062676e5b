import { freeSheetName, type Sheet } from "../../report/kit";
import { stepTaker, type Omissions } from "../draw/cosmetics";
import { sheetExtent } from "../draw/drawCells";
import { dress } from "../draw/dress";
import { withPauses } from "../pauses";
import type { SheetIdentity } from "../read/readAreas";
import { inTurn, run, type Watch } from "../run";
import { loadSettings, queueSettings } from "../settings";
import { withDraftNames, writeDrafts, type Draft } from "./drafts";
import { protectedWorkbook } from "./protection";

export interface AddedSheet extends SheetIdentity, Omissions {}

async function add(
  context: Excel.RequestContext,
  sheet: Sheet,
  draftNames: string[],
): Promise<[Draft, sheetName: string]> {
  const structure = context.workbook.protection.load("protected");
  const worksheets = context.workbook.worksheets.load("items/id, items/name");
  const settings = await loadSettings(context);
  if (structure.protected) throw protectedWorkbook();
  const sheetName = freeSheetName(
    sheet.name,
    worksheets.items.map(({ name }) => name),
  );
  const earlierIds = worksheets.items.map(({ id }) => id).filter((id) => settings.inputSheetIds.includes(id));

  const [draft] = await writeDrafts(context, settings, [sheet], draftNames, {});
  const { worksheetId } = draft;
  const worksheet = worksheets.getItem(worksheetId);
  queueSettings(context, { ...settings, draftNames, inputSheetIds: [...earlierIds, worksheetId] });
  worksheet.visibility = "Visible";
  worksheet.calculate(true);
  // Until this last step it is a draft, which a failure removes.
  worksheet.name = sheetName;
  await context.sync();
  return [draft, sheetName];
}

/** Adds a sheet for the user to fill in. It is always a new one, and we never change a cell of it again. */
export function addSheet(sheet: Sheet, watch: Watch = {}): Promise<AddedSheet> {
  return inTurn(() =>
    withDraftNames(1, async (draftNames) => {
      const [draft, sheetName] = await withPauses(watch)(() => run((context) => add(context, sheet, draftNames)), 0);
      const sheetId = draft.worksheetId;
      return { sheetId, sheetName, ...(await dress(stepTaker(watch), sheetId, draft, sheetExtent(sheet))) };
    }),
  );
}
