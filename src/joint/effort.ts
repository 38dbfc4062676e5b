import type { Work } from "../analysis/work";

/** A job that cannot know how long it will be. At each pause it gives the number of products that it has just handled. */
export type Effort<Result> = Generator<number, Result, undefined>;

/** Pauses are passed on once this many products have been handled. */
const SLICE = 200;

/** Shows such a job as a share done, which is a half at the usual effort and never reaches 1. */
export function* withProgress<Result>(usual: number, effort: Effort<Result>): Work<Result> {
  for (let spent = 0, shown = 0; ;) {
    const step = effort.next();
    if (step.done) return step.value;
    spent += step.value;
    if (spent < shown + SLICE) continue;
    shown = spent;
    yield spent / (spent + usual);
  }
}
