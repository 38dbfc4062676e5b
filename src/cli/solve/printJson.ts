import type { InputName } from "../../inputs/catalogue/catalogue";
import type { Doubt } from "../../inputs/verify/doubt";
import type { StreamedResult } from "../../library/datedResult";
import type { JointTotals } from "../../library/jointResult";
import type { ProductResult } from "../../library/result";
import type { FailureKind } from "../failure";
import { spellControls } from "../terminal";
import { settingText } from "./doubtLines";

/** These keys are a promise to scripts: add to them, but never rename or remove one. */
export interface JsonReport {
  error: { kind: FailureKind; message: string; input: InputName | null; cell: string | null } | null;
  /** Of several sheets, the first. */
  source: { file: string; sheet: string | null; range: string } | null;
  /** The workbook that was written. */
  out: string | null;
  notes: string[];
  ignored: { label: string; value: number | string; cell: string }[];
  products: ProductResult[];
  joint: JointTotals | null;
  doubts: JsonDoubt[];
  dated: StreamedResult | null;
}

export interface JsonDoubt {
  message: string;
  cell: string | null;
  /** The pairs of all its cures, each as --set takes it. They are alternatives, and `cures` says which go together. */
  corrections: string[];
  cures: { label: string; corrections: string[] }[];
}

export function jsonDoubt({ seen, cell, cures }: Doubt): JsonDoubt {
  const grouped = cures.map(({ label, corrections }) => ({ label, corrections: corrections.map(settingText) }));
  const corrections = [...new Set(grouped.flatMap((cure) => cure.corrections))];
  return { message: seen, cell: cell ?? null, corrections, cures: grouped };
}

const json = (value: unknown): string => spellControls(JSON.stringify(value));

/** The keys whose lists have a line for each entry, since they may be too long to hold as one text. */
const LISTS = new Set(["products", "slots", "orders", "budget", "limits", "shortages", "purchaseOrders"]);
/** The keys whose objects hold such lists. */
const OPENED = new Set(["dated", "together"]);

function* listLines(entries: Iterable<unknown>, indent: string): Generator<string> {
  let previous: string | undefined;
  for (const entry of entries) {
    if (previous !== undefined) yield `${previous},`;
    previous = indent + json(entry);
  }
  if (previous !== undefined) yield previous;
}

function* keyLines(object: object, indent: string): Generator<string> {
  const entries = Object.entries(object);
  for (const [index, [key, value]] of entries.entries()) {
    const [start, comma] = [`${indent}"${key}": `, index < entries.length - 1 ? "," : ""];
    if (LISTS.has(key)) {
      yield `${start}[`;
      yield* listLines(value, `${indent}  `);
      yield `${indent}]${comma}`;
    } else if (OPENED.has(key) && value !== null) {
      yield `${start}{`;
      yield* keyLines(value, `${indent}  `);
      yield `${indent}}${comma}`;
    } else yield start + json(value) + comma;
  }
}

/** One JSON object, with a line for each product and each order. */
export function* jsonLines(report: JsonReport): Generator<string> {
  yield "{";
  yield* keyLines(report, "  ");
  yield "}";
}
