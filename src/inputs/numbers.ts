import { contentOf, formatCodes, isError } from "./cells";
import { InputError } from "./inputError";
import { type DecimalMark, parseNumberText } from "./numberText";
import type { Cell } from "./reading";
import { unitOf } from "./units";
import { quote, show } from "./wording";

export function isBlank(cell: Cell): boolean {
  return contentOf(cell) === undefined;
}

/**
 * The number in a cell, or else what is wrong with it, worded to follow the name of the thing: "is blank. …".
 * `decimalMark` is asked only about text that could be read in two ways.
 */
export function numberOrFault(cell: Cell, decimalMark?: () => DecimalMark | undefined): number | string {
  const content = contentOf(cell);
  if (content === undefined) return "is blank. Enter a number.";
  if (typeof content === "boolean")
    return `is ${String(content).toUpperCase()}, which is not a number. Enter a number.`;
  if (typeof content === "number") {
    if (/[dy]|h+:m/i.test(formatCodes(cell))) return "is a date or a time. Enter a number, and format it as one.";
    return Number.isFinite(content) ? content : `is ${content}, which is not a finite number. Enter a number.`;
  }
  const text = parseNumberText(content);
  if (text === undefined) {
    if (isError(content)) return `is the error ${content}. Mend the cell that it comes from.`;
    return `is ${quote(content)}, which is not a number. Enter a number.`;
  }
  const { withPoint, withComma, unit } = text;
  if (!Number.isFinite(withPoint)) return `is ${quote(content)}, which is too large. Enter a smaller number.`;
  if (unit !== undefined && unitOf(unit).scale) return `is ${quote(content)}. Write the number out in full.`;
  if (withPoint === withComma) return withPoint;
  const mark = decimalMark?.();
  if (mark !== undefined) return mark === "." ? withPoint : withComma;
  const readings = `${show(withPoint)} or ${show(withComma)}`;
  return `is the text ${quote(content)}, which could be ${readings}. Enter it as a number, with no thousands separator.`;
}

/** A number, a formatted number or unambiguous numeric text. Anything else is an InputError that names `what`. */
export function readNumber(cell: Cell, what: string): number {
  const number = numberOrFault(cell);
  if (typeof number === "string") throw new InputError(`${what} ${number}`);
  const content = contentOf(cell);
  const unit = typeof content === "string" ? unitOf(parseNumberText(content)?.unit ?? "") : undefined;
  if (unit?.rate ?? unit?.period)
    throw new InputError(`${what} is ${show(content)}. Enter a plain number, in yearly terms.`);
  return number;
}
