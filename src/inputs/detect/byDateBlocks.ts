// Inputs of a plan by date that no table or list holds: a label with words beside it, or a table of stock or of suppliers.
import type { ByDateName } from "../catalogue/catalogue";
import { type Frame, type FramedBlock, lastOf, span, takeWhile } from "../frame";
import { inputFields } from "../mapping";
import type { Cell, Grid } from "../reading";
import { BARE_QUANTITY, byDateLabel, isMoney } from "../text/byDateLabels";
import { contentOf, filled, isText } from "../text/cells";
import { choiceIn } from "../text/choices";
import { isDate } from "../text/dateValues";
import { headsNames } from "../text/headings";
import { headsLines } from "../text/labels";
import { daysInTerms } from "../text/paymentTerms";
import { type Context, newField } from "./context";
import { headsPeriods, keysOf, namedRows } from "./rules/lookups";

/** Only so many rows outside the tables are searched. */
const MOST_ROWS = 200;
/** Another table may begin beside the first rows of one that has columns with no heading. */
const ROWS_BESIDE = 30;

/** A cell that names an input, and the other blocks of its range. */
interface Found extends Omit<Frame, "across"> {
  row: number;
  column: number;
  label: string;
  name: ByDateName | "line";
  blocks: readonly FramedBlock[];
}

/** Whether words can only be a value of the input, and not the next heading of a table. */
function isPlainValue(text: string, name: Found["name"]): boolean {
  if (name === "period") return choiceIn(text, name) !== undefined;
  if (name === "payment days") return /\d/.test(text) || daysInTerms(text) !== undefined;
  return name.endsWith("date") && (/\d/.test(text) || isDate(text));
}

/**
 * A label with words beside it. In a list they may be any words, and by themselves they must suit the input.
 *
 *     Order cost | 50               Start date | 1 Mar 2026
 *     Supplier   | Acme             Period     | Weekly
 */
function wordedValue({ grid, item, row, column, label, name, blocks }: Found): FramedBlock | undefined {
  // Our inputs sheet has the input's name between its label and its value.
  const at = grid[row].findIndex((cell, next) => next > column && filled(cell) && cell !== name);
  const text = contentOf(grid[row][at]);
  const lists = blocks.filter(({ across }) => !across);
  const isTaken = lists.some(({ fields }) =>
    fields.some((field) => field.index === row && byDateLabel(field.label)?.name === name),
  );
  if (name === "line" || !isText(text) || at > column + 3 || isTaken) return undefined;
  const isUnbroken = (other: number): boolean =>
    grid.slice(Math.min(other, row), Math.max(other, row)).every((cells) => cells.some(filled));
  const list = lists.find(
    (each) => each.positions[0] === at && inputFields(each).some(({ index }) => isUnbroken(index)),
  );
  if (!list && !isPlainValue(text, name)) return undefined;
  return { grid, item, across: false, fields: [newField(row, label)], positions: list?.positions ?? [at] };
}

/**
 * A table that has nothing that a steady plan reads: of stock, of suppliers, of lines, or of a budget by period.
 *
 *     SKU  | On hand | Open PO          Supplier | Minimum order value          Month | Purchase budget
 *     Bolt | 120     | 400              Acme     | 500                          Jan   | 9000
 */
function plainTable({ grid, item, row, column, name }: Found): FramedBlock | undefined {
  const cells = grid[row];
  const isHeading = (index: number): boolean => isText(filled(cells[index]));
  const before = takeWhile(span(0, column).reverse(), isHeading).reverse();
  const indexes = [...before, ...takeWhile(span(column, cells.length), isHeading)];
  const fields = indexes.map((index) => newField(index, String(contentOf(cells[index]))));
  const isOfStock =
    name === "on hand" ||
    name === "on order" ||
    (name === "due date" && fields.some(({ label }) => BARE_QUANTITY.test(label)));
  const isSum = name !== "line" && isMoney(name);
  // In a list, a figure follows the label.
  if (!isOfStock && (filled(cells[lastOf(indexes) + 1]) || (isSum && isText(filled(grid[row + 1]?.[column])))))
    return undefined;
  const [key] = isOfStock
    ? []
    : name === "purchase budget"
      ? fields.filter(({ label }) => headsPeriods(label))
      : keysOf(fields);
  const names = key ?? (isOfStock || isSum ? fields.find(({ label }) => headsNames(label)) : undefined);
  if (names === undefined) return undefined;
  if (!key) names.use = "product";
  const frame = { grid, item, across: true };
  const positions = namedRows(frame, names, row + 1);
  return positions.length > 0 ? { ...frame, fields, positions } : undefined;
}

/** Whether a cell is one of a table's, or a heading of it. */
function isInTable({ across, fields, positions }: FramedBlock, row: number, column: number, cell: Cell): boolean {
  if (!across || row > lastOf(positions)) return false;
  return fields.some(
    ({ index, label, labels }) =>
      index === column && label !== "" && (row >= positions[0] || labels.includes(cell as string)),
  );
}

function blocksIn(grid: Grid, item: number, known: readonly FramedBlock[]): FramedBlock[] {
  const blocks = [...known];
  const tables = blocks.filter(({ across }) => across);
  for (let row = 0, searched = 0; row < grid.length && searched < MOST_ROWS; row++, searched++) {
    const cells = grid[row];
    const whole = tables.find(
      ({ fields, positions }) =>
        positions[fields.every(({ label }) => label) ? 0 : ROWS_BESIDE] === row && fields.length >= cells.length,
    );
    if (whole) row = Math.max(row, lastOf(whole.positions));
    for (let column = 0; column < cells.length && !whole; column++) {
      const label = cells[column];
      if (typeof label !== "string") continue;
      const name = headsLines(label) ? "line" : byDateLabel(label)?.name;
      if (!name || tables.some((table) => isInTable(table, row, column, label))) continue;
      const found: Found = { grid, item, row, column, label, name, blocks };
      const block = plainTable(found) ?? wordedValue(found);
      if (block) blocks.push({ ...block, isByDate: true });
      if (block?.across) tables.push(block);
    }
  }
  return blocks.slice(known.length);
}

export function findByDateBlocks(items: readonly Grid[], context: Context): void {
  const { blocks } = context;
  context.byDateBlocks = items.flatMap((grid, item) => {
    if (grid.length < 2 && (grid[0]?.length ?? 0) < 2) return [];
    const own = blocks.filter((block) => block.item === item);
    // A row of names may have its values in the next item.
    const hasNames = own.length === 0 && blocks.some((block) => block.item === item + 1 && block.positions[0] === 0);
    return hasNames || own.some(({ isPair }) => isPair) ? [] : blocksIn(grid, item, own);
  });
}
