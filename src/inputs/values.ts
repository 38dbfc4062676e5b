import { listed } from "../model/figure";
import { CATALOGUE, describe, type InputName, isFraction } from "./catalogue";
import { contentOf, formatCodes, isDash, isNone, isNotApplicable } from "./cells";
import { choiceIn } from "./choices";
import type { Field } from "./fields";
import { type CellPlace, InputError } from "./inputError";
import { cellAt, NOWHERE, placeAt, type Search } from "./layout";
import { numberOrFault } from "./numbers";
import { type DecimalMark, parseNumberText } from "./numberText";
import type { Cell } from "./reading";
import { unitFault } from "./unitFault";
import { quote, show } from "./wording";

/** What one field holds for one product. */
export interface Given {
  field: Field;
  /** A "zero" is a 0 for certain, where 0 cannot be meant. It counts as a blank, with a warning. */
  state: "value" | "blank" | "zero" | "none";
  value?: number | string;
  /** The value is a 0 that may have been a blank. */
  doubtful?: boolean;
}

export interface ValueContext extends Pick<Search, "address" | "zeroMayBeBlank"> {
  /** The decimal mark that the other values of an item are written with, where they agree on one. */
  decimalMark(item: number): DecimalMark | undefined;
}

/** How many products' cells are searched for a decimal mark. */
const EVIDENCE = 2000;
const VALUE_IN_LABEL = /^[^(]*[=:]\s*[-(\p{Sc}]?\d/u;

const positionOf = ({ positions }: Field, product: number): number => positions[positions.length > 1 ? product : 0];
export const cellOf = (field: Field, product: number): Cell =>
  cellAt(field.frame, field.line, positionOf(field, product));
export const placeOf = (field: Field, product: number): CellPlace =>
  placeAt(field.frame, field.line, positionOf(field, product));

/** The fields that have a cell for this product. */
export function fieldsFor(fields: readonly Field[], product: number): readonly Field[] {
  const applies = (field: Field): boolean => positionOf(field, product) !== NOWHERE;
  return fields.every(applies) ? fields : fields.filter(applies);
}

export function valueContext(fields: readonly Field[], { address, zeroMayBeBlank }: Search): ValueContext {
  const marks = new Map<number, DecimalMark | undefined>();
  const findMark = (item: number): DecimalMark | undefined => {
    const proven = new Set<DecimalMark>();
    for (const field of fields.filter(({ frame }) => frame.item === item)) {
      for (let product = 0; product < Math.min(field.positions.length, EVIDENCE); product++) {
        const content = contentOf(cellOf(field, product));
        const mark = typeof content === "string" ? parseNumberText(content)?.proves : undefined;
        if (mark !== undefined) proven.add(mark);
      }
    }
    return proven.size === 1 ? [...proven][0] : undefined;
  };
  const decimalMark = (item: number): DecimalMark | undefined => {
    if (!marks.has(item)) marks.set(item, findMark(item));
    return marks.get(item);
  };
  return { address, zeroMayBeBlank, decimalMark };
}

/** "Setup cost (K) in B7". A name typed before its value needs no cell to be found by. */
export function nameAndCell(field: Field, product: number, { address }: ValueContext): string {
  const name = field.isUnclear ? quote(field.label) : describe(field.name);
  return field.isPair && field.positions.length === 1 ? name : `${name} in ${address(placeOf(field, product))}`;
}

export function refuseCell(field: Field, product: number, context: ValueContext, fault: string): never {
  throw new InputError(`${nameAndCell(field, product, context)} ${fault}`, field.name, placeOf(field, product));
}

/** Whether nobody could mean 0 for this input, so that a 0 is a blank. */
function cannotBeZero({ name, isPair }: Field, mayBeBlank: boolean): boolean {
  const { range, needed } = CATALOGUE[name];
  if (typeof range !== "string") return mayBeBlank;
  if (name === "x max") return !isPair;
  if (range !== "above zero" || name === "fixed demand") return false;
  return needed === undefined || (mayBeBlank && !isPair);
}

function percentFault(name: InputName, value: number): string | undefined {
  if (Math.abs(value) <= 1 || !isFraction(name)) return undefined;
  const cure = `For ${show(value)}%, enter ${show(value / 100)} or ${show(value)}%.`;
  return `is ${show(value)} under a % label, but is read as a fraction. ${cure}`;
}

/** Reads one cell as the input that its field names. Throws an InputError, with the cell, where it cannot be. */
function readField(field: Field, product: number, context: ValueContext): Given {
  const { name } = field;
  const { range, fallback, unit } = CATALOGUE[name];
  const cell = cellOf(field, product);
  const content = contentOf(cell);
  const refuse = (fault: string): never => refuseCell(field, product, context, fault);
  if (!content && VALUE_IN_LABEL.test(field.label))
    refuse(`is blank, under ${quote(field.label)}. Put the value in its own cell.`);
  if (content === undefined) return { field, state: "blank" };
  const text = typeof content === "string" ? content : undefined;
  const written = text === undefined ? undefined : parseNumberText(text);
  const unwritten = text !== undefined && written === undefined;
  if (unwritten && (isNone(text) || (isNotApplicable(text) && typeof fallback !== "number")))
    return { field, state: "none" };

  const dash = unwritten && isDash(text);
  const doubtful = dash || (content === 0 && context.zeroMayBeBlank);
  if ((dash || content === 0 || written?.withPoint === 0) && cannotBeZero(field, doubtful)) {
    return { field, state: doubtful ? "blank" : "zero" };
  }
  if (typeof range !== "string") {
    const value = choiceIn(content, name) ?? refuse(`is ${show(content)}, but must be ${listed(range, "or")}.`);
    return { field, state: "value", value };
  }
  if (dash && CATALOGUE[name].needed === undefined && fallback === undefined) return { field, state: "blank" };
  if (field.isUnclear && doubtful) return { field, state: "blank" };
  if (doubtful) return { field, state: "value", value: 0, doubtful };

  if (field.isUnclear) refuse(field.fault as string);
  const value = numberOrFault(cell, () => context.decimalMark(field.frame.item));
  if (typeof value === "string") return refuse(value);
  const isPercentage = written?.percent || formatCodes(cell).includes("%");
  if (isPercentage && !isFraction(name)) {
    const other = name === "h" ? "label it holding rate" : name === "R1" ? "label it defect rate" : "correct it";
    refuse(`is ${show(value * 100)}%, but must be in ${unit}. If it is a share, ${other}.`);
  }
  const fault =
    (value === 0 ? undefined : field.fault) ??
    (written?.unit === undefined ? undefined : unitFault(name, { labels: [], notes: [written.unit], headings: [] })) ??
    (field.percent && !isPercentage ? percentFault(name, value) : undefined);
  return fault === undefined ? { field, state: "value", value } : refuse(fault);
}

const isBlank = ({ state }: Given): boolean => state === "blank" || state === "zero";

/** What an input's fields, latest item first, give for one product: the latest that is not blank. */
export function readInput(fields: readonly Field[], product: number, context: ValueContext): Given {
  let best = readField(fields[0], product, context);
  for (let index = 1; index < fields.length; index++) {
    const field = fields[index];
    if (!isBlank(best) && field.frame.item !== best.field.frame.item) break;
    const given = readField(field, product, context);
    if (isBlank(given) || (given.doubtful && !isBlank(best))) continue;
    if (isBlank(best) || best.doubtful) best = given;
    else if (given.value !== best.value) {
      const [first, second] = [best, given].map(
        (each) =>
          `${each.state === "none" ? "none" : show(each.value)} in ${context.address(placeOf(each.field, product))}`,
      );
      const message = `${describe(field.name)} is given twice, as ${first} and as ${second}. Keep one, or relabel the other.`;
      throw new InputError(message, field.name, placeOf(field, product));
    }
  }
  return best;
}
