import { NoAnswer } from "../analysis/failure";
import { InputError } from "../inputs/faults/inputError";

/** Each kind of failure with its exit code. Scripts rely on both, so neither ever changes. */
export const EXIT_CODES = {
  internal: 1,
  usage: 2,
  file: 3,
  "bad input": 4,
  "no plan": 5,
  incomplete: 6,
} as const;
export type FailureKind = keyof typeof EXIT_CODES;

/** Why a command stopped. The message gives the cause and the cure. */
export class Failure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
    this.name = "Failure";
  }
}

export function refuseUsage(message: string): never {
  throw new Failure("usage", message);
}

export function refuseFile(message: string): never {
  throw new Failure("file", message);
}

// Cures that several messages end with.
export const SAVE_AS_READABLE = "Save the inputs as .xlsx or CSV.";
export const SAVE_APART = "Save the inputs in a file of their own.";

export const messageOf = (error: unknown): string => String((error as Error | undefined)?.message ?? error);

export function toFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof InputError) return new Failure("bad input", error.message);
  if (error instanceof NoAnswer) return new Failure("no plan", error.message);
  return new Failure("internal", `Greenlot met a fault of its own. Please report it: ${messageOf(error)}`);
}
