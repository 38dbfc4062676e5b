import { CATALOGUE, describe, type InputName, type Inputs, noInputs, TWO_FORMS } from "./catalogue";
import type { Field } from "./fields";
import { InputError } from "./inputError";
import { cellOf, type Given, nameAndCell, placeOf, readInput, refuseCell, type ValueContext } from "./values";
import { show } from "./wording";

/** All the fields of one input, latest item first. */
export interface Slot {
  name: InputName;
  fields: Field[];
  /** Any number but 0 in the first field is the input's value, with nothing more to check. */
  isPlain: boolean;
}
export type Slots = ReadonlyMap<InputName, Slot>;

export function slotsOf(fields: readonly Field[]): Slots {
  const slots = new Map<InputName, Slot>();
  for (const field of [...fields].sort((first, second) => second.frame.item - first.frame.item)) {
    const { name, fault, percent, frame } = field;
    const slot = slots.get(name);
    if (slot === undefined) {
      const isPlain = fault === undefined && !percent && typeof CATALOGUE[name].range === "string";
      slots.set(name, { name, fields: [field], isPlain });
    } else {
      slot.fields.push(field);
      if (frame.item === slot.fields[0].frame.item) slot.isPlain = false;
    }
  }
  return slots;
}

/** Of two forms of one input, the later item's stands. In one item, a 0 that may be a blank gives way. */
function settleForms(inputs: Inputs, given: (name: InputName) => Given, product: number, context: ValueContext): void {
  for (const [firstName, secondName] of TWO_FORMS) {
    if (inputs[secondName] === undefined || inputs[firstName] === undefined) continue;
    const [first, second] = [given(firstName), given(secondName)];
    const order = first.field.frame.item - second.field.frame.item;
    const isSure = (each: Given): number => Number(!each.doubtful || each.field.isPair);
    const lead = order < 0 && !isSure(second) && first.value ? 1 : order || isSure(first) - isSure(second);
    if (lead === 0 && (inputs.pi || firstName === "h" || !first.doubtful)) {
      const other = `${nameAndCell(second.field, product, context)} is ${show(second.value)}`;
      refuseCell(
        first.field,
        product,
        context,
        `is ${show(first.value)} and ${other}. They are two forms of one input: write none for one.`,
      );
    }
    inputs[lead >= 0 ? secondName : firstName] = undefined;
  }
}

/** A 0 that may be a blank, where the two would give different answers, is refused. */
function settleZeros(inputs: Inputs, given: (name: InputName) => Given, product: number, context: ValueContext): void {
  for (const name of ["fixed demand", "green max", "green budget"] as const) {
    if (inputs[name] !== 0) continue;
    const { field, doubtful } = given(name);
    if (!doubtful || field.isPair) continue;
    if (name === "fixed demand")
      refuseCell(field, product, context, "is 0 or blank. Enter the demand, or write none to use the demand curve.");
    if (inputs.sigma2 && inputs["fixed demand"] === undefined) {
      const cure = "For no limit, write none. For no green investment, set sigma2 to 0.";
      refuseCell(field, product, context, `is 0 or blank, and Excel does not say which. ${cure}`);
    }
    inputs[name] = undefined;
  }
}

/** One product's inputs, as read but not yet checked against each other. */
export function assemble(slots: Slots, product: number, context: ValueContext): Inputs {
  const inputs = noInputs();
  const values = inputs as Record<InputName, unknown>;
  for (const { name, fields, isPlain } of slots.values()) {
    const cell = cellOf(fields[0], product);
    if (isPlain && typeof cell === "number" && cell !== 0) {
      values[name] = cell;
      continue;
    }
    const { field, state, value } = readInput(fields, product, context);
    if (state === "blank" && typeof CATALOGUE[name].fallback === "number") {
      const place = placeOf(field, product);
      const message = `${describe(name)} in ${context.address(place)} is blank. Enter a number, or 0 if there is none.`;
      throw new InputError(message, name, place);
    }
    values[name] = value;
  }
  const given = (name: InputName): Given => readInput((slots.get(name) as Slot).fields, product, context);
  settleForms(inputs, given, product, context);
  settleZeros(inputs, given, product, context);
  return inputs;
}
