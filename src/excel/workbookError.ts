export type Trouble =
  | "cell edit"
  | "protected"
  | "edited"
  | "cancelled"
  | "no source"
  | "source gone"
  | "empty"
  | "too large"
  | "cell taken"
  | "sheet gone"
  | "newer version"
  | "half done"
  | "excel";

/** One of our sheets that the user has changed. */
export interface EditedSheet {
  kind: string;
  sheetId: string;
  sheetName: string;
  /** Addresses of the first few changes. Empty where the sheet is too large to tell which cells they are. */
  cells: string[];
}

/** Whatever goes wrong with the workbook. The message is for the user: what happened, and what to do. */
export class WorkbookError extends Error {
  constructor(
    readonly trouble: Trouble,
    message: string,
    /** The sheets at stake where the trouble is "edited". */
    readonly edited: EditedSheet[] = [],
  ) {
    super(message);
    this.name = "WorkbookError";
  }
}

const TOO_LARGE: [Trouble, string] = [
  "too large",
  "That is more data than Excel can pass to an add-in. Try again with fewer rows.",
];

const BY_EXCEL_CODE: Record<string, [Trouble, string]> = {
  InvalidOperationInCellEditMode: [
    "cell edit",
    "A cell is being edited, so Excel cannot answer. Press Enter or Esc in the sheet, then try again.",
  ],
  AccessDenied: [
    "protected",
    "Excel refused the change. The workbook may be protected or read-only: allow editing, then try again.",
  ],
  InvalidSelection: ["empty", "No cells are selected. Select some cells, then try again."],
  InactiveWorkbook: ["excel", "Another workbook has the focus. Click in this one, then try again."],
  MemoryLimitReached: TOO_LARGE,
  RangeExceedsLimit: TOO_LARGE,
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
};

export function toWorkbookError(error: unknown): WorkbookError {
  if (error instanceof WorkbookError) return error;
  const { code, message = String(error), debugInfo } = Object(error) as Partial<OfficeExtension.Error>;
  const known = code && BY_EXCEL_CODE[code];
  if (known) return new WorkbookError(...known);
  const detail = [message, code, debugInfo?.errorLocation].filter(Boolean).join("; ");
  return new WorkbookError("excel", `Excel could not finish. Try again, and report this if it recurs: ${detail}`);
}

export function stopIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new WorkbookError("cancelled", "Cancelled. Nothing was changed.");
}
