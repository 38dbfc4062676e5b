import fc from "fast-check";
import { toProblem } from "../../src/inputs/toProblem";
import { costsPerCycle, totalOf } from "../../src/model/costs";
import { capacity } from "../../src/model/cycle";
import { priceFor } from "../../src/model/demand";
import { derivatives } from "../../src/model/derivatives";
import { valuePlan } from "../../src/model/profit";
import { expectNear } from "../support/near";
import { EXAMPLE_1, ordinaryPlant } from "../support/plants";
import { seeded } from "../support/random";

/** A plant, and a plan that it can run. */
const plantWithPlan = fc.nat().map((seed) => {
  const { between, pick } = seeded(seed + 1);
  const inputs = ordinaryPlant(seed);
  inputs.pi = pick([inputs.pi, inputs.pi, 0, 1]);
  const { plant } = toProblem(inputs);
  const half = Math.min(capacity(plant), inputs.P) / 2;
  const green = between(0.1, 1) * (inputs.sigma2 > 0 ? half / inputs.sigma2 : 3);
  return { plant, plan: { lot: half * between(0.2, 5), price: priceFor(plant, half * between(0.1, 1)), green } };
});
const check = (property, numRuns) => fc.assert(fc.property(plantWithPlan, property), { seed: 2022, numRuns });

/** Steps through one cycle, moving units between the line, the rework queue and stock, and adds up unit-years. */
function simulate(plant, lot, demand, defectRate, steps = 100_000) {
  const tick = lot / demand / steps;
  let [toMake, toReceive] = [lot * (1 - plant.outsourcedShare), lot * plant.outsourcedShare];
  let [good, defective, inStock, inRework] = [0, 0, 0, 0];
  for (let step = 0; step < steps; step++) {
    if (toMake > 0) {
      const made = Math.min(toMake, plant.productionRate * tick);
      toMake -= made;
      good += made * (1 - defectRate);
      defective += made * defectRate;
      inStock += defective * tick;
    } else if (defective > 0) {
      const repaired = Math.min(defective, plant.reworkRate * tick);
      defective -= repaired;
      good += repaired;
      inRework += defective * tick;
    } else {
      good += toReceive;
      toReceive = 0;
    }
    good -= demand * tick;
    inStock += good * tick;
  }
  return {
    HCPD: inStock * (plant.holdingCost + plant.holdingEnergyCost),
    HCR: inRework * (plant.reworkHoldingCost + plant.reworkHoldingEnergyCost),
  };
}

test("holding costs match a time-stepped stock curve", () => {
  check(({ plant, plan }) => {
    const costs = costsPerCycle(plant, plan);
    const stepped = simulate(plant, plan.lot, valuePlan(plant, plan).demand, plant.defectRate);
    expectNear(stepped.HCPD, costs.HCPD, 5e-4);
    expectNear(stepped.HCR, costs.HCR, 2e-2);
  }, 25);
});

test("x sd gives the mean holding costs of lots whose defect rates differ", () => {
  const { plant } = toProblem({ ...EXAMPLE_1, "x sd": 0.1, "x max": 0.3 });
  const plan = { lot: 900, price: 520, green: 2 };
  const [low, high] = [0.1, 0.3].map((rate) => simulate(plant, plan.lot, valuePlan(plant, plan).demand, rate));
  const costs = costsPerCycle(plant, plan);
  expectNear((low.HCPD + high.HCPD) / 2, costs.HCPD, 2e-4);
  expectNear((low.HCR + high.HCR) / 2, costs.HCR, 2e-4);
  expectNear(totalOf(costs), (valuePlan(plant, plan).cost * plan.lot) / valuePlan(plant, plan).demand, 1e-12);
});

test("revenue less the eight costs is TEP", () => {
  check(({ plant, plan }) => {
    const { demand, profit, cost } = valuePlan(plant, plan);
    const summed = plan.price * demand - (demand / plan.lot) * totalOf(costsPerCycle(plant, plan));
    expect(Math.abs(summed - profit)).toBeLessThan(1e-12 * cost);
  }, 300);
});

test("the gradient and Hessian match central differences", () => {
  check(({ plant, plan }) => {
    const { gradient, hessian } = derivatives(plant, plan);
    const scales = [plan.lot, plan.price - plant.lowPrice, plan.green];
    const tolerance = 1e-7 * valuePlan(plant, plan).cost;
    ["lot", "price", "green"].forEach((decision, i) => {
      const [down, up] = [-1e-5, 1e-5].map((step) => ({ ...plan, [decision]: plan[decision] + step * scales[i] }));
      const slope = (valuePlan(plant, up).profit - valuePlan(plant, down).profit) / 2e-5;
      expect(Math.abs(slope - gradient[i] * scales[i])).toBeLessThan(tolerance);
      scales.forEach((scale, j) => {
        const bend = (derivatives(plant, up).gradient[j] - derivatives(plant, down).gradient[j]) / 2e-5;
        expect(Math.abs(bend - hessian[i][j] * scales[i]) * scale).toBeLessThan(tolerance);
      });
    });
  }, 200);
});
