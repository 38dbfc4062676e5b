// Which rows under a header are products, and at which row the table ends.
import { contentAt, type FramedBlock, nameAt, placeAt } from "../../frame";
import { type Field, fieldFor, isInput } from "../../mapping";
import { byDateLabel, isMoney } from "../../text/byDateLabels";
import { type Content, isDash, isNotApplicable } from "../../text/cells";
import { isFootnote, roleOf } from "../../text/headings";
import { headsLines, isDuration } from "../../text/labels";
import { scaleOrPeriodIn, unitOfCell } from "../../text/surroundings";
import { unitOf } from "../../text/unitWords";
import type { Meaning } from "../../text/vocabulary";
import type { Context } from "../context";
import { isValueOf, mayBeUnit } from "../labelCells";
import { COVERS_ALL } from "../titleUnits";
import { withoutTotals } from "../totals";
import type { Header } from "./header";

interface Body {
  header: Header;
  block: FramedBlock;
  /** The fields whose values show a row to be a product. */
  inputs: readonly Field[];
  names: Field | undefined;
  /** The units and remarks that stand under the latest product, each with its field. */
  pendingNotes: [Field, string][];
  context: Context;
}

/** What one row of a table holds under the headings of its inputs. */
interface RowSummary {
  position: number;
  name: string | undefined;
  /** How many values, counted only up to two, which is enough to tell a product. */
  values: number;
  texts: string[];
  /** Products came before it, and then a blank row or a heading. */
  afterBreak: boolean;
}

/** A table with fewer inputs than this may only override other values, so a product may leave them all blank. */
const FEW_INPUTS = 5;
/** A field keeps only so many of the units and remarks that stand among its figures. */
const MOST_NOTES = 20;
const SHARES = /growth|change|yoy|variance|margin|share|mix\b|of total/i;
const PLACEHOLDER = /^\s*(?:tb[acd]|\?+)\s*$/i;

function standsForValue(content: Content, label: Meaning | undefined): boolean {
  if (typeof content !== "string" || isValueOf(content, label)) return true;
  return isDash(content) || isNotApplicable(content) || PLACEHOLDER.test(content);
}

function summariseRow({ block, inputs, names, context }: Body, position: number, afterBreak: boolean): RowSummary {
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
 * Whether this row is the header of another table, which ends this one. A "k", "hr" or "h" may be a unit and no label.
 *
 *     Bolt    | 10
 *     Product | Holding cost    (another header)
 */
function beginsHeader({ name, values, texts, afterBreak }: RowSummary, { inputs, context }: Body): boolean {
  if (texts.length === 0) return false;
  // In a named row, x stands for a missing figure, and not for the defect rate.
  if (name && !afterBreak && !roleOf(name) && texts.every((text) => text === "x")) return false;
  const isUnit = (text: string): boolean =>
    mayBeUnit(text) && (text === "h" ? inputs.some(({ meaning }) => isDuration(meaning)) : inputs.length > 1);
  const isLabel = (text: string): boolean => context.meaningIn(text) !== undefined && !isUnit(text);
  if (texts.some(isLabel) && (values < 2 || afterBreak)) return true;
  if (values > 0) return false;
  if (texts.some((text) => roleOf(text) === "value")) return true;
  const signs = [afterBreak, byDateLabel(name ?? "")?.name === "supplier", texts.some(byDateLabel)];
  return signs.filter(Boolean).length > 1 || (afterBreak && (new Set(texts).size > 1 || headsLines(name ?? "")));
}

/**
 * Whether this row begins a list of labels and values, which ends the table. A product may be named like an input too.
 *
 *     Nut      | 20   | 2
 *     Die cost | 1    | 1     (a product)
 *     pi       | 0.05 |       (a list)
 */
function beginsList({ position, name, values, afterBreak }: RowSummary, body: Body, afterFullRow: boolean): boolean {
  const { header, block, names, context } = body;
  const term = values < 2 && name?.includes(" ") && byDateLabel(name);
  if (term && !term.isWeak && isMoney(term.name)) return true;
  const mayBeList = values === 1 ? afterBreak || afterFullRow : values > 1 && afterBreak && !block.hasProductHeading;
  const opening = mayBeList && contentAt(block, names?.index ?? header.indexes[0], position);
  return !!opening && !!context.meaningIn(opening) && (String(opening).length > 1 || (afterBreak && values === 1));
}

/**
 * A row with values is a product, unless it is named like Change or Notes, or is a lone figure after a gap. A row with
 * only a name is the heading of a section, unless the product's inputs may all come from elsewhere.
 *
 *     Europe   |      |        (no)
 *     Bolt     | 10   | 1      (yes)
 *     Change   | 10%  | 0%     (no)
 */
function isProduct({ name, values, texts, afterBreak }: RowSummary, { block, inputs, context }: Body): boolean {
  const hasFewInputs = inputs.length < FEW_INPUTS;
  if (!(block.hasProductHeading && values > 0) && roleOf(name) === "annotation") return false;
  if (values > 0) return hasFewInputs || !afterBreak || values + texts.length > 1;
  if (name === undefined || isFootnote(name)) return false;
  if (texts.length > 0) return !texts.every((text) => unitOf(text).pure);
  return !afterBreak && (hasFewInputs || (context.hasOtherItems && block.positions.length > 0));
}

/**
 * Whether a row heads a section of shares or changes, whose rows are no products.
 *
 *     Growth %  |     |
 *     All lines | 0.1 | 0.25
 */
function headsShares({ name = "", values, texts }: RowSummary): boolean {
  return values + texts.length === 0 && SHARES.test(name) && (name.includes("%") || roleOf(name) === "annotation");
}

/** Keeps the units and remarks of a position that is no product, since they may state a period or a scale. */
function keepNotes({ position, name, texts }: RowSummary, { header, block, inputs, pendingNotes }: Body): void {
  const isTitle = texts.length === 0 || (texts.length === 1 && COVERS_ALL.test(texts[0]));
  const title = texts[0] ?? name;
  if (isTitle && title !== undefined && COVERS_ALL.test(title)) header.titles.push(title);
  for (const field of isTitle ? [] : inputs) {
    const text = contentAt(block, field.index, position);
    if (typeof text !== "string" || field.notes.includes(text) || field.notes.length >= MOST_NOTES) continue;
    field.notes = [...field.notes, text];
    if (block.positions.length > 0) pendingNotes.push([field, text]);
  }
}

/**
 * A unit between two products may hold for only some of them, so it is asked about.
 *
 *     Bolt | 4800
 *          | per month
 *     Nut  | 150
 */
function refuseUnit(field: Field, text: string): void {
  const words = isInput(field.use) && unitOfCell(text, field.use);
  const stated = words && scaleOrPeriodIn(words);
  if (stated) field.fault = { kind: "unit in a title", stated, label: field.label };
}

/**
 * Gives the block a position for each product. Blank rows, headings, units, notes and totals are passed over, down
 * to where another table or a list begins. Returns the rows that repeat the header.
 */
export function findProducts(block: FramedBlock, header: Header, context: Context, inputs: readonly Field[]): number[] {
  const body: Body = { header, block, inputs, names: fieldFor(block, "product"), pendingNotes: [], context };
  const { positions } = block;
  const { pendingNotes } = body;
  const repeats: number[] = [];
  let afterBreak = false;
  let afterFullRow = false;
  let inShares = false;
  for (let position = header.first; position < header.end; position++) {
    const found = summariseRow(body, position, afterBreak);
    if (found.values === 0 && repeatsHeader(body, position)) {
      repeats.push(position);
      afterBreak = false;
    } else if (beginsHeader(found, body) || beginsList(found, body, afterFullRow)) {
      break;
    } else if (positions.length > 0 && headsShares(found)) {
      inShares = afterBreak = true;
      context.remarks.push({ kind: "shares", label: found.name, place: placeAt(block, body.names!.index, position) });
    } else if (inShares && found.values > 0) {
      continue;
    } else if (isProduct(found, body)) {
      if (pendingNotes.length > 0) for (const [field, text] of pendingNotes.splice(0)) refuseUnit(field, text);
      positions.push(position);
      afterFullRow = found.values > 1;
      afterBreak = false;
    } else {
      inShares &&= found.name === undefined;
      if (found.values === 0) keepNotes(found, body);
      afterBreak ||= positions.length > 0 && found.values === 0 && found.texts.length === 0;
    }
  }
  block.positions = withoutTotals(block, context);
  if (block.positions.length === 0) block.positions = [header.first];
  return repeats;
}
