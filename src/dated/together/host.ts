// HiGHS solves synchronously, so it runs on a thread of its own. The search sends that thread one programme at a time.
// This is all that the search asks of the pane or of Node.
import type { Work } from "../../analysis/work";

/** Minimise offset + cost·x, with each x and each row within its bounds. The matrix is in compressed sparse rows. */
export interface Programme {
  offset: number;
  cost: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  /** 1 for a whole number, and 0 for any. */
  isWhole: Int32Array;
  rowLower: Float64Array;
  rowUpper: Float64Array;
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
}

export interface Task {
  programme: Programme;
  /** Some columns of a solution to start from. HiGHS works out the rest. */
  start?: { indices: number[]; values: number[] };
  seconds: number;
  /** HiGHS's own options, such as `mip_rel_gap`. */
  options?: Record<string, number | string | boolean>;
}

/** A better solution, or a higher bound on the objective, or both. */
export interface Found {
  solution?: Float64Array;
  bound?: number;
  /** The shadow price of each row, at the optimum of a programme with no whole numbers. */
  duals?: Float64Array;
}

/** "cut short": it ended with no proof, as when time runs out. */
export type Ending = "optimal" | "infeasible" | "cut short";

/** The thread says "ready" once HiGHS is loaded. It answers a Task with any number of "found", and then "ended". */
export type Reply =
  | { kind: "ready" }
  | ({ kind: "found" } & Found)
  | ({ kind: "ended"; ending: Ending } & Found)
  | { kind: "failed"; reason: string };

export interface Thread {
  post(task: Task): void;
  terminate(): void;
}

export interface Host {
  /** Where the thread cannot start or dies, the host replies "failed", with a sentence for the user. */
  startThread(onReply: (reply: Reply) => void): Thread;
  /** Runs a job in slices. If it rejects, as when the user cancels, so does the plan. */
  run<Result>(work: Work<Result>): Promise<Result>;
  /** Sets a timer, and returns what clears it. */
  after(seconds: number, act: () => void): () => void;
}

export const USUAL_SECONDS = 30;

export interface Progress {
  /** Of the best plan so far, for the whole table. It and the gap are undefined until every limit is kept. */
  cost: number | undefined;
  /** As a share of the cost that a plan can change. */
  gap: number | undefined;
  /** The time that the search has taken, and its limit. */
  elapsed: number;
  seconds: number;
}

export interface SearchOptions {
  /** The time limit. It counts from when HiGHS is loaded. */
  seconds?: number;
  /** Ends the search at once, and keeps the best plan so far. */
  stop?: AbortSignal;
  /** Called before HiGHS is loaded, and then whenever the cost or the gap improves. Never called if no search is needed. */
  onProgress?: (progress: Progress) => void;
}
