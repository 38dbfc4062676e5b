import type { Problem } from "../model/problem";
import type { InputName, Inputs } from "./catalogue";
import type { CellPlace } from "./inputError";

/** A cell as Excel hands it to a formula. An object is an error or a formatted number. */
export type Cell = string | number | boolean | null | undefined | { type?: string; basicValue?: unknown };
export type Grid = readonly (readonly Cell[])[];

export interface ReadOptions {
  /** Names a cell in messages, such as "Costs!B7". Without it, messages give a row and a column. */
  address?: (place: CellPlace) => string;
  /** A table with more products than this is refused before any is read. */
  maxProducts?: number;
  /** Blanks are known to arrive as blanks, as they do in the pane and from a file, so that a 0 is a 0. */
  trueBlanks?: boolean;
}

/** One product's checked inputs. */
export interface Product {
  inputs: Inputs;
  problem: Problem;
  /** Doubts about the inputs that do not stop a solve, in plain words. */
  warnings: string[];
}

/** Where an input was found, and under which label. */
export interface Source {
  label: string;
  place: CellPlace;
}

/** A number that the reader passed over. In a table, one entry stands for its whole column. */
export interface Ignored extends Source {
  value: number | string;
}

/** What a list of ranges and name-value pairs holds. Headers are read once, and each product on demand. */
export interface Reading {
  /** Whether answers come a row per product. Where this is false, `count` is 1. */
  isTable: boolean;
  count: number;
  ignored: Ignored[];
  /** The product's name as the user wrote it, or "Product 3" where there is none. */
  name(index: number): string;
  /** Throws an InputError, with its cell, where this product's inputs are bad. The others are unaffected. */
  product(index: number): Product;
  sources(index: number): Partial<Record<InputName, Source>>;
}
