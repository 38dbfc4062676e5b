import { CATALOGUE, describe, INPUT_NAMES, type Inputs } from "./catalogue";
import { InputError } from "./inputError";

/** Throws an InputError where an input that is always needed is missing. */
export function checkInputs(inputs: Inputs): void {
  for (const name of INPUT_NAMES) {
    if (CATALOGUE[name].needed === "always" && inputs[name] === undefined) {
      throw new InputError(`${describe(name)} is missing. Add it to the inputs.`, name);
    }
  }
}
