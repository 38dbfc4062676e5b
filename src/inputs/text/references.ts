// How a correction names a column or a label: "[Usage]", "[Cost #2]" for the second of two, or "[Jan]:[Dec]".
import type { Content } from "./cells";
import { plainText } from "./unitWords";

export interface Reference {
  /** One heading, or the first and last of a sum. */
  headings: string[];
  /** What follows the brackets, such as "per week". */
  unit: string;
}

export function referenceIn(content: Content): Reference | undefined {
  const [, inside, unit] = (typeof content === "string" && /^\s*\[(.+)\]([^\]]*)$/s.exec(content)) || [];
  return inside === undefined ? undefined : { headings: inside.split(/\] ?: ?\[/, 2), unit: unit.trim() };
}

/** Case, spacing and line breaks make no difference to which heading is meant. */
export const headingKey = (text: string): string => plainText(text).toLowerCase();

/** Splits "Cost #2", the second of the headings Cost, into its heading and its number. */
export function numberedHeadingIn(heading: string): { key: string; number: number } | undefined {
  const [, text, number] = /^(.*) #(\d+)$/.exec(headingKey(heading)) ?? [];
  return text === undefined ? undefined : { key: text, number: Number(number) };
}
