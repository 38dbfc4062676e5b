import { LIMIT_NAMES } from "../../model/problem";
import { CATALOGUE, INPUT_NAMES, isExtra } from "../catalogue/catalogue";
import type { Address } from "../faults/faultWords";
import { isNote, wordRemark } from "../faults/remarks";
import { isInput, type Mapping } from "../mapping";
import type { Grid, ReadOptions } from "../reading";
import type { MappedCells } from "./mappedCells";
import { markFinder } from "./decimalMark";
import { type Feed, feedsByInput, feedsOf } from "./feeds";
import { noInputsFor } from "./noInputs";
import { productsOf } from "./products";
import { tierFeeds } from "./tiers";
import { unusedReferences } from "./unused";

const GIVING_WAY = INPUT_NAMES.filter((name) => CATALOGUE[name].givesWay).sort(
  (first, second) => CATALOGUE[first].givesWay! - CATALOGUE[second].givesWay!,
);

type GivenInputs = Pick<MappedCells, "byInput" | "noInputs" | "hasExtras" | "optionalLimits" | "givingWay">;

export function inputsFrom(feeds: readonly Feed[]): GivenInputs {
  const byInput = feedsByInput(feeds);
  const optionalLimits = LIMIT_NAMES.filter((name) => byInput.get(name)?.feeds[0].field.isOptional);
  const names = [...byInput.keys()];
  return {
    byInput,
    noInputs: noInputsFor(names),
    hasExtras: names.some((name) => isExtra(name) && name !== "description"),
    optionalLimits,
    givingWay: [...GIVING_WAY.filter((name) => byInput.has(name)), ...optionalLimits],
  };
}

export function applyMapping(items: readonly Grid[], mapping: Mapping, options: ReadOptions): MappedCells {
  const { maxProducts = Infinity, trueBlanks, decimalMark } = options;
  const address: Address =
    options.address ??
    (({ item, row, column }) =>
      `row ${row + 1}, column ${column + 1}${items.length > 1 + mapping.requests.items.length ? ` of range ${item + 1}` : ""}`);
  const blocks = mapping.blocks.map((block) => ({ grid: items[block.item], ...block }));
  const faults = [...mapping.faults];
  const remarks = [...mapping.remarks];
  const products = productsOf(blocks, { faults, remarks });
  const feeds: Feed[] = [];
  for (const block of blocks) for (const feed of feedsOf(block, products)) feeds.push(feed);
  const { byInput, noInputs, hasExtras, optionalLimits, givingWay } = inputsFrom(feeds);
  const mapped: MappedCells = {
    blocks,
    products,
    byInput,
    noInputs,
    hasExtras,
    hasPeriods: blocks.some(({ history, fields }) => history ?? fields.some(({ run }) => run)),
    optionalLimits,
    givingWay,
    faults,
    remarks,
    ownRemarks: new Map(),
    requests: mapping.requests,
    warnings: remarks.filter((remark) => !isNote(remark)).map((remark) => wordRemark(remark, address)),
    leftOut: new Map(),
    address,
    zeroMayBeBlank: !trueBlanks,
    askedMark: decimalMark,
    markOf: markFinder(blocks),
  };
  const ofTiers = blocks.filter(({ tiers }) => tiers).flatMap((block) => tierFeeds(block, mapped));
  if (ofTiers.length > 0) Object.assign(mapped, inputsFrom([...feeds, ...ofTiers]));
  if (products.count > maxProducts) faults.unshift({ fault: { kind: "too many products", most: maxProducts } });
  if (!blocks.some(({ fields }) => fields.some(({ use, meaning }) => meaning || isInput(use)))) {
    // Only the first fault is reported, and "no inputs were found" helps more than a label that looks like one.
    const at = faults.findIndex(({ fault }) => fault.kind === "look-alike");
    faults.splice(at < 0 ? faults.length : at, 0, { fault: { kind: "no inputs", unused: unusedReferences(mapped) } });
  }
  return mapped;
}
