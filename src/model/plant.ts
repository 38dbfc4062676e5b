import type { Tariff } from "./tariff";

/** From this many units bought in one order, all of them cost this price. */
export interface PriceBreak {
  /** The input that gave the quantity. */
  name: `break ${1 | 2 | 3 | 4 | 5} quantity`;
  quantity: number;
  price: number;
}

/** Whether all of each lot is made, all is bought, or it is split between the two. */
export type Supply = "made" | "bought" | "split";

/** Demand follows a curve, which is given or is drawn from an elasticity, or else it is fixed, in units a year. */
type Demand =
  { demandKind: "curve" | "elasticity"; fixedDemand: undefined } | { demandKind: "fixed"; fixedDemand: number };
export type DemandKind = Demand["demandKind"];

/** One product's line, costs and market. Time is in years, and money is in any one currency. */
export type Plant = PlantFigures & Demand;

interface PlantFigures {
  supply: Supply;
  /** Whether the product could be made, even if all of it is bought for now. */
  hasLine: boolean;
  /**
   * The costs that are charged just as they are given, summed by what they are charged on: `perSetup` is K + Ke. Four
   * others are worked out from several inputs, and stand below: C, h, Aπ and Nπ. `moneyTariff` adds them in.
   */
  costs: Tariff;
  /** The part of `costs` that is energy. */
  energy: Tariff;
  /** C = τ1 + τ2/P + τ3 P, per unit made. */
  unitCost: number;
  /** False where the unit cost was left out. It is then 0, and stock has no known value. */
  hasUnitCost: boolean;
  /** h, per unit a year. */
  holdingCost: number;
  /** The share that h was worked out from, if it was: of C, or of the supplier's price where all is bought. */
  holdingRate: number | undefined;
  /** P (1 − s), units kept a year. Infinity where nothing is made and no rate is given. */
  productionRate: number;
  /** R1, units a year. Infinity where nothing is reworked and no rate is given. */
  reworkRate: number;
  /** s, the share of the units started that is thrown away. */
  scrapRate: number;
  /** ζ = E[x], the mean share of the units kept that are defective. */
  defectRate: number;
  /** Standard deviation of that share. */
  defectSpread: number;
  /** The share that the no-shortage condition plans for: `x max`, or else ζ. */
  worstDefectRate: number;
  /** π, the share of each lot that is bought in. */
  outsourcedShare: number;
  /** Aπ, per order: the supplier's quote, or (1 + α1)(K + Ke). */
  supplierOrderCost: number;
  /** Nπ, per unit: the supplier's quote, or (1 + α2) C. */
  supplierUnitPrice: number;
  /** Lower prices for larger orders, by rising quantity. Empty where nothing is bought. See `plantAt`. */
  breaks: readonly PriceBreak[];
  /** Emissions, in any one unit, or undefined. A unit emits the same in the rework queue as in stock. */
  carbon: Tariff | undefined;
  /** Money for each unit of emissions. */
  carbonPrice: number;
  /** σ1, units a year. It has no effect on a fixed demand, and nor have smin, smax and σ2. */
  priceDemandScale: number;
  /** smin, the price towards which demand grows without end. It may be negative, though a price never is. */
  lowPrice: number;
  /** smax, the price at which price-driven demand is zero. */
  zeroDemandPrice: number;
  /** σ2, units a year per green level. */
  greenDemandScale: number;
  /** σ3: level gc costs σ3 gc²/2. */
  greenCostScale: number;
  /** Whether that cost falls once a year, rather than once a cycle as in the paper. */
  greenPerYear: boolean;
}

/** The three decisions. */
export interface Plan {
  /** Q, units. */
  lot: number;
  /** p, per unit. */
  price: number;
  /** gc, a level and not money. */
  green: number;
}
