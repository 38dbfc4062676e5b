// Which rows under a header are products.
import { contentAt, type FramedBlock, nameAt } from "../../frame";
import { type Field, fieldFor, inputFields, isInput } from "../../mapping";
import { type Content, isDash, isNotApplicable } from "../../text/cells";
import { isFootnote, roleOf } from "../../text/headings";
import { isDuration } from "../../text/labels";
import { scaleOrPeriodIn, unitOfCell } from "../../text/surroundings";
import { unitOf } from "../../text/units";
import type { Meaning } from "../../text/vocabulary";
import type { Context } from "../context";
import { isValueOf, mayBeUnit } from "../labelCells";
import { COVERS_ALL } from "../titleUnits";
import { withoutTotals } from "../totals";
import type { Header, TableSite } from "./header";

interface Body {
  header: Header;
  block: FramedBlock;
  /** The fields by which a product is told from other rows. */
  inputs: readonly Field[];
  names: Field | undefined;
  /** The notes that were met since the last product. */
  amidProducts: [Field, string][];
  context: Context;
}

/** What stands at one position of a table, in the fields of its inputs. */
interface Survey {
  position: number;
  name: string | undefined;
  /** Counted up to two, which is enough to tell a product. */
  values: number;
  texts: string[];
  /** Products came before it, and then a blank row or a heading. */
  afterBreak: boolean;
}

/** A table with fewer inputs than this takes the rest from elsewhere, so a product may well leave them all blank. */
const FEW_INPUTS = 5;
/** A field keeps only so many of the units and remarks that stand among its figures. */
const MOST_NOTES = 20;
const PLACEHOLDER = /^\s*(?:tb[acd]|\?+)\s*$/i;

function standsForValue(content: Content, label: Meaning | undefined): boolean {
  if (typeof content !== "string" || isValueOf(content, label)) return true;
  return isDash(content) || isNotApplicable(content) || PLACEHOLDER.test(content);
}

function survey({ block, inputs, names, context }: Body, position: number, afterBreak: boolean): Survey {
  let values = 0;
  const texts: string[] = [];
  for (const { index, meaning } of inputs) {
    const content = contentAt(block, index, position);
    if (content === undefined || (content === 0 && context.zeroMayBeBlank)) continue;
    if (!standsForValue(content, meaning)) texts.push(String(content));
    else if (++values === 2) break;
  }
  return { position, name: nameAt(block, names, position), values, texts, afterBreak };
}

/** The header again, as at the top of each printed page. */
function repeatsHeader({ block, inputs }: Body, position: number): boolean {
  return inputs.every(({ index, labels }) => labels.some((label) => label === contentAt(block, index, position)));
}

/**
 * Whether another header begins here. A lone "k" or "hr" among several inputs is a unit, as is "h" under a time.
 *
 *     Bolt    | 10
 *     Product | Holding cost    <
 */
function beginsHeader({ values, texts, afterBreak }: Survey, { inputs, context }: Body): boolean {
  const isUnit = (text: string): boolean =>
    mayBeUnit(text) && (text === "h" ? inputs.some(({ meaning }) => isDuration(meaning)) : inputs.length > 1);
  const isLabel = (text: string): boolean => context.meaningIn(text) !== undefined && !isUnit(text);
  if (texts.some(isLabel) && (values < 2 || afterBreak)) return true;
  return values === 0 && (texts.some((text) => roleOf(text) === "value") || (afterBreak && new Set(texts).size > 1));
}

/**
 * Whether a list of labels and values begins here, and not a product that is named like an input.
 *
 *     Nut      | 20   | 2
 *     Die cost | 1    | 1     (a product)
 *     pi       | 0.05 |       (a list)
 */
function beginsList({ position, values, afterBreak }: Survey, body: Body, afterFullRow: boolean): boolean {
  const { header, block, names, context } = body;
  const mayBeList = values === 1 ? afterBreak || afterFullRow : values > 1 && afterBreak && !block.hasProductHeading;
  const opening = mayBeList && contentAt(block, names?.index ?? header.indexes[0], position);
  return !!opening && !!context.meaningIn(opening) && (String(opening).length > 1 || (afterBreak && values === 1));
}

/**
 * A row with values is a product, unless it is a difference or a lone figure after a gap. One with only a name is a
 * product where the inputs come from elsewhere, and otherwise a section's heading.
 *
 *     Europe   |      |        (no)
 *     Bolt     | 10   | 1      (yes)
 *     Change   | 10%  | 0%     (no)
 */
function isProduct({ name, values, texts, afterBreak }: Survey, { block, inputs, context }: Body): boolean {
  const hasFewInputs = inputs.length < FEW_INPUTS;
  if (!(block.hasProductHeading && values > 0) && roleOf(name) === "aside") return false;
  if (values > 0) return hasFewInputs || !afterBreak || values + texts.length > 1;
  if (name === undefined || isFootnote(name)) return false;
  if (texts.length > 0) return !texts.every((text) => unitOf(text).pure);
  return !afterBreak && (hasFewInputs || (context.severalItems && block.positions.length > 0));
}

/** Keeps the units and remarks of a position that is no product, since they may state a period or a scale. */
function keepNotes({ position, name, texts }: Survey, { header, block, inputs, amidProducts }: Body): void {
  const isTitle = texts.length === 0 || (texts.length === 1 && COVERS_ALL.test(texts[0]));
  const title = texts[0] ?? name;
  if (isTitle && title !== undefined && COVERS_ALL.test(title)) header.titles.push(title);
  for (const field of isTitle ? [] : inputs) {
    const text = contentAt(block, field.index, position);
    if (typeof text !== "string" || field.notes.includes(text) || field.notes.length >= MOST_NOTES) continue;
    field.notes = [...field.notes, text];
    if (block.positions.length > 0) amidProducts.push([field, text]);
  }
}

/**
 * A unit between two products may hold for only some of them, so it is asked about.
 *
 *     Bolt | 4800
 *          | per month
 *     Nut  | 150
 */
function doubtUnitsAbove({ amidProducts }: Body): void {
  for (const [field, text] of amidProducts.splice(0)) {
    const words = isInput(field.use) && unitOfCell(text, field.use);
    const stated = words && scaleOrPeriodIn(words);
    if (stated) field.fault = { kind: "unit in a title", stated, label: field.label };
  }
}

/**
 * Walks the body of a table and gives the block a position for each product. Blank rows, headings, units, notes and
 * totals are passed over, and the walk stops where another block begins. Returns the repeats of the header.
 */
export function findProducts(block: FramedBlock, site: TableSite, context: Context): number[] {
  const { header, first, end, inputs = inputFields(block) } = site;
  const body: Body = { header, block, inputs, names: fieldFor(block, "product"), amidProducts: [], context };
  const { positions } = block;
  const repeats: number[] = [];
  let afterBreak = false;
  let afterFullRow = false;
  for (let position = first; position < end; position++) {
    const found = survey(body, position, afterBreak);

    if (found.values === 0 && repeatsHeader(body, position)) {
      repeats.push(position);
      afterBreak = false;
    } else if (beginsHeader(found, body) || beginsList(found, body, afterFullRow)) {
      break;
    } else if (isProduct(found, body)) {
      if (body.amidProducts.length > 0) doubtUnitsAbove(body);
      positions.push(position);
      afterFullRow = found.values > 1;
      afterBreak = false;
    } else {
      if (found.values === 0) keepNotes(found, body);
      afterBreak ||= positions.length > 0 && found.values === 0 && found.texts.length === 0;
    }
  }
  block.positions = withoutTotals(block);
  if (block.positions.length === 0) block.positions = [first];
  return repeats;
}
