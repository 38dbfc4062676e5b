import type { Plant } from "./plant";
import { perOrder, perSetup, perUnitSold } from "./tariff";

/** Anything that a plan uses or pays by the year: perUnit × D + perLot × D/Q + Q × (holding + holdingSlope × D). */
export interface Usage {
  perUnit: number;
  perLot: number;
  holding: number;
  holdingSlope: number;
}

export function usedAt({ perUnit, perLot, holding, holdingSlope }: Usage, demand: number, lot: number): number {
  return perUnit * demand + (perLot * demand) / lot + lot * (holding + holdingSlope * demand);
}

/** Mean units on hand, the rework queue too. */
export function stockUsage({ outsourcedShare: bought, productionRate, defectRate, reworkRate }: Plant): Usage {
  const made = 1 - bought;
  const holdingSlope = -made * ((1 + bought) / (2 * productionRate) + (bought * defectRate) / reworkRate);
  return { perUnit: 0, perLot: 0, holding: 1 / 2, holdingSlope };
}

/** Emissions a year. */
export function carbonUsage(plant: Plant): Usage {
  const { carbon } = plant;
  if (!carbon) return { perUnit: 0, perLot: 0, holding: 0, holdingSlope: 0 };
  const stock = stockUsage(plant);
  return {
    perUnit: perUnitSold(plant, carbon),
    perLot: perSetup(plant, carbon) + perOrder(plant, carbon),
    holding: carbon.perUnitHeld * stock.holding,
    holdingSlope: carbon.perUnitHeld * stock.holdingSlope,
  };
}

/** What a unit of stock is worth: (1−π) C + π × the supplier's price. Undefined where the unit cost was left out. */
export function unitValue({ hasUnitCost, outsourcedShare, unitCost, supplierUnitPrice }: Plant): number | undefined {
  return hasUnitCost ? (1 - outsourcedShare) * unitCost + outsourcedShare * supplierUnitPrice : undefined;
}

/** Years of the line that one unit sold takes in production and rework, at the worst defect rate. */
export function lineTimePerUnit({ outsourcedShare, productionRate, worstDefectRate, reworkRate }: Plant): number {
  return (1 - outsourcedShare) * (1 / productionRate + worstDefectRate / reworkRate);
}
