import { type Inputs, type NumberName, OTHER_FORM } from "./catalogue";

/** A copy of the inputs with one of them set, and its other form, if it has one, cleared. */
export function withInput(inputs: Inputs, name: NumberName, value: number): Inputs {
  const copy = { ...inputs };
  copy[name] = value;
  const otherForm = OTHER_FORM[name];
  if (otherForm !== undefined) copy[otherForm] = undefined;
  return copy;
}
