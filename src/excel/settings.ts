import type { Correction } from "../inputs/corrections";
import { run, runInTurn } from "./run";
import { WorkbookError } from "./workbookError";
import type { Imprint } from "./write/imprint";

const KEY = "greenlot";
const VERSION = 2;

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
  /** How the user has told us to read the source. They go by heading, so they follow inserted columns. */
  corrections: Correction[];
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

/** Version 1 differs only in having no corrections. It stays as it is in the workbook until something is next stored. */
function migrate(stored: Partial<Settings>): Partial<Settings> {
  return stored.version === 1 ? { ...stored, version: 2, corrections: [] } : stored;
}

/** Syncs, so whatever the caller has queued is loaded too. */
export async function loadSettings(context: Excel.RequestContext): Promise<Settings> {
  const setting = context.workbook.settings.getItemOrNullObject(KEY);
  setting.load("value");
  await context.sync();
  const stored = setting.isNullObject ? {} : migrate(parse(setting.value));
  if ((stored.version ?? VERSION) > VERSION) {
    throw new WorkbookError(
      "newer version",
      "This workbook was set up by a newer version of Greenlot, so this one leaves it alone. Update Greenlot to use it.",
    );
  }
  const none = { source: [], corrections: [], sheets: {}, inputSheetIds: [], draftNames: [], preferences: null };
  return { version: VERSION, ...none, ...stored };
}

export function queueSettings(context: Excel.RequestContext, settings: Settings): void {
  context.workbook.settings.add(KEY, JSON.stringify(settings));
}

/** What `savePreferences` last stored in this workbook, or null. */
export function readPreferences(): Promise<unknown> {
  return run(async (context) => (await loadSettings(context)).preferences);
}

function save(changes: Partial<Settings>): Promise<void> {
  return runInTurn(async (context) => {
    queueSettings(context, { ...(await loadSettings(context)), ...changes });
    await context.sync();
  });
}

export function savePreferences(preferences: unknown): Promise<void> {
  return save({ preferences });
}

/** Replaces all the stored corrections. `readSource` gives them back. */
export function saveCorrections(corrections: Correction[]): Promise<void> {
  return save({ corrections });
}
