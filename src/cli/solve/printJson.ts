import type { BadInput } from "../../analysis/answer";
import { studyRow } from "../../analysis/portfolio";
import type { InputName } from "../../inputs/catalogue";
import type { Reading } from "../../inputs/reading";
import { solvedFrom, type Solved, type Unsolved } from "../../library/result";
import type { FailureKind } from "../failure";
import { spellControls } from "../terminal";

// These keys are a promise to scripts: add to them, but never rename or remove one.

type Figure = Exclude<keyof Solved, "status" | "message" | "warnings">;

/** Every product has every key, whether or not it has a plan. */
export type JsonProduct = Record<Figure, number | null> & {
  name: string | null;
  status: (Solved | Unsolved | BadInput)["status"];
  message: string;
  warnings: string[];
};

export interface JsonReport {
  error: { kind: FailureKind; message: string; input: InputName | null; cell: string | null } | null;
  source: { file: string; sheet: string | null; range: string } | null;
  /** The workbook that was written. */
  out: string | null;
  notes: string[];
  ignored: { label: string; value: number | string; cell: string }[];
  products: JsonProduct[];
}

// prettier-ignore
const NO_FIGURES: Record<Figure, null> = {
  lot: null, price: null, green: null, greenSpend: null, profit: null, cost: null, revenue: null, demand: null,
  cycle: null, profitBound: null, gainOverToday: null,
};

export function jsonProducts(reading: Reading): JsonProduct[] {
  return Array.from({ length: reading.count }, (_, index) => {
    const name = reading.isTable ? reading.name(index) : null;
    const row = studyRow(reading, index);
    if ("plan" in row) return { name, ...solvedFrom(row) };
    return { name, status: row.status, ...NO_FIGURES, message: row.message, warnings: [] };
  });
}

const json = (value: unknown): string => spellControls(JSON.stringify(value));

/** One JSON object, with a line for each product. */
export function* jsonLines({ products, ...rest }: JsonReport): Generator<string> {
  yield "{";
  for (const [key, value] of Object.entries(rest)) yield `  "${key}": ${json(value)},`;
  yield '  "products": [';
  for (const [index, product] of products.entries())
    yield `    ${json(product)}${index < products.length - 1 ? "," : ""}`;
  yield "  ]\n}";
}
