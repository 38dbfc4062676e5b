import { assemble, type Slots, slotsOf } from "./assemble";
import { describe, type InputName, type Inputs, OTHER_FORM } from "./catalogue";
import { fieldsOf } from "./fields";
import { type CellPlace, InputError } from "./inputError";
import { findInputs } from "./items";
import type { Search } from "./layout";
import { productsOf } from "./products";
import type { Grid, Product, Reading, ReadOptions, Source } from "./reading";
import { checkSuspects, looksLike, type Suspect, suspectsAmong } from "./suspects";
import { toProblem } from "./toProblem";
import { fieldsFor, nameAndCell, placeOf, readInput, type ValueContext, valueContext } from "./values";
import { currencyWarnings, warningsAbout } from "./warnings";

function startSearch(items: readonly Grid[], options: ReadOptions): Search {
  const severalItems = items.length > 1;
  const rowAndColumn = ({ item, row, column }: CellPlace): string =>
    `row ${row + 1}, column ${column + 1}${severalItems ? ` of range ${item + 1}` : ""}`;
  return {
    layout: { blocks: [], strays: [], warnings: [] },
    zeroMayBeBlank: !options.trueBlanks,
    severalItems,
    maxProducts: options.maxProducts ?? Infinity,
    address: options.address ?? rowAndColumn,
  };
}

/** A fault that `checkInputs` found, reworded to name its cell. */
function withCell(error: InputError, slots: Slots, product: number, context: ValueContext): InputError | undefined {
  const name = error.input as InputName;
  const slot = slots.get(name) ?? slots.get(OTHER_FORM[name] as InputName);
  const fields = fieldsFor(slot?.fields ?? [], product);
  if (fields.length === 0) return undefined;
  const { field, state } = readInput(fields, product, context);
  const rest = error.message.slice(describe(name).length);
  const found =
    state === "none" ? "is none" : state === "blank" && !context.zeroMayBeBlank ? "is blank" : "is blank or 0";
  const fault =
    state === "value" ? rest : rest.replace("is missing", found).replace("Add it to the inputs", "Enter a number");
  return new InputError(nameAndCell(field, product, context) + fault, field.name, placeOf(field, product));
}

/** A missing input, reworded to point at an ignored label that looks like it. */
function withLookAlike(error: InputError, suspects: readonly Suspect[], search: Search): InputError {
  const name = error.input as InputName;
  const suspect = suspects.find(({ names }) => names.some((each) => each === name || each === OTHER_FORM[name]));
  if (suspect === undefined) return error;
  const message = `${looksLike(suspect, name, search)}, which is missing. Label it ${name}, or add ${name} to the inputs.`;
  return new InputError(message, name, suspect.stray.place);
}

function sourcesOf(slots: Slots, product: number, context: ValueContext): Partial<Record<InputName, Source>> {
  const sources: Partial<Record<InputName, Source>> = {};
  let inputs: Inputs | undefined;
  try {
    inputs = assemble(slots, product, context).inputs;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  for (const [name, slot] of slots) {
    const fields = fieldsFor(slot.fields, product);
    if (fields.length === 0 || (inputs && inputs[name] === undefined)) continue;
    const field = inputs ? readInput(fields, product, context).field : fields[0];
    sources[name] = { label: field.label, place: placeOf(field, product) };
  }
  return sources;
}

/**
 * Reads labelled ranges, tables and name-value pairs, with later items overriding earlier ones. It finds where each
 * input is once, and throws an InputError for a fault in the layout. Values are read when a product is asked for.
 */
export function readInputs(items: readonly Grid[], options: ReadOptions = {}): Reading {
  const search = startSearch(items, options);
  const { blocks, strays, warnings } = search.layout;
  findInputs(items, search);
  if (blocks.length === 0) {
    throw new InputError(
      "No inputs were found. Select cells that hold labels such as Setup cost or K, with their values.",
    );
  }
  const { isTable, count, name, positionsOf } = productsOf(search);
  const fields = fieldsOf(search, positionsOf);
  const lookAlikes = suspectsAmong(strays);
  checkSuspects(lookAlikes, fields, search);
  warnings.push(...currencyWarnings(blocks));
  const slots = slotsOf(fields);
  const context = valueContext(fields, search);

  const product = (index: number): Product => {
    const { inputs, warnings: own } = assemble(slots, index, context);
    try {
      return { inputs, problem: toProblem(inputs), warnings: [...warningsAbout(inputs), ...own, ...warnings] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw withCell(error, slots, index, context) ?? withLookAlike(error, lookAlikes, search);
    }
  };
  const ignored = strays.map(({ label, value, place }) => ({ label: label.trim(), value, place }));
  return { isTable, count, ignored, name, product, sources: (index) => sourcesOf(slots, index, context) };
}
