import type { Work } from "../analysis/work";

/** A job of unknown length. Where `Work` yields the share done, this yields how many products it has just handled. */
export type Effort<Result> = Generator<number, Result, undefined>;

/** Progress is reported each time that this many products have been handled. */
const REPORT_EVERY = 200;

/** Runs such a job with an estimate of the share done, which is a half after the `usual` effort and never reaches 1. */
export function* withProgress<Result>(usual: number, effort: Effort<Result>): Work<Result> {
  for (let spent = 0, reported = 0; ;) {
    const step = effort.next();
    if (step.done) return step.value;
    spent += step.value;
    if (spent < reported + REPORT_EVERY) continue;
    reported = spent;
    yield spent / (spent + usual);
  }
}
