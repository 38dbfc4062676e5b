import { missingInputs } from "../../src/inputs/catalogue/missing";
import { toProblem } from "../../src/inputs/catalogue/toProblem";
import { leaveOutUnusable } from "../../src/inputs/catalogue/unusable";
import { warningsAbout } from "../../src/inputs/catalogue/warnings";
import { wordLeftOut } from "../../src/inputs/faults/faultWords";
import { wordMissing } from "../../src/inputs/faults/ruleFaults";
import { EXAMPLE_1 } from "../support/plants";

const ITEM = { "fixed demand": 10_000, K: 100, tau1: 10, h: 2 };
const PRICED = { K: 60, tau1: 8, h: 2, "current demand": 9000, "current price": 20, elasticity: 1.5 };
const PILOT = { "green pilot spend": 1000, "green pilot demand": 300 };
const breakOf = (n, quantity, price) => ({ [`break ${n} quantity`]: quantity, [`break ${n} price`]: price });

describe("all that is missing is found at once", () => {
  test.each([
    [{}, ["fixed demand", "K", "h"]],
    [{ "fixed demand": 5, "E[x]": 0.03, P: 20 }, ["K", "h", "MR", "hr", "R1"]],
    [{ "fixed demand": 5, K: 1, "holding rate": 0.2 }, ["tau1"]],
    [{ "fixed demand": 5, K: 1, h: 1, "fixed price": 9 }, ["tau1"]],
    [{ "fixed demand": 5, K: 1, h: 1, ...breakOf(1, 10, 2) }, ["tau1"]],
    [{ ...ITEM, "scrap rate": 0.1 }, ["P"]],
    [{ ...ITEM, pi: 0.5 }, ["P", "alpha1", "alpha2"]],
    [{ K: 1, tau1: 1, h: 1, elasticity: 2 }, ["current demand", "current price"]],
    [{ K: 1, h: 1, smax: 9, sigma2: 1 }, ["sigma1", "smin", "tau1", "sigma3"]],
  ])("%j lacks %j", (inputs, missing) => {
    expect(missingInputs(inputs)).toEqual(missing);
    expect(() => toProblem(inputs)).toThrow(expect.objectContaining({ fault: { kind: "missing inputs", missing } }));
  });

  test("and asked for in business words", () => {
    expect(wordMissing(["fixed demand"])).toMatch(/^Demand a year/);
    expect(wordMissing(missingInputs({ "E[x]": 0.03 }))).toMatch(
      /Demand a year.*Setup cost.*Holding cost.*Production rate.*Rework cost.*Rework rate/,
    );
  });
});

test.each([
  [ITEM, { "service level": 95 }, "service level", /For 95%, enter 0.95/],
  [ITEM, { "lot multiple": -6 }, "lot multiple", /must be above 0/],
  [ITEM, { "scrap rate": 1 }, "scrap rate", /below 1/],
  [ITEM, { "working days": 400 }, "working days", /from 1 to 366/],
  [ITEM, { sourcing: "maybe" }, "sourcing", /given or choose/],
  [ITEM, { line: 7 }, "line", /Enter it as text/],
  [ITEM, { elasticity: 0 }, "elasticity", /other than 0/],
  [ITEM, { elasticity: 2 }, "elasticity", /takes the place of Fixed demand/],
  [ITEM, PILOT, "green pilot spend", /demand is fixed/],
  [ITEM, { "break 1 quantity": 50 }, "break 1 quantity", /needs Break 1 price/],
  [ITEM, breakOf(1, -50, 9), "break 1 quantity", /above 0/],
  [ITEM, breakOf(1, 50, 11), "break 1 price", /a smaller order costs 10/],
  [{ ...ITEM, ...breakOf(1, 50, 8) }, breakOf(2, 90, 9), "break 2 price", /Prices must fall/],
  [{ ...ITEM, ...breakOf(1, 50, 9) }, breakOf(2, 50, 8), "break 2 quantity", /the same as Break 1 quantity/],
  [EXAMPLE_1, { "price change max": 0.1 }, "price change max", /needs Current price/],
  [EXAMPLE_1, { elasticity: 2 }, "elasticity", /takes the place of Price demand scale/],
  [{ ...EXAMPLE_1, "current price": 500, "current demand": 40 }, { elasticity: 2 }, "elasticity", /takes the place/],
  [EXAMPLE_1, PILOT, "green pilot spend", /takes the place of Green demand scale/],
  [{ ...EXAMPLE_1, "current green": 1 }, { "current green spend": 9 }, "current green spend", /takes the place/],
  [{ ...EXAMPLE_1, "current green": 0 }, { "current green spend": -9 }, "current green spend", /0 or more/],
  [{ ...EXAMPLE_1, smin: -900 }, { "green level seen": 900 }, "green level seen", /all sales/],
  [{ ...EXAMPLE_1, method: "paper" }, { "lot multiple": 10 }, "lot multiple", /Set method to best/],
  [{ ...EXAMPLE_1, method: "paper" }, breakOf(1, 10, 300), "break 1 quantity", /Set method to best/],
  [{ ...PRICED, method: "paper" }, { "price change max": 0.1 }, "price change max", /Set method to best/],
  [{ ...PRICED, ...PILOT }, { "current green spend": 1e6 }, "current green spend", /all sales/],
  [PRICED, { "green pilot demand": 300 }, "green pilot demand", /needs Green pilot spend/],
  [{ ...PRICED, elasticity: undefined }, { elasticity: 1e30 }, "elasticity", /too extreme/],
])(
  "case %#: an unusable input is refused by name, or left out so that the rest solve",
  (sound, extras, input, words) => {
    const inputs = { ...sound, ...extras };
    expect(() => toProblem(inputs)).toThrow(expect.objectContaining({ input, message: expect.stringMatching(words) }));
    const { inputs: kept, leftOut } = leaveOutUnusable(inputs);
    expect(toProblem(kept)).toEqual(toProblem(sound));
    expect(leftOut.map((fault) => fault.input)).toEqual([input]);
    const warning = wordLeftOut({ fault: leftOut[0], input: leftOut[0].input }, String);
    expect(warning).toMatch(words);
    expect(warning.length).toBeLessThanOrEqual(255);
  },
);

test("breaks are taken in order of quantity, whatever their numbers", () => {
  const { breaks } = toProblem({ ...ITEM, ...breakOf(1, 900, 8), ...breakOf(4, 1, 10) }).plant;
  expect(breaks.map(({ name }) => name)).toEqual(["break 4 quantity", "break 1 quantity"]);
});

test("an input that is no extra is refused when out of range, and costs no extra its place", () => {
  const inputs = { ...ITEM, K: -1, "lot multiple": 6 };
  expect(leaveOutUnusable(inputs)).toEqual({ inputs, leftOut: [] });
  expect(() => toProblem(inputs)).toThrow(/Setup cost \(K\) is -1/);
});

test.each([
  [{ "scrap cost": 1 }, /Scrap cost has no effect without scrap rate/],
  [{ P: 1e5, ...breakOf(1, 50, 9) }, /Break 1 quantity has no effect while nothing is bought in/],
  [{ "carbon price": 80 }, /Carbon price has no effect without emissions/],
  [{ "carbon per setup": 3 }, /no effect on a bought item/],
  [{ P: 1e5, "carbon per order": 3 }, /no effect while nothing is bought in/],
  [{ "current demand": 5 }, /Current demand has no effect without elasticity/],
  [{ "current green spend": 5 }, /no plan counts it/],
  [{ "demand sd": 5 }, /give lead time and service level/],
  [{ "lead time": 0.1, "service level": 0.9 }, /give demand sd or lead time sd/],
  [{ "lead time": 0.1, "demand sd": 5, "service level": 0.05 }, /most cycles run short/],
  [{ P: 1e5, "scrap rate": 0.1, "scrap cost": -11 }, /fetches more than it cost/],
  [{ "current price": 20, "price change max": 10 }, /means 1000%/],
])("%j solves, with a warning", (more, words) => {
  expect(toProblem({ ...ITEM, ...more }).plant.fixedDemand).toBe(10_000);
  expect(warningsAbout({ ...ITEM, ...more })).toEqual([expect.stringMatching(words)]);
});
