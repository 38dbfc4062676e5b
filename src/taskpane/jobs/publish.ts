import type { Work } from "../../analysis/work";
import { activateSheet, omissionsNote, writeSheets, type WrittenSheet } from "../../excel";
import type { Reading } from "../../inputs/reading";
import type { Sheet } from "../../report/kit";
import type { Run } from "../../report/sheets/frame";
import { findingsOf } from "../doubts/findingsOf";
import { loadInputs, located, type Loaded } from "../inputs/load";
import { drive } from "./drive";
import type { JobContext } from "./useJobs";

export interface Made {
  sheets: Sheet[];
  /** Each clears an earlier sheet of its kind, if there is one. */
  blanks?: Sheet[];
  finding: string;
}

export interface Published<Result> {
  result: Result;
  written: WrittenSheet[];
  loaded: Loaded;
}

/** Works out some sheets: as Work, which is then run in slices, or by stages of its own. */
export type Maker<Result> = (run: Run & Loaded, context: JobContext) => Work<Result> | Promise<Result>;

/** Writes sheets, and brings the summary to the front, or else the first. */
export async function show(
  sheets: Sheet[],
  fingerprint: string,
  { stage, warn, overwrite }: JobContext,
  blanks?: Sheet[],
): Promise<WrittenSheet[]> {
  const written = await writeSheets(sheets, { ...stage("Writing"), fingerprint, overwrite, blanks });
  warn(omissionsNote(written));
  const front = written.find(({ kind }) => kind === "summary") ?? written[0];
  // The sheets are whole by now, so a sheet that cannot be shown, being hidden or mid-edit, is no failure of the run.
  await activateSheet(front.sheetId).catch(() => undefined);
  return written;
}

/** Reads the inputs afresh, works out some sheets and writes them. `narrow` may keep one product of a table. */
export async function publish<Result extends Made>(
  context: JobContext,
  make: Maker<Result>,
  narrow = (all: Reading): Reading => all,
): Promise<Published<Result>> {
  const loaded = await loadInputs(context.stage("Reading the inputs"));
  const reading = narrow(loaded.reading);
  // One product's sheet shows the doubts of its table, and to find them it would read all the rest without a pause.
  if (reading !== loaded.reading) await drive(findingsOf(loaded.reading), context.stage("Checking what was read"));
  const run = { ...loaded, reading, when: new Date() };
  const making = make(run, context);
  const result = await (making instanceof Promise ? making : drive(making, context.stage("Solving"))).catch(
    (error: unknown) => {
      throw located(error, loaded, reading);
    },
  );
  return { result, loaded, written: await show(result.sheets, loaded.fingerprint, context, result.blanks) };
}
