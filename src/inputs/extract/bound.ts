import type { InputName } from "../catalogue/catalogue";
import type { PlacedFault } from "../faults/fault";
import type { Address } from "../faults/faultWords";
import type { CellPlace, InputError } from "../faults/inputError";
import type { Remark } from "../faults/remarks";
import type { FramedBlock } from "../frame";
import type { Field } from "../mapping";
import type { DecimalMark } from "../text/numberText";
import type { MarkFinder } from "./decimalMark";
import type { Slot } from "./feeds";
import type { Products } from "./products";

/** A figure that the Mapping passes over. */
export interface Passed {
  field: Field;
  value: number | string;
  place: CellPlace;
}

/** A Mapping bound to its cells: all that is worked out once, before any product is read. */
export interface Bound {
  blocks: FramedBlock[];
  products: Products;
  slots: ReadonlyMap<InputName, Slot>;
  /** Whether the cells give any extra: an input that is left out if it cannot be used. */
  hasExtras: boolean;
  /** Limits that are treated as extras, because only a weak synonym gives them, as "Shelf life" gives `cycle max`. */
  optionalLimits: InputName[];
  /** The inputs to try leaving out, in this order, where no plan is possible with them all. */
  givingWay: InputName[];
  faults: PlacedFault[];
  remarks: readonly Remark[];
  /** The remarks that are warnings, in words. Every product gets them. */
  warnings: string[];
  /** What was said of a field that is at fault for every product, so that it is worded once. */
  leftOut: Map<Field, { error: InputError; warning: string }>;
  /** These three are worked out when they are first needed. */
  ignored?: Passed[];
  references?: Map<Field, string>;
  unused?: string[];
  address: Address;
  zeroMayBeBlank: boolean;
  askedMark: DecimalMark | undefined;
  markOf: MarkFinder;
}
