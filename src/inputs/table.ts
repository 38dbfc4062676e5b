import { isValue } from "./cells";
import { roleOf } from "./headings";
import { InputError } from "./inputError";
import { combined, labelOf, underHeading } from "./labels";
import { type Block, contentAt, type Entry, type Frame, placeAt, type Search } from "./layout";
import { isFigure } from "./lookAlikes";
import { unitOf } from "./units";
import type { Meaning } from "./vocabulary";

/** The labels of a table: which lines they head, and the positions that they take up. */
export interface Header {
  frame: Frame;
  lines: number[];
  positions: number[];
  titles: string[];
}

/** A line that still holds words after this many products is taken to hold no numbers. */
const SAMPLE = 50;
/** Headings of a line that gives the unit of the whole product, or of the input before it. */
const UNIT_OF_ALL = /^\s*(?:units?|uom|period|basis|time (?:unit|basis)|scale|currency)\s*$/i;
const UNIT_OF_ONE = /(?:units?|uom|basis|per)\s*$/i;

export function refuseTooMany(count: number, { maxProducts }: Search): void {
  if (count <= maxProducts) return;
  const most = maxProducts.toLocaleString("en-US");
  throw new InputError(`The table has more than ${most} products, the most that can be solved here. Split it up.`);
}

function textsOn({ frame, positions }: Header, line: number): string[] {
  return positions.map((position) => contentAt(frame, line, position)).filter((text) => typeof text === "string");
}

/** Whether a row of the header holds units, so that an "hr" or a "k" in it is one too. */
function holdsUnits({ frame, lines }: Header, position: number): boolean {
  return lines.some((line) => {
    const content = contentAt(frame, line, position);
    return typeof content === "string" && unitOf(content).pure && !labelOf(content).meaning;
  });
}

function entryOn(header: Header, line: number): Entry | undefined {
  const labels: string[] = [];
  const notes: string[] = [];
  let meaning: Meaning | undefined;
  let above: string | undefined;
  for (const position of header.positions) {
    const text = contentAt(header.frame, line, position);
    if (typeof text !== "string") continue;
    const isUnit = above !== undefined && /^(?:h|hr|k)$/.test(text) && holdsUnits(header, position);
    const found = isUnit ? undefined : above === undefined ? labelOf(text).meaning : underHeading(text, above);
    (found ? labels : notes).push(text);
    meaning = combined(meaning, found);
    above = text;
  }
  return meaning && { meaning, line, labels, notes, headings: header.titles };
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

/** Passes on what a line of units, one for each product, says about period or scale. */
function noteUnits(header: Header, { frame, entries, positions }: Block, line: number): void {
  const heading = textsOn(header, line).at(-1) ?? "";
  if (!UNIT_OF_ONE.test(heading) && !UNIT_OF_ALL.test(heading)) return;
  const before = entries.find((entry) => entry.line === line - 1);
  for (const text of new Set(positions.map((position) => contentAt(frame, line, position)))) {
    if (typeof text !== "string" || !unitOf(text).pure) continue;
    if (UNIT_OF_ALL.test(heading) && !(before && /unit|uom/i.test(heading))) header.titles.push(text);
    else if (before) before.notes = [...before.notes, text];
  }
}

/** Adds a finished table to the layout, with one stray for each line of numbers that it does not use. */
export function addTable(header: Header, block: Block, search: Search): void {
  const { frame, entries, positions, nameLine } = block;
  if (entries.length > 0) search.layout.blocks.push(block);
  const used = new Set([nameLine, ...entries.map(({ line }) => line)]);
  for (const line of header.lines.filter((each) => !used.has(each))) {
    noteUnits(header, block, line);
    const nearby = textsOn(header, line);
    const label = nearby.find((text) => !unitOf(text).pure) ?? nearby[0] ?? "";
    for (const position of positions) {
      const value = contentAt(frame, line, position);
      if (value === undefined || (value === 0 && search.zeroMayBeBlank)) continue;
      if (isFigure(value, label)) {
        search.layout.strays.push({ label, nearby, value, place: placeAt(frame, line, position) });
        break;
      }
      if (position > positions[SAMPLE]) break;
    }
  }
}
