// A Mapping says where each input is and in what unit. It is plain data, and holds none of the figures.
// `detect` proposes one, the user's corrections amend it, and `extract` follows it.
import type { InputName } from "./catalogue/catalogue";
import type { PlacedFault, ValueFault } from "./faults/fault";
import type { Remark } from "./faults/remarks";
import type { Requests } from "./requests";
import type { CalendarDate, Spacing } from "./text/dates";
import type { Surroundings } from "./text/surroundings";
import type { Unit } from "./text/unit";
import type { Meaning } from "./text/vocabulary";

export interface Mapping {
  blocks: Block[];
  /** Any of these stops the cells from being read. */
  faults: PlacedFault[];
  remarks: Remark[];
  requests: Requests;
}

/**
 * A table, a list, or one name and its value. It is described the same way whichever way it runs: a field holds one
 * input, and a position holds one product.
 *
 *     across: true                             across: false
 *                  field 0 | field 1                      | position 1 | position 2
 *                  Product | Demand            field 0    Product | Bolt   | Nut
 *     position 1   Bolt    | 400               field 1    Demand  | 400    | 150
 *     position 2   Nut     | 150
 */
export interface Block {
  /** Which of the reader's arguments it lies in. Each range, name or value that is passed to it is an "item". */
  item: number;
  /** Whether the labels run across a row, as in a table, and not down a column, as in a list. */
  across: boolean;
  fields: Field[];
  /** The row of each product where the labels run across, and otherwise its column. A single one is shared by all. */
  positions: number[];
  /** It is one name followed by its value, and not a labelled range. */
  isPair?: boolean;
  /** Only a plan by date sees it, as it does a table of stock under the products. */
  isByDate?: boolean;
  /** A Product or SKU heading makes a table even of one product. */
  hasProductHeading?: boolean;
  /** Its positions are scenarios of one product, such as Base and High, and not different products. */
  holdsScenarios?: boolean;
  history?: History;
  tiers?: Tiers;
  /** Where `only` keeps just some of the rows in `positions`, this has them all. */
  unfiltered?: number[];
  /** It is one measure of a planning grid, whose block has the same `unfiltered`. This gives its row from any row of the item. */
  rowFor?: number[];
}

/** What a column or label can be taken for, apart from an input. */
export const OTHER_USES = ["product", "date", "ignore", "only", "tier from", "tier discount"] as const;

export type Use = InputName | (typeof OTHER_USES)[number];

/** Why a field is ignored although its label names an input. */
export type Reason =
  "result" | "what-if" | "side table" | "joins" | "gave way" | "in the prices" | "names orders" | "no figures";

/** One labelled column or row of a block. */
export interface Field extends Surroundings {
  /** Its column where the labels run across, and otherwise its row. */
  index: number;
  /** It stands for the sum of the fields from `index` to this one, as January to December do. */
  lastIndex?: number;
  /** Set where the terms of that sum are periods. */
  run?: Run;
  /** It is the latest of several periods that each have a figure for its input, as under a heading Unit cost. */
  latestOf?: Run;
  /** The fields from `index` to `lastIndex` are the dates of a history, and not the terms of a sum. */
  dated?: Dated;
  /** It is the row of headings from one product to another, which a correction names as `[Kite]:[Yoyo]`. */
  ends?: [first: string, last: string];
  /** Just the rows that have one of these words here are read. */
  only?: string[];
  /** It names the measures of a planning grid. These were not read, though they may be demand too. */
  rivals?: string[];
  label: string;
  /** The input that its label or a correction names. A rule may then ignore it or use it for another: see `use`. */
  meaning?: Meaning;
  use: Use;
  reason?: Reason;
  /** Absent where the figures are in the input's own unit. */
  unit?: Unit;
  /** The index of a column or row that states the unit for each product. */
  unitIndex?: number;
  /** It holds a price band's start, such as "500-1499", or the end of the one before, 499. Both give 500. */
  band?: "start" | "end";
  /** Its use in a row whose elasticity is blank: Demand is `current demand` beside one, and `fixed demand` without. */
  withoutElasticity?: InputName;
  /** Its label may be on the sheet for other reasons, as Lead time may, so a fault in it is only a warning. */
  isOptional?: boolean;
  /** Why none of its figures can be used. */
  fault?: ValueFault;
  /** It is ignored, but this label of it looks like one of these inputs. */
  resembles?: { label: string; names: InputName[] };
  /** An ignored number with no label to itself, like the 7 in `Tax rate | 25% | 7`. No correction can name it. */
  lacksOwnLabel?: boolean;
  /**
   * Set by a correction: for `demand` with `[Usage] per week`, the item that holds the latter, "demand" and "per week".
   */
  correction?: { item: number; name: string; unit: string };
  /** What a plan by date takes it for, such as `on hand`, with its unit. A steady plan ignores it. */
  byDate?: Field;
  /** In a `byDate` field, the index of names that it goes by, where those are not the products' own. */
  namesIndex?: number;
  /**
   * Set in a table with a row for each supplier, line or period. It has the rows, and the fields that name them. The
   * columns of such a table may lie in the products' own block.
   */
  lookup?: Pick<Block, "fields" | "positions">;
}

/** How to read a block that has a row for each product and date. */
export interface History extends Spacing {
  /** Less than 7 where the dates skip every Saturday or Sunday. */
  daysAWeek: number;
  /** Its rows are single sales, so a period in which a product has none sold nothing. */
  isOfSales?: boolean;
}

/** Fields that are periods, as Jan to Dec are. */
export interface Run {
  /** Earliest first, without subtotals. `number` is 0 for the first. Jan, Feb, Feb, Apr have 0, 1, 1, 3. */
  periods: { index: number; number: number }[];
  /**
   * The first heading that is out of step: Apr in Jan, Feb, Apr, or the second Feb in Jan, Feb, Feb, Mar. A "stray" stands
   * beside the run and is not part of it, as Dec is after Jan to Jun. A "typo" is part of it by its place, as
   * Jnu is between May and Jul. Days may skip without a gap.
   */
  flaw?: { kind: "gap" | "repeat" | "stray" | "typo"; index: number };
  history: History;
  /** The earliest period. For "Week 7", its `day` is 7. */
  start?: CalendarDate;
  /** What is written over the periods, such as "Monthly sales". */
  heading?: string;
  /** The field's unit is that of each period, so it stands for their mean and not their sum. */
  isMean?: boolean;
  /** Its dates could be days or months apart. */
  isUnclear?: boolean;
}

/**
 * How to read the demand of a history with a column for each product. The products' block runs the other way from the
 * table, so its `rows` are that block's fields, and its `dates` stand at one of that block's positions.
 *
 *     Date | Kite | Yoyo      dates: the field Date
 *     Jan  | 100  | 30        rows: 1 and 2
 *     Feb  | 200  | 30
 */
export interface Dated {
  dates: Field;
  rows: number[];
  history: History;
}

/** How to read a block that has a row for each product and price tier. The field "tier from" has their quantities. */
export interface Tiers {
  /** The input that the first tier's price gives. */
  input: InputName;
  /** The field of prices. It is absent where the tiers are discounts on a price that stands elsewhere. */
  priceIndex?: number;
}

const NO_INPUTS = new Set<Use>(OTHER_USES);

export const isInput = (use: Use): use is InputName => use !== "ignore" && !NO_INPUTS.has(use);

/** Whether a product has several positions in a block. `rowsByProduct` groups them. */
export const hasRowGroups = ({ history, tiers }: Block): boolean => history !== undefined || tiers !== undefined;

export const inputFields = ({ fields }: Block): Field[] => fields.filter(({ use }) => isInput(use));

export const fieldFor = ({ fields }: Block, use: Use): Field | undefined => fields.find((field) => field.use === use);
