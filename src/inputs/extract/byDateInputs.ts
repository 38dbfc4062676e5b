// The inputs of a plan by date. A steady plan never reads them, so a fault in one stops only a plan by date.
import { BY_DATE_NAMES, type ByDateName, type InputName, type Inputs } from "../catalogue/catalogue";
import type { CellPlace, Fault } from "../faults/fault";
import type { InputError } from "../faults/inputError";
import { contentAt, type Placed } from "../frame";
import type { Source } from "../reading";
import { isMoney } from "../text/byDateLabels";
import { isQuantity, unitInWords } from "../text/unit";
import { errorIn, isOneTypedCell } from "./blame";
import { byDateFields, cellIn } from "./byDateFeeds";
import { notesOn } from "./byDateNotes";
import { type Column, joinedRows, rowsFinder } from "./byDateRows";
import { feedOf, placeOf } from "./feeds";
import { type Given, refused } from "./figures";
import { latestFilled, seriesOf } from "./history";
import type { MappedCells } from "./mappedCells";

const SHARED = ["start date", "period", "orders per period"] as const;
export type SharedInputs = Pick<Inputs, (typeof SHARED)[number]>;

/** Units that were ordered before the plan. `place` is the cell of their due date. */
export interface OpenOrder {
  units: number;
  due?: number;
  place?: CellPlace;
  slot?: number;
}

/** A cell of a column or row. It has an `index` where it is not in the field's own, and a `slot` if it arrives then. */
export interface Picked {
  position: number;
  index?: number;
  slot?: number;
}

/**
 * Picks, from a product's cells by period, those that count. Several are added up, as for shops. `rows` are those that
 * are filled, and `same` is the first where they all hold one figure.
 */
export type RowPicker = (placed: Placed, rows: readonly number[], same?: Picked[]) => Picked[] | undefined;

type Counted = Given & Pick<Picked, "slot">;

export interface ByDateInputs {
  /** What the whole table shares. Throws an InputError that names the cell. */
  shared(): SharedInputs;
  /** One product's own. Throws an InputError that names the cell, but only adds a warning for payment terms. */
  of(product: number, rowIn?: RowPicker, warnings?: string[]): { inputs: Inputs; orders: OpenOrder[] };
  sourcesOf(product: number, rowIn?: RowPicker): Partial<Record<InputName, Source>>;
  /** The supplier that a product's cells name. */
  supplierOf(product: number): string | undefined;
  /** Which label was taken for what, and what was converted or added up. */
  notes: string[];
  /** The error for a fault that is found later in a shared input. */
  faultAt(name: (typeof SHARED)[number], fault: Fault): InputError;
}

const rankOf = ({ block, field }: Placed): number => field.correction?.item ?? block.item;
/** In one range, a figure for each supplier goes before one for them all. */
export const latestFirst = (first: Placed, second: Placed): number =>
  rankOf(second) - rankOf(first) || +second.block.across - +first.block.across;
const isFilled = ({ state }: Given): boolean => state !== "blank";
const sumOf = (cells: readonly Given[]): number => cells.reduce((sum, { value }) => sum + Number(value ?? 0), 0);

export function errorAt({ feed }: Given, fault: Fault, mapped: MappedCells): InputError {
  return errorIn({ feed, fault, input: feed.input, place: placeOf(feed, 0) }, mapped);
}

/** The cells that count: by period those that are picked, among tiers the first, and in a table of stock or orders all. */
function cellsThatCount(column: Column, product: number, rowIn?: RowPicker): Picked[] | undefined {
  const { block, field } = column;
  const at = (rows: readonly number[]): Picked[] => rows.map((position) => ({ position }));
  const all = column.rowsOf(product);
  if (field.lookup) return at(all.slice(0, 1));
  const isCounted = isQuantity(field.use as ByDateName);
  if (field.latestOf && isCounted && rowIn && all.length > 0) return rowIn(column, all);
  if (all.length < 2) return at(all);
  const rows = all.filter((row) => contentAt(block, field.index, row) !== undefined);
  if (!block.history || field.namesIndex !== undefined) return at(block.tiers ? rows.slice(0, 1) : rows);
  const first = contentAt(block, field.index, rows[0]);
  const same = rows.every((row) => contentAt(block, field.index, row) === first) ? at(rows.slice(0, 1)) : undefined;
  if (same && (field.use !== "on order" || !first)) return same;
  if (field.use === "supplier" || field.use === "payment days" || isMoney(field.use as ByDateName))
    return at([latestFilled(column, (column.series ??= seriesOf(block)), all[0])]);
  return rowIn?.(column, rows, same) ?? same;
}

/** A product's cells for an input, from the latest argument that has any. */
function cellsOf(columns: readonly Column[], product: number, mapped: MappedCells, rowIn?: RowPicker): Counted[] {
  for (const column of columns) {
    const { block, field } = column;
    const picked = cellsThatCount(column, product, rowIn);
    if (picked === undefined)
      return [refused(feedOf(column, column.rowsOf(product).slice(0, 1)), { kind: "rows differ" })];
    const cells = picked
      .map(({ position, index = field.index, slot }) => {
        const own = index === field.index ? column : { block, field: { ...field, index } };
        return Object.assign(cellIn(own, position, product, mapped), { slot });
      })
      .filter(isFilled);
    if (cells.length > 0) return cells;
  }
  return [];
}

/** The one value that all the cells of the latest argument agree on. */
function sharedCell(name: ByDateName, mapped: MappedCells): Given | undefined {
  for (const placed of byDateFields(mapped, name).sort(latestFirst)) {
    const cells = placed.block.positions.map((row) => cellIn(placed, row, 0, mapped)).filter(isFilled);
    const odd = cells.find(({ fault, value }) => fault ?? value !== cells[0].value);
    if (odd) return odd.fault ? odd : refused(odd.feed, { kind: "not shared" });
    if (cells.length > 0) return cells[0];
  }
  return undefined;
}

export function byDateInputs(mapped: MappedCells): ByDateInputs {
  const { products } = mapped;
  const notes: string[] = [];
  const strays: Given[] = [];
  const supplierOf = (product: number): string | undefined => read("supplier", product)[0]?.value as string;
  const columnsFor = (name: ByDateName): Column[] =>
    byDateFields(mapped, name)
      .flatMap(({ block, field }): Column[] => {
        const rowsOf = field.lookup ? joinedRows(block, supplierOf, mapped) : rowsFinder({ block, field }, products);
        if (rowsOf) return [{ block, field, rowsOf }];
        const stray = refused(feedOf({ block, field }, block.positions), { kind: "not lined up" });
        if (block.isPair || field.correction) strays.push(stray);
        else if (isQuantity(name) || isMoney(name))
          notes.push(`${errorAt(stray, stray.fault!, mapped).message} It is not used.`);
        return [];
      })
      .sort(latestFirst);
  const own = BY_DATE_NAMES.filter((name) => name !== "purchase budget" && !SHARED.some((each) => each === name));
  const columns = new Map(own.map((name) => [name, columnsFor(name)] as const).filter(([, { length }]) => length > 0));
  const read = (name: ByDateName, product: number, rowIn?: RowPicker): Counted[] =>
    cellsOf(columns.get(name) ?? [], product, mapped, rowIn);
  for (const [name, each] of columns) notes.push(...each.flatMap((column) => notesOn(name, column, mapped)));
  const sharedCells = new Map(SHARED.map((name) => [name, sharedCell(name, mapped)]));

  const sound = (cells: readonly Given[]): readonly Given[] => {
    const faulty = cells.find(({ fault }) => fault);
    if (faulty) throw errorAt(faulty, faulty.fault!, mapped);
    return cells;
  };

  /** Each order has the due date of its own row, unless a later argument gives one. */
  function orderOf({ feed, value, slot }: Counted, product: number, rowIn?: RowPicker): OpenOrder {
    const [dates] = columns.get("due date") ?? [];
    const [due] = sound(
      dates?.block === feed.block
        ? [cellIn(dates, feed.positions[0], product, mapped)]
        : read("due date", product, rowIn),
    );
    const units = value as number;
    return due?.value === undefined
      ? { units, slot }
      : { units, due: due.value as number, place: placeOf(due.feed, 0) };
  }

  return {
    notes,
    supplierOf,
    shared() {
      const cells = sound([...strays, ...sharedCells.values()].filter((given) => given !== undefined));
      return Object.fromEntries(cells.flatMap(({ feed, value }) => (value === undefined ? [] : [[feed.input, value]])));
    },
    of(product, rowIn, warnings) {
      const inputs: Record<string, unknown> = {};
      let orders: OpenOrder[] = [];
      for (const name of columns.keys()) {
        const cells = name === "due date" ? [] : read(name, product, rowIn);
        const [terms] = name === "payment days" ? cells : [];
        if (terms?.fault && !isOneTypedCell(terms.feed.block)) {
          warnings?.push(
            `${errorAt(terms, terms.fault, mapped).message} Until then the cash line assumes payment on delivery.`,
          );
          continue;
        }
        sound(cells);
        // As a name and a value, none switches the input off. In a table, it and a blank are 0 on hand.
        if (cells[0]?.state === "none" && cells[0].feed.block.positions.length === 1) continue;
        if (name === "on order") orders = cells.flatMap((cell) => (cell.value ? orderOf(cell, product, rowIn) : []));
        if (name === "on hand" || cells.length > 0) inputs[name] = isQuantity(name) ? sumOf(cells) : cells[0].value;
      }
      if (orders[0]?.due !== undefined) inputs["due date"] = orders[0].due;
      return { inputs, orders };
    },
    sourcesOf(product, rowIn) {
      const cells = [...sharedCells.values(), ...own.map((name) => read(name, product, rowIn)[0])];
      const sources: Partial<Record<InputName, Source>> = {};
      for (const { feed, written } of cells.filter((given): given is Given => given?.value !== undefined)) {
        const source: Source = { label: feed.field.label, place: placeOf(feed, 0) };
        if (written) source.written = { value: written.value, unit: unitInWords(feed.input, written.unit) };
        sources[feed.input] = source;
      }
      return sources;
    },
    faultAt: (name, fault) => errorAt(sharedCells.get(name) as Given, fault, mapped),
  };
}
