// What the rules ask about fields, and do to them.
import { CATALOGUE, type InputName, TWO_FORMS } from "../../catalogue/catalogue";
import type { NameFault } from "../../faults/fault";
import type { Remark } from "../../faults/remarks";
import { contentAt, type FramedBlock, type Placed, placeOfField, SAMPLE } from "../../frame";
import { type Field, fieldFor, isInput, type Reason } from "../../mapping";
import { isNone, isValue } from "../../text/cells";
import { roleOf } from "../../text/headings";
import { type Context, inUse } from "../context";

export const inputOf = ({ field }: Placed): InputName => field.use as InputName;

const USUAL_FORM = new Map<string, InputName>(TWO_FORMS.map(([usual, other]) => [other, usual]));

/** Some inputs have two forms. This gives the usual one: `h` for both `h` and `holding rate`. */
export const usualFormOf = (name: InputName): InputName => USUAL_FORM.get(name) ?? name;

/** A key that is the same for fields that compete: those in one range that give the same input, in either form. */
export const inputKey = (placed: Placed): string => `${placed.block.item} ${usualFormOf(inputOf(placed))}`;

/** Whether the user has said what a field is, by a correction or by naming the input before its value. */
export const isSetByUser = ({ block, field }: Placed): boolean => !!block.isPair || field.correction !== undefined;

/** Like `inUse`, but only the fields that were taken for an input because of their labels. */
export const guessed = (context: Context, ...names: InputName[]): Placed[] =>
  inUse(context, ...names).filter((placed) => !isSetByUser(placed));

/** Whether neither its label nor a correction says what a field is. */
export const isUnknown = ({ meaning, correction }: Field): boolean => !meaning && !correction;

/** A loose label, such as Capacity, yields to an exact one. A weak one, such as Units sold, yields to any other. */
export const isLoose = ({ field }: Placed): boolean => field.meaning?.by === "loose";
export const isWeak = ({ field }: Placed): boolean => !!field.meaning?.isWeak;

/** A limit under a label such as Shelf life, which a workbook may hold for reasons of its own. */
export const isWeakLimit = (placed: Placed): boolean => isWeak(placed) && CATALOGUE[inputOf(placed)].topic === "Limits";

/** Whether a block's names stand under a heading such as Product or Item. */
export const listsProducts = (block: FramedBlock): boolean =>
  !!block.hasProductHeading || roleOf(fieldFor(block, "product")?.label) === "item";

/** Whether a field has a figure other than 0 for one of the first products. */
export function hasFigures({ block, field }: Placed): boolean {
  const { index, lastIndex = index } = field;
  for (let at = 0; at < Math.min(block.positions.length, SAMPLE); at++) {
    for (let part = index; part <= lastIndex; part++) {
      const content = contentAt(block, part, block.positions[at]);
      if (typeof content === "number" ? content !== 0 : isValue(content) && !isNone(content as string)) return true;
    }
  }
  return false;
}

/** Whether any of these inputs has a figure. */
export const isGiven = (context: Context, ...names: InputName[]): boolean => inUse(context, ...names).some(hasFigures);

export const hasCurve = (context: Context): boolean => isGiven(context, "sigma1", "smin", "smax");

export function ignore({ field }: Placed, reason: Reason): void {
  field.use = "ignore";
  field.reason = reason;
}

/** Stops the cells from being read, because of one field's label. */
export function refuse(context: Context, { block, field }: Placed, fault: NameFault, input?: InputName): void {
  context.faults.push({ fault, input, place: placeOfField(block, field) });
}

/** Adds a remark that is about one field. */
export function remarkOn(context: Context, { block, field }: Placed, remark: Remark): void {
  const input = isInput(field.use) ? field.use : field.meaning?.name;
  context.remarks.push({ label: field.label, place: placeOfField(block, field), input, ...remark });
}
