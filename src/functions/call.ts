import { NoAnswer, orBadInput } from "../analysis/answer";
import { MAX_FORMULA_PRODUCTS } from "../analysis/portfolio";
import { InputError } from "../inputs/inputError";
import { readInputs } from "../inputs/read";
import type { Grid, Product, Reading } from "../inputs/reading";
import { figure } from "../model/figure";
import { spill, type Spill, type Table } from "../report/table";

/** Excel restarts an add-in that computes for five seconds without a pause, so one formula solves no more than this. */
const MAX_SOLVES = 100_000;
/** The paper's method scans for its roots, which takes some five times as long. */
const MAX_PAPER_SOLVES = 20_000;

/** Runs a function's body. Only #VALUE! and #N/A carry a message, so every failure becomes one of the two. */
export function guarded<Result>(body: () => Result): Result {
  try {
    return body();
  } catch (error) {
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    const message = error instanceof Error ? error.message : String(error);
    throw new CustomFunctions.Error(error instanceof NoAnswer ? notAvailable : invalidValue, message);
  }
}

function usesPaper(reading: Reading): boolean {
  const first = orBadInput(() => reading.product(0));
  return "problem" in first && first.problem.method === "paper";
}

/** Reads the repeating argument, and refuses at once what would take too many solves. */
export function read(items: Grid[] | null, solvesEach = 1): Reading {
  const reading = readInputs(
    (items ?? []).map((item) => item ?? [[null]]),
    { maxProducts: MAX_FORMULA_PRODUCTS },
  );
  const solves = reading.count * solvesEach;
  const most = solvesEach > 1 && usesPaper(reading) ? MAX_PAPER_SOLVES : MAX_SOLVES;
  if (solves > most) {
    const asked = `This takes about ${figure(solves)} solves, and one formula may take ${figure(most)}.`;
    throw new InputError(
      `${asked} Give it fewer ${reading.isTable ? "products" : "values"}, or use the Greenlot pane.`,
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
export function numberPerProduct(reading: Pick<Reading, "isTable" | "count">, of: (index: number) => number): Spill {
  const finite = (index: number): number => {
    const value = of(index);
    if (!Number.isFinite(value))
      throw new NoAnswer("The result is too large for a number. Check the size of the inputs.");
    return value;
  };
  return reading.isTable ? indexes(reading).map((index) => [orMessage(() => finite(index))]) : [[finite(0)]];
}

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
