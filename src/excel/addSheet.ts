import type { Sheet } from "../report/sheet";
import { freeSheetName, withDraftNames, writeDrafts } from "./drafts";
import { sheetExtent } from "./drawCells";
import { queueChart } from "./drawChart";
import { queueLayout } from "./drawLayout";
import { protectedWorkbook } from "./protection";
import type { SheetIdentity } from "./readAreas";
import { inTurn, run } from "./run";
import { loadSettings, queueSettings } from "./settings";

async function add(context: Excel.RequestContext, sheet: Sheet, draftNames: string[]): Promise<SheetIdentity> {
  const structure = context.workbook.protection.load("protected");
  const worksheets = context.workbook.worksheets.load("items/id, items/name");
  const settings = await loadSettings(context);
  if (structure.protected) throw protectedWorkbook();
  const sheetName = freeSheetName(
    sheet.name,
    worksheets.items.map(({ name }) => name),
  );
  const earlierIds = worksheets.items.map(({ id }) => id).filter((id) => settings.inputSheetIds.includes(id));

  const [{ worksheetId, chartNames }] = await writeDrafts(context, settings, [sheet], draftNames, {});
  const worksheet = worksheets.getItem(worksheetId);
  queueSettings(context, { ...settings, draftNames, inputSheetIds: [...earlierIds, worksheetId] });
  worksheet.visibility = "Visible";
  worksheet.calculate(true);
  queueLayout(worksheet, sheet, sheetExtent(sheet));
  sheet.charts.forEach((chart, index) => queueChart(worksheet, sheet, chart, chartNames[index]));
  // Until this last step it is a draft, which a failure removes.
  worksheet.name = sheetName;
  await context.sync();
  return { sheetId: worksheetId, sheetName };
}

/** Adds a sheet for the user to fill in. It is always a new one, and we never write to it again. */
export function addSheet(sheet: Sheet): Promise<SheetIdentity> {
  return inTurn(() => withDraftNames(1, (draftNames) => run((context) => add(context, sheet, draftNames))));
}
