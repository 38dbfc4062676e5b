import { OTHER_FORM, type InputName } from "../../inputs/catalogue/catalogue";
import { correctionOf, type Correction, type Use } from "../../inputs/corrections";

// What each control of the mapping screen does to the stored corrections.

const isTyped = ({ value }: Correction): boolean => typeof value === "number" || !value.startsWith("[");

const isAbout = ({ value }: Correction, reference: string): boolean =>
  value === reference || String(value).startsWith(`${reference} `);

/** A correction that is changed keeps its place, so that changing it back gives the same fingerprint again. */
function put(
  corrections: readonly Correction[],
  correction: Correction,
  replaces: (old: Correction) => boolean,
): Correction[] {
  return corrections.some(replaces)
    ? corrections.map((old) => (replaces(old) ? correction : old))
    : [...corrections, correction];
}

/** The figures that were typed in the pane, by input. */
export function typedIn(corrections: readonly Correction[]): Map<InputName, Correction["value"]> {
  return new Map(corrections.filter(isTyped).map(({ name, value }) => [name as InputName, value]));
}

export function forget(corrections: readonly Correction[], reference: string): Correction[] {
  return corrections.filter((correction) => !isAbout(correction, reference));
}

/**
 * Takes a column or label for something. Whatever the user took for it before gives way: a typed figure or a heading
 * that has gone is dropped, and another of the `present` columns is no longer used.
 */
export function takeFor(
  corrections: readonly Correction[],
  present: readonly string[],
  { reference, use, unit }: { reference: string; use: Use; unit?: string },
): Correction[] {
  const others = corrections.flatMap((other) => {
    if (isAbout(other, reference)) return other.name === use ? [other] : [];
    if (isTyped(other) && other.name === OTHER_FORM[use as InputName]) return [];
    if (other.name !== use || use === "ignore") return [other];
    const column = present.find((each) => isAbout(other, each));
    return column === undefined ? [] : [correctionOf(column, "ignore")];
  });
  return put(others, correctionOf(reference, use, unit), (old) => isAbout(old, reference));
}

/** Gives all products one figure, or with `undefined` takes it away. */
export function typeFor(
  corrections: readonly Correction[],
  name: InputName,
  value: Correction["value"] | undefined,
): Correction[] {
  const isOld = (other: Correction): boolean => other.name === name && isTyped(other);
  return value === undefined ? corrections.filter((other) => !isOld(other)) : put(corrections, { name, value }, isOld);
}
