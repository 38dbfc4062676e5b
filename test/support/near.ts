/** Expects a value within a share of the expected one. */
export function expectNear(actual, expected, share = 1e-9) {
  expect(typeof actual).toBe("number");
  if (!(Math.abs(actual - expected) <= share * Math.abs(expected))) expect(actual).toBe(expected);
}
