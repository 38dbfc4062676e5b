import { type Content, contentOf } from "./cells";
import type { CellPlace } from "./inputError";
import type { Cell, Grid, Ignored } from "./reading";
import type { Surroundings } from "./unitFault";
import type { Meaning } from "./vocabulary";

/**
 * A range seen without regard to its orientation. A line holds one input and a position holds one product: where the
 * labels run `across`, a line is a column, and otherwise it is a row.
 */
export interface Frame {
  grid: Grid;
  item: number;
  across: boolean;
}

/** A line whose label names an input. */
export interface Entry extends Surroundings {
  meaning: Meaning;
  line: number;
}

/** Entries that keep their values at the same positions. */
export interface Block {
  frame: Frame;
  entries: Entry[];
  positions: number[];
  /** The line that names the products, where there is one. */
  nameLine?: number;
  /** A Product or SKU heading makes a table even of one product. */
  hasProductHeading: boolean;
  /** It is one name followed by its value, and not a labelled range. */
  isPair: boolean;
}

/** An ignored number, with the text near it that might have been meant to name an input. */
export interface Stray extends Ignored {
  nearby: readonly string[];
}

/** Where the inputs are, before any value is read. */
export interface Layout {
  blocks: Block[];
  strays: Stray[];
  warnings: string[];
}

/** What the search of every range shares. It adds what it finds to `layout`. */
export interface Search {
  layout: Layout;
  zeroMayBeBlank: boolean;
  severalItems: boolean;
  maxProducts: number;
  address: (place: CellPlace) => string;
}

/** The position of a product in a block that does not hold it. */
export const NOWHERE = -1;

export function cellAt({ grid, across }: Frame, line: number, position: number): Cell {
  return across ? grid[position]?.[line] : grid[line]?.[position];
}

export function contentAt(frame: Frame, line: number, position: number): Content {
  return contentOf(cellAt(frame, line, position));
}

export function placeAt({ item, across }: Frame, line: number, position: number): CellPlace {
  return across ? { item, row: position, column: line } : { item, row: line, column: position };
}

/** A product's name as written. A 0 is a blank. */
export function nameAt(frame: Frame, nameLine: number | undefined, position: number): string | undefined {
  const content = nameLine === undefined ? undefined : contentAt(frame, nameLine, position);
  return content === undefined || content === 0 ? undefined : String(content).trim();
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
