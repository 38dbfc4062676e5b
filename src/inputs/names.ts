import { listed } from "../model/figure";
import { describe, type InputName } from "./catalogue";
import { type CellPlace, InputError } from "./inputError";
import { labelOf } from "./labels";
import { resemblanceOf } from "./lookAlikes";
import { unitFault } from "./unitFault";
import { unitOf } from "./units";
import type { Meaning } from "./vocabulary";
import { quote } from "./wording";

const LETTERS = {
  p: `"p" could be Production rate (P), fixed price or current price. Write P, fixed price or current price.`,
  H: `"H" is the peak stock, which is a result. Write h for Holding cost, or stock max for a limit on stock.`,
};

/** Why a label that could be either of two inputs is refused, worded to follow the label. */
export function unclearFault({ name, rival = name }: Meaning): string {
  return `could be ${describe(name)} or ${describe(rival)}. Label it ${name} or ${rival}.`;
}

/** The meaning of a name that stands by itself. An unknown or unclear one is an InputError. */
export function meaningAlone(text: string, place?: CellPlace): Meaning {
  const { meaning } = labelOf(text);
  const fail = (message: string): never => {
    throw new InputError(message, undefined, place);
  };
  if (meaning === undefined) {
    const guesses = resemblanceOf(text).names.slice(0, 3).map(describe);
    const cure =
      guesses.length > 0 ? `Did you mean ${listed(guesses, "or")}?` : "Use a name such as K, h, pi or cycle max.";
    return fail(`${quote(text)} is not the name of an input. ${cure}`);
  }
  if (meaning.letter === "p" || meaning.letter === "H") fail(LETTERS[meaning.letter]);
  if (meaning.by === "unclear") fail(`${quote(text)} ${unclearFault(meaning)}`);
  if (meaning.by === "loose" && meaning.name === "current lot") {
    fail(`${quote(text)} is chosen by the solver. Write current lot, lot min or lot max.`);
  }
  return meaning;
}

/** The input that one name stands for, as in a sweep or a table of risks. Throws an InputError with suggestions. */
export function inputNamed(text: string): InputName {
  const meaning = meaningAlone(text);
  if (meaning.by === "loose" && meaning.name === "fixed demand") {
    throw new InputError(`${quote(text)} could be fixed demand, demand cap or the curve's sigma1. Write one of those.`);
  }
  if (meaning.by === "loose" && meaning.name === "current price") {
    throw new InputError(`${quote(text)} could be fixed price or current price. Write one of those.`);
  }
  const name = meaning.name === "h" && unitOf(text).percent ? "holding rate" : meaning.name;
  const fault = unitFault(name, { labels: [text], notes: [], headings: [] });
  if (fault !== undefined) throw new InputError(`${describe(name)} ${fault}`, name);
  return name;
}
