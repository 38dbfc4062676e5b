// Follows the recipe for a cost in docs/architecture.md, with a trial cost on each thing that can be charged on. Only
// the catalogue and the order of the inputs are changed.
import { needStudy } from "../../src/analysis/review";
import { costs, cycle, solve } from "../../src/index";
import { JOINS } from "../../src/model/tariff";
import { resultsSheet } from "../../src/report/sheets/resultsSheet";
import { runOf } from "../support/everySheet";
import { formulas, items } from "../support/formulas";
import { expectNear } from "../support/near";

jest.mock("../../src/inputs/catalogue/topics/defects", () => {
  const { inTopic, PER_UNIT } = jest.requireActual("../../src/inputs/catalogue/spec");
  const entries = Object.entries(jest.requireActual("../../src/model/tariff").JOINS).map(([on, joins]) => [
    `trial ${on}`,
    {
      label: `Trial ${on}`,
      ...PER_UNIT,
      range: "zero or more",
      ifUnusable: "leave out",
      cost: { joins, on },
    },
  ]);
  const { DEFECTS } = jest.requireActual("../../src/inputs/catalogue/topics/defects");
  return { DEFECTS: { ...DEFECTS, ...inTopic("Defects and rework", Object.fromEntries(entries)) } };
});

jest.mock("../../src/inputs/catalogue/order", () => {
  const { INPUT_BLOCKS } = jest.requireActual("../../src/inputs/catalogue/order");
  const names = Object.keys(jest.requireActual("../../src/model/tariff").JOINS).map((on) => `trial ${on}`);
  return { INPUT_BLOCKS: { ...INPUT_BLOCKS, ifGiven: [...INPUT_BLOCKS.ifGiven, ...names] } };
});

// prettier-ignore
const INPUTS = {
  "fixed demand": 9000, K: 400, tau1: 12, P: 30_000, h: 3, "E[x]": 0.1, MR: 4, hr: 2, R1: 8000, "scrap rate": 0.05,
  "scrap cost": 1, pi: 0.25, "supplier order cost": 90, "supplier unit price": 14,
};
const PLAN = { lot: 2000, price: 0, green: 0 };

/** For each basis, an input that is charged on the same thing, and so must have the same effect. */
const TWINS = {
  perSetup: "K",
  perUnitMade: "tau1",
  perUnitScrapped: "scrap cost",
  perOrder: "supplier order cost",
  perUnitBought: "supplier unit price",
  perUnitReworked: "MR",
  perUnitQueued: "hr",
  perUnitHeld: "h",
};

describe.each(Object.entries(JOINS))("a further cost %s", (on, joins) => {
  const withTrial = { ...INPUTS, [`trial ${on}`]: 7 };
  const withTwin = { ...INPUTS, [TWINS[on]]: INPUTS[TWINS[on]] + 7 };

  test(`joins ${joins} and no other cost`, () => {
    const [before, after] = [INPUTS, withTrial].map((inputs) => costs(PLAN, inputs));
    expect(Object.keys(after).filter((name) => after[name] !== before[name])).toEqual([joins]);
    expectNear(after[joins], costs(PLAN, withTwin)[joins]);
    expect(cycle(PLAN, withTrial)).toEqual(cycle(PLAN, INPUTS));
  });

  test("is read from cells, and moves the best plan", () => {
    const { lot, cost } = solve(withTwin) as { lot: number; cost: number };
    expectNear(formulas.optimumQ(items(withTrial))[0][0], lot);
    expectNear(formulas.optimumCost(items(withTrial))[0][0], cost);
  });

  test("has a cell on the results sheet, which the cost's formula uses", () => {
    const run = runOf(withTrial);
    const { cells } = resultsSheet(run, needStudy(run.reading.product(0))).sheet;
    const textOf = (cell) => String(cell?.value ?? cell);
    const row = cells.findIndex((line) => line.some((cell) => textOf(cell).startsWith(`Trial ${on}`)));
    const costRow = cells.find((line) => textOf(line[0]).endsWith(`(${joins})`));
    expect(costRow[1].formula.replaceAll("$", "")).toMatch(new RegExp(`\\bH${row + 1}\\b`));
  });
});
