import type { Imprint } from "./imprint";
import { inTurn, run } from "./run";
import { WorkbookError } from "./workbookError";

const KEY = "greenlot";
const VERSION = 1;

/** A part of the remembered source. Cells are held by hidden names, which Excel keeps in step as the cells move. */
export type SourcePart =
  | { kind: "cells"; hiddenNames: string[] }
  | { kind: "table"; id: string; name: string }
  | { kind: "name"; name: string; sheetId?: string };

/** The mark of a sheet that we made and may refresh. */
export interface SheetMark {
  sheetId: string;
  /** Null while a refresh is under way. */
  fingerprint: string | null;
  /** What we wrote there. While a refresh is under way, both what it held and what it will hold. */
  imprints: Imprint[];
  chartNames: string[];
}

/** All that we keep in the workbook, as JSON under one key. */
export interface Settings {
  version: number;
  source: SourcePart[];
  /** By kind. */
  sheets: Record<string, SheetMark | undefined>;
  inputSheetIds: string[];
  /** Hidden sheets that a run has made and may not have removed. */
  draftNames: string[];
  preferences: unknown;
}

/** Settings that cannot be read count as none. The worst outcome is new sheets beside the old. */
function parse(text: string): Partial<Settings> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** Syncs, so whatever the caller has queued is loaded too. */
export async function loadSettings(context: Excel.RequestContext): Promise<Settings> {
  const setting = context.workbook.settings.getItemOrNullObject(KEY);
  setting.load("value");
  await context.sync();
  const stored = setting.isNullObject ? {} : parse(setting.value);
  if ((stored.version ?? VERSION) > VERSION) {
    throw new WorkbookError(
      "newer version",
      "This workbook was set up by a newer version of Greenlot, so this one leaves it alone. Update Greenlot to use it.",
    );
  }
  return { version: VERSION, source: [], sheets: {}, inputSheetIds: [], draftNames: [], preferences: null, ...stored };
}

export function queueSettings(context: Excel.RequestContext, settings: Settings): void {
  context.workbook.settings.add(KEY, JSON.stringify(settings));
}

/** What `savePreferences` last stored in this workbook, or null. */
export function readPreferences(): Promise<unknown> {
  return run(async (context) => (await loadSettings(context)).preferences);
}

export function savePreferences(preferences: unknown): Promise<void> {
  return inTurn(() =>
    run(async (context) => {
      queueSettings(context, { ...(await loadSettings(context)), preferences });
      await context.sync();
    }),
  );
}
