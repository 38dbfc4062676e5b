// Works out the figures of "Two products through the code", and checks that docs/joint.md gives them.
import { readFileSync } from "node:fs";
import { finish } from "../../src/analysis/work";
import { lagrangianBound } from "../../src/joint/bound/lineDuals";
import { bestOption } from "../../src/joint/bound/subproblem";
import { optimalDuals } from "../../src/joint/bound/totalDuals";
import { instanceOf } from "../../src/joint/instance";
import { priceOf } from "../../src/joint/options";
import { basicPeriodOf, canonical, lineShareOf, relaxedPlan, useOf } from "../../src/joint/wheel/candidate";
import { optimise } from "../../src/joint/wheel/interiorPoint/optimise";
import { Packer } from "../../src/joint/wheel/packing";
import { faultsOf } from "./simulation";
import { planOf, rowsOf } from "./support";

const LID = { "current demand": 60_000, "current price": 10, elasticity: 2, P: 100_000, K: 200, tau1: 4, h: 2 };
const CRATE = { "fixed demand": 2000, "fixed price": 30, P: 25_000, K: 600, tau1: 15, h: 3 };
const TABLE = {
  shared: { sourcing: "choose", "line availability": 0.8, "total stock value": 9000 },
  products: [
    { name: "Lid", ...LID, "setup time": 0.002 },
    { name: "Crate", ...CRATE, "setup time": 0.004, "supplier unit price": 24, "supplier order cost": 100 },
  ],
};

const PAGE = readFileSync("docs/joint.md", "utf8").replace(/\s+/g, " ");
const shown = (value, decimals = 0) =>
  value.toLocaleString("en-GB", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
const expectRow = (...cells) => expect(PAGE).toContain(`| ${cells.join(" | ")} |`);

function expectSubproblemRows({ items }) {
  for (const plan of items.flatMap((item) => item.options.map((option) => relaxedPlan(item, option)))) {
    const { item, option, demand, cycle } = plan;
    expectRow(
      `${item.name}, ${option.onWheel ? "made" : "bought"}`,
      shown(priceOf(option, plan), 2),
      shown(demand),
      shown(cycle, 3),
      `${shown(100 * lineShareOf(plan), 1)}%`,
      shown(useOf([plan], 0)),
      shown(option.value),
    );
  }
}

/** The instance with every subproblem solved at the optimal duals. */
function relaxed() {
  const instance = finish(instanceOf(rowsOf(TABLE)));
  const duals = finish(optimalDuals(instance));
  return { instance, duals, bound: finish(lagrangianBound(instance, duals)) };
}

test("the three sourcing options, at duals of 0", () => {
  const instance = finish(instanceOf(rowsOf(TABLE)));
  expect(instance.items.map(({ options }) => options.length)).toEqual([1, 2]);
  expectSubproblemRows(instance);
});

test("the optimal duals, the subproblems' solutions at them, and the bound", () => {
  const { instance, duals, bound } = relaxed();
  expect(PAGE).toContain(`0.8 × ${shown(duals.lines[0])} + 9,000 × ${shown(duals.totals[0], 4)} ≈ ${shown(bound)}`);
  expectSubproblemRows(instance);
});

test("the best packing and the common cycle, each optimised", () => {
  const { instance, duals } = relaxed();
  const common = instance.items.map((item) => relaxedPlan(item, bestOption(item.options)));
  const [packed] = finish(new Packer(common, 0.8, duals.lines[0], duals.totals).bestPackings());
  expect(PAGE).toContain(`The best packing has a basic period of ${shown(basicPeriodOf(packed), 3)}`);
  for (const start of [packed, common]) {
    const { plans, score, steps } = finish(optimise(canonical(start), { instance, duals }, -Infinity));
    const [lid, crate] = plans;
    const price = shown(priceOf(lid.option, lid), 2);
    expectRow(`${lid.k} and ${crate.k}`, shown(basicPeriodOf(plans), 3), price, shown(score), steps);
  }
});

test("the plan and its runs", () => {
  const joint = planOf(TABLE);
  expect(faultsOf(TABLE, joint)).toEqual([]);
  for (const { product, period, start, end } of joint.lines[0].runs) {
    const { name, plan } = joint.products[product];
    expectRow(period, name, shown(plan.lot), shown(start, 3), shown(end, 3));
  }
  const gap = shown(100 * (joint.bound / joint.profit - 1), 2);
  expect(PAGE).toContain(`\`${joint.status}\`: it earns ${shown(joint.profit)}, and the bound is ${gap}% higher`);
});

test("a line that is available for only 30% of the year", () => {
  const { status, message } = planOf({ ...TABLE, shared: { ...TABLE.shared, "line availability": 0.3 } });
  const cause = "the line needs 36% of its time even at the highest prices allowed, where 30% is available";
  expect([status, message]).toEqual(["impossible", expect.stringContaining(cause)]);
  expect(PAGE).toContain(cause);
});
