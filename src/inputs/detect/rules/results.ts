// Workbooks hold results too, often under the labels of inputs.
import type { InputName } from "../../catalogue/catalogue";
import { contentAt, fieldsWhere, type FramedBlock, groupedBy, type Placed, sampleOf } from "../../frame";
import { type Field, fieldFor } from "../../mapping";
import { contentOf } from "../../text/cells";
import { roleOf } from "../../text/headings";
import { labelOf } from "../../text/labels";
import { unitOf } from "../../text/units";
import { type Context, inUse } from "../context";
import { guessed, hasFigures, ignore, inputOf, isLoose, isStated, isWeak, remarkOn, rivalryOf } from "./fields";

/** How far back a result is looked for, and how far on a total. */
const [REACH, TOTAL_REACH] = [30, 3];
/** A list with this many inputs is the model, and tables beside it may be trials of it. */
const FEW_INPUTS = 3;
/** A product's revenue or margin is a result too, but no sign that a lot has been worked out. */
const OF_THE_MODEL = /e[op]q|optim|economic|q ?\*|total.*cost|tep/i;
const TOTALS: InputName[] = ["total green budget", "total stock value", "total space", "total carbon"];

/** Where a field stands: straight after a result, later than one, or just before a total. */
type Standing = "in the results" | "after a result" | "before a total" | undefined;

const isResult = ({ meaning, use, label }: Field): boolean => !meaning && use === "ignore" && labelOf(label).isResult;

/** A field's place, which does not depend on its block, since in a list each result is a block of its own. */
const keyOf = ({ item, across, positions }: FramedBlock, index: number): string =>
  `${item} ${across} ${positions[0]} ${index}`;

function standingOf({ block, field: { index } }: Placed, resultLabels: ReadonlyMap<string, string>): Standing {
  let isUnbroken = true;
  for (let at = index - 1; at >= Math.max(0, index - REACH); at--) {
    const result = resultLabels.get(keyOf(block, at));
    if (result) return isUnbroken && OF_THE_MODEL.test(result) ? "in the results" : "after a result";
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

/** Straight after a result, these are the plan's own lot, peak stock and purchases, even where nothing repeats. */
function isOfThePlan(placed: Placed): boolean {
  const input = inputOf(placed);
  if (input === "current lot") return isLoose(placed);
  if (input === "stock max") return /^\W*max/i.test(placed.field.label);
  return input === "tau1" ? isWeak(placed) && !isPlainlyInput(placed) : TOTALS.includes(input);
}

/**
 * What follows a result is a result, even under an input's label, and so is a repeated label that leads up to a total.
 * Where nothing else gives the input it is still read, with a warning if it could be a year's total.
 *
 *     Order cost    | 50
 *     EOQ           | 632
 *     Ordering cost | 632     (a result)
 */
export function ignoreResults(context: Context): void {
  const results = fieldsWhere(context.blocks, isResult);
  if (results.length === 0) return;
  const labels = new Map(results.map(({ block, field }) => [keyOf(block, field.index), field.label]));
  const worksOutALot = results.some(({ field }) => OF_THE_MODEL.test(field.label));
  for (const group of groupedBy(guessed(context), rivalryOf).values()) {
    const standings = new Map(group.map((placed) => [placed, standingOf(placed, labels)]));
    // A weak label is the input only in place of a cost that could be a year's total, or of nothing.
    const strong = group.filter((placed) => !isWeak(placed));
    const mayBeTotal = worksOutALot && ["K", "h"].includes(inputOf(group[0]));
    const candidates = mayBeTotal || strong.length === 0 ? [...strong, ...group] : strong;
    const first = (...wanted: Standing[]): Placed | undefined =>
      candidates.find((placed) => wanted.includes(standings.get(placed)) && hasFigures(placed));
    const input = first(undefined, "before a total") ?? first("after a result") ?? candidates[0];
    for (const [placed, standing] of standings) {
      if (standing === undefined) continue;
      const mayStand = standing === "before a total" || isLoose(input);
      const repeats = placed !== input && !(mayStand && isPlainlyInput(placed));
      if (repeats || (standing === "in the results" && isOfThePlan(placed))) {
        ignore(placed, "result");
        if (hasFigures(placed)) remarkOn(context, placed, { kind: "result" });
      } else if (standing === "in the results" && ["K", "h"].includes(inputOf(placed)) && !isPlainlyInput(placed)) {
        remarkOn(context, placed, { kind: "after a result" });
      }
    }
  }
}

/**
 * A limit on all the products together is the same in each row. A total that differs is each product's own result,
 * unless it is headed by the very name of the input.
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

/**
 * A table of no products that only varies the lot, or inputs that the list beside it gives, is a what-if.
 *
 *     Annual demand | 8000 |   | Order quantity | Holding cost | Total cost
 *     Holding cost  | 6    |   | 200            | 600          | 3800
 *     Order cost    | 80   |   | 400            | 1200         | 2800
 */
export function ignoreWhatIfs(context: Context): void {
  if (context.blocks.every(({ positions }) => positions.length === 1)) return;
  for (const inRange of groupedBy(inUse(context), ({ block }) => block.item).values()) {
    const inLists = inRange.filter((placed) => placed.block.positions.length === 1 && hasFigures(placed));
    const listed = new Set(inLists.map(rivalryOf));
    if (listed.size < FEW_INPUTS) continue;
    for (const [block, fields] of groupedBy(inRange, (placed) => placed.block)) {
      const names = fieldFor(block, "product");
      if (block.positions.length === 1 || block.hasProductHeading || roleOf(names?.label) === "item") continue;
      const repeats = (placed: Placed): boolean => listed.has(rivalryOf(placed));
      const isTrial = (placed: Placed): boolean =>
        repeats(placed) || isWeak(placed) || (inputOf(placed) === "current lot" && (!names || fields.some(repeats)));
      if (fields.some(isStated) || !fields.every(isTrial)) continue;
      remarkOn(context, fields[0], { kind: "what-if" });
      for (const placed of fields) ignore(placed, "what-if");
    }
  }
}

/**
 * Where a fitted demand curve has no green term, its blank says that nothing was fitted, and is no gap to fill.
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
