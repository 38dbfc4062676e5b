/** A long job that pauses often to give the share done, so that a pane can show progress and cancel it. */
export type Work<Result> = Generator<number, Result, undefined>;

/** Runs a job to its end without pausing. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function* each<Result>(count: number, step: (index: number) => Result): Work<Result[]> {
  const results: Result[] = [];
  for (let index = 0; index < count; index++) {
    results.push(step(index));
    yield (index + 1) / count;
  }
  return results;
}

/** Reports a job's progress as the stretch from one share to another of a larger job. */
export function* asPart<Result>(from: number, to: number, work: Work<Result>): Work<Result> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}
