/** How long a test waits for any one thing. It is long, so that a busy machine fails no test. */
export const PATIENCE_MILLISECONDS = 100_000;

/** Playwright sets no limit on code that runs in the page. This does, so that a test that hangs says where. */
export function withinPatience<Result>(what: string, work: Promise<Result>): Promise<Result> {
  const tooLong = new Error(`${what} did not end.`);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, PATIENCE_MILLISECONDS, tooLong);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
