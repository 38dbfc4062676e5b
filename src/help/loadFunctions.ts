import { readFileSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import type { Spill } from "../report/kit/table";

export type Implementations = Record<string, (...args: unknown[]) => Spill>;

/** As much of Excel's `CustomFunctions` as the functions use. */
export function customFunctionsGlobal(associated: Implementations = {}): object {
  class CellError extends Error {
    constructor(
      readonly code: string,
      message: string,
    ) {
      super(message);
    }
  }
  return {
    associate: (id: string, implementation: Implementations[string]) => (associated[id] = implementation),
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  };
}

/** Runs a built functions.js with no other global, and gives what it associates with each id. */
export function loadFunctions(site: string): Implementations {
  const associated: Implementations = {};
  // Reading a global is slow in such a context, so those that the solver reads are made local.
  const locals = "const { Array, Infinity, Math, NaN, Number, Object } = globalThis;";
  const source = readFileSync(path.join(site, "functions.js"), "utf8");
  runInNewContext(`{ ${locals}\n${source}\n}`, { CustomFunctions: customFunctionsGlobal(associated) });
  return associated;
}
