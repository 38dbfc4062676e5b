import type { Area } from "../report/kit";
import { toWorkbookError } from "./workbookError";

export interface Progress {
  /** The share of the work that is done, from 0 to 1. */
  fraction: number;
  /** Work stands still until the user leaves the cell that they are editing, and the pane must say so. */
  waitingForCellEdit: boolean;
  /** Work has paused because another workbook seems to be in front. The pane should ask for a click in this one. */
  waitingForWorkbook?: boolean;
}

/** What a long job takes. */
export interface Watch {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

export type Batch<Result> = (context: Excel.RequestContext) => Promise<Result>;

/** Excel.run, failing only with a WorkbookError. */
export async function run<Result>(batch: Batch<Result>, options: Excel.RunOptions = {}): Promise<Result> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    throw toWorkbookError(error);
  }
}

let lastJob: Promise<unknown> = Promise.resolve();

/** Runs the jobs that change the workbook one after another, so that a double click cannot interleave two. */
export function inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
  const result = lastJob.then(job, job);
  lastJob = result;
  return result;
}

export const runInTurn = <Result>(batch: Batch<Result>): Promise<Result> => inTurn(() => run(batch));

/** The range is untracked, which spares Excel from holding on to each of many. */
export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

/** Loads what `areaOf` needs. */
export function loadArea(range: Excel.Range): Excel.Range {
  return range.load("rowIndex, columnIndex, rowCount, columnCount");
}

export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Sets our sheets, charts and names apart from those of any other run. */
export function uniqueTag(): string {
  return crypto.getRandomValues(new Uint32Array(1))[0].toString(16).padStart(8, "0");
}
