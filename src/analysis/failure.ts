// The two ways in which a question can fail: its inputs are bad, or they are sound and it has no answer.
import { InputError, type CellPlace } from "../inputs/faults/inputError";
import type { Product, Reading } from "../inputs/reading";

export interface BadInput {
  status: "bad input";
  message: string;
  place?: CellPlace;
}

/** Runs a step that may meet bad input, and gives the fault as a value. */
export function orBadInput<T>(step: () => T): T | BadInput {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { status: "bad input", message: error.message, place: error.place };
  }
}

/** Undefined where the product's inputs are bad. */
export function soundProduct(reading: Reading, index: number): Product | undefined {
  const product = orBadInput(() => reading.product(index));
  return "problem" in product ? product : undefined;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The inputs are sound, but the question has no answer. The message says why, and what to do. */
export class NoAnswer extends Error {
  constructor(
    message: string,
    /** The inputs to look at, by name. */
    readonly inputs: string[] = [],
  ) {
    super(message);
    this.name = "NoAnswer";
  }
}
