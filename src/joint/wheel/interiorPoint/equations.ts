/** Fills a number that is set before it is read. A fraction, so that JavaScript stores it as a float from the start. */
export const UNSET = 0.5;

/**
 * One block of the symmetric Newton (KKT) equations, solved by Gaussian elimination. Each product's unknowns are
 * eliminated first, then each wheel's, and last the totals'. Blocks are small, so the work is linear in the products.
 */
export class Equations {
  /** A row for each unknown, with its right-hand side last. Only the diagonal and what is to its right are used. */
  readonly cells: number[];
  private readonly width: number;

  constructor(readonly size: number) {
    this.width = size + 1;
    this.cells = new Array<number>(size * this.width).fill(0);
  }

  get(row: number, column: number): number {
    return this.cells[row * this.width + column];
  }

  add(row: number, column: number, value: number): void {
    this.cells[row * this.width + column] += value;
  }

  /**
   * Eliminates one unknown from the rows below it. With `least`, its pivot is made positive and at least that large, so
   * that the step is a descent direction even where net cost is not convex. A pivot of Infinity holds the unknown at 0.
   */
  eliminate(row: number, least?: number): void {
    const { cells, width, size } = this;
    const from = row * width;
    if (least !== undefined) cells[from + row] = Math.max(Math.abs(cells[from + row]), least);
    for (let below = row + 1; below < size; below++) {
      const factor = cells[from + below] / cells[from + row];
      if (factor === 0) continue;
      for (let column = below; column < width; column++) cells[below * width + column] -= factor * cells[from + column];
    }
  }

  /** The same for the step of a constraint's dual, after completing its row with the terms from `Constraint`. */
  eliminateDual(row: number, slackPerDual: number, residual: number): void {
    this.add(row, row, -slackPerDual);
    this.add(row, this.size, -residual);
    this.eliminate(row);
  }

  /** Adds what elimination has left of the last `count` rows to the last rows of the next block up. */
  addSchurComplement(count: number, next: Equations): void {
    const shift = next.size - this.size;
    for (let row = this.size - count; row < this.size; row++) {
      for (let column = row; column < this.width; column++)
        next.add(row + shift, column + shift, this.get(row, column));
    }
  }

  /** Fills in the first `count` unknowns, given the others. */
  backSubstitute(count: number, unknowns: number[]): number[] {
    for (let row = count - 1; row >= 0; row--) {
      let rest = this.get(row, this.size);
      for (let column = row + 1; column < this.size; column++) rest -= this.get(row, column) * unknowns[column];
      unknowns[row] = rest / this.get(row, row);
    }
    return unknowns;
  }
}
