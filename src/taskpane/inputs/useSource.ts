import { activateSheet, omissionsNote, rememberSource, type AddedSheet, type SourceChoice } from "../../excel";
import type { Sheet } from "../../report/kit";
import { fetched } from "../jobs/fetched";
import { usePane, type ScreenName } from "../paneContext";

type Mode = "replace" | "append";

export interface SourceActions {
  /** Remembers where the user's own inputs are, and shows how they are read. */
  choose(choice: SourceChoice, mode?: Mode): void;
  /** Adds a sheet of inputs, remembers it, and returns to the first screen. */
  insert(sheet: () => Sheet | Promise<Sheet>, mode?: Mode): void;
}

export function useSource(): SourceActions {
  const { jobs, workbook, open, setPick } = usePane();
  const adopt = async (choice: SourceChoice, mode: Mode, next: ScreenName): Promise<void> => {
    await rememberSource(choice, mode);
    await workbook.refresh();
    if (mode === "replace") setPick(undefined);
    open(next);
  };
  return {
    choose: (choice, mode = "replace") =>
      jobs.start(({ stage }) => (stage("Reading the inputs"), adopt(choice, mode, "mapping"))),
    insert(sheet, mode = "replace") {
      // A retry after a failure halfway must not add the sheet again.
      let added: AddedSheet | undefined;
      jobs.start(async ({ stage, warn }) => {
        const watch = stage("Adding the sheet");
        const { addSheet } = await fetched(import(/* webpackChunkName: "add" */ "../../excel/write/addSheet"));
        added ??= await addSheet(await sheet(), watch);
        warn(omissionsNote([added]));
        await activateSheet(added.sheetId);
        await adopt({ kind: "sheet", sheetId: added.sheetId }, mode, "home");
      });
    },
  };
}
