/** One product's line, costs and market. Time is in years, and money is in any one currency. */
export interface Plant {
  /** K, per setup. */
  setupCost: number;
  /** Ke, per setup. */
  setupEnergyCost: number;
  /** C = τ1 + τ2/P + τ3 P, per unit made. */
  unitCost: number;
  /** h, per unit a year. */
  holdingCost: number;
  /** he, per unit a year. */
  holdingEnergyCost: number;
  /** MR, per unit reworked. */
  reworkCost: number;
  /** MeR, per unit reworked. */
  reworkEnergyCost: number;
  /** hr, per unit a year. */
  reworkHoldingCost: number;
  /** her, per unit a year. */
  reworkHoldingEnergyCost: number;
  /** P, units a year. Infinity where nothing is made and no rate is given. */
  productionRate: number;
  /** R1, units a year. Infinity where nothing is reworked and no rate is given. */
  reworkRate: number;
  /** ζ = E[x], the mean share of made units that are defective. */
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
  /** σ1, units a year. */
  priceDemandScale: number;
  /** smin, the price towards which demand grows without end. */
  lowPrice: number;
  /** smax, the price at which price-driven demand is zero. */
  zeroDemandPrice: number;
  /** σ2, units a year per green level. */
  greenDemandScale: number;
  /** σ3: level gc costs σ3 gc²/2. */
  greenCostScale: number;
  /** Whether that cost falls once a year, rather than once a cycle as in the paper. */
  greenPerYear: boolean;
  /** Constant demand in units a year. Where it is given, σ1, σ2, smin and smax have no effect. */
  fixedDemand: number | undefined;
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
