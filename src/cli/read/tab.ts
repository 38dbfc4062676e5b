import type { Cell } from "../../inputs/reading";

/** Cells from A1. Blank cells and rows may be holes. */
export type Rows = (Cell[] | undefined)[];

export interface TabContents {
  rows: Rows;
  /** What the user should know about how it was read. */
  notes: string[];
}

/** A sheet of a workbook, or the whole of a text file, which has no name. */
export interface Tab {
  name?: string;
  isHidden: boolean;
  read(): Promise<TabContents>;
}
