import { setManual, settled } from "../grid/calculation";
import { definedNames, removeName } from "../grid/names";
import { insertSheet } from "../grid/sheets";
import { allTables, removeTable } from "../grid/tables";
import { book, isDrawn } from "../grid/univer";
import { workbookProtection } from "../host/guards";
import type { Host } from "../host/host";
import { type Refusable, refusals } from "../host/refusals";
import type { Mishap, Sync } from "../host/syncs";
import { actions } from "./actions";
import { inspection } from "./inspection";

export type Controls = ReturnType<typeof createControls>;

/** What a test can ask of any sandbox. Only plain data passes. */
export function createControls({ syncs, workbook }: Host, loadPane: () => Promise<unknown>) {
  function leaveCell(): void {
    syncs.plan(null);
    syncs.editing = false;
  }

  return {
    ...inspection,
    ...actions,
    settled,
    /** Puts Excel in cell-edit mode now. */
    editCell: (): void => void (syncs.editing = true),
    failSync: (mishap: Mishap): void => syncs.plan(mishap),
    /** Ends cell-edit mode, and drops a planned failure that has not struck. */
    leaveCell,
    /** Plays a build of Excel that refuses these calls, and only these. */
    refuse: (calls: Refusable[]): void => void (refusals.calls = calls),
    /** Brings another workbook to the front, or with false this one. */
    switchWorkbook: (away: boolean): void => void (refusals.otherWorkbookInFront = away),
    /** Every batch that the pane has sent. */
    syncs: (): Sync[] => syncs.log,
    settings: (): Record<string, unknown> => Object.fromEntries(workbook.settings.stored),
    setSetting: (key: string, value: unknown): void => void workbook.settings.add(key, value),
    /** Loads the pane anew and keeps the workbook. */
    reloadPane: async (): Promise<void> => void (await loadPane()),
    /** Leaves a single empty Sheet1, and the pane as it is. */
    async clearWorkbook(): Promise<void> {
      leaveCell();
      Object.assign(refusals, { calls: [], otherWorkbookInFront: false });
      if (isDrawn) await book.abortEditingAsync();
      workbookProtection.protected = false;
      allTables().forEach(removeTable);
      definedNames().forEach(removeName);
      const old = book.getSheets();
      const fresh = book.setActiveSheet(insertSheet(crypto.randomUUID().slice(0, 8)));
      for (const sheet of old) book.deleteSheet(sheet);
      fresh.setName("Sheet1");
      setManual(false);
      workbook.settings.stored.clear();
      syncs.log = [];
    },
  };
}
