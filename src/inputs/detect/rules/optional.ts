// Inputs such as Lead time, which a sheet may hold for reasons that have nothing to do with the plan.
import { isExtra } from "../../catalogue/catalogue";
import { contentAt, type FramedBlock, nameKey, namesIn, type Placed, SAMPLE, sampleOf } from "../../frame";
import { type Field, fieldFor, inputFields } from "../../mapping";
import { contentOf } from "../../text/cells";
import { headsDescriptions, roleOf } from "../../text/headings";
import { headsLines, meaningIn } from "../../text/labels";
import { unitOf } from "../../text/unitWords";
import { type Context, inUse } from "../context";
import { guessed, hasFigures, ignore, inputOf, isGiven, isSetByUser, isUnknown, isWeakLimit, remarkOn } from "./fields";

/** Whether a column is headed Line and holds 1, 2, 3 or 10, 20, 30. */
function numbersLines(placed: Placed): boolean {
  const numbers = sampleOf(placed).map((cell) => Number(contentOf(cell)));
  const countsUp = numbers.length > 1 && numbers.every((number, at) => number === numbers[0] * (at + 1));
  return countsUp && /^line\b/i.test(placed.field.label);
}

/**
 * A table's column headed Line or Machine names where each product is made, unless it only numbers the rows.
 *
 *     Product | Machine            Line | Product
 *     tray    | press              1    | tray
 *     bin     | press              2    | bin
 */
export function findMachines({ blocks }: Context): void {
  for (const block of blocks.filter((each) => each.across && !fieldFor(each, "line"))) {
    const isMachine = (field: Field): boolean =>
      field.use === "ignore" && isUnknown(field) && !field.reason && headsLines(field.label);
    const field = block.fields.find((each) => isMachine(each) && !numbersLines({ block, field: each }));
    if (field) Object.assign(field, { use: "line", meaning: meaningIn(field.label) });
  }
}

/** In a history, a Name that has far more values than there are products is that of each order, such as SO3. */
function namesOrders({ block, field }: Placed): boolean {
  const distinct = (each: Field): number => new Set(namesIn(block, each)).size;
  return (
    !!block.history && roleOf(field.label) === "item" && distinct(field) > 1.5 * distinct(fieldFor(block, "product")!)
  );
}

/**
 * A column of descriptions beside the one that names the products. It comes last, so that it bears on no other rule.
 *
 *     SKU   | Description | Demand
 *     B-104 | Hex bolt M8 | 400
 */
export function findDescriptions({ blocks }: Context): void {
  for (const block of blocks) {
    if (!fieldFor(block, "product") || fieldFor(block, "description") || inputFields(block).length === 0) continue;
    const describes = (field: Field): boolean =>
      field.use === "ignore" &&
      isUnknown(field) &&
      headsDescriptions(field.label) &&
      sampleOf({ block, field }).some((cell) => /\p{L}/u.test(String(contentOf(cell))));
    const found = block.fields.filter(describes);
    for (const field of found) if (namesOrders({ block, field })) ignore({ block, field }, "names orders");
    const field = found.find(({ reason }) => reason !== "names orders");
    if (field) Object.assign(field, { use: "description", isOptional: true });
  }
}

/**
 * Where every product has a service level and a spread, a safety stock is the sheet's own result. One in money is no quantity.
 *
 *     Service level | 95%                    Safety stock ($) | 2,300
 *     Safety stock  | 115
 */
function ignoreWorkedOutSafetyStock(context: Context): void {
  const isFilled = ({ block, field }: Placed): boolean =>
    block.positions.slice(0, SAMPLE).every((position) => contentAt(block, field.index, position));
  for (const placed of guessed(context, "safety stock")) {
    const hasLevel = inUse(context, "service level").some((level) => hasFigures(level) && isFilled(level));
    const hasSpread = isGiven(context, "demand sd", "lead time sd") || context.blocks.some(({ history }) => history);
    if ((hasLevel && hasSpread) || unitOf(placed.field.label).money) ignore(placed, "result");
  }
}

/** Marks the fields that the plan can do without. A fault in one leaves it out with a warning. */
export function markOptional(context: Context): void {
  ignoreWorkedOutSafetyStock(context);
  for (const placed of inUse(context)) {
    const mayBeLeftOut = isExtra(inputOf(placed)) || isWeakLimit(placed);
    // Beside an elasticity, a column headed "Demand" is read as `current demand`. That input is usually optional, but
    // here it is the only demand given, so a fault in it must stop the solve.
    placed.field.isOptional ||= mayBeLeftOut && !isSetByUser(placed) && !placed.field.withoutElasticity;
  }
}

/** The same text for blocks with the same products, in any order or case. Undefined where they have no names. */
function productSetOf(block: FramedBlock): string | undefined {
  const field = fieldFor(block, "product");
  const whole = { ...block, positions: block.unfiltered ?? block.positions };
  return field && [...new Set(namesIn(whole, field).map((name) => nameKey(name ?? "")))].sort().join("\n");
}

/**
 * Whether a block's headings say that it lists products or scenarios. The first here does, and the others do not.
 *
 *     Scenario | Lead time        Region | Lead time | Year        Week | Machine | Lead time
 */
function isHeadedByNames(block: FramedBlock): boolean {
  const names = fieldFor(block, "product");
  if (names === undefined) return false;
  const role = roleOf(names.label);
  if (role === "scenario") return names === block.fields.find(({ label }) => label !== "");
  if (role === "product" || role === "item" || role === "label") return true;
  return !!(block.history ? names.correction : block.hasProductHeading);
}

/**
 * Ignores a table that holds only optional inputs and lists other things than the main table's products. Where there is
 * no main table, it is kept only if it has a heading for products or scenarios.
 *
 *     Supplier | Lead time (days)
 *     Acme     | 12
 *     Bolt Ltd | 30
 */
export function ignoreSideTables(context: Context): void {
  const tables = context.blocks.filter((block) => block.positions.length > 1 && inputFields(block).length > 0);
  const isSide = (block: FramedBlock): boolean =>
    !block.tiers && inputFields(block).every(({ isOptional }) => isOptional);
  const sides = tables.filter(isSide);
  if (sides.length === 0) return;
  const main = tables.find((block) => !isSide(block));
  const wanted = main && productSetOf(main);
  for (const block of sides) {
    const names = productSetOf(block);
    const matchesMain =
      names && wanted ? names === wanted : !block.history && block.positions.length === main?.positions.length;
    if (main ? matchesMain : isHeadedByNames(block)) continue;
    const fields = inputFields(block);
    remarkOn(context, { block, field: fields[0] }, { kind: "side table" });
    for (const field of fields) ignore({ block, field }, "side table");
  }
}
