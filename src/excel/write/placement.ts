import { freeSheetName, type Area } from "../../report/kit";
import type { SheetIdentity } from "../read/readAreas";
import type { Settings } from "../settings";
import { WorkbookError, type EditedSheet } from "../workbookError";
import type { Draft } from "./drafts";
import { extentOf, type Imprint } from "./imprint";
import { inspect, type Inspection } from "./inspect";

/** What to do with a sheet of ours that the user has changed: write over it, or leave it to them and make a new one. */
export type Overwrite = "replace" | "keep";

export interface FinishedDraft extends Draft {
  imprint: Imprint;
}

/** Where a draft goes: onto our earlier sheet, or nowhere, in which case it becomes the sheet itself. */
export interface Placement extends SheetIdentity {
  draft: FinishedDraft;
  earlier?: Inspection;
  /** The charts that are there now. */
  charts: Excel.Chart[];
}

/** The rectangle that holds both the earlier cells and the new. */
export function coveredBy({ draft, earlier }: Placement): Area {
  return extentOf({
    rows: Math.max(draft.imprint.rows, earlier?.imprint.rows ?? 0),
    columns: Math.max(draft.imprint.columns, earlier?.imprint.columns ?? 0),
  });
}

const CELLS_LISTED = 20;
const CELLS_IN_MESSAGE = 5;

function editedError(edited: EditedSheet[]): WorkbookError {
  const places = edited.map(({ sheetName, cells }) => {
    const listed = cells.slice(0, CELLS_IN_MESSAGE).join(", ") + (cells.length > CELLS_IN_MESSAGE ? " and more" : "");
    return `"${sheetName}"${listed && ` (${listed})`}`;
  });
  return new WorkbookError(
    "edited",
    `Changes were made on ${places.join(" and ")} after Greenlot wrote there. Replace them, or keep them and get a new sheet.`,
    edited,
  );
}

/** Decides where each draft goes, and throws if that would overwrite the user's changes unasked. */
export async function placeDrafts(
  context: Excel.RequestContext,
  settings: Settings,
  drafts: FinishedDraft[],
  { overwrite, signal }: { overwrite?: Overwrite; signal?: AbortSignal },
): Promise<Placement[]> {
  const { worksheets } = context.workbook;
  worksheets.load("items/id, items/name");
  await context.sync();
  const existing = worksheets.items.map(({ id, name }) => ({ sheetId: id, sheetName: name }));
  const placements: Placement[] = [];
  const edited: EditedSheet[] = [];

  for (const draft of drafts) {
    const { kind, name } = draft.sheet;
    const mark = settings.sheets[kind];
    const ours = existing.find(({ sheetId }) => sheetId === mark?.sheetId && sheetId !== draft.worksheetId);
    const earlier = mark && ours && (await inspect(worksheets.getItem(ours.sheetId), mark.imprints, signal));
    if (ours && earlier?.edited && !overwrite)
      edited.push({ kind, ...ours, cells: earlier.cells.slice(0, CELLS_LISTED) });

    const others = [...existing, ...placements].filter(({ sheetId }) => sheetId !== draft.worksheetId);
    const taken = others.map(({ sheetName }) => sheetName);
    const place =
      ours && !(earlier?.edited && overwrite === "keep")
        ? { ...ours, earlier }
        : { sheetId: draft.worksheetId, sheetName: freeSheetName(name, taken) };
    const { charts } = worksheets.getItem(place.sheetId);
    charts.load("items/id, items/name");
    await context.sync();
    placements.push({ ...place, draft, charts: charts.items });
  }
  if (edited.length > 0) throw editedError(edited);
  return placements;
}
