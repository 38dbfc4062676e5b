import { useRef, useState, type ReactElement } from "react";
import type { Overwrite, Progress, Watch } from "../../excel";

export interface JobContext {
  /**
   * Names the next stage, and gives what it needs to show its progress and to be cancelled. A `view` takes the place of
   * the progress bar and of Cancel.
   */
  stage(label: string, view?: ReactElement): Watch;
  /** Adds a warning to what is said when the job ends well. "" adds none. */
  warn(message: string): void;
  /** Set when the user has answered the question about a sheet that they changed. */
  overwrite?: Overwrite;
}

/** Something that the user asked for. It may resolve to a sentence that says what was done. */
export type Job = (context: JobContext) => Promise<string | void>;

export type JobState =
  | { phase: "idle" }
  | { phase: "running"; label: string; view?: ReactElement; progress?: Progress; cancel(): void }
  | { phase: "done"; intent: "success" | "warning"; message: string }
  | { phase: "failed"; error: unknown; retry(overwrite?: Overwrite): void };

export interface Jobs {
  state: JobState;
  busy: boolean;
  /** Does nothing while another job runs, so a double click is one click. */
  start(job: Job): void;
  dismiss(): void;
}

export function useJobs(): Jobs {
  const [state, setState] = useState<JobState>({ phase: "idle" });
  const running = useRef(false);

  async function run(job: Job, overwrite?: Overwrite): Promise<void> {
    if (running.current) return;
    running.current = true;
    const controller = new AbortController();
    const stage = (label: string, view?: ReactElement): Watch => {
      const show = (progress?: Progress): void =>
        setState({ phase: "running", label, view, progress, cancel: () => controller.abort() });
      show();
      return { signal: controller.signal, onProgress: show };
    };
    try {
      stage("Working");
      const warnings: string[] = [];
      const done = await job({ stage, overwrite, warn: (warning) => void (warning && warnings.push(warning)) });
      const message = [done, ...warnings].filter(Boolean).join(" ");
      const intent = warnings.length > 0 ? "warning" : "success";
      setState(message ? { phase: "done", intent, message } : { phase: "idle" });
    } catch (error) {
      setState({ phase: "failed", error, retry: (answer = overwrite) => void run(job, answer) });
    } finally {
      running.current = false;
    }
  }

  return {
    state,
    busy: state.phase === "running",
    start: (job) => void run(job),
    dismiss: () => setState((now) => (now.phase === "running" ? now : { phase: "idle" })),
  };
}
