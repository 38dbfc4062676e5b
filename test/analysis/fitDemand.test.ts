import { readSalesHistory, withGreenLevels } from "../../src/inputs/salesHistory";
import { byLabel, cellError, formulas, items } from "../support/formulas";
import { expectNear } from "../support/near";
import { EXAMPLE_1, without } from "../support/plants";
import { seeded } from "../support/random";

const PRICES = [450, 520, 480, 610, 560, 700, 470, 650, 500, 590, 540, 460];
const GREENS = [0, 1, 4, 2, 0, 3, 5, 1, 2, 6, 3, 1];
const monthly = (price, green) => ((20 * (900 - price)) / (price - 400) + 6 * green) / 12;
const UNITS = PRICES.map((price, i) => monthly(price, GREENS[i]));
const column = (values) => values && values.map((value) => [value]);
const spill = (units, prices, greens = null, smin = null, smax = null) =>
  formulas.fitDemandCurve(column(units), column(prices), 12, column(greens), smin, smax);
const fit = (...args) => byLabel(spill(...args));

test.each([
  [null, null],
  [400, null],
  [null, 900],
  [400, 900],
])("exact sales give back Example 1's curve, with smin %s and smax %s", (smin, smax) => {
  const found = fit(UNITS, PRICES, GREENS, smin, smax);
  for (const name of ["sigma1", "sigma2", "smin", "smax"]) expectNear(found[name], EXAMPLE_1[name], 1e-6);
  expectNear(found["R squared"], 1);
  expect(found).toMatchObject({
    Observations: 12,
    "Lowest price seen": 450,
    "Highest price seen": 700,
    Note: expect.stringMatching(/pin down/),
  });
});

test("the block can be passed as inputs, and brings the prices seen with it", () => {
  const inputs = items(without(EXAMPLE_1, "sigma1", "sigma2", "smin", "smax"), spill(UNITS, PRICES, GREENS));
  const plan = byLabel(formulas.optimumPlan(inputs));
  expectNear(plan["Profit a year (TEP)"], 79072.04498, 1e-5);
  expect(plan.Warnings).toMatch(/above the highest seen in past sales, 700/);
});

test("noisy sales are fitted at least as closely as by the true curve", () => {
  const { between } = seeded(7);
  const noisy = UNITS.map((units) => units * between(0.95, 1.05));
  const found = fit(noisy, PRICES, GREENS);
  const trueError = noisy.reduce((sum, units, i) => sum + (units - UNITS[i]) ** 2, 0);
  expect(found["Typical error"] ** 2 * (12 - 4)).toBeLessThan(trueError);
  expect(found["R squared"]).toBeGreaterThan(0.98);
});

test("sigma2 is never negative", () => {
  const found = fit(
    PRICES.map((price, i) => monthly(price, -GREENS[i] / 4)),
    PRICES,
    GREENS,
  );
  expect(found).toMatchObject({ sigma2: 0, Note: expect.stringMatching(/sigma2 is held at 0/) });
});

test("it says what the data cannot identify", () => {
  expect(
    fit(
      PRICES.map((price) => monthly(price, 0)),
      PRICES,
    ).Note,
  ).toMatch(/cannot identify sigma2/);
  const { between } = seeded(3);
  const narrow = PRICES.map((price) => 500 + price / 200);
  expect(
    fit(
      narrow.map((price) => monthly(price, 0) * between(0.97, 1.03)),
      narrow,
      null,
      null,
      900,
    ).Note,
  ).toMatch(/cannot identify sigma1 to within.*less than half/);
});

test("headings and blank periods are left out", () => {
  expect(fit(["Units", ...UNITS, null], ["Price", ...PRICES, 0], ["Level", ...GREENS, ""])).toEqual(
    fit(UNITS, PRICES, GREENS),
  );
});

test.each([
  [[UNITS, PRICES.map(() => 500)], /#N\/A The data cannot identify sigma1, smin and smax.*1 different price\b/],
  [[PRICES.map((price) => price / 100), PRICES], /#N\/A The data cannot identify smax/],
  [[UNITS, PRICES.slice(1)], /#VALUE! units has 12 cells but prices has 11/],
  [[[null, ...UNITS.slice(1)], PRICES], /#VALUE! units, cell 1, is blank/],
  [[UNITS, [-5, ...PRICES.slice(1)]], /#VALUE! prices, cell 1, is -5/],
  [[UNITS, PRICES, null, 450], /#VALUE! smin is 450.*lowest price/],
  [[UNITS, PRICES, null, null, 600], /#VALUE! smax is 600.*highest price/],
])("refusal %#", (args, message) => expect(cellError(() => fit(...args))).toMatch(message));

test("spending becomes a level by the green basis", () => {
  const history = readSalesHistory({ units: [[1]], prices: [[1]], greens: [[1000]], periodsPerYear: 4 });
  expect([true, false].map((perYear) => withGreenLevels(history, 500, perYear).greens[0])).toEqual([4, 2]);
});
