import type { Progress } from "../dated/together/host";
import { InputError } from "../inputs/faults/inputError";
import { quote } from "../inputs/faults/wording";
import { checkIsObject } from "./checked";

/** All but `together` are about the search for a plan together. Plans made alone are exact, and are never cut short. */
export interface DatedOptions {
  /** One plan that keeps what the products share. By default each is planned alone. */
  together?: boolean;
  /** The time limit. It is 30 unless given. */
  seconds?: number;
  /** Aborting it ends the search, and the call resolves with the best plan so far. */
  signal?: AbortSignal;
  /** Called as the search starts, and whenever the cost or the gap improves. */
  onProgress?: (progress: Progress) => void;
}

export function checkDatedOptions(options: DatedOptions): void {
  checkIsObject(options, "The options", "{ together: true }");
  const { together = false, seconds, signal, onProgress, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw new InputError(
      `${quote(unknown)} is not an option. The options are together, seconds, signal and onProgress.`,
    );
  if (typeof together !== "boolean") throw new InputError("The option together must be true or false.");
  if (seconds !== undefined && !(Number.isFinite(seconds) && seconds > 0))
    throw new InputError("The option seconds must be a number above 0, such as 30.");
  if (signal !== undefined && typeof signal?.aborted !== "boolean")
    throw new InputError("The option signal must be an AbortSignal, such as new AbortController().signal.");
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw new InputError("The option onProgress must be a function.");
}
