import { demandAt, greenSpend } from "./demand";
import type { Plan, Plant } from "./plant";
import { moneyTariff, perOrder, perSetup, perUnitSold } from "./tariff";
import { plantAt } from "./tiers";
import { carbonUsage, type Usage } from "./usage";

/**
 * What a joint plan adds to a product's costs for its use of a shared line or total, priced at the Lagrange multipliers.
 * Each term is added to the cost of the same shape: `perLot` to the setup cost, for example.
 */
export interface Penalty extends Usage {
  /** A share on top of the green spend. It does not count against `green budget`. */
  green: number;
}

const NO_PENALTY: Penalty = { perUnit: 0, perLot: 0, holding: 0, holdingSlope: 0, green: 0 };

/**
 * The eight costs gathered by how they grow: cost a year = c D + A D/Q + W Q + the yearly green spend.
 * They are at one supplier's price, so a plant with price breaks goes through `plantAt` first.
 */
export class CostRates {
  /** c, per unit sold. */
  readonly perUnit: number;
  /** F, per lot, before green investment. */
  readonly perLot: number;
  /** σ3 where green is charged once a cycle, or else 0. */
  readonly greenPerLot: number;
  /** σ3 where green is charged once a year, or else 0. */
  readonly greenPerYear: number;
  /** B, the slope of W by demand. */
  readonly holdingSlope: number;
  private readonly idleHolding: number;
  private readonly nonstopDemand: number;
  private readonly otherHolding: number;
  private readonly otherSlope: number;

  constructor(plant: Plant, penalty = NO_PENALTY) {
    const { outsourcedShare: bought, defectRate } = plant;
    const made = 1 - bought;
    const { carbon, carbonPrice } = plant;
    const tariff = moneyTariff(plant);
    const emitted = carbon ? carbonUsage(plant) : NO_PENALTY;
    const heldCarbon = carbon ? carbonPrice * carbon.perUnitHeld : 0;
    const holding = tariff.perUnitHeld + heldCarbon;
    const reworkHolding = tariff.perUnitQueued + heldCarbon;
    const meanSquare = defectRate ** 2 + plant.defectSpread ** 2;

    this.perUnit = perUnitSold(plant, tariff) + carbonPrice * emitted.perUnit + penalty.perUnit;
    const perLot = perSetup(plant, tariff) + perOrder(plant, tariff);
    // A penalty that cancels a cost may round to just below 0.
    this.perLot = Math.max(0, perLot + carbonPrice * emitted.perLot + penalty.perLot);
    const greenCost = plant.greenCostScale * (1 + penalty.green);
    this.greenPerLot = plant.greenPerYear ? 0 : greenCost;
    this.greenPerYear = plant.greenPerYear ? greenCost : 0;
    this.idleHolding = holding / 2;
    this.nonstopDemand = plant.productionRate / (made * (1 + bought));
    const reworkSlope =
      (((reworkHolding - holding) * meanSquare * made) / 2 - holding * bought * defectRate) * (made / plant.reworkRate);
    this.otherHolding = Math.max(penalty.holding, -this.idleHolding);
    this.otherSlope = reworkSlope + penalty.holdingSlope;
    this.holdingSlope = this.otherSlope - this.idleHolding / this.nonstopDemand;
  }

  /** W = (h + he)/2 + B D, per unit of lot a year. This form is exactly 0 for a flawless line that never stops. */
  holding(demand: number): number {
    return this.idleHolding * (1 - demand / this.nonstopDemand) + this.otherSlope * demand + this.otherHolding;
  }

  /** A: F, and the green spend if it falls once a cycle. */
  lotCharge(green: number): number {
    return this.perLot + (this.greenPerLot * green * green) / 2;
  }

  yearlyGreen(green: number): number {
    return greenSpend({ greenCostScale: this.greenPerYear }, green);
  }

  /** √(D A/W), the best lot where nothing limits it. It is 0 without a lot charge and Infinity without holding cost. */
  freeLot(demand: number, green: number): number {
    const charges = demand * this.lotCharge(green);
    if (charges === 0) return 0;
    const holding = this.holding(demand);
    return holding > 0 ? Math.sqrt(charges / holding) : Infinity;
  }

  /** The total cost a year (4.18). A lot of 0 or Infinity stands for the limit that `freeLot` means by it. */
  yearly(demand: number, green: number, lot: number): number {
    const finite = lot > 0 && lot < Infinity;
    const ofLot = finite ? (demand * this.lotCharge(green)) / lot + lot * this.holding(demand) : 0;
    return this.perUnit * demand + ofLot + this.yearlyGreen(green);
  }

  /** What one more unit of demand adds to the cost a year, with the lot held. */
  marginal(green: number, lot: number): number {
    const charge = lot === 0 ? 0 : this.lotCharge(green) / lot;
    return this.perUnit + charge + (this.holdingSlope === 0 ? 0 : lot * this.holdingSlope);
  }

  /** What one more green level adds to the cost a year, with demand and the lot held. */
  marginalGreen(demand: number, green: number, lot: number): number {
    // As gc and a free lot fall to 0 together, gc D/Q keeps a finite limit.
    const perLot =
      lot === 0
        ? Math.sqrt(2 * this.greenPerLot * demand * this.holding(demand))
        : (this.greenPerLot * green * demand) / lot;
    return perLot + this.greenPerYear * green;
  }
}

/** A plan with what it comes to in a year. */
export interface Valued extends Plan {
  demand: number;
  cost: number;
  /** TEP. */
  profit: number;
}

/** Holds wherever the formula is defined, also for a plan that cannot be run. The lot pays its own price tier. */
export function valuePlan(
  plant: Plant,
  { lot, price, green }: Plan,
  rates = new CostRates(plantAt({ plant }, lot)),
): Valued {
  const demand = demandAt(plant, price, green);
  const cost = rates.yearly(demand, green, lot);
  return { lot, price, green, demand, cost, profit: price * demand - cost };
}
