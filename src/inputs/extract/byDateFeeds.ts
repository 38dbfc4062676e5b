// The cells that give the inputs of a plan by date, and what one of them holds.
import { type ByDateName, kindOf } from "../catalogue/catalogue";
import { isInRange } from "../catalogue/ranges";
import { cellAt, fieldsWhere, type Placed } from "../frame";
import type { Field } from "../mapping";
import type { Cell } from "../reading";
import { contentOf, isDash, isError, isNone, isNotApplicable } from "../text/cells";
import type { DateOrder } from "../text/dates";
import { isDate, isMonthEnd, orderShownBy, serialIn } from "../text/dateValues";
import { inEnglish } from "../text/monthNames";
import { daysInTerms } from "../text/paymentTerms";
import { unitOf } from "../text/unitWords";
import { inOwnUnit } from "./counted";
import { cellOf, type Feed, feedOf } from "./feeds";
import { type Given, readFeed, refused } from "./figures";
import type { MappedCells } from "./mappedCells";

/** A field as a plan by date takes it. In a table of suppliers, lines or periods, its block is that table. */
export const asByDate = ({ block, field }: Placed): Placed => ({
  block: field.lookup ? { grid: block.grid, item: block.item, across: true, ...field.lookup } : block,
  field: field.byDate!,
});

/** The fields that give an input. */
export const byDateFields = ({ blocks }: MappedCells, name: ByDateName): Placed[] =>
  fieldsWhere(blocks, ({ byDate }) => byDate?.use === name).map(asByDate);

const orders = new WeakMap<Field, DateOrder | undefined>();

/** Whether a column's other cells have their days or their months first. */
function orderOf({ block, field }: Placed): DateOrder | undefined {
  if (!orders.has(field)) {
    const positions = block.unfiltered ?? block.positions;
    orders.set(field, orderShownBy(positions.map((position) => cellAt(block, field.index, position))));
  }
  return orders.get(field);
}

/** Among months in French, "5 mars 2027" is a date. */
function translated(cell: Cell, { blocks }: MappedCells): Cell {
  const content = contentOf(cell);
  if (typeof content !== "string" || isDate(content)) return cell;
  const histories = blocks.flatMap(({ history, fields }) => [
    history,
    ...fields.map(({ run, dated }) => (run ?? dated)?.history),
  ]);
  return histories.flatMap((each) => (each?.language ? inEnglish(content, each.language) : [])).find(isDate) ?? cell;
}

function readTerms(feed: Feed, text: string): Given {
  if (isError(text)) return refused(feed, { kind: "error cell", found: text });
  const { label, correction } = feed.field;
  const value = daysInTerms(text, unitOf(correction?.unit || label).period);
  return value === undefined ? refused(feed, { kind: "unknown terms", text }) : { feed, state: "value", value };
}

function readAny(feed: Feed, product: number, mapped: MappedCells): Given {
  const { input } = feed;
  const cell = cellOf(feed, product);
  const content = contentOf(cell);
  const wantsDate = kindOf(input) === "date";
  if (typeof content === "string") {
    if (isNone(content) || isNotApplicable(content)) return { feed, state: "none" };
    if (isDash(content)) return { feed, state: "blank" };
  }
  if (wantsDate && content) {
    const value = serialIn(translated(cell, mapped), () => orderOf(feed));
    if (typeof value !== "number") return refused(feed, value);
    // Stock as at 31 December opens January.
    const isClosing = /\bas (?:at|of)/i.test(feed.field.label) && isMonthEnd(value);
    return { feed, state: "value", value: value + Number(isClosing) };
  }
  if (input === "payment days" && content && !(Number(content) < 0)) return readTerms(feed, String(content));
  // Some builds of Excel hand over a blank as 0.
  if (content === 0 && (wantsDate || input === "supplier")) return { feed, state: "blank" };
  return inOwnUnit(readFeed(feed, product, mapped), product, mapped);
}

/** What one cell gives, in the input's own unit and within its range. */
export function readByDateFeed(feed: Feed, product: number, mapped: MappedCells): Given {
  const given = readAny(feed, product, mapped);
  const { input } = feed;
  const value = given.state === "zero" ? 0 : given.value;
  return value === undefined || isInRange(input, value) ? given : refused(feed, { kind: "out of range", input, value });
}

export const cellIn = (placed: Placed, row: number, product: number, mapped: MappedCells): Given =>
  readByDateFeed(feedOf(placed, [row]), product, mapped);
