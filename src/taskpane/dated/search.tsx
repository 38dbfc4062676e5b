import type { DatedPlan } from "../../dated/result";
import type { Progress } from "../../dated/together/host";
import { planTogether } from "../../dated/together/planTogether";
import { stopIfCancelled } from "../../excel";
import type { DatedReading } from "../../inputs/dated/datedReading";
import { drive } from "../jobs/drive";
import type { JobContext } from "../jobs/useJobs";
import { Searching } from "./Searching";
import { workerHost } from "./workerHost";

/** A screen reader says each of these once. The figures change too often to be spoken. */
function stageOf({ cost }: Progress, isLoading: boolean): string {
  if (isLoading) return "Loading the solver";
  return cost === undefined ? "Searching for a plan that keeps every limit" : "Searching for a cheaper plan";
}

/** A longer search starts afresh, so the earlier plan is the best so far until it is beaten. */
function withEarlier(progress: Progress, earlier: DatedPlan | undefined): Progress {
  if (earlier?.status !== "feasible" || (progress.cost ?? Infinity) <= earlier.cost) return progress;
  return { ...progress, cost: earlier.cost, gap: earlier.together?.gap };
}

/** Plans together. While the solver searches, the pane shows its progress, and Stop in place of Cancel. */
export function search(
  dated: DatedReading,
  { stage }: JobContext,
  seconds?: number,
  earlier?: DatedPlan,
): Promise<DatedPlan> {
  const { signal, onProgress: showFraction } = stage("Solving");
  stopIfCancelled(signal);
  const stop = new AbortController();
  let isSearching = false;
  const onStop = (): void => {
    stage("Stopping");
    stop.abort();
  };
  const onProgress = (latest: Progress): void => {
    // The first report comes before HiGHS is loaded.
    const isLoading = !isSearching;
    isSearching = true;
    const progress = withEarlier(latest, earlier);
    if (!stop.signal.aborted) stage(stageOf(progress, isLoading), <Searching {...{ progress, isLoading, onStop }} />);
  };
  const host = workerHost((work) => drive(work, { signal, onProgress: (done) => isSearching || showFraction?.(done) }));
  return planTogether(dated, host, { seconds, stop: stop.signal, onProgress });
}
