import type { Product } from "../reading";
import type { Horizon } from "./horizon";

/** Units that were ordered before the plan. */
export interface Arrival {
  slot: number;
  units: number;
  /** Its due date, where it has one. */
  day?: number;
}

/**
 * One product's checked inputs for a plan by date. Its `inputs` and `problem` are those of its steady plan. Each array has
 * a figure for each period of the horizon.
 */
export interface DatedProduct extends Product {
  /**
   * Absent where demand is one yearly figure. `units` may be 0, or below 0 for returns. `yearly` is the rate that all the
   * given periods come to, those outside the horizon too. With a demand curve, `units` is scaled from that to the curve's.
   */
  demand?: { units: number[]; yearly: number };
  /** Each is absent where it is the same in every period. */
  K?: number[];
  tau1?: number[];
  /** What is on order and arrives within the horizon. */
  arrivals: Arrival[];
}

/** A table, or one product, laid out on one horizon. Cells and the library's arrays both come to this. */
export interface DatedReading {
  horizon: Horizon;
  count: number;
  /** How the periods were taken, in plain words: that blanks are no demand, or that a past year is repeated. */
  notes: string[];
  name(index: number): string;
  /** Throws an InputError, with its cell, where this product's inputs are bad. The others are unaffected. */
  product(index: number): DatedProduct;
}
