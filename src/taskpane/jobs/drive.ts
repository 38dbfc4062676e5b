import type { Work } from "../../analysis/work";
import { stopIfCancelled, type Watch } from "../../excel";

/** The longest that the pane computes before it draws and listens again. */
const SLICE_MILLISECONDS = 30;

/** Unlike a timer, a message is not slowed down while the pane is hidden. */
function pause(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/** Runs a long job in slices, with its progress shown and a way to cancel it. */
export async function drive<Result>(work: Work<Result>, { signal, onProgress }: Watch = {}): Promise<Result> {
  for (let until = performance.now() + SLICE_MILLISECONDS; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < until) continue;
    onProgress?.({ fraction: step.value, waitingForCellEdit: false });
    await pause();
    stopIfCancelled(signal);
    until = performance.now() + SLICE_MILLISECONDS;
  }
}
