// The search for a plan together by date, as a person at a terminal sees it.
import type { DatedPlan } from "../../dated/result";
import type { Progress } from "../../dated/together/host";
import { planTogether } from "../../dated/together/planTogether";
import type { DatedReading } from "../../inputs/dated/datedReading";
import { nodeHost } from "../../library/nodeHost";
import { figure } from "../../model/figure";
import { gapText } from "../../report/dated/datedProof";
import { moneyText } from "../../report/summary/digits";
import type { Live } from "../terminal";

function progressLine({ cost, gap, seconds }: Progress): string {
  const standing =
    cost === undefined || gap === undefined
      ? "No plan yet. Ctrl-C stops."
      : `Cost ${moneyText(cost)}, gap ${gapText(gap)}. Ctrl-C keeps this plan.`;
  return `Searching for up to ${figure(seconds)} s. ${standing}`;
}

export async function search(reading: DatedReading, seconds: number | undefined, live?: Live): Promise<DatedPlan> {
  if (!live) return planTogether(reading, nodeHost, { seconds });
  const stopper = new AbortController();
  let release: (() => void) | undefined;
  const onProgress = (progress: Progress): void => {
    // Until the search starts there is nothing to keep, and Ctrl-C ends the command.
    release ??= live.onInterrupt(() => stopper.abort());
    live.show(progressLine(progress));
  };
  try {
    return await planTogether(reading, nodeHost, { seconds, stop: stopper.signal, onProgress });
  } finally {
    if (release) live.show("");
    release?.();
  }
}
