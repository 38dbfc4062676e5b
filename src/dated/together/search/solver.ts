// HiGHS on its thread, for as long as the search may last.
import type { Ending, Found, Host, Reply, Task, Thread } from "../host";
import type { Together } from "../result";

/** HiGHS looks at the clock only now and then, so its thread is ended this long after the time is up. */
const GRACE_SECONDS = 0.5;
/** Less time than this is not worth a task. */
const LEAST_SECONDS = 0.005;

export interface Solved extends Found {
  ending: Ending;
}

const CUT_SHORT: Solved = { ending: "cut short" };

interface Waiting {
  resolve: (solved: Solved) => void;
  reject: (error: unknown) => void;
  onFound: (found: Found) => void;
}

export class Solver {
  /** Why it takes no more tasks. */
  ending: Together["ending"] | undefined;
  failure: string | undefined;
  private thread: Thread | undefined;
  private waiting: Waiting | undefined;
  private startedAt: number | undefined;
  private clearTimer: (() => void) | undefined;

  constructor(
    readonly host: Host,
    readonly seconds: number,
    private readonly stop: AbortSignal | undefined,
  ) {}

  get elapsed(): number {
    return this.startedAt === undefined ? 0 : (performance.now() - this.startedAt) / 1000;
  }

  /** The seconds that are left, or 0 once it has ended. */
  get left(): number {
    if (this.seconds - this.elapsed < LEAST_SECONDS) this.end("time ran out");
    return this.ending ? 0 : this.seconds - this.elapsed;
  }

  private readonly onStop = (): void => this.end("stopped");

  private readonly onReply = (reply: Reply): void => {
    const { waiting } = this;
    if (this.ending) return;
    if (reply.kind === "failed") {
      this.failure = reply.reason;
      return this.end("solver failed");
    }
    try {
      if (reply.kind !== "ready") waiting?.onFound(reply);
      if (reply.kind !== "found") waiting?.resolve(reply.kind === "ended" ? reply : CUT_SHORT);
    } catch (error) {
      waiting?.reject(error);
    }
  };

  private wait(onFound: Waiting["onFound"], begin: () => void): Promise<Solved> {
    if (this.ending) return Promise.resolve(CUT_SHORT);
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject, onFound };
      begin();
    });
  }

  /** Loads HiGHS, and then starts the clock. */
  async start(): Promise<void> {
    if (this.stop?.aborted) this.onStop();
    else this.stop?.addEventListener("abort", this.onStop);
    await this.wait(Boolean, () => (this.thread = this.host.startThread(this.onReply)));
    if (this.ending) return this.thread?.terminate();
    this.startedAt = performance.now();
    this.clearTimer = this.host.after(this.seconds + GRACE_SECONDS, () => this.end("time ran out"));
  }

  /** It is "cut short" at once if the search has ended. */
  solve(task: Task, onFound: (found: Found) => void = Boolean): Promise<Solved> {
    const seconds = Math.min(Math.max(task.seconds, LEAST_SECONDS), this.left);
    return this.wait(onFound, () => this.thread!.post({ ...task, seconds }));
  }

  /** The first reason given is the one that stands. */
  end(reason: Together["ending"]): void {
    if (this.ending) return;
    this.ending = reason;
    this.clearTimer?.();
    this.stop?.removeEventListener("abort", this.onStop);
    this.thread?.terminate();
    this.thread = undefined;
    this.waiting?.resolve(CUT_SHORT);
  }
}
