import { addSheet, activateSheet, rememberSource, type SourceChoice } from "../../excel";
import { inputsSheet, type InputsSheet } from "../../report/inputsSheet";
import { usePane } from "../paneContext";

type Mode = "replace" | "append";

export interface SourceActions {
  /** Remembers where the inputs are, and returns to the first screen. */
  choose(choice: SourceChoice, mode?: Mode): void;
  /** Adds a sheet of inputs and does the same with it. */
  insert(sheet: InputsSheet, mode?: Mode): void;
}

export function useSource(): SourceActions {
  const { jobs, workbook, open } = usePane();
  const adopt = async (choice: SourceChoice, mode?: Mode): Promise<void> => {
    await rememberSource(choice, mode);
    await workbook.refresh();
    open("home");
  };
  return {
    choose: (choice, mode) => jobs.start(({ stage }) => (stage("Reading the inputs"), adopt(choice, mode))),
    insert(sheet, mode) {
      // A retry after a failure halfway must not add the sheet again.
      let sheetId: string | undefined;
      jobs.start(async ({ stage }) => {
        stage("Adding the sheet");
        sheetId ??= (await addSheet(inputsSheet(sheet))).sheetId;
        await activateSheet(sheetId);
        await adopt({ kind: "sheet", sheetId }, mode);
      });
    },
  };
}
