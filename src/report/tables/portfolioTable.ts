import type { SolvedTable } from "../../analysis/portfolio";
import { each, type Work } from "../../analysis/work";
import { CATALOGUE, INPUT_NAMES, type InputName } from "../../inputs/catalogue/catalogue";
import type { Table, Value } from "../kit";
import { NEEDS_PRICE } from "./planResults";
import { columnOf, PRODUCT_COLUMNS, type ProductColumn } from "./productTables";

/** A table of products, solved. */
export interface Portfolio extends SolvedTable<Value[]> {
  /** Warnings about the inputs that hold for every product. They are given once, and not in each row's note. */
  commonWarnings: string[];
}

export function portfolioOf(solved: SolvedTable<Value[]>, commonWarnings: string[]): Portfolio {
  const note = columnOf("note");
  // A note is its warnings joined by semicolons, and a warning may hold one itself.
  for (const warning of commonWarnings)
    for (const row of solved.rows) row[note] &&= `; ${row[note]}`.replace(`; ${warning}`, "").slice(2) || null;
  return { ...solved, commonWarnings };
}

/** The sum of a column, or undefined where it holds no number. */
export function totalOf({ rows }: Portfolio, name: ProductColumn): number | undefined {
  const column = columnOf(name);
  let total: number | undefined;
  for (const row of rows) {
    const value = row[column];
    if (typeof value === "number") total = (total ?? 0) + value;
  }
  return total;
}

/** A product's input, its default, or the word none. Null where the product's inputs could not be read. */
export function inputIn({ inputs, readable }: Portfolio, name: InputName, index: number): Value {
  return readable[index] ? (inputs.get(name)?.[index] ?? CATALOGUE[name].fallback ?? "none") : null;
}

/** The inputs that differ between products, and the first product whose inputs could be read, or −1. */
export function* varyingInputs({ inputs, readable }: Portfolio): Work<{ varying: InputName[]; first: number }> {
  const first = readable.indexOf(true);
  const differs = yield* each(INPUT_NAMES.length, (i) => {
    const column = inputs.get(INPUT_NAMES[i]);
    return column && readable.some((isRead, index) => isRead && column[index] !== column[first]);
  });
  return { varying: INPUT_NAMES.filter((_, i) => differs[i]), first };
}

/** A cell of the product table, or null where its figure does not apply to the product. */
const applicable = (value: Value): Value => (value === NEEDS_PRICE ? null : value);

/** These columns, without those in which every product has nothing or 0. */
export function columnsInUse({ rows }: Portfolio, names: readonly ProductColumn[]): ProductColumn[] {
  const columns = names.map(columnOf);
  return names.filter((_, i) => rows.some((row) => applicable(row[columns[i]])));
}

// prettier-ignore
const BRIEF = ["product", "lot", "days", "price", "spend", "profit", "cost", "gain", "reorderPoint", "status", "note"] as const;

/** The columns that a person reads first, without those that apply to no product. */
export function briefProducts(portfolio: Portfolio): Table {
  const shown = columnsInUse(portfolio, BRIEF).map(columnOf);
  return {
    columns: shown.map((column) => PRODUCT_COLUMNS[column]),
    rows: portfolio.rows.map((row) => shown.map((column) => applicable(row[column]))),
  };
}
