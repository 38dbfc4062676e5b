/** Microseconds for each job: the median of rounds in which they take turns, after rounds to warm up. */
export function timeInTurns(jobs, rounds = 9, warmUp = 3) {
  const times = jobs.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    jobs.forEach((job, i) => {
      const start = performance.now();
      job();
      if (round >= 0) times[i].push(1000 * (performance.now() - start));
    });
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1]);
}

/** The time that one job takes over that of another. */
export function timeRatio(job, other, rounds) {
  const [time, otherTime] = timeInTurns([job, other], rounds, 10);
  return time / otherTime;
}
