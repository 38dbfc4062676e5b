import { type Cycle, cycleOf } from "./cycle";
import { greenSpend } from "./demand";
import type { Plan, Plant } from "./plant";
import { moneyTariff, perOrder, perSetup, perUnitKept, type Tariff } from "./tariff";
import { plantAt } from "./tiers";

/** The eight costs under the paper's abbreviations, in the order of equations 4.9 to 4.16. */
export const COST_NAMES = ["PSC", "VPC", "FOC", "VOC", "RC", "HCR", "HCPD", "IGP"] as const;
export type CostName = (typeof COST_NAMES)[number];
export type Costs = Record<CostName, number>;

/** The unit-years that one cycle's units spend in stock and in rework. */
function yearsHeld(plant: Plant, cycle: Cycle, made: number): { yearsInStock: number; yearsInRework: number } {
  // A varying defect rate moves this many unit-years, on average, from stock to the rework queue.
  const spread = (plant.defectSpread * made) ** 2 / (2 * plant.reworkRate);
  const yearsInRework = (cycle.defective / 2) * cycle.reworkTime + spread;
  const yearsInStock =
    ((cycle.stockAfterProduction + cycle.defective) / 2) * cycle.productionTime +
    ((cycle.stockAfterProduction + cycle.stockAfterRework) / 2) * cycle.reworkTime +
    (cycle.stockAfterDelivery / 2) * cycle.rundownTime -
    spread;
  return { yearsInStock, yearsInRework };
}

/** What one cycle comes to at a tariff, under each of the eight costs. Green investment is on no tariff. */
function chargedPerCycle(plant: Plant, plan: Plan, tariff: Tariff): Costs {
  const cycle = cycleOf(plant, plan);
  const made = (1 - plant.outsourcedShare) * plan.lot;
  const { yearsInStock, yearsInRework } = yearsHeld(plant, cycle, made);
  return {
    PSC: perSetup(plant, tariff),
    VPC: perUnitKept(plant, tariff) * made,
    FOC: perOrder(plant, tariff),
    VOC: tariff.perUnitBought * plant.outsourcedShare * plan.lot,
    RC: tariff.perUnitReworked * cycle.defective,
    HCR: tariff.perUnitQueued * yearsInRework,
    HCPD: tariff.perUnitHeld * yearsInStock,
    IGP: 0,
  };
}

/** The emissions of one cycle, each under the cost that the carbon price adds it to. Undefined with no factor. */
export function carbonPerCycle(plant: Plant, plan: Plan): Costs | undefined {
  return plant.carbon && chargedPerCycle(plant, plan, plant.carbon);
}

/** The part of each cost that is the firm's own energy. */
export function energyPerCycle(plant: Plant, plan: Plan): Costs {
  return chargedPerCycle(plant, plan, plant.energy);
}

/** The expected costs of one cycle, at the price that its lot pays. */
export function costsPerCycle(listed: Plant, plan: Plan): Costs {
  const plant = plantAt({ plant: listed }, plan.lot);
  const costs = chargedPerCycle(plant, plan, moneyTariff(plant));
  costs.IGP = greenSpend(plant, plan.green) * (plant.greenPerYear ? cycleOf(plant, plan).length : 1);
  const emitted = carbonPerCycle(plant, plan);
  if (emitted) for (const name of COST_NAMES) costs[name] += plant.carbonPrice * emitted[name];
  return costs;
}

export function totalOf(costs: Costs): number {
  return COST_NAMES.reduce((sum, name) => sum + costs[name], 0);
}
