// The Mapping laid out for a person to check: in the pane, from the command and by TEP_INPUTS.
import { type InputName, isByDate, kindOf } from "./catalogue/catalogue";
import { missingInputs } from "./catalogue/missing";
import { detect } from "./detect/detect";
import { assemble } from "./extract/assemble";
import { applyMapping } from "./extract/applyMapping";
import type { MappedCells } from "./extract/mappedCells";
import { asByDate, readByDateFeed } from "./extract/byDateFeeds";
import { inOwnUnit } from "./extract/counted";
import { readingOf } from "./extract/extract";
import { feedOf } from "./extract/feeds";
import { readFeed } from "./extract/figures";
import { referenceOf, summedFields } from "./extract/unused";
import { errorOf, wordFault } from "./faults/faultWords";
import { type CellPlace, InputError } from "./faults/inputError";
import { contentAt, fieldsWhere, labelledFields, placeAt, span, type Placed } from "./frame";
import { isInput, type Use } from "./mapping";
import type { Grid, Reading, ReadOptions } from "./reading";
import { readOnce, ROWS_TRIED, type ReadOnce } from "./readOnce";
import { serialText } from "./text/serials";
import { unitInWords } from "./text/unit";

/** One column or label of the user's cells, and what the reader makes of it. */
export interface ReviewRow {
  placed: Placed;
  label: string;
  /** How a correction names it, such as "[Usage]" or "[Jan]:[Dec]". Absent for a value that was given by name. */
  reference?: string;
  /** The cell of `sample`. */
  place: CellPlace;
  /** Its first value, as written. */
  sample?: number | string;
  use: Use;
  /** One of `unitsFor` the input, or the unit in words where it is none of those. It is "" where there is no input. */
  unit: string;
  /** The sample in the input's own unit, where that differs from what is written. */
  converted?: number;
  /** A correction says what it is. */
  isCorrected: boolean;
  /** Only a plan by date sees it. */
  isByDate?: boolean;
  /** The words that `only` chooses here. */
  only?: string[];
  /** Why it is ignored or cannot be used, where there is something to say. */
  remark?: string;
}

/** The reader's Mapping, laid out for a person to check. */
export interface MappingReview<Read extends Reading = Reading> {
  mapped: MappedCells;
  /** In the order of the cells. */
  rows: ReviewRow[];
  /** The inputs that some column or label is taken for, even where its value is at fault. */
  recognised: InputName[];
  /** What must still be given before the first product can be solved. */
  missing: InputName[];
  /** The first product's values that could be read, in the inputs' own units. */
  values: Partial<Record<InputName, number | string>>;
  /** At least one of the first products can be solved. */
  isComplete: boolean;
  /** Absent where the cells cannot be read at all. */
  reading?: Read;
  /** What stops the cells being read, or else what stops the first product. */
  error?: InputError;
}

/** A ledger has a label for each of its rows, and nobody checks more than this many. */
const MOST_ROWS = 2000;

function rowOf(placed: Placed, mapped: MappedCells): ReviewRow {
  const { field } = placed;
  const { block } = field.byDate ? asByDate(placed) : placed;
  const { label, index, correction, only, byDate } = field;
  const { use } = only ? field : (byDate ?? field);
  const filled = block.positions.find((position) => contentAt(block, index, position) !== undefined);
  const position = filled ?? block.positions[0];
  const content = contentAt(block, index, position);
  const sample = typeof content === "boolean" ? String(content).toUpperCase() : content;
  const place = placeAt(block, index, position);
  const reference = referenceOf(field, mapped);
  const row: ReviewRow = {
    placed,
    label,
    reference,
    place,
    sample,
    use,
    unit: "",
    isCorrected: !!(correction ?? only),
  };
  Object.assign(row, only && { only }, (placed.block.isByDate ?? (byDate && !isByDate(use))) && { isByDate: true });
  if (!isInput(use)) return row;

  const history = mapped.byInput.get(use)?.feeds.find((feed) => feed.field === field && feed.series);
  const feed = history ?? feedOf({ block, field: byDate ?? field }, [position]);
  const { fault, written, value } = byDate
    ? readByDateFeed(feed, 0, mapped)
    : inOwnUnit(readFeed(feed, 0, mapped), 0, mapped);
  if (kindOf(use) === "date" && value !== undefined) row.sample = serialText(value as number);
  row.unit = kindOf(use) === "number" ? unitInWords(use, written?.unit ?? feed.field.unit ?? {}) : "";
  if (history || field.lastIndex !== undefined) row.sample = written?.value ?? value ?? sample;
  if (written) row.converted = value as number;
  if (fault) row.remark = wordFault({ fault, input: use }, { subject: "It" });
  return row;
}

function rowsOf(mapped: MappedCells): ReviewRow[] {
  const placed = labelledFields(mapped.blocks);
  const summed = summedFields(mapped.blocks);
  const shown = placed.filter(({ field }) => !summed.has(field) && (referenceOf(field, mapped) || isInput(field.use)));
  const isIgnored = ({ field }: Placed): number => Number(field.use === "ignore");
  // A table's columns stay together, at the row of its first product.
  const cellOf = ({ block, field }: Placed): CellPlace => placeAt(block, field.index, block.positions[0]);
  const inOrder = (first: CellPlace, second: CellPlace): number =>
    first.item - second.item || first.row - second.row || first.column - second.column;
  return shown
    .sort((first, second) => isIgnored(first) - isIgnored(second))
    .slice(0, MOST_ROWS)
    .sort((first, second) => inOrder(cellOf(first), cellOf(second)))
    .map((each) => rowOf(each, mapped));
}

/** What can be made out of a first product that cannot be solved. An input whose value is at fault is not missing. */
function partlyRead(mapped: MappedCells): Pick<MappingReview, "values" | "missing"> {
  const { inputs, faults } = assemble(mapped, 0);
  const faulty = faults.map(({ feed }) => feed.input);
  const isFaulty = (name: InputName): boolean =>
    faulty.includes(name) || (name === "h" && faulty.includes("holding rate"));
  return { values: inputs, missing: missingInputs(inputs).filter((name) => !isFaulty(name)) };
}

/** What `readInputs` makes of some items, as far as it gets. It never throws an InputError. */
export function reviewMapping(items: readonly Grid[], options: ReadOptions = {}): MappingReview<ReadOnce> {
  const mapped = applyMapping(items, detect(items, options), options);
  const byDate = fieldsWhere(mapped.blocks, (field) => field.byDate !== undefined);
  const layout = {
    mapped,
    rows: rowsOf(mapped),
    recognised: [...new Set([...mapped.byInput.keys(), ...byDate.map(({ field }) => field.byDate?.use as InputName)])],
  };
  if (mapped.faults.length > 0)
    return { ...layout, ...partlyRead(mapped), isComplete: false, error: errorOf(mapped.faults[0], mapped) };

  const reading = readOnce(readingOf(mapped));
  const first = reading.count > 0 ? reading.row(0) : undefined;
  if (first && !(first instanceof InputError))
    return { ...layout, values: first.inputs, missing: [], isComplete: true, reading };
  const isComplete = span(1, Math.min(reading.count, ROWS_TRIED)).some((i) => !(reading.row(i) instanceof InputError));
  return { ...layout, ...partlyRead(mapped), isComplete, reading, error: first };
}
