// How the fields of a Mapping are named in corrections.
import { groupedBy, type Placed } from "./frame";
import type { Field } from "./mapping";
import { headingKey } from "./text/references";

/** The fields that a correction can name, under each of their headings. */
export function fieldsByHeading(placed: readonly Placed[]): Map<string, Placed[]> {
  const nameable = placed.filter(({ field }) => field.label && !field.isJotting && field.lastIndex === undefined);
  return groupedBy(nameable, ({ field }) => headingKey(field.label));
}

/** Twin headings can be named at once where each is in a table of its own, as Code is on two sheets. */
export function areOneColumn(twins: readonly Placed[]): boolean {
  const isOfTable = ({ block }: Placed): boolean => block.positions.length > 1 || !!block.hasProductHeading;
  if (twins.length === 1) return true;
return twins.every(isOfTable) && new Set(twins.map(({ block }) => block)).size === twins.length; }

/** The reference of each field that has one: "[Usage]", "[Cost #2]" or "[Jan]:[Dec]". */
export function referencesOf(placed: readonly Placed[]): Map<Field, string> {
  const references = new Map<Field, string>();
  for (const twins of fieldsByHeading(placed).values()) {
    const isOne = areOneColumn(twins);
    twins.forEach(({ field }, at) =>
      references.set(field, `[${field.label.replace(/\s+/g, " ")}${isOne ? "" : ` #${at + 1}`}]`),
    );
  }
  for (const { block, field } of placed) {
    if (field.lastIndex === undefined) continue;
    const ends = [field.index, field.lastIndex].map((end) => block.fields.find(({ index }) => index === end) as Field);
    references.set(field, ends.map((end) => references.get(end)).join(":"));
  }
  return references;
}
