// The inputs of a plan by date. They are found last, among the fields that are left over, and those fields stay
// ignored. So a column such as On hand or Supplier has no bearing on how a steady plan is read.
import { type ByDateName, type Inputs, isByDate, isExtra } from "../../catalogue/catalogue";
import {
  contentAt,
  fieldsWhere,
  type FramedBlock,
  groupedBy,
  isInByDateTable,
  lastOf,
  type Placed,
  placeOfField,
  sampleOf,
  takeWhile,
} from "../../frame";
import { type Field, fieldFor, inputFields } from "../../mapping";
import { BARE_QUANTITY, byDateHeading, type ByDateLabel, byDateLabel, isMoney } from "../../text/byDateLabels";
import { type Content, contentOf, filled, isNumeric, isText } from "../../text/cells";
import { choiceIn } from "../../text/choices";
import { isDate } from "../../text/dateValues";
import { headsNames } from "../../text/headings";
import { labelOf } from "../../text/labels";
import { daysInTerms } from "../../text/paymentTerms";
import { isQuantity } from "../../text/unit";
import { inWords, unitOf } from "../../text/unitWords";
import type { Meaning } from "../../text/vocabulary";
import type { Context } from "../context";
import { inputOf, isUnknown } from "./fields";
import { settlePacks } from "./packs";
import { settleUnit } from "./units";

type Labelled = Placed & { label: ByDateLabel; text: string };

const byDateFields = ({ blocks }: Context, name: ByDateName): Placed[] =>
  fieldsWhere(blocks, ({ byDate }) => byDate?.use === name);

/** Hides from the other rules what the user named as such an input, by a correction or before its value. */
export function setAsideByDate({ blocks }: Context): void {
  for (const { block, field } of fieldsWhere(blocks, ({ use }) => isByDate(use))) {
    const label = (field.latestOf && field.labels[0]) || field.label;
    Object.assign(
      field,
      { byDate: { ...field, label }, use: "ignore", meaning: undefined },
      block.isPair && { labels: [] },
    );
  }
}

/** The `period` that the user named, for the rules that must know how long a period is. */
export function periodGiven(context: Context): Inputs["period"] {
  const placed = byDateFields(context, "period").at(-1);
  return placed && (choiceIn(contentOf(sampleOf(placed)[0]), "period") as Inputs["period"]);
}

/** Whether every position that has a value has the same one. */
function isUniform({ block, field }: Placed): boolean {
  const contents = new Set(block.positions.map((position) => contentAt(block, field.index, position) || undefined));
  contents.delete(undefined);
  return contents.size === 1;
}

const listsSeveral = (block: FramedBlock): boolean =>
  inputFields(block).length > 0 &&
  block.positions.length > 1 &&
  !block.holdsScenarios &&
  (!block.history || !!block.hasProductHeading);

/**
 * Whether a field counts units. One figure beside a table is a total, and a column of ones and zeros is a flag.
 *
 *     On hand | 5400              SKU  | In stock
 *                                 Bolt | 1
 *     SKU     | Demand            Nut  | 0
 */
function holdsStock(placed: Placed, contents: Content[], { isWeak }: ByDateLabel, { blocks }: Context): boolean {
  const { block } = placed;
  if (block.positions.length === 1 && !(block.rowFor ?? fieldFor(block, "product")) && blocks.some(listsSeveral))
    return false;
  if (!isWeak) return true;
  const figures = contents.filter(isNumeric);
  const isFlag = figures.length > 1 && figures.every((figure) => Number(figure) === 1);
  return !isFlag && 2 * figures.length > contents.length && !figures.some((figure) => /\p{Sc}/u.test(String(figure)));
}

/** What follows a list's figure in its row, such as its unit. */
const after = ({ block, field }: Placed): Content[] =>
  block.across || block.isPair
    ? []
    : takeWhile(
        [1, 2].map((step) => contentAt(block, field.index, lastOf(block.positions) + step)),
        Boolean,
      );

/** Whether a sum of money is the only figure of its label, and is not for each unit. */
const isWhole = (placed: Placed): boolean =>
  after(placed).every((next, at) =>
    isNumeric(next) ? at > 0 : !/^\W*(?:per |\/ ?)(?:unit|item|kg)/i.test(String(next)),
  );

/** The lone texts over a sum of money, and the one in its own column, which may give it a scale such as £000. */
function titlesOver({ block, field }: Placed): string[] {
  const { row, column } = placeOfField(block, field);
  const rows = block.isPair ? [] : block.grid.slice(0, row).filter((_, at) => at < 2 || at > row - 4);
  return rows
    .map((cells) => filled(cells.filter(filled).length > 1 ? !block.across && cells[column] : cells.find(filled)))
    .filter(isText);
}

/** Whether a field's values and its place suit the input that its label names. */
function suits(placed: Placed, label: ByDateLabel, context: Context): boolean {
  const { block, field } = placed;
  const { name, isWeak } = label;
  const contents = sampleOf(placed).map(contentOf);
  const holdsDates = (): boolean =>
    contents.some((each) => isDate(each) || /^\d\d?\W+\p{L}.* 20\d\d$/u.test(String(each)));
  switch (name) {
    case "on hand":
      return holdsStock(placed, contents, label, context);
    case "on order":
      // In a history, Incoming is what arrived in each period.
      return !(isWeak && block.history) && holdsStock(placed, contents, label, context);
    case "due date":
      return (
        byDateFields(context, "on order").some((order) => order.block.item === block.item) && (!isWeak || holdsDates())
      );
    case "supplier":
      return contents.length > 0 && !contents.some((each) => isNumeric(each) && !/^\d+$/.test(String(each)));
    case "shared order cost":
    case "minimum order value":
      // Among products, Freight may be for each unit.
      return !!field.lookup || (!isWeak && isWhole(placed));
    case "purchase budget":
      // One that differs by product or by supplier is not the budget of them all.
      if (field.lookup) return field.lookup.fields[0].use === "date";
      return !!(block.history ?? field.latestOf ?? (isUniform(placed) && isWhole(placed)));
    case "payment days":
      // In a list of sales, the terms are the customer's.
      return !block.history && (!isWeak || contents.some((each) => daysInTerms(String(each)) !== undefined));
    case "start date":
      return isUniform(placed) && (!block.across || holdsDates());
    case "period":
      // Beside a demand, a Period of "Monthly" is its unit.
      if (
        block.across &&
        (block.positions.length > 1 || block.fields.some(({ unitIndex }) => unitIndex === field.index))
      )
        return false;
      return isUniform(placed) && choiceIn(contents[0], name) !== undefined;
    case "orders per period": {
      // Beside an EOQ it is a result: the demand over that lot.
      const isResult = (other: Field, { item }: FramedBlock): boolean =>
        item === block.item && other.use === "ignore" && /eoq|economic|optim/.test(labelOf(other.label).words.join());
      return isUniform(placed) && fieldsWhere(context.blocks, isResult).length === 0;
    }
  }
}

const OF_PURCHASES = /\b(?:pos?|purchase|supplier|vendor|eta)\b/i;

/**
 * What names a field, as text and as an input. In a list of purchases with their due dates, a bare quantity is on order.
 *
 *     PO | SKU  | Qty | Due date
 *     17 | Bolt | 400 | 2026-03-09
 */
function named({ block, field }: Placed): Labelled | [] {
  const text = block.across
    ? (byDateHeading(field.labels) ?? "")
    : ([...field.labels.slice(-1), field.label].find(byDateLabel) ?? "");
  const has = (name: ByDateName): boolean => block.fields.some(({ label }) => byDateLabel(label)?.name === name);
  const isOrdered =
    BARE_QUANTITY.test(field.label) &&
    inputFields(block).length === 0 &&
    has("due date") &&
    !has("on order") &&
    block.fields.some(({ label }) => OF_PURCHASES.test(inWords(label)));
  const label = byDateLabel(isOrdered ? "open quantity" : text);
  return label ? { block, field, label, text: text.trim() || field.label } : [];
}

/** The left-over fields whose labels name such an input, the best label first. */
function labelled({ blocks }: Context): Labelled[] {
  const isFree = (field: Field, { isPair }: FramedBlock): boolean =>
    (field.use === "ignore" || field.use === "only") &&
    isUnknown(field) &&
    !(isPair ?? field.reason ?? field.lastIndex) &&
    field.labels.length > 0;
  const found = fieldsWhere(blocks, isFree).flatMap(named);
  // A figure that no list or table took has the heading above it for a label, but does not stand for its column.
  const headings = new Set(
    found.flatMap(({ block, field }) => (block.across || field.lacksOwnLabel ? field.label : [])),
  );
  return found
    .filter(({ block, field }) => block.across || !headings.has(field.label))
    .filter(({ block, field }) => block.across || !isInByDateTable(placeOfField(block, field), blocks))
    .sort((first, second) => first.label.rank - second.label.rank);
}

/**
 * The names that a column goes by, where it is part of a table that only stands beside the products.
 *
 *     SKU  | Demand |   | SKU | On hand
 *     Bolt | 400    |   | Nut | 120
 */
function ownNames({ block, field }: Placed): Field | undefined {
  const names = fieldFor(block, "product");
  if (!block.across || !names) return undefined;
  const isApart = ({ label, use, lastIndex }: Field): boolean => label !== "" && use === "ignore" && !lastIndex;
  const before = block.fields.filter(({ index }) => index < field.index).reverse();
  const run = takeWhile(before, isApart);
  const followsGap = (before[run.length]?.label ?? "") === "" && block.fields.some(({ label }) => label === "");
  const headed = run.filter(({ label }) => label === names.label || (followsGap && headsNames(label)));
  return headed.at(-1);
}

/**
 * Takes each input from the best label for it in each table, or in the lists of each range, and settles its unit.
 *
 *     SKU  | Vendor | Opening stock | Qty on hand | Open PO | ETA
 *     Bolt | Acme   | 500           | 120         | 400     | 2026-03-09      (Opening stock gives way)
 */
export function findByDateInputs(context: Context): void {
  context.blocks.push(...context.byDateBlocks);
  setAsideByDate(context);
  const corrected = new Set(context.corrections.map(({ use }) => use));
  for (const [name, all] of groupedBy(labelled(context), ({ label }) => label.name)) {
    const fitting = corrected.has(name) ? [] : all.filter((each) => suits(each, each.label, context));
    const groups = groupedBy(
      fitting,
      ({ block, field }) =>
        field.lookup ?? (block.across || fieldFor(block, "product") ? (block.unfiltered ?? block) : block.item),
    );
    for (const [{ field, label, text }] of groups.values()) {
      // A group's name, such as Monthly plan, gives its stock no period.
      const labels = field.labels.filter((each) => text.includes(each) || !(unitOf(each).period ?? unitOf(each).rate));
      const meaning: Meaning = {
        name,
        by: label.isWeak || (isMoney(name) && !text.toLowerCase().includes(name)) ? "loose" : "words",
      };
      field.byDate = { ...field, label: text, labels, use: name, meaning };
    }
  }
  for (const { block, field } of fieldsWhere(context.blocks, ({ byDate }) => byDate !== undefined)) {
    const placed = { block, field: field.byDate as Field };
    const name = inputOf(placed);
    placed.field.lookup ??= field.lookup;
    if (!field.lookup) placed.field.namesIndex = ownNames(placed)?.index;
    placed.field.isOptional = isExtra(name);
    if (isMoney(name) && field.headings.length === 0) {
      placed.field.notes = [...placed.field.notes, ...after(placed).filter(isText)];
      placed.field.headings = titlesOver(placed);
    }
    for (const remark of name === "shared order cost" ? context.remarks : [])
      if (remark.kind === "not planned" && remark.label === field.label)
        Object.assign(remark, { kind: "by date only", isSteady: true });
    if (isByDate(name) && !isQuantity(name) && !isMoney(name)) continue;
    settleUnit(placed);
    settlePacks(placed, context);
  }
}
