/** All that the pane knows of Excel. Only plain data passes, and every promise rejects with a WorkbookError. */

export { addSheet } from "./addSheet";
export { insertFormula } from "./insertFormula";
export { activateSheet, type ActiveCell, readActiveCell, selectCell } from "./navigation";
export type { Overwrite } from "./placement";
export type { WriteOptions } from "./publish";
export type { CellArea, SheetIdentity } from "./readAreas";
export type { Progress, Watch } from "./run";
export { readUserSheets, type Scan } from "./scan";
export { type HostInfo, readHostInfo, type Trial, tryOnScratchSheet } from "./selfCheck";
export { readPreferences, savePreferences } from "./settings";
export {
  listSources,
  type NamedSource,
  readChoice,
  readSource,
  rememberSource,
  type SourceCells,
  type SourceChoice,
} from "./source";
export { onWorkbookChange, readCulture, readStatus, type ResultSheet, type WorkbookStatus } from "./status";
export { type EditedSheet, stopIfCancelled, type Trouble, WorkbookError } from "./workbookError";
export { writeSheets, type WrittenSheet } from "./writeSheets";
