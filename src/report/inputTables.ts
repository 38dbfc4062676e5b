import { CATALOGUE, describe, INPUT_NAMES, isFraction, type InputName, type Inputs } from "../inputs/catalogue";
import type { CellPlace } from "../inputs/inputError";
import type { Reading } from "../inputs/reading";
import { figures, type Entry, type Table } from "./table";

/** Inputs as they were read, with a way to name their cells where that is known. */
export interface Read {
  reading: Reading;
  address?: (place: CellPlace) => string;
}

/** An input as given, its default, or the word none. */
export function inputEntry(inputs: Inputs, name: InputName): Entry {
  const value = inputs[name] ?? CATALOGUE[name].fallback ?? "none";
  return { key: name, value, format: isFraction(name) ? "exact percent" : "exact" };
}

export function isUsed(inputs: Inputs, name: InputName): boolean {
  return (inputs[name] ?? CATALOGUE[name].fallback) !== undefined;
}

/** Where each input of a product came from: its cell, or else its label. */
export function sourceNamer({ reading, address }: Read, index: number): (name: InputName) => string {
  const sources = reading.sources(index);
  return (name) => {
    const source = sources[name];
    if (source) return address?.(source.place) ?? source.label.trim();
    return CATALOGUE[name].fallback === undefined ? "not given" : "default";
  };
}

/** TEP_INPUTS: every input in the catalogue's order, then each number that was ignored. */
export function inputsTable(read: Read, index: number): Table {
  const { inputs } = read.reading.product(index);
  const sourceOf = sourceNamer(read, index);
  return {
    mixed: true,
    columns: [{ heading: "Name" }, figures("Value"), { heading: "Input" }, { heading: "Unit" }, { heading: "Source" }],
    rows: [
      ...INPUT_NAMES.map((name) => [
        name,
        inputEntry(inputs, name),
        CATALOGUE[name].label,
        CATALOGUE[name].unit,
        sourceOf(name),
      ]),
      ...read.reading.ignored.map(({ label, value }) => [label, value, null, null, "ignored"]),
    ],
  };
}

/** A sheet's copy of some inputs. */
export function inputsCopy(
  read: Read,
  index: number,
  names: InputName[],
  dress = (entry: Entry): Entry => entry,
): Table {
  const { inputs } = read.reading.product(index);
  const sourceOf = sourceNamer(read, index);
  return {
    mixed: true,
    columns: [{ heading: "Input" }, figures("Value", "exact"), { heading: "Unit", span: 2 }, { heading: "From" }],
    rows: names.map((name) => [describe(name), dress(inputEntry(inputs, name)), CATALOGUE[name].unit, sourceOf(name)]),
  };
}

export function ignoredTable({ reading, address }: Read): Table {
  return {
    mixed: true,
    columns: [{ heading: "Label", wrap: true }, figures("Value", "exact"), { heading: "Cell", span: 3 }],
    rows: reading.ignored.map(({ label, value, place }) => [label || "(no label)", value, address?.(place) ?? null]),
  };
}
