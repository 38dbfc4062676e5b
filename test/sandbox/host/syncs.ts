import { isTyping } from "../grid/univer";
import { ExcelError } from "./errors";
import { ACTION, type Batch, execute, type Interruption } from "./protocol";
import { refusals } from "./refusals";

/** One batch from the pane. */
export interface Sync {
  /** The name of each action: a method, a property that is set, or "". */
  actions: string[];
  bytes: number;
  /** When it arrived, in milliseconds. */
  time: number;
}

export interface Mishap {
  /** Counted from 1, from when the mishap is planned. */
  sync: number;
  /** How many of that sync's actions are done first: a number, or "half". By default the batch does not begin. */
  after?: number | "half";
  /**
   * A cell edit, the default, lasts until `leaveCell`. An error strikes once. Another workbook comes to the
   * front before the batch begins, and stays there until `switchWorkbook(false)`.
   */
  cause?: "cell edit" | "error" | "other workbook";
}

export const MAX_BYTES = 5 * 1024 * 1024;
const POLL_MILLISECONDS = 20;

export const byteLength = (text: string): number => new TextEncoder().encode(text).length;

const failure = (Code: string): string => JSON.stringify({ Error: { Code, Message: "The payload is over 5 MB." } });

/** Answers the pane's batches one at a time, within Excel's size limits, and fails them on demand. */
export class Syncs {
  log: Sync[] = [];
  /** Stands for a user who is typing in a cell. Really typing in one counts too. */
  editing = false;
  afterEach = (): void => undefined;
  private mishap: Mishap | null = null;
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly workbook: object) {}

  plan(mishap: Mishap | null): void {
    this.mishap = mishap && { ...mishap, sync: this.log.length + mishap.sync };
  }

  /** Resolves to the body of the response, or to null if a cell is being edited. */
  async answer(batch: Batch, bytes: number, delayForCellEdit: boolean): Promise<string | null> {
    // After each Excel.run, office.js releases its objects in a batch that the add-in knows nothing of.
    const releasesOnly =
      batch.Actions.every(({ Name, ActionType }) => Name === "_RemoveReference" || ActionType === ACTION.instantiate) &&
      batch.Actions.at(-1)?.Name === "_RemoveReference";
    if (releasesOnly) return this.perform(batch);

    this.log.push({ actions: batch.Actions.map(({ Name }) => Name), bytes, time: performance.now() });
    if (bytes > MAX_BYTES) return failure("RequestPayloadSizeLimitExceeded");
    const mishap = this.mishap?.sync === this.log.length ? this.mishap : null;
    const atAction = mishap?.after === "half" ? Math.floor(batch.Actions.length / 2) : (mishap?.after ?? 0);
    if (mishap?.cause === "other workbook") {
      refusals.otherWorkbookInFront = true;
      return this.perform(batch);
    }
    if (mishap?.cause === "error") {
      return this.perform(batch, {
        atAction,
        error: new ExcelError("ServiceNotAvailable", "The service is unavailable."),
      });
    }
    if (mishap) this.editing = true;
    if (atAction > 0) {
      return this.perform(batch, {
        atAction,
        error: new ExcelError("InvalidOperationInCellEditMode", "A cell is being edited."),
      });
    }
    while (this.editing || isTyping()) {
      if (!delayForCellEdit) return null;
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
    return this.perform(batch);
  }

  private async perform(batch: Batch, interruption?: Interruption): Promise<string> {
    const turn = this.last.then(() => execute(batch, this.workbook, {}, interruption));
    this.last = turn;
    const body = JSON.stringify(await turn);
    this.afterEach();
    return byteLength(body) > MAX_BYTES ? failure("ResponsePayloadSizeLimitExceeded") : body;
  }
}
