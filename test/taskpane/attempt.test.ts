import { isBetter, searchLonger } from "../../src/taskpane/dated/attempt";

const [OPEN, PROVEN] = ["feasible", "optimal"].map((status) => ({ status, closing: [] }));
const [NOT_FOUND, CONFLICT] = ["none found", "limits conflict"].map((status) => ({ status }));
const planOf = (cost, products, together = {}) =>
  ({ cost, products, together: { ending: "time ran out", seconds: 30, ...together } }) as never;

test.each([
  ["is dearer", planOf(101, [OPEN, OPEN]), true],
  ["leaves a product out", planOf(40, [OPEN, NOT_FOUND]), true],
  ["falls back on the separate plans", planOf(90, [PROVEN, PROVEN], { fellBack: true }), true],
  ["proves the same plan", planOf(100, [PROVEN, PROVEN]), false],
  ["is cheaper", planOf(99, [OPEN, OPEN]), false],
])("whether the earlier plan stands where a longer search %s", (_, later, stands) => {
  expect(isBetter(planOf(100, [OPEN, OPEN]), later)).toBe(stands);
});

test("a longer search is offered only where more time could help", () => {
  const offered = (plan) => searchLonger(plan, "", () => undefined).map(({ label }) => label);
  expect(offered(planOf(100, [PROVEN, OPEN]))).toEqual(["Search for 2 minutes"]);
  expect(offered(planOf(0, [NOT_FOUND], { seconds: 120 }))).toEqual(["Search for 8 minutes"]);
  expect(offered(planOf(100, [PROVEN, CONFLICT]))).toEqual([]);
  expect(offered(planOf(100, [OPEN], { ending: "stopped" }))).toEqual([]);
});
