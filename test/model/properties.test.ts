import fc from "fast-check";
import { toProblem } from "../../src/inputs/catalogue/toProblem";
import { costsPerCycle, totalOf } from "../../src/model/costs";
import { capacity } from "../../src/model/cycle";
import { priceFor } from "../../src/model/demand";
import { derivatives } from "../../src/model/derivatives";
import { figuresOf } from "../../src/model/planFigures";
import { LIMIT_NAMES } from "../../src/model/problem";
import { valuePlan } from "../../src/model/profit";
import { expectNear } from "../support/near";
import { carbonFor, EXAMPLE_1, ordinaryPlant, without } from "../support/plants";
import { seeded } from "../support/random";
import { reference } from "../support/reference";

/** A plant, and a plan that it can run. */
const plantWithPlan = fc.nat().map((seed) => {
  const { between, pick } = seeded(seed + 1);
  const inputs = ordinaryPlant(seed);
  inputs.pi = pick([inputs.pi, inputs.pi, 0, 1]);
  if (seed % 2)
    Object.assign(inputs, carbonFor(inputs, seed), {
      "scrap rate": between(0, 0.3),
      "scrap cost": inputs.tau1 * between(-0.3, 0.3),
    });
  const problem = toProblem(inputs);
  const { plant } = problem;
  const half = Math.min(capacity(plant), inputs.P) / 2;
  const green = between(0.1, 1) * (inputs.sigma2 > 0 ? half / inputs.sigma2 : 3);
  return {
    inputs,
    problem,
    plant,
    plan: { lot: half * between(0.2, 5), price: priceFor(plant, half * between(0.1, 1)), green },
  };
});
const check = (property, numRuns) => fc.assert(fc.property(plantWithPlan, property), { seed: 2022, numRuns });

/** Steps through one cycle, moving units between the line, the bin, the rework queue and stock, and counts them. */
function simulate(inputs, lot, demand, defectRate = inputs["E[x]"], steps = 100_000) {
  const { P, R1, pi, "scrap rate": scrapRate = 0 } = inputs;
  const tick = lot / demand / steps;
  let [toKeep, toReceive] = [lot * (1 - pi), lot * pi];
  let [good, defective, inStock, inRework, started, reworked, peak, busy] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let step = 0; step < steps; step++) {
    if (toKeep > 0) {
      const kept = Math.min(toKeep, P * tick * (1 - scrapRate));
      started += kept / (1 - scrapRate);
      toKeep -= kept;
      good += kept * (1 - defectRate);
      defective += kept * defectRate;
      inStock += defective * tick;
      busy++;
    } else if (defective > 0) {
      const repaired = Math.min(defective, R1 * tick);
      reworked += repaired;
      defective -= repaired;
      good += repaired;
      inRework += defective * tick;
      busy++;
    } else {
      good += toReceive;
      toReceive = 0;
    }
    good -= demand * tick;
    inStock += good * tick;
    peak = Math.max(peak, good + defective);
  }
  const emitted = (what, count) => (inputs[`carbon per ${what}`] ?? 0) * count;
  const tax = inputs["carbon price"] ?? 0;
  const unitCost = inputs.tau1 + inputs.tau2 / P + inputs.tau3 * P;
  const scrapped = started - lot * (1 - pi);
  const counts = {
    setup: +(pi < 1),
    order: +(pi > 0),
    "unit made": started,
    "unit bought": lot * pi,
    "unit reworked": reworked,
    "unit held": inStock + inRework,
  };
  const setup = inputs.K + inputs.Ke;
  return {
    PSC: counts.setup * setup + tax * emitted("setup", counts.setup),
    FOC: counts.order * (1 + inputs.alpha1) * setup + tax * emitted("order", counts.order),
    VOC: lot * pi * (1 + inputs.alpha2) * unitCost + tax * emitted("unit bought", lot * pi),
    RC: reworked * (inputs.MR + inputs.MeR) + tax * emitted("unit reworked", reworked),
    VPC: started * unitCost + scrapped * (inputs["scrap cost"] ?? 0) + tax * emitted("unit made", started),
    HCPD: inStock * (inputs.h + inputs.he) + tax * emitted("unit held", inStock),
    HCR: inRework * (inputs.hr + inputs.her) + tax * emitted("unit held", inRework),
    scrapCost: scrapped * (unitCost + (inputs["scrap cost"] ?? 0)),
    carbon: Object.entries(counts).reduce((sum, [what, count]) => sum + emitted(what, count), 0),
    meanStock: (inStock + inRework) / (tick * steps),
    lineLoad: busy / steps,
    started,
    peak,
  };
}

test("costs, stock, scrap and emissions match a time-stepped cycle", () => {
  check(({ inputs, problem, plant, plan }) => {
    const [costs, figures] = [costsPerCycle(plant, plan), figuresOf(problem, plan)];
    const { demand } = valuePlan(plant, plan);
    const stepped = simulate(inputs, plan.lot, demand);
    const years = plan.lot / demand;
    for (const name of ["PSC", "VPC", "FOC", "VOC", "RC"]) expectNear(stepped[name], costs[name]);
    expectNear(stepped.HCPD, costs.HCPD, 5e-4);
    expectNear(stepped.HCR, costs.HCR, 2e-2);
    expectNear(stepped.started, figures.started);
    expectNear(stepped.meanStock, figures.meanStock, 5e-4);
    expectNear(stepped.peak, figures.peakStock, 5e-4);
    expectNear(stepped.carbon / years, figures.carbon ?? 0, 5e-4);
    expect(stepped.lineLoad).toBeCloseTo(figures.lineLoad, 4);
    expect(Math.abs(stepped.scrapCost / years - (figures.scrapCost ?? 0))).toBeLessThanOrEqual(
      (1e-9 * costs.VPC) / years,
    );
  }, 40);
});

test("x sd gives the mean holding costs of lots whose defect rates differ", () => {
  const { plant } = toProblem({ ...EXAMPLE_1, "x sd": 0.1, "x max": 0.3 });
  const plan = { lot: 900, price: 520, green: 2 };
  const [low, high] = [0.1, 0.3].map((rate) => simulate(EXAMPLE_1, plan.lot, valuePlan(plant, plan).demand, rate));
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

test("TEP agrees with the model as the tests state it, straight from the named inputs", () => {
  check(({ inputs, plant, plan }) => {
    const unlimited = without(inputs, ...LIMIT_NAMES);
    const { profit, cost } = valuePlan(plant, plan);
    expect(Math.abs(reference(unlimited).profit(plan.price, plan.green, plan.lot) - profit)).toBeLessThan(1e-11 * cost);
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
