// What the pane offers beside a review, so that its reading can be corrected. No formula needs it.
import { kindOf } from "./catalogue/catalogue";
import type { MappedCells } from "./extract/mappedCells";
import { ignoredIn, referenceOf } from "./extract/unused";
import { cellAt, type FramedBlock, labelledFields, namesIn, type Placed, wordsIn } from "./frame";
import { type Field, fieldFor, isInput, type Reason } from "./mapping";
import type { MappingReview, ReviewRow } from "./review";
import { dateIn } from "./text/dates";
import { labelOf } from "./text/labels";

export interface ChoiceRow extends ReviewRow {
  /** The different words of a table's column that has few, in all its rows, for `only` to choose from. */
  words?: string[];
}

/** A single column or label that a correction can name. */
export type Column = Pick<ChoiceRow, "label" | "words"> & { reference: string };

export interface Choices extends MappingReview {
  rows: ChoiceRow[];
  /** Every single column or label in the order of the cells, also those within a sum or a run of products. */
  columns(): Column[];
  /** What to offer as `product`, such as "[Kite]:[Yoyo]", where a dated table has unused figures and no names. */
  productColumns?: string;
  /** The corrections whose heading is not there, each by the item that holds its reference. */
  gone: number[];
}

const REASONS: Record<Reason, string> = {
  result: "It looks like a result.",
  "what-if": "It is part of a what-if table.",
  "side table": "Its table has other products than the rest.",
  joins: "It joins its table to the products, in a plan by date.",
  "gave way": "Another column or value gives this input.",
  "in the prices": "The prices already have it taken off.",
  "names orders": "It names each order, and not its product.",
  "no figures": "It holds no figures.",
};

/** A column with more different words than this is no category. */
const MOST_WORDS = 30;

function fewWords({ block, field }: Placed): string[] | undefined {
  const isFigures = isInput(field.use) ? kindOf(field.use) === "number" : field.use.startsWith("tier");
  if (!field.only && (isFigures || field.ends || field.lastIndex !== undefined)) return undefined;
  const words = wordsIn(block, field, MOST_WORDS + 1);
  return words.length > (field.only ? 0 : 1) && words.length <= MOST_WORDS ? words : undefined;
}

function columnsOf(mapped: MappedCells): Column[] {
  return labelledFields(mapped.blocks).flatMap((placed): Column[] => {
    const { block, field } = placed;
    if (field.ends) return namesIn(block, field).map((label = "") => ({ label, reference: `[${label}]` }));
    const reference = field.lastIndex === undefined ? referenceOf(field, mapped) : undefined;
    return reference === undefined ? [] : [{ reference, label: field.label, words: fewWords(placed) }];
  });
}

/** How to name a table's unused columns of figures as products, where it has dates and nothing else names products. */
function productColumnsIn(block: FramedBlock, mapped: MappedCells): string | undefined {
  const names = fieldFor(block, "product");
  const isDated = ({ index }: Field): boolean =>
    block.positions.slice(0, 2).every((position) => dateIn(cellAt(block, index, position)));
  const dates = fieldFor(block, "date") ?? block.fields.find((field) => !isInput(field.use) && isDated(field));
  if (dates === undefined || block.positions.length < 2 || (names && names !== dates)) return undefined;
  const free = ignoredIn(mapped).filter(
    ({ field }) => field !== dates && block.fields.includes(field) && !field.meaning && !labelOf(field.label).isResult,
  );
  const references = free.flatMap(({ field }) => referenceOf(field, mapped) ?? []);
  return references.length > 1 ? `${references[0]}:${references.at(-1)}` : undefined;
}

export function withChoices(review: MappingReview): Choices {
  const { mapped } = review;
  const rows = review.rows.map((row): ChoiceRow => {
    const { reason } = row.placed.field;
    const words = fewWords(row.placed);
    return { ...row, ...(words && { words }), ...(reason && row.use === "ignore" && { remark: REASONS[reason] }) };
  });
  return {
    ...review,
    rows,
    columns: () => columnsOf(mapped),
    productColumns: mapped.blocks.map((block) => productColumnsIn(block, mapped)).find(Boolean),
    gone: mapped.faults.flatMap(({ fault, place }) => (fault.kind === "heading gone" && place ? [place.item] : [])),
  };
}
