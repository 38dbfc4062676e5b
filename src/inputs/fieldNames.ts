// How a correction names a column or a label: "[Usage]", "[Cost #2]" for the second of two, or "[Jan]:[Dec]".
import { groupedBy, type Placed } from "./frame";
import type { Field } from "./mapping";
import type { Content } from "./text/cells";
import { plainText } from "./text/unitWords";

export interface Reference {
  /** One heading, or the first and last of a sum. */
  headings: string[];
  /** What follows the brackets: a unit such as "per week", or the word that `only` chooses. */
  unit: string;
}

export function referenceIn(content: Content, takesWord = false): Reference | undefined {
  // The word after `only` may have brackets of its own, as in "[Status] Open [late]".
  const pattern = takesWord ? /^\s*\[(.+?)\](?!\])(.*)$/s : /^\s*\[(.+)\]([^\]]*)$/s;
  const [, inside, unit] = (typeof content === "string" && pattern.exec(content)) || [];
  return inside === undefined ? undefined : { headings: inside.split(/\] ?: ?\[/, 2), unit: unit.trim() };
}

/** Case, spacing and line breaks make no difference to which heading is meant. */
export const headingKey = (text: string): string => plainText(text).toLowerCase();

/** Splits "Cost #2", the second of the headings Cost, into its heading and its number. */
export function numberedHeadingIn(heading: string): { key: string; number: number } | undefined {
  const [, text, number] = /^(.*) #(\d+)$/.exec(headingKey(heading)) ?? [];
  return text === undefined ? undefined : { key: text, number: Number(number) };
}

/** The fields that a correction can name, grouped by heading. */
export function fieldsByHeading(placed: readonly Placed[]): Map<string, Placed[]> {
  const nameable = placed.filter(
    ({ field }) => field.label && !field.lacksOwnLabel && !field.ends && field.lastIndex === undefined,
  );
  return groupedBy(nameable, ({ field }) => headingKey(field.label));
}

/** Whether fields with the same heading count as one: they do where each is in its own table, as Code on two sheets. */
export function areOneColumn(namesakes: readonly Placed[]): boolean {
  const isOfTable = ({ block }: Placed): boolean => block.positions.length > 1 || !!block.hasProductHeading;
  if (namesakes.length === 1) return true;
  return namesakes.every(isOfTable) && new Set(namesakes.map(({ block }) => block)).size === namesakes.length;
}

/** How a correction would name each field: "[Usage]", "[Cost #2]" or "[Jan]:[Dec]". */
export function referencesOf(placed: readonly Placed[]): Map<Field, string> {
  const references = new Map<Field, string>();
  for (const namesakes of fieldsByHeading(placed).values()) {
    const isOne = areOneColumn(namesakes);
    namesakes.forEach(({ field }, at) =>
      references.set(field, `[${field.label.replace(/\s+/g, " ")}${isOne ? "" : ` #${at + 1}`}]`),
    );
  }
  for (const { block, field } of placed) {
    if (field.byDate && references.has(field)) references.set(field.byDate, references.get(field)!);
    if (field.ends) references.set(field, `[${field.ends.join("]:[").replace(/\s+/g, " ")}]`);
    if (field.lastIndex === undefined || field.dated) continue;
    const ends = [field.index, field.lastIndex].map((end) => block.fields.find(({ index }) => index === end) as Field);
    references.set(field, ends.map((end) => references.get(end)).join(":"));
  }
  return references;
}
