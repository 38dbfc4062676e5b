import type { Host, Reply, Task, Thread } from "../../dated/together/host";

/** Minimise 5x + 4y, where 3x + 2y ≥ 7 in whole numbers. Fractions would cost 11.67, and rounding those up 15. */
const TRIAL: Task = {
  programme: {
    offset: 0,
    cost: Float64Array.of(5, 4),
    lower: Float64Array.of(0, 0),
    upper: Float64Array.of(10, 10),
    isWhole: Int32Array.of(1, 1),
    rowLower: Float64Array.of(7),
    rowUpper: Float64Array.of(Infinity),
    starts: Int32Array.of(0, 2),
    indices: Int32Array.of(0, 1),
    values: Float64Array.of(3, 2),
  },
  seconds: 20,
};
const EXPECTED = "optimal at (1, 2) with a bound of 13";
const PATIENCE_SECONDS = 30;

const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;

function faultsIn({ ending, solution, bound = NaN }: Extract<Reply, { kind: "ended" }>): string[] {
  const found = `${ending} at (${Array.from(solution ?? [], rounded).join(", ")}) with a bound of ${rounded(bound)}`;
  return found === EXPECTED ? [] : [`Expected ${EXPECTED}, found ${found}.`];
}

/** Loads the solver, and gives it a programme whose answer is known. Gives what went wrong. `signal` ends it at once. */
export async function trySolver(host: Host, signal?: AbortSignal): Promise<string[]> {
  let thread: Thread | undefined;
  let clearTimer: (() => void) | undefined;
  const faults = await new Promise<string[]>((resolve) => {
    signal?.addEventListener("abort", () => resolve(["Cancelled."]));
    thread = host.startThread((reply) => {
      if (reply.kind === "failed") resolve([reply.reason]);
      if (reply.kind === "ended") resolve(faultsIn(reply));
      if (reply.kind !== "ready") return;
      clearTimer = host.after(PATIENCE_SECONDS, () => resolve([`No answer came in ${PATIENCE_SECONDS} seconds.`]));
      thread?.post(TRIAL);
    });
  });
  clearTimer?.();
  thread?.terminate();
  return faults;
}
