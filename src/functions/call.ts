import { messageOf, NoAnswer, soundProduct } from "../analysis/failure";
import { MAX_FORMULA_PRODUCTS } from "../analysis/tableSizes";
import { breaksOf } from "../inputs/catalogue/unitPrices";
import { InputError } from "../inputs/faults/inputError";
import { readInputs } from "../inputs/read";
import type { Grid, Product, Reading, ReadOptions } from "../inputs/reading";
import { figure } from "../model/figure";
import { spill, type Spill, type Table } from "../report/kit";
import { fitted } from "./cellError";

export const FORMULA_READING: ReadOptions = { maxProducts: MAX_FORMULA_PRODUCTS };

/** Excel restarts an add-in that computes for five seconds without a pause, so one formula solves no more than this. */
const MAX_SOLVES = 100_000;
/** The paper's method scans for its roots, which takes as long as this many solves. */
const PAPER_SOLVES = 5;

/** Runs a function's body. Only #VALUE! and #N/A carry a message, so every failure becomes one of the two. */
export function guarded<Result>(body: () => Result): Result {
  try {
    return body();
  } catch (error) {
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    throw new CustomFunctions.Error(error instanceof NoAnswer ? notAvailable : invalidValue, fitted(messageOf(error)));
  }
}

/** How many plain solves one plan takes: the lots either side of the best for a multiple, and one for each break. */
function effortOf(reading: Reading, index: number): number {
  const product = soundProduct(reading, index);
  if (!product) return 1;
  const { method, lotMultiple } = product.problem;
  return method === "paper" ? PAPER_SOLVES : (lotMultiple ? 3 : 1) + breaksOf(product.inputs).length;
}

export const gridsOf = (items: Grid[] | null): Grid[] => (items ?? []).map((item) => item ?? [[null]]);

/** Reads the repeating argument, and refuses at once what would take too many solves. */
export function read(items: Grid[] | null, plansEach = 1): Reading {
  const reading = readInputs(gridsOf(items), FORMULA_READING);
  let solves = reading.count * plansEach;
  if (plansEach > 1 && solves <= MAX_SOLVES) {
    solves = indexes(reading).reduce((sum, index) => sum + plansEach * effortOf(reading, index), 0);
  }
  if (solves > MAX_SOLVES) {
    const cure = `Give fewer ${reading.isTable ? "products" : "values"}, or use the Greenlot pane.`;
    throw new InputError(
      `${cure} This takes about ${figure(solves)} solves, and one formula may take ${figure(MAX_SOLVES)}.`,
    );
  }
  return reading;
}

/** One product's result, or for a row of a table its failure in words. */
function orMessage<Result>(step: () => Result): Result | string {
  try {
    return step();
  } catch (error) {
    if (error instanceof InputError || error instanceof NoAnswer) return error.message;
    throw error;
  }
}

export const indexes = ({ count }: { count: number }): number[] => Array.from({ length: count }, (_, index) => index);

/** A number for one product, and for a table a column of them. */
export function numberPerRow(reading: Pick<Reading, "isTable" | "count">, of: (index: number) => number): Spill {
  const finite = (index: number): number => {
    const value = of(index);
    if (!Number.isFinite(value))
      throw new NoAnswer("The result is too large for a number. Check the size of the inputs.");
    return value;
  };
  return reading.isTable ? indexes(reading).map((index) => [orMessage(() => finite(index))]) : [[finite(0)]];
}

export const numberPerProduct = (reading: Reading, of: (product: Product) => number): Spill =>
  numberPerRow(reading, (index) => of(reading.product(index)));

/** A block for one product. For a table the blocks are stacked under one header, with the product's name in front. */
export function blockPerProduct(reading: Reading, of: (product: Product, index: number) => Table): Spill {
  if (!reading.isTable) return spill(of(reading.product(0), 0));
  const blocks = indexes(reading).map((index) => orMessage(() => of(reading.product(index), index)));
  const columns = blocks.find((block) => typeof block !== "string")?.columns ?? [{ heading: "Note" }];
  const rows = blocks.flatMap((block, index) =>
    (typeof block === "string" ? [[block]] : block.rows).map((row) => [reading.name(index), ...row]),
  );
  return spill({ columns: [{ heading: "Product" }, ...columns], rows });
}
