// The figures that the Mapping passes over.
import { referencesOf } from "../fieldNames";
import {
  contentAt,
  fieldsWhere,
  firstFigure,
  type FramedBlock,
  groupedBy,
  labelledFields,
  placeAt,
  type Placed,
} from "../frame";
import type { Field } from "../mapping";
import { labelOf } from "../text/labels";
import type { MappedCells, IgnoredFigure } from "./mappedCells";

/**
 * The fields that go into a sum, such as February in [Jan]:[Dec]. In a list each is a block of its own, so all blocks
 * are searched.
 */
export function summedFields(blocks: readonly FramedBlock[]): Set<Field> {
  const summed = new Set<Field>();
  const sums = fieldsWhere(
    blocks,
    ({ lastIndex, use, dated }) => lastIndex !== undefined && use !== "ignore" && !dated,
  );
  const keyOf = ({ block: { item, across, positions } }: Placed): string => `${item} ${across} ${positions[0]}`;
  const inLine = groupedBy(sums.length > 0 ? labelledFields(blocks) : [], keyOf);
  for (const placed of sums) {
    const sum = placed.field;
    for (const { field } of inLine.get(keyOf(placed)) ?? []) {
      if (field.lastIndex === undefined && field.index >= sum.index && field.index <= (sum.lastIndex as number))
        summed.add(field);
    }
  }
  return summed;
}

/** A field's first figure, if it has any. */
export function figureOf(block: FramedBlock, field: Field, zeroMayBeBlank: boolean): IgnoredFigure[] {
  const position = firstFigure(block, field, zeroMayBeBlank);
  if (position === undefined) return [];
  const value = contentAt(block, field.index, position) as number | string;
  return [{ field, value, place: placeAt(block, field.index, position) }];
}

/** The first figure of each ignored field. Those whose labels name an input come last. */
export function ignoredIn(mapped: MappedCells): IgnoredFigure[] {
  const { blocks, zeroMayBeBlank } = mapped;
  if (mapped.ignored) return mapped.ignored;
  const summed = summedFields(blocks);
  const passed = fieldsWhere(
    blocks,
    ({ use }, { isPair, isByDate }) => use === "ignore" && !isPair && !isByDate,
  ).flatMap(({ block, field }): IgnoredFigure[] => {
    const isListed = field.lastIndex === undefined && field.reason !== "no figures" && !summed.has(field);
    return isListed ? figureOf(block, field, zeroMayBeBlank) : [];
  });
  return (mapped.ignored = passed.sort(
    (first, second) => Number(!!first.field.meaning) - Number(!!second.field.meaning),
  ));
}

export function referenceOf(field: Field, mapped: MappedCells): string | undefined {
  return (mapped.references ??= referencesOf(labelledFields(mapped.blocks))).get(field);
}

/** How to name the first columns and labels that could still be an input, for the message about what is missing. */
export function unusedReferences(mapped: MappedCells): string[] {
  if (mapped.unused) return mapped.unused;
  const open = ignoredIn(mapped)
    .slice(0, 200)
    .filter(({ field }) => !field.correction && !labelOf(field.label).isResult);
  return (mapped.unused = [...new Set(open.flatMap(({ field }) => referenceOf(field, mapped) ?? []))]);
}
