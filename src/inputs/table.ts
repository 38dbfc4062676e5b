import { type Content, isDash, isError, isNotApplicable, isNumeric, isValue } from "./cells";
import { choiceIn } from "./choices";
import { roleOf } from "./headings";
import { InputError } from "./inputError";
import { combined, labelOf, underHeading } from "./labels";
import { type Block, contentAt, type Entry, type Frame, nameAt, placeAt, type Search } from "./layout";
import { withoutTotals } from "./totals";
import { unitOf } from "./units";
import type { Meaning } from "./vocabulary";

/** The labels of a table: which lines they head, and the positions that they take up. */
export interface Header {
  frame: Frame;
  lines: number[];
  positions: number[];
  titles: string[];
}

/** How many products are looked at to tell what a line holds. */
const SAMPLE = 50;
/** A table with fewer inputs than this takes the rest from elsewhere, so a product may well leave them all blank. */
const FEW_INPUTS = 6;
const FOOTNOTE = /^[*†(]|^(?:notes?|sources?)\b|:|\.$|.{45}/i;
const PLACEHOLDER = /^\s*(?:tb[acd]|\?+)\s*$/i;

export function refuseTooMany(count: number, { maxProducts }: Search): void {
  if (count <= maxProducts) return;
  const most = maxProducts.toLocaleString("en-US");
  throw new InputError(`The table has more than ${most} products, the most that can be solved here. Split it up.`);
}

function textsOn({ frame, positions }: Header, line: number): string[] {
  return positions.map((position) => contentAt(frame, line, position)).filter((text) => typeof text === "string");
}

function entryOn(header: Header, line: number): Entry | undefined {
  const texts = textsOn(header, line);
  const meaningOf = (text: string, index: number): Meaning | undefined =>
    index === 0 ? labelOf(text).meaning : underHeading(text, texts[index - 1]);
  const isUnitLetter = (text: string, index: number): boolean =>
    index > 0 && /^(?:h|hr|k)$/.test(text) && header.lines.some((other) => isUnitAt(header, other, text, line));
  const labels = texts.filter((text, index) => meaningOf(text, index) && !isUnitLetter(text, index));
  const meaning = labels.map((text) => meaningOf(text, texts.indexOf(text))).reduce(combined, undefined);
  const notes = texts.filter((text) => !labels.includes(text));
  return meaning && { meaning, line, labels, notes, headings: header.titles };
}

/** Whether another line has a unit at the position where this line has the given text. */
function isUnitAt({ frame, positions }: Header, other: number, text: string, line: number): boolean {
  const position = positions.find((each) => contentAt(frame, line, each) === text);
  const content = position === undefined ? undefined : contentAt(frame, other, position);
  return typeof content === "string" && unitOf(content).pure && !labelOf(content).meaning;
}

function findNameLine(header: Header, block: Block, first: number): number | undefined {
  const others = header.lines.filter((line) => !block.entries.some((entry) => entry.line === line));
  const headed = (role: string): number | undefined =>
    others.find((line) => textsOn(header, line).some((text) => roleOf(text) === role));
  const holdsNames = (line: number): boolean =>
    line < block.entries[0].line &&
    [first, first + 1].some((position) => {
      const content = contentAt(block.frame, line, position);
      return typeof content === "string" && !isValue(content);
    });
  const product = headed("product");
  block.hasProductHeading = product !== undefined;
  return product ?? headed("name") ?? others.find(holdsNames);
}

/** A block for the inputs that a header names, with no products yet. Its values start at `first` of `body`. */
export function blockUnder(header: Header, body: Frame, first: number): Block {
  const entries = header.lines.flatMap((line) => entryOn(header, line) ?? []);
  const block: Block = { frame: body, entries, positions: [], hasProductHeading: false, isPair: false };
  if (entries.length > 0) block.nameLine = findNameLine(header, block, first);
  return block;
}

function isFilled(content: Content, name: Entry["meaning"]["name"]): boolean {
  if (typeof content !== "string") return content !== undefined;
  if (isValue(content) || choiceIn(content, name) !== undefined) return true;
  return isDash(content) || isNotApplicable(content) || PLACEHOLDER.test(content);
}

/** What stands at one position: how many values, counted up to two, and which other texts. */
function survey(block: Block, position: number, search: Search): { values: number; texts: string[] } {
  let values = 0;
  const texts: string[] = [];
  for (const { line, meaning } of block.entries) {
    const content = contentAt(block.frame, line, position);
    if (content === undefined || (content === 0 && search.zeroMayBeBlank)) continue;
    if (!isFilled(content, meaning.name)) texts.push(String(content));
    else if (++values === 2) break;
  }
  return { values, texts };
}

/**
 * Walks the body of a table and gives the block a position for each product. Blank rows, headings, units, notes and
 * totals are passed over, and the walk stops where another block begins. Returns the repeats of the header.
 */
export function findProducts(header: Header, block: Block, first: number, end: number, search: Search): number[] {
  const { frame, entries, nameLine } = block;
  const repeats: number[] = [];
  const positions: number[] = [];
  const nameless = block.nameLine === undefined ? header.lines[0] : block.nameLine;
  let afterBreak = false;
  for (let position = first; position < end; position++) {
    const { values, texts } = survey(block, position, search);
    const name = nameAt(frame, nameLine, position);
    const broken = afterBreak && positions.length > 0;
    const isAside = name !== undefined && !block.hasProductHeading && roleOf(name) === "aside";
    afterBreak = values === 0 && texts.length === 0;
    if (isAside) continue;

    if (
      texts.length > 0 &&
      values === 0 &&
      entries.every(({ line, labels }) => isRepeat(frame, line, position, labels))
    ) {
      repeats.push(position);
      continue;
    }
    if (texts.some((text) => labelOf(text).meaning) || (broken && values === 0 && texts.length > 1)) break;
    if (broken || (values === 1 && entries.length > 1)) {
      const opening = contentAt(frame, nameless, position);
      const isLabel = typeof opening === "string" && labelOf(opening).meaning !== undefined;
      if (isLabel && values > 0 && (opening.length > 1 || (broken && values === 1))) break;
    }

    let isProduct: boolean;
    if (values > 0) {
      isProduct = !(broken && values === 1 && entries.length >= FEW_INPUTS && texts.length === 0);
    } else if (name === undefined || roleOf(name) === "aside" || FOOTNOTE.test(name)) {
      isProduct = false;
    } else if (texts.length > 0) {
      isProduct = !texts.every((text) => unitOf(text).pure);
    } else {
      isProduct = !broken && (entries.length < FEW_INPUTS || (search.severalItems && positions.length > 0));
    }
    if (!isProduct) continue;
    afterBreak = false;
    positions.push(position);
    if (positions.length > search.maxProducts * 2) break;
  }
  block.positions = positions;
  block.positions = withoutTotals(block);
  refuseTooMany(block.positions.length, search);
  if (block.positions.length === 0) block.positions = [first];
  return repeats;
}

function isRepeat(frame: Frame, line: number, position: number, labels: readonly string[]): boolean {
  const content = contentAt(frame, line, position);
  return typeof content === "string" && labels.includes(content);
}

/** Adds a finished table to the layout, with one stray for each line of numbers that it does not use. */
export function addTable(header: Header, block: Block, search: Search): void {
  const { frame, entries, positions, nameLine } = block;
  if (entries.length > 0) search.layout.blocks.push(block);
  for (const line of header.lines) {
    if (line === nameLine || entries.some((entry) => entry.line === line)) continue;
    const nearby = textsOn(header, line);
    for (const position of positions.slice(0, SAMPLE)) {
      const value = contentAt(frame, line, position);
      if (value === 0 && search.zeroMayBeBlank) continue;
      if (!isNumeric(value) && !(typeof value === "string" && isError(value))) continue;
      const label = nearby.find((text) => !unitOf(text).pure) ?? nearby[0] ?? "";
      search.layout.strays.push({ label, nearby, value, place: placeAt(frame, line, position) });
      break;
    }
  }
}
