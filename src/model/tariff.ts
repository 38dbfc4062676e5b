import type { Plant } from "./plant";

/** What a cost or an emission can be charged on, each with the one of the eight costs that it then joins. */
export const JOINS = {
  perSetup: "PSC",
  /** Each unit started, scrap included. */
  perUnitMade: "VPC",
  perUnitScrapped: "VPC",
  perOrder: "FOC",
  perUnitBought: "VOC",
  perUnitReworked: "RC",
  /** A unit's year in the rework queue. */
  perUnitQueued: "HCR",
  /** A unit's year in stock. */
  perUnitHeld: "HCPD",
} as const;

export type Basis = keyof typeof JOINS;

/** An amount, of money or of emissions, for each thing that can be charged on. */
export type Tariff = Record<Basis, number>;

const FREE = Object.fromEntries(Object.keys(JOINS).map((basis) => [basis, 0])) as Tariff;

/** All that the plant pays but green investment and the carbon price: `costs`, and the four that are worked out. */
export function moneyTariff({ costs, unitCost, supplierOrderCost, supplierUnitPrice, holdingCost }: Plant): Tariff {
  // The solver calls this for every subproblem of a joint plan, where spreading `costs` would cost a tenth of the time.
  return {
    perSetup: costs.perSetup,
    perUnitMade: unitCost + costs.perUnitMade,
    perUnitScrapped: costs.perUnitScrapped,
    perOrder: supplierOrderCost + costs.perOrder,
    perUnitBought: supplierUnitPrice + costs.perUnitBought,
    perUnitReworked: costs.perUnitReworked,
    perUnitQueued: costs.perUnitQueued,
    perUnitHeld: holdingCost + costs.perUnitHeld,
  };
}

/** The plant with nothing to pay but its green investment. */
export function withoutCosts(plant: Plant): Plant {
  const workedOut = { unitCost: 0, supplierOrderCost: 0, supplierUnitPrice: 0, holdingCost: 0 };
  return { ...plant, ...workedOut, costs: FREE, energy: FREE, carbonPrice: 0 };
}

/** Nothing is set up where everything is bought (4.9). */
export function perSetup({ supply }: Plant, tariff: Tariff): number {
  return supply === "bought" ? 0 : tariff.perSetup;
}

/** Nothing is ordered where everything is made (4.11). */
export function perOrder({ supply }: Plant, tariff: Tariff): number {
  return supply === "made" ? 0 : tariff.perOrder;
}

/** For making one unit that is kept, with its share of the scrap. In money it is (C + s × scrap cost)/(1 − s). */
export function perUnitKept({ scrapRate }: Plant, tariff: Tariff): number {
  return (tariff.perUnitMade + scrapRate * tariff.perUnitScrapped) / (1 - scrapRate);
}

/** For one unit sold: the share that is made, with its rework, and the share that is bought. */
export function perUnitSold(plant: Plant, tariff: Tariff): number {
  const { outsourcedShare: bought, defectRate } = plant;
  const madeAndReworked = perUnitKept(plant, tariff) + defectRate * tariff.perUnitReworked;
  return (1 - bought) * madeAndReworked + bought * tariff.perUnitBought;
}
