// Applies the corrections that name a heading, such as `demand` with `[Usage] per week`. They overrule every guess.
import { OTHER_FORM } from "../catalogue/catalogue";
import {
  areOneColumn,
  fieldsByHeading,
  headingKey,
  numberedHeadingIn,
  type Reference,
  referenceIn,
} from "../fieldNames";
import { contentAt, labelledFields, type Placed } from "../frame";
import { type Field, isInput, type Use } from "../mapping";
import type { Grid } from "../reading";
import { isText } from "../text/cells";
import { headsNames } from "../text/headings";
import { meaningOrFault } from "../text/names";
import { headsDiscounts } from "../text/priceBands";
import { unitOf } from "../text/unitWords";
import type { Meaning } from "../text/vocabulary";
import { type Context, refuseItem } from "./context";
import { firstContent, isOneCell, otherUseNamed } from "./items";
import { labelReader } from "./labelCells";
import { sumOf } from "./tables/periodColumns";

/** A correction as read from two items: a name, and then a heading in brackets. `item` is the second of them. */
export interface ParsedCorrection extends Reference {
  item: number;
  name: string;
  use: Use;
  meaning?: Meaning;
}

/** The corrections among the items. One with an unknown name is skipped here, and refused later as a name and value. */
export function correctionsIn(items: readonly Grid[]): ParsedCorrection[] {
  const corrections = items.flatMap((grid, item): ParsedCorrection[] => {
    const isValue = item > 0 && isOneCell(grid) && isOneCell(items[item - 1]);
    if (!isValue || !/^\s*\[/.test(String(firstContent(grid)))) return [];
    const name = String(firstContent(items[item - 1]));
    const use = otherUseNamed(name);
    const reference = referenceIn(firstContent(grid), use === "only");
    if (!reference) return [];
    if (use) return [{ ...reference, item, name, use }];
    const meaning = meaningOrFault(name);
    return "kind" in meaning ? [] : [{ ...reference, item, name, use: meaning.name, meaning }];
  });
  return corrections.some(({ use }) => use === "tier from") ? corrections.map(withDiscounts) : corrections;
}

/** Beside tiers, a price in per cent is their discount: `tau1=[Rabatt] %`. */
function withDiscounts(correction: ParsedCorrection): ParsedCorrection {
  const { use, headings, unit } = correction;
  const isPrice = use === "tau1" || use === "supplier unit price" || use === "current price";
  const isShare = unitOf(unit).percent || headsDiscounts(headings[0]);
  return isPrice && isShare ? { ...correction, use: "tier discount", meaning: undefined } : correction;
}

/** The fields that a correction's heading names: by their label, as "Cost #2", or by another cell of their header. */
function fieldsHeaded(heading: string, placed: readonly Placed[], byHeading: Map<string, Placed[]>): Placed[] {
  const key = headingKey(heading);
  const numbered = numberedHeadingIn(heading);
  // A message may name a sum by its label, as in "[Jan to Dec] thousands".
  const isNamed = ({ label, labels, notes, lacksOwnLabel }: Field): boolean =>
    !lacksOwnLabel && [label, ...labels, ...notes].some((text) => text !== "" && headingKey(text) === key);
  return (
    byHeading.get(key) ??
    (numbered && byHeading.get(numbered.key)?.slice(numbered.number - 1, numbered.number)) ??
    placed.filter(({ field }) => isNamed(field))
  );
}

/** The field that sums `[Jan]:[Dec]`, from the field for Jan and those for Dec. Those that it covers are ignored. */
function sumBetween({ block, field }: Placed, lasts: readonly Placed[]): Placed[] {
  const other = lasts.find((each) => each.block === block)?.field;
  if (other === undefined) return [];
  const [first, last] = field.index < other.index ? [field, other] : [other, field];
  const known = block.fields.find(({ index, lastIndex }) => index === first.index && lastIndex === last.index);
  const sum = known ?? sumOf(first, last);
  if (!known) block.fields.push(sum);
  for (const part of block.fields) {
    if (part !== sum && part.index >= first.index && part.index <= last.index && part.use !== "product")
      part.use = "ignore";
  }
  return [{ block, field: sum }];
}

/** Ignores what a correction replaces: every earlier field for its input, or the same block's names, dates or tiers. */
function displace({ use, item }: ParsedCorrection, chosen: readonly Placed[], { blocks }: Context): void {
  for (const block of blocks) {
    if (isInput(use) ? block.item > item : !chosen.some((each) => each.block === block)) continue;
    for (const field of block.fields) {
      if (field.use !== use && !(isInput(use) && field.use === OTHER_FORM[use])) continue;
      Object.assign(field, { use: "ignore", reason: field.meaning && "gave way", correction: undefined });
    }
  }
}

/** To find the blocks, a corrected heading counted as its input's label. This gives it back its own meaning. */
function restoreOwnMeaning(field: Field): void {
  if (field.meaning?.by !== "correction") return;
  field.meaning = labelReader().meaningIn(field.label);
  field.use = field.meaning?.name ?? "ignore";
}

/** Applies the corrections in order, so that a later one replaces an earlier one. */
export function amend(context: Context): void {
  const { corrections } = context;
  if (corrections.length === 0) return;
  const placed = labelledFields([...context.blocks, ...context.byDateBlocks]);
  const byHeading = fieldsByHeading(placed);
  for (const { field } of placed) restoreOwnMeaning(field);
  for (const correction of corrections) {
    const { headings, use, meaning, item, name, unit } = correction;
    const ends = headings.map((heading) => fieldsHeaded(heading, placed, byHeading));
    const isSum = ends.length > 1 && !["only", "tier from", "tier discount"].includes(use);
    const chosen = isSum ? ends[0].slice(0, 200).flatMap((first) => sumBetween(first, ends[1])) : ends[0];
    if (chosen.length === 0 || !ends.every(areOneColumn)) {
      const kind = chosen.length === 0 ? "heading gone" : "twin headings";
      refuseItem(context, item, { kind, reference: `[${headings.join("]:[")}]` });
      continue;
    }
    if (use === "only") {
      for (const { field } of chosen) field.only = [...(field.only ?? []), unit];
      continue;
    }
    if (use !== "ignore") displace(correction, chosen, context);
    for (const { block, field } of chosen) {
      if (use === "product") block.hasProductHeading = true;
      else if (field.use === "product") block.hasProductHeading = false;
      if ((use === "description" || use === "supplier") && field.use === "product") {
        const free = block.fields.filter((each) => each.use === "ignore" && !each.correction);
        const isNext = ({ index }: Field): boolean =>
          use === "supplier" && index === field.index + 1 && isText(contentAt(block, index, block.positions[0]));
        const code = free.find(({ label }) => headsNames(label)) ?? free.find(isNext);
        if (code) code.use = "product";
      }
      const named = meaning && { name: meaning.name, by: meaning.by };
      Object.assign(field, { use, meaning: named, reason: undefined, unit: undefined });
      field.correction = { item, name, unit };
    }
  }
}
