/** All that the pane knows of Excel. Only plain data passes, and every promise rejects with a WorkbookError. */

export { type AddedSheet, addSheet } from "./write/addSheet";
export { appendRows } from "./write/appendRows";
export { omissionsNote } from "./draw/cosmetics";
export { insertFormula } from "./write/insertFormula";
export { activateSheet, type ActiveCell, readActiveCell, selectCell } from "./navigation";
export type { Overwrite } from "./write/placement";
export type { CellArea } from "./read/readAreas";
export type { Progress, Watch } from "./run";
export { readUserSheets } from "./read/scan";
export { readHostInfo, tryOnScratchSheet } from "./selfCheck";
export { readPreferences, saveCorrections, savePreferences } from "./settings";
export {
  listSources,
  type NamedSource,
  readChoice,
  readSource,
  rememberSource,
  type SourceCells,
  type SourceChoice,
} from "./read/source";
export { onWorkbookChange, readCulture, readStatus, type WorkbookStatus } from "./read/status";
export { stopIfCancelled, WorkbookError } from "./workbookError";
export { writeSheets, type WrittenSheet } from "./write/writeSheets";
