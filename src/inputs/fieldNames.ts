// How the fields of a Mapping are named in corrections.
import { groupedBy, type Placed } from "./frame";
import type { Field } from "./mapping";
import { headingKey } from "./text/references";

/** The fields that a correction can name, grouped by heading. */
export function fieldsByHeading(placed: readonly Placed[]): Map<string, Placed[]> {
  const nameable = placed.filter(({ field }) => field.label && !field.lacksOwnLabel && field.lastIndex === undefined);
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
    if (field.lastIndex === undefined) continue;
    const ends = [field.index, field.lastIndex].map((end) => block.fields.find(({ index }) => index === end) as Field);
    references.set(field, ends.map((end) => references.get(end)).join(":"));
  }
  return references;
}
