import type { Work } from "../../analysis/work";
import { activateSheet, writeSheets, type WrittenSheet } from "../../excel";
import type { Run } from "../../report/frame";
import type { Sheet } from "../../report/sheet";
import { located, loadInputs, type Loaded } from "../inputs/load";
import { drive } from "./drive";
import type { JobContext } from "./useJobs";

export interface Made {
  sheets: Sheet[];
  finding: string;
}

export interface Published<Result> {
  result: Result;
  written: WrittenSheet[];
  loaded: Loaded;
}

/** Writes sheets and brings the first to the front. */
export async function show(
  sheets: Sheet[],
  fingerprint: string,
  { stage, overwrite }: JobContext,
): Promise<WrittenSheet[]> {
  const written = await writeSheets(sheets, { ...stage("Writing"), fingerprint, overwrite });
  // The sheets are whole by now, so a sheet that cannot be shown, being hidden or mid-edit, is no failure of the run.
  await activateSheet(written[0].sheetId).catch(() => undefined);
  return written;
}

/** Reads the inputs afresh, works out some sheets and writes them. */
export async function publish<Result extends Made>(
  context: JobContext,
  make: (run: Run) => Work<Result>,
): Promise<Published<Result>> {
  const loaded = await loadInputs(context.stage("Reading the inputs"));
  const result = await drive(make({ ...loaded, when: new Date() }), context.stage("Solving")).catch(
    (error: unknown) => {
      throw located(error, loaded);
    },
  );
  return { result, loaded, written: await show(result.sheets, loaded.fingerprint, context) };
}
