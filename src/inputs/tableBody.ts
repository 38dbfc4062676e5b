import type { InputName } from "./catalogue";
import { type Content, isDash, isNotApplicable, isValue } from "./cells";
import { choiceIn } from "./choices";
import { isFootnote, roleOf } from "./headings";
import { meaningIn } from "./labels";
import { type Block, contentAt, nameAt, type Search } from "./layout";
import { type Header, refuseTooMany } from "./table";
import { COVERS_ALL } from "./titles";
import { withoutTotals } from "./totals";
import { unitOf } from "./units";

/** What stands at one position of a table, on the lines of its inputs. */
interface Survey {
  name: string | undefined;
  /** Counted up to two, which is enough to tell a product. */
  values: number;
  texts: string[];
  /** Products came before it, and then a blank row or a heading. */
  afterBreak: boolean;
}

/** A table with fewer inputs than this takes the rest from elsewhere, so a product may well leave them all blank. */
const FEW_INPUTS = 5;
const PLACEHOLDER = /^\s*(?:tb[acd]|\?+)\s*$/i;

function isFilled(content: Content, name: InputName): boolean {
  if (typeof content !== "string") return true;
  if (isValue(content) || choiceIn(content, name) !== undefined) return true;
  return isDash(content) || isNotApplicable(content) || PLACEHOLDER.test(content);
}

function survey({ frame, entries, nameLine }: Block, position: number, afterBreak: boolean, search: Search): Survey {
  let values = 0;
  const texts: string[] = [];
  for (const { line, meaning } of entries) {
    const content = contentAt(frame, line, position);
    if (content === undefined || (content === 0 && search.zeroMayBeBlank)) continue;
    if (!isFilled(content, meaning.name)) texts.push(String(content));
    else if (++values === 2) break;
  }
  return { name: nameAt(frame, nameLine, position), values, texts, afterBreak };
}

function repeatsHeader({ frame, entries }: Block, position: number): boolean {
  return entries.every(({ line, labels }) => labels.some((label) => label === contentAt(frame, line, position)));
}

/** Whether another header begins here. A lone "k" or "hr" among several inputs is a unit. */
function beginsHeader({ values, texts, afterBreak }: Survey, { entries }: Block): boolean {
  const isLabel = (text: string): boolean =>
    meaningIn(text) !== undefined && (entries.length === 1 || (text !== "k" && text !== "hr"));
  if (texts.some(isLabel) && (values < 2 || afterBreak)) return true;
  return values === 0 && (texts.some((text) => roleOf(text) === "value") || (afterBreak && new Set(texts).size > 1));
}

/** Whether a list of labels and values begins here, and not a product that is named like an input. */
function beginsList({ values, afterBreak }: Survey, block: Block, opening: Content, afterFullRow: boolean): boolean {
  const mayBeList = values === 1 ? afterBreak || afterFullRow : values > 1 && afterBreak && !block.hasProductHeading;
  return mayBeList && meaningIn(opening) !== undefined && (String(opening).length > 1 || (afterBreak && values === 1));
}

function isProduct(found: Survey, block: Block, search: Search): boolean {
  const { name, values, texts, afterBreak } = found;
  const hasFewInputs = block.entries.length < FEW_INPUTS;
  if (!(block.hasProductHeading && values > 0) && roleOf(name) === "aside") return false;
  if (values > 0) return hasFewInputs || !afterBreak || values + texts.length > 1;
  if (name === undefined || isFootnote(name)) return false;
  if (texts.length > 0) return !texts.every((text) => unitOf(text).pure);
  return !afterBreak && (hasFewInputs || (search.severalItems && block.positions.length > 0));
}

/** Keeps the units and remarks of a position that is no product, since they may state a period or a scale. */
function keepNotes(header: Header, { frame, entries }: Block, position: number, { name, texts }: Survey): void {
  const isTitle = texts.length === 0 || (texts.length === 1 && COVERS_ALL.test(texts[0]));
  const title = texts[0] ?? name;
  if (isTitle && title !== undefined && COVERS_ALL.test(title)) header.titles.push(title);
  for (const entry of isTitle ? [] : entries) {
    const content = contentAt(frame, entry.line, position);
    if (typeof content === "string" && !entry.notes.includes(content)) entry.notes = [...entry.notes, content];
  }
}

/**
 * Walks the body of a table and gives the block a position for each product. Blank rows, headings, units, notes and
 * totals are passed over, and the walk stops where another block begins. Returns the repeats of the header.
 */
export function findProducts(header: Header, block: Block, first: number, end: number, search: Search): number[] {
  const { frame, nameLine, positions } = block;
  const repeats: number[] = [];
  let afterBreak = false;
  let afterFullRow = false;
  // Totals come out afterwards, and there cannot be more of them than of products.
  for (let position = first; position < end && positions.length <= 2 * search.maxProducts + 1; position++) {
    const found = survey(block, position, afterBreak, search);
    const opening = contentAt(frame, nameLine ?? header.lines[0], position);
    if (found.values === 0 && repeatsHeader(block, position)) {
      repeats.push(position);
      afterBreak = false;
    } else if (beginsHeader(found, block) || beginsList(found, block, opening, afterFullRow)) {
      break;
    } else if (isProduct(found, block, search)) {
      positions.push(position);
      afterFullRow = found.values > 1;
      afterBreak = false;
    } else {
      if (found.values === 0) keepNotes(header, block, position, found);
      afterBreak ||= positions.length > 0 && found.values === 0 && found.texts.length === 0;
    }
  }
  block.positions = withoutTotals(block);
  refuseTooMany(block.positions.length, search);
  if (block.positions.length === 0) block.positions = [first];
  return repeats;
}
