// Workbooks hold results too, often under the labels of inputs.
import type { InputName } from "../../catalogue/catalogue";
import { contentAt, fieldsWhere, type FramedBlock, groupedBy, namesIn, type Placed, sampleOf } from "../../frame";
import { type Field, fieldFor, inputFields } from "../../mapping";
import { contentOf } from "../../text/cells";
import { labelOf } from "../../text/labels";
import { unitOf } from "../../text/unitWords";
import { type Context, inUse } from "../context";
import {
  guessed,
  hasFigures,
  ignore,
  inputKey,
  inputOf,
  isLoose,
  isSetByUser,
  isWeak,
  listsProducts,
  remarkOn,
} from "./fields";

/** How many fields back to look for a result, and how many fields on for a total. */
const [REACH, TOTAL_REACH] = [30, 3];
/** Once lists give this many inputs, they are the model, and a table beside them may be a what-if. */
const FEW_INPUTS = 3;
/** Results that show the sheet to work out a lot, such as EOQ or Total cost. Revenue and margin do not show that. */
const LOT_RESULT = /e[op]q|optim|economic|q ?\*|total.*cost|tep/i;
export const TOTALS: InputName[] = ["total green budget", "total stock value", "total space", "total carbon"];

/** Where a field is. It is "in the results" where it follows one such as EOQ with no blank between. */
type Location = "in the results" | "after a result" | "before a total" | undefined;

const isResult = ({ meaning, use, label }: Field): boolean => !meaning && use === "ignore" && labelOf(label).isResult;

/** A field's place, which does not depend on its block, since in a list each result is a block of its own. */
const keyOf = ({ item, across, positions }: FramedBlock, index: number): string =>
  `${item} ${across} ${positions[0]} ${index}`;

function locationOf({ block, field: { index } }: Placed, resultLabels: ReadonlyMap<string, string>): Location {
  let isUnbroken = true;
  for (let at = index - 1; at >= Math.max(0, index - REACH); at--) {
    const result = resultLabels.get(keyOf(block, at));
    if (result) return isUnbroken && LOT_RESULT.test(result) ? "in the results" : "after a result";
    isUnbroken &&= !!contentAt(block, at, block.positions[0]);
  }
  for (let at = index + 1; at <= index + TOTAL_REACH; at++) {
    if (/total/i.test(resultLabels.get(keyOf(block, at)) ?? "")) return "before a total";
  }
  return undefined;
}

/** Whether a label says that its figure is for each unit or order, or is the input's symbol, and so is no total. */
function isPlainlyInput({ field: { meaning, label, notes } }: Placed): boolean {
  const isEach = (text: string): boolean =>
    unitOf(text).counted || unitOf(text).percent || /\bper (?!year)|\/ ?[os]/i.test(text);
  return meaning?.by === "symbol" || [label, ...notes.filter((note) => unitOf(note).pure)].some(isEach);
}

/** Whether a field after EOQ is one of the plan's own figures, such as Order quantity, Max stock or Purchase cost. */
function isPlanFigure(placed: Placed): boolean {
  const input = inputOf(placed);
  if (input === "current lot") return isLoose(placed);
  if (input === "stock max") return /^\W*max/i.test(placed.field.label);
  return input === "tau1" ? isWeak(placed) && !isPlainlyInput(placed) : TOTALS.includes(input);
}

/**
 * Where an input's label appears twice, ignores the one that follows a result or leads up to a total. A label that
 * appears only there is still read, with a warning if it could be a year's total.
 *
 *     Order cost    | 50
 *     EOQ           | 632
 *     Ordering cost | 632     (a result)
 */
export function ignoreResults(context: Context): void {
  const results = fieldsWhere(context.blocks, isResult);
  if (results.length === 0) return;
  const labels = new Map(results.map(({ block, field }) => [keyOf(block, field.index), field.label]));
  const worksOutALot = results.some(({ field }) => LOT_RESULT.test(field.label));
  for (const group of groupedBy(guessed(context), inputKey).values()) {
    const locations = new Map(group.map((placed) => [placed, locationOf(placed, labels)]));
    // A weak label such as "PO cost" is tried only if there is no other, or if the others could be a year's totals.
    const strong = group.filter((placed) => !isWeak(placed));
    const mayBeTotal = worksOutALot && ["K", "h"].includes(inputOf(group[0]));
    const candidates = mayBeTotal || strong.length === 0 ? [...strong, ...group] : strong;
    const first = (...wanted: Location[]): Placed | undefined =>
      candidates.find((placed) => wanted.includes(locations.get(placed)) && hasFigures(placed));
    const input = first(undefined, "before a total") ?? first("after a result") ?? candidates[0];
    for (const [placed, location] of locations) {
      if (location === undefined) continue;
      const mayBeKept = location === "before a total" || isLoose(input);
      const repeats = placed !== input && !(mayBeKept && isPlainlyInput(placed));
      if (repeats || (location === "in the results" && isPlanFigure(placed))) {
        ignore(placed, "result");
        if (hasFigures(placed)) remarkOn(context, placed, { kind: "result" });
      } else if (location === "in the results" && ["K", "h"].includes(inputOf(placed)) && !isPlainlyInput(placed)) {
        remarkOn(context, placed, { kind: "after a result" });
      }
    }
  }
}

/**
 * `total stock value` and its like limit all the products together, so they are the same in each row. A column that
 * varies is each product's own result, unless its heading is the input's name to the letter.
 *
 *     Product | Total Stock Value
 *     Bolt    | 1200
 *     Nut     | 900
 */
export function ignoreOwnTotals(context: Context): void {
  for (const placed of guessed(context, ...TOTALS)) {
    const figures = new Set(sampleOf(placed).map(contentOf));
    if (figures.size > 1 && placed.field.label !== inputOf(placed)) ignore(placed, "result");
  }
}

/** Whether a block's rows have names. Words with no heading, beyond an empty column, are a neighbour's. */
function hasOwnNames(block: FramedBlock): boolean {
  const names = fieldFor(block, "product");
  if (names === undefined || 2 * namesIn(block, names).filter(Boolean).length <= block.positions.length) return false;
  const isSpacer = (field: Field): boolean =>
    field.index > names.index &&
    field.index < inputFields(block)[0].index &&
    field.label === "" &&
    sampleOf({ block, field }).length === 0;
  return !block.fields.some(isSpacer);
}

/**
 * Ignores a what-if: a table with no products that only varies the lot, or inputs that a list beside it already gives.
 *
 *     Annual demand | 8000 |   | Order quantity | Holding cost | Total cost
 *     Holding cost  | 6    |   | 200            | 600          | 3800
 *     Order cost    | 80   |   | 400            | 1200         | 2800
 */
export function ignoreWhatIfs(context: Context): void {
  if (context.blocks.every(({ positions }) => positions.length === 1)) return;
  for (const inRange of groupedBy(inUse(context), ({ block }) => block.item).values()) {
    const inLists = inRange.filter((placed) => placed.block.positions.length === 1 && hasFigures(placed));
    const listed = new Set(inLists.map(inputKey));
    if (listed.size < FEW_INPUTS) continue;
    for (const [block, fields] of groupedBy(inRange, (placed) => placed.block)) {
      if (block.positions.length === 1 || listsProducts(block)) continue;
      const hasNames = hasOwnNames(block);
      const repeats = (placed: Placed): boolean => listed.has(inputKey(placed));
      const isTrial = (placed: Placed): boolean =>
        repeats(placed) || isWeak(placed) || (inputOf(placed) === "current lot" && (!hasNames || fields.some(repeats)));
      if (fields.some(isSetByUser) || !fields.every(isTrial)) continue;
      remarkOn(context, fields[0], { kind: "what-if" });
      for (const placed of fields) ignore(placed, "what-if");
    }
  }
}

/**
 * The sheet of a fitted demand curve leaves sigma2 blank where no green term was fitted. That is no missing value.
 *
 *     sigma2            |
 *     Lowest price seen | 420
 */
export function ignoreUnfitted(context: Context): void {
  const seen = inUse(context, "lowest price seen").filter(hasFigures);
  const fits = new Set(seen.map(({ block }) => block));
  for (const placed of inUse(context, "sigma2")) {
    const { block, field } = placed;
    const isBlank = block.positions.every((position) => contentAt(block, field.index, position) === undefined);
    if (fits.has(block) && isBlank) ignore(placed, "no figures");
  }
}
