import type { Programme } from "../host";

/** Columns with their coefficients. */
export type Terms = [column: number, coefficient: number][];

/** Collects a programme's columns and rows. */
export class Builder {
  offset = 0;
  readonly cost: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  column({ cost = 0, lower = 0, upper = Infinity } = {}): number {
    this.lower.push(lower);
    this.upper.push(upper);
    return this.cost.push(cost) - 1;
  }

  row(lower: number, terms: Terms, upper: number): void {
    for (const [column, coefficient] of terms) {
      if (coefficient === 0) continue;
      this.indices.push(column);
      this.values.push(coefficient);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  dropCosts(): void {
    this.offset = 0;
    this.cost.fill(0);
  }

  /** `money` is the amount that counts as 1 in the objective. */
  programme(money: number): Programme {
    return {
      offset: this.offset / money,
      cost: Float64Array.from(this.cost, (cost) => cost / money),
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
      isWhole: new Int32Array(this.cost.length),
      rowLower: Float64Array.from(this.rowLower),
      rowUpper: Float64Array.from(this.rowUpper),
      starts: Int32Array.from(this.starts),
      indices: Int32Array.from(this.indices),
      values: Float64Array.from(this.values),
    };
  }
}
