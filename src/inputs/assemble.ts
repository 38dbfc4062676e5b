import { CATALOGUE, describe, type InputName, type Inputs, noInputs, TWO_FORMS } from "./catalogue";
import type { Field } from "./fields";
import { InputError } from "./inputError";
import {
  cellOf,
  fieldsFor,
  type Given,
  nameAndCell,
  placeOf,
  readInput,
  refuseCell,
  type ValueContext,
} from "./values";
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

/** One product's inputs while they are being put together. */
interface Draft {
  inputs: Inputs;
  warnings: string[];
  product: number;
  context: ValueContext;
  given: (name: InputName) => Given;
}

/** Of two forms of one input, the later item's stands. A 0 that may be a blank gives way to the other form. */
function settleForms({ inputs, warnings, product, context, given }: Draft): void {
  for (const [usualName, otherName] of TWO_FORMS) {
    if (inputs[otherName] === undefined || inputs[usualName] === undefined) continue;
    const [usual, other] = [given(usualName), given(otherName)];
    const isSure = ({ doubtful, field }: Given): number => Number(!doubtful || field.isPair);
    let lead = usual.field.frame.item - other.field.frame.item || isSure(usual) - isSure(other);
    const otherCell = (): string => nameAndCell(other.field, product, context);
    if (lead < 0 && !isSure(other)) {
      warnings.push(`${otherCell()} is 0 or blank, and was read as blank. If it is 0, write none for ${usualName}.`);
      lead = 1;
    }
    if (lead === 0 && (inputs.pi || usualName === "h" || isSure(usual))) {
      const both = `is ${show(usual.value)} and ${otherCell()} is ${show(other.value)}`;
      refuseCell(usual.field, product, context, `${both}. They are two forms of one input: write none for one.`);
    }
    inputs[lead >= 0 ? otherName : usualName] = undefined;
  }
}

/** A budget for a year would be read as one for each cycle, however short, unless the basis is the year too. */
function checkBudgetBasis({ inputs, product, context, given }: Draft): void {
  if (inputs["green budget"] === undefined || inputs["green basis"] === "year") return;
  const { field } = given("green budget");
  if (!field.isYearlyBudget) return;
  refuseCell(
    field,
    product,
    context,
    "is for a year, but green basis is cycle. Set green basis to year, or give a budget per cycle.",
  );
}

/** A 0 that may be a blank, where the two would give different answers, is refused. */
function settleZeros({ inputs, product, context, given }: Draft): void {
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
export function assemble(slots: Slots, product: number, context: ValueContext): { inputs: Inputs; warnings: string[] } {
  const warnings: string[] = [];
  const inputs = noInputs();
  const values = inputs as Record<InputName, unknown>;
  for (const { name, fields, isPlain } of slots.values()) {
    const cell = cellOf(fields[0], product);
    if (isPlain && typeof cell === "number" && cell !== 0) {
      values[name] = cell;
      continue;
    }
    const own = fieldsFor(fields, product);
    if (own.length === 0) continue;
    const { field, state, value } = readInput(own, product, context);
    if (state === "blank" && typeof CATALOGUE[name].fallback === "number") {
      const place = placeOf(field, product);
      const message = `${describe(name)} in ${context.address(place)} is blank. Enter a number, or 0 if there is none.`;
      throw new InputError(message, name, place);
    }
    if (state === "zero" && CATALOGUE[name].group === "Limits") {
      warnings.push(`${nameAndCell(field, product, context)} is 0, which was read as no limit. Write none to say so.`);
    }
    values[name] = value;
  }
  const given = (name: InputName): Given =>
    readInput(fieldsFor((slots.get(name) as Slot).fields, product), product, context);
  const draft = { inputs, warnings, product, context, given };
  settleForms(draft);
  settleZeros(draft);
  checkBudgetBasis(draft);
  return draft;
}
