import type { InputName, Inputs } from "../catalogue/catalogue";
import type { Fault } from "../faults/fault";
import { fieldsWhere, type FramedBlock, type Placed } from "../frame";
import { type Field, isInput, type Mapping, type Use } from "../mapping";
import type { Meaning } from "../text/vocabulary";
import type { ParsedCorrection } from "./amend";
import type { LabelReader } from "./labelCells";
import type { PriceTable } from "./tables/priceTable";

/** What an earlier reading of the same cells showed. */
export interface Hindsight {
  /** It found no demand, so headings such as P1, P2, P3 or Enero, Febrero, Marzo are tried as periods. */
  needsPeriods?: boolean;
  /** The `period` that stands among the cells, as in `Period | week`. Such inputs are found last. */
  period?: Inputs["period"];
}

/** The Mapping while it is being proposed, and what every step needs to know. */
export interface Context extends Mapping, LabelReader, Hindsight {
  blocks: FramedBlock[];
  /** These join `blocks` once the rules have run, so that they bear on no steady plan. */
  byDateBlocks: FramedBlock[];
  priceTables: PriceTable[];
  corrections: readonly ParsedCorrection[];

  /** More than one range or value was given, not counting corrections, so a range need not hold every input. */
  hasOtherItems: boolean;
  /** Some periods state no length, and no `period` was at hand. */
  lacksPeriod?: boolean;
}

/** A field that is taken for what its label means, and is otherwise ignored. */
export function newField(index: number, label: string, meaning?: Meaning, texts: Partial<Field> = {}): Field {
  const use: Use = meaning?.name ?? "ignore";
  return Object.assign({ index, label: label.trim(), meaning, use, labels: [label], notes: [], headings: [] }, texts);
}

/** Every field that is taken for an input, or for one of those named. */
export function inUse({ blocks }: Context, ...names: InputName[]): Placed[] {
  return fieldsWhere(blocks, ({ use }) => (names.length === 0 ? isInput(use) : names.includes(use as InputName)));
}

/** Stops the cells from being read, for a fault in a whole range or value. */
export function refuseItem(context: Context, item: number, fault: Fault, row = 0): void {
  context.faults.push({ fault, place: { item, row, column: 0 } });
}
