// Runs a search in Node. HiGHS is on a worker thread, so the event loop stays free.
import { Worker } from "node:worker_threads";
import type { Host, Reply, Thread } from "../dated/together/host";
import { withPauses } from "./withPauses";

/** A timer that is set for longer fires at once. */
const LONGEST_MILLISECONDS = 2 ** 31 - 1;

/** In brackets, without the list of files that follows "Cannot find module", or Emscripten's advice on building. */
function causeOf(error: unknown): string {
  const [line] = String((error as Error | undefined)?.message ?? error).split("\n");
  return `(${line.replace(/^Aborted\((?:Error: )?(.*)\)\. Build with.*/, "$1")})`;
}

const notStarted = (cause: string): string =>
  `The solver, HiGHS, could not start ${cause}. Install Greenlot again with its package "highs", and allow worker threads.`;
const died = (cause: string): string =>
  `The solver's thread ended early ${cause}. If memory ran out, plan fewer products or periods at a time.`;

function startThread(onReply: (reply: Reply) => void): Thread {
  let worker: Worker | undefined;
  let [isReady, isOver] = [false, false];
  const pass = (reply: Reply): void => {
    if (isOver) return;
    isReady ||= reply.kind === "ready";
    isOver = reply.kind === "failed";
    onReply(reply);
  };
  const fail = (cause: string): void => pass({ kind: "failed", reason: (isReady ? died : notStarted)(cause) });
  try {
    // The parent's flags are left out, since some, such as --input-type, stop a thread from loading its file.
    // Whatever the thread prints is dropped, since the parent's output may be JSON.
    worker = new Worker(require.resolve("#solver-thread"), { execArgv: [], stdout: true, stderr: true })
      .on("message", pass)
      .on("error", (error) => fail(causeOf(error)))
      .on("exit", (code) => fail(`(exit code ${code})`));
  } catch (error) {
    queueMicrotask(() => fail(causeOf(error)));
  }
  return {
    post: (task) => worker?.postMessage(task),
    terminate() {
      isOver = true;
      void worker?.terminate();
    },
  };
}

export const nodeHost: Host = {
  startThread,
  run: withPauses,
  after(seconds, act) {
    const timer = setTimeout(act, Math.min(seconds * 1000, LONGEST_MILLISECONDS));
    return () => clearTimeout(timer);
  },
};
