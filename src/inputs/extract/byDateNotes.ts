// How the stock and the open orders were taken, in plain words.
import { counted } from "../../model/figure";
import { type ByDateName, CATALOGUE } from "../catalogue/catalogue";
import { wordRemark } from "../faults/remarks";
import { contentAt, placeOfField, span } from "../frame";
import { isMoney } from "../text/byDateLabels";
import { isQuantity, unitInWords } from "../text/unit";
import { cited } from "../verify/columns";
import { byDateFields, cellIn } from "./byDateFeeds";
import type { Column } from "./byDateRows";
import { placeOf } from "./feeds";
import type { MappedCells } from "./mappedCells";

function conversionOf(name: ByDateName, column: Column, mapped: MappedCells): string[] {
  const { block, field, rowsOf } = column;
  const first = span(0, mapped.products.count).find((product) => contentAt(block, field.index, rowsOf(product)[0]));
  const { written, value, feed } = cellIn(column, rowsOf(first ?? 0)[0], first ?? 0, mapped);
  if (written === undefined) return [];
  const about = { label: field.label, input: name, place: block.isPair ? undefined : placeOf(feed, 0) };
  const figures = { value: written.value, unit: unitInWords(name, written.unit), converted: value as number };
  return [wordRemark({ kind: "converted", ...about, ...figures }, mapped.address)];
}

export function notesOn(name: ByDateName, column: Column, mapped: MappedCells): string[] {
  const { block, field, rowsOf } = column;
  const source = cited(field, placeOfField(block, field), mapped);
  const notes = field.meaning?.by === "loose" ? [`${source} was taken for ${CATALOGUE[name].label}.`] : [];
  if (isMoney(name)) return [...notes, ...conversionOf(name, column, mapped)];
  if (!isQuantity(name)) return notes;
  const counts = span(0, mapped.products.count).map((product) => rowsOf(product).length);
  const isSummed = !block.tiers && (!block.history || field.namesIndex !== undefined);
  if (isSummed && counts.some((count) => count > 1))
    notes.push(`Where a product has several rows in ${source}, they are added up.`);
  const lacking = counts.filter((count) => count === 0).length;
  if (name === "on hand" && lacking > 0 && byDateFields(mapped, name).length === 1)
    notes.push(`${source} has no row for ${counted(lacking, "product")}, taken to have none on hand.`);
  return [...notes, ...conversionOf(name, column, mapped)];
}
