// Getting at cells by field and position, whichever way a block runs.
import type { CellPlace } from "./faults/fault";
import type { Block, Field } from "./mapping";
import type { Cell, Grid } from "./reading";
import { type Content, contentOf } from "./text/cells";
import { isFigure } from "./text/lookAlikes";

/** A range, and which way its labels run. */
export interface Frame {
  grid: Grid;
  item: number;
  across: boolean;
}

/** A block of a Mapping, with its cells at hand. */
export type FramedBlock = Block & Frame;

/** A field with its block. */
export interface Placed {
  block: FramedBlock;
  field: Field;
}

/** The fields that pass a test. A formula runs this some twenty times, and `flatMap` would be ten times slower. */
export function fieldsWhere(
  blocks: readonly FramedBlock[],
  test: (field: Field, block: FramedBlock) => boolean,
): Placed[] {
  const found: Placed[] = [];
  for (const block of blocks) for (const field of block.fields) if (test(field, block)) found.push({ block, field });
  return found;
}

/** The fields that have a label on the sheet: all but those given as a name and then a value. */
export const labelledFields = (blocks: readonly FramedBlock[]): Placed[] =>
  fieldsWhere(blocks, (_, block) => !block.isPair);

/** To tell what kind of thing a column holds, such as dates or percentages, only this many products are looked at. */
export const SAMPLE = 50;

export function cellAt({ grid, across }: Frame, index: number, position: number): Cell {
  return across ? grid[position]?.[index] : grid[index]?.[position];
}

export function contentAt(frame: Frame, index: number, position: number): Content {
  return contentOf(cellAt(frame, index, position));
}

export function placeAt({ item, across }: Omit<Frame, "grid">, index: number, position: number): CellPlace {
  return across ? { item, row: position, column: index } : { item, row: index, column: position };
}

/** The cell of a field's first product. */
export const placeOfField = (block: Block, { index }: Field): CellPlace => placeAt(block, index, block.positions[0]);

/** A product's name as written. A 0 counts as no name, since Excel may hand a formula its blanks as zeros. */
export function nameAt(frame: Frame, names: Field | undefined, position: number): string | undefined {
  const content = names && contentAt(frame, names.index, position);
  return content === undefined || content === 0 ? undefined : String(content).trim();
}

/** A name that is written once for several rows may be in a row that `only` leaves out. */
export function nameOver(block: FramedBlock, names: Field | undefined, position: number): string | undefined {
  const top = block.unfiltered?.[0] ?? Infinity;
  while (names && position > top && nameAt(block, names, position) === undefined) position--;
  return nameAt(block, names, position);
}

/**
 * Names that differ only in letter case, spacing or Unicode form have one key: "KITE 2", "Kite2" and "Ｋｉｔｅ ２". A space
 * between digits counts, since "1 1/2" is not "11/2".
 */
export function nameKey(name: string): string {
  return name
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\u00ad\u200b-\u200d\u2060]/g, "")
    .replace(/(\d)\s+(?=\d)|\s+/g, (_, digit?: string) => (digit ? `${digit} ` : ""));
}

/** What `only` calls an empty cell, as Excel's filter does. */
export const BLANK = "(blank)";

/** A cell as a word that `only` can choose. */
export function wordAt(frame: Frame, { index }: Field, position: number, ifBlank = BLANK): string {
  return String(contentAt(frame, index, position) ?? ifBlank).trim();
}

/** A field's different words as they are first written, in all the rows, up to `most` of them. */
export function wordsIn(block: FramedBlock, field: Field, most = Infinity): string[] {
  const written = new Set<string>();
  const byKey = new Map<string, string>();
  for (const position of block.unfiltered ?? block.positions) {
    const word = wordAt(block, field, position);
    if (written.has(word)) continue;
    written.add(word);
    if (!byKey.has(nameKey(word)) && byKey.set(nameKey(word), word).size >= most) break;
  }
  return [...byKey.values()];
}

/** The name at each of a block's positions. */
export const namesIn = (block: FramedBlock, names: Field): (string | undefined)[] =>
  block.positions.map((position) => nameAt(block, names, position));

/** A field's cells for the first SAMPLE products, without blanks and zeros. */
export function sampleOf({ block, field }: Placed): Cell[] {
  return block.positions
    .slice(0, SAMPLE)
    .map((position) => cellAt(block, field.index, position))
    .filter(contentOf);
}

/** The position of a field's first number. The search gives up at a word that lies beyond the first SAMPLE products. */
export function firstFigure(block: FramedBlock, { index, label }: Field, zeroMayBeBlank: boolean): number | undefined {
  for (const position of block.positions) {
    const content = contentAt(block, index, position);
    if (content === undefined || (content === 0 && zeroMayBeBlank)) continue;
    if (isFigure(content, label)) return position;
    if (position > block.positions[SAMPLE]) break;
  }
  return undefined;
}

export function widthOf(grid: Grid): number {
  let width = 0;
  for (const row of grid) width = Math.max(width, row.length);
  return width;
}

/** The whole numbers from `first` up to but not including `end`. */
export function span(first: number, end: number): number[] {
  const numbers = [];
  for (let number = first; number < end; number++) numbers.push(number);
  return numbers;
}

export const lastOf = <Thing>(things: readonly Thing[]): Thing => things[things.length - 1];

/** The things before the first one that fails a test. */
export function takeWhile<Thing>(things: readonly Thing[], test: (thing: Thing) => boolean): Thing[] {
  const end = things.findIndex((thing) => !test(thing));
  return things.slice(0, end < 0 ? undefined : end);
}

/** Groups things by a key, keeping their order. */
export function groupedBy<Thing, Key>(things: Iterable<Thing>, keyOf: (thing: Thing) => Key): Map<Key, Thing[]> {
  const groups = new Map<Key, Thing[]>();
  for (const thing of things) {
    const key = keyOf(thing);
    const group = groups.get(key);
    if (group) group.push(thing);
    else groups.set(key, [thing]);
  }
  return groups;
}

function groupedRows(block: FramedBlock, names: Field | undefined): number[][] {
  const keys = new Map<string, string>();
  let key: string | undefined;
  const keyAt = (position: number): string | undefined => {
    const name = nameAt(block, names, position);
    if (name !== undefined && (key = keys.get(name)) === undefined) keys.set(name, (key = nameKey(name)));
    return key;
  };
  const groups = [...groupedBy(block.unfiltered ?? block.positions, keyAt).values()];
  if (block.unfiltered === undefined) return groups;
  const kept = new Set(block.positions);
  return groups.map((rows) => rows.filter((row) => kept.has(row))).filter(({ length }) => length > 0);
}

/** The latest grouping of a block's positions, with all else that it depends on. */
const groupings = new WeakMap<readonly number[], { from: unknown[]; groups: number[][] }>();

/**
 * The rows of each product in a history or a table of tiers. A row with no name belongs to the product above it.
 * Detecting, extracting and checking all ask, so the answer is kept, and is not to be changed.
 */
export function rowsByProduct(block: FramedBlock, names: Field | undefined): number[][] {
  const from = [block.grid, block.across, block.unfiltered, names?.index];
  const known = groupings.get(block.positions);
  if (known?.from.every((part, at) => part === from[at])) return known.groups;
  const groups = groupedRows(block, names);
  groupings.set(block.positions, { from, groups });
  return groups;
}

/** Whether a cell is in a table that only a plan by date sees. A steady plan lists each of its figures as ignored. */
export const isInByDateTable = ({ item, row, column }: CellPlace, blocks: readonly FramedBlock[]): boolean =>
  blocks.some(
    (block) =>
      block.item === item &&
      block.across &&
      block.fields.some(({ index, byDate, lookup }) => {
        const { positions } = lookup ?? block;
        return (
          index === column && (lookup ?? (block.isByDate && byDate)) && row >= positions[0] && row <= lastOf(positions)
        );
      }),
  );
