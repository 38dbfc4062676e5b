import { type Inputs, type NumberName, OTHER_FORM } from "./catalogue";
import { completed, greenFromPilot, supplierTerms } from "./completed";
import { isNeverMade, keepsTodaysDemand } from "./kinds";

const NO_PILOT: Inputs = { "green pilot spend": undefined, "green pilot demand": undefined };
const NO_ELASTICITY: Inputs = { elasticity: undefined, "current demand": undefined };

/**
 * What else must change for this input to be set. An elasticity would overwrite a new smax, so it is replaced by the
 * curve that it draws. The same goes for any input that works out the one being set.
 */
function roomFor(inputs: Inputs, name: NumberName): Inputs | undefined {
  switch (name) {
    case "sigma1":
    case "smin":
    case "smax": {
      if (inputs.elasticity === undefined) return undefined;
      const { sigma1, smin, smax, "price change max": change } = completed(inputs);
      return { ...NO_ELASTICITY, sigma1, smin, smax, "price change max": change, "green level seen": undefined };
    }
    case "sigma2":
    case "sigma3": {
      const green = greenFromPilot(inputs);
      return green && { ...NO_PILOT, ...green };
    }
    case "fixed demand":
      if (keepsTodaysDemand(inputs)) return { ...NO_ELASTICITY, "fixed price": completed(inputs)["fixed price"] };
      return { ...NO_ELASTICITY, ...NO_PILOT, ...greenFromPilot(inputs) };
    case "pi":
      return isNeverMade(inputs) ? supplierTerms(inputs) : undefined;
    case "current green":
      return { "current green spend": undefined };
    case "current green spend":
      return { "current green": undefined };
    default:
      return undefined;
  }
}

/**
 * A copy of the inputs with one of them set, and its other form, if it has one, cleared. Setting smax on a curve from
 * an elasticity keeps the rest of that curve.
 */
export function withInput(inputs: Inputs, name: NumberName, value: number): Inputs {
  const copy = { ...inputs };
  const room = roomFor(inputs, name);
  if (room) Object.assign(copy, room);
  copy[name] = value;
  const otherForm = OTHER_FORM[name];
  if (otherForm !== undefined) copy[otherForm] = undefined;
  return copy;
}
