// Which rows of a block are each product's. A table that gives only stock or open orders takes no part in a steady
// plan, so it may list other products than the main table, or one of them several times.
import { type FramedBlock, groupedBy, nameAt, nameKey, type Placed, rowsByProduct, span, takeWhile } from "../frame";
import { type Block, type Field, fieldFor, hasRowGroups, inputFields } from "../mapping";
import { givenFor } from "./assemble";
import type { DatedRows } from "./history";
import type { MappedCells } from "./mappedCells";
import { NOWHERE, type Products } from "./products";

type RowsOf = (product: number) => readonly number[];
export type SupplierOf = (product: number) => string | undefined;

/** A field that gives an input, with each product's rows in it. */
export interface Column extends Placed {
  rowsOf: RowsOf;
  /** A history's rows by date, once they are needed. */
  series?: DatedRows;
}

function inMainTable(block: FramedBlock, products: Products): RowsOf {
  const positions = products.positionsOf(block);
  const groups = hasRowGroups(block) ? rowsByProduct(block, fieldFor(block, "product")) : [];
  const byFirst = new Map(groups.map((rows) => [rows[0], rows]));
  return (product) => {
    const position = positions[positions.length > 1 ? product : 0];
    return position === NOWHERE ? [] : (byFirst.get(position) ?? [position]);
  };
}

/** A table beside the products, with names of its own. It may run on below them. */
function neighbourOf({ block: { grid, item, positions, unfiltered = positions }, field }: Placed): FramedBlock {
  const names: Field = { ...field, index: field.namesIndex as number, use: "product" };
  const frame = { grid, item, across: true };
  const rows = takeWhile(span(unfiltered[0], grid.length), (row) => nameAt(frame, names, row) !== undefined);
  return { ...frame, fields: [names], positions: rows };
}

/** Undefined where the block cannot be lined up with the products, by name or else in order. */
export function rowsFinder(placed: Placed, products: Products): RowsOf | undefined {
  const block = placed.field.namesIndex === undefined ? placed.block : neighbourOf(placed);
  if (inputFields(block).length > 0 || block.tiers || block.rowFor) return inMainTable(block, products);
  const { positions } = block;
  const names = fieldFor(block, "product");
  if (names === undefined || !products.isTable) {
    if (positions.length === 1 || (block.history && !names && products.count === 1)) return () => positions;
    if (names === undefined) return positions.length === products.count ? (product) => [positions[product]] : undefined;
  }
  const groups = block.history ? rowsByProduct(block, names) : positions.map((position) => [position]);
  const byName = groupedBy(groups, ([first]) => nameKey(nameAt(block, names, first) ?? ""));
  const rowsOf: RowsOf = (product) => byName.get(nameKey(products.name(product)))?.flat() ?? [];
  for (let product = 0; product < products.count; product++) if (rowsOf(product).length > 0) return rowsOf;
  return undefined;
}

/** The name by which a table of suppliers or of lines knows a product. */
export const keyFor = (
  table: Block,
  product: number,
  supplierOf: SupplierOf,
  mapped: MappedCells,
): string | undefined =>
  table.fields[0].use === "line" ? (givenFor("line", product, mapped)?.value as string) : supplierOf(product);

/** Each product's rows in a table of suppliers or of lines. One that names none has the row of a table that has only one. */
export function joinedRows(table: FramedBlock, supplierOf: SupplierOf, mapped: MappedCells): RowsOf {
  const { fields, positions } = table;
  const tables = fields.map((names) => groupedBy(positions, (row) => nameKey(nameAt(table, names, row) ?? "")));
  const rowsNamed = (name: string): number[] | undefined =>
    tables.map((byName) => (name ? byName.get(nameKey(name)) : undefined)).find(Boolean);
  return (product) => {
    const name = keyFor(table, product, supplierOf, mapped);
    if (name === undefined && positions.length === 1) return positions;
    // The products may be suppliers that are compared, and are then named after them.
    return rowsNamed(name ?? "") ?? rowsNamed(mapped.products.name(product)) ?? [];
  };
}
