// Tables of suppliers or of lines, which a plan by date joins to the products by name.
import { counted } from "../../model/figure";
import { isByDate } from "../catalogue/catalogue";
import { inputsFrom } from "../extract/applyMapping";
import { asByDate } from "../extract/byDateFeeds";
import { joinedRows, keyFor, type SupplierOf } from "../extract/byDateRows";
import { feedOf } from "../extract/feeds";
import type { IgnoredFigure, MappedCells } from "../extract/mappedCells";
import { NOWHERE } from "../extract/products";
import { figureOf } from "../extract/unused";
import type { Remark } from "../faults/remarks";
import { quote } from "../faults/wording";
import { fieldsWhere, groupedBy, placeAt, placeOfField, type Placed, span } from "../frame";
import type { Check } from "../verify/check";
import { cited, nameOf } from "../verify/columns";

const joinedFields = ({ blocks }: MappedCells): Placed[] =>
  fieldsWhere(blocks, ({ byDate, lookup }) => !!byDate && !!lookup && byDate.use !== "purchase budget").map(asByDate);

/** Adds the steady inputs that such tables give, as a lead time for each supplier. A product's own figure goes first. */
export function withJoinedInputs(mapped: MappedCells, supplierOf: SupplierOf): MappedCells {
  const joined = joinedFields(mapped)
    .filter(({ field }) => !isByDate(field.use))
    .map((placed) => {
      const rowsOf = joinedRows(placed.block, supplierOf, mapped);
      const positions = span(0, mapped.products.count).map((product) => rowsOf(product)[0] ?? NOWHERE);
      return { ...feedOf(placed, positions), rank: -1 };
    });
  const own = [...mapped.byInput.values()].flatMap(({ feeds }) => feeds);
  const remarks = joined.map(({ block, field, input }): Remark => ({
    kind: "joined",
    label: field.label,
    place: placeOfField(block, field),
    input,
    key: block.fields[0].use,
  }));
  return joined.length > 0
    ? { ...mapped, ...inputsFrom([...own, ...joined]), remarks: [...mapped.remarks, ...remarks] }
    : mapped;
}

/** The first figure of each column that such a table has and no plan uses, as Rating. */
export const unjoinedFigures = ({ blocks, zeroMayBeBlank }: MappedCells): IgnoredFigure[] =>
  fieldsWhere(
    blocks,
    ({ use, byDate, lookup, reason }) => use === "ignore" && !!lookup && !byDate && reason !== "joins",
  ).flatMap(({ block, field }) => figureOf(block, field, zeroMayBeBlank));

/** A supplier or a line that has no row in its table, or has two. */
export const unmatchedNames =
  (supplierOf: SupplierOf): Check =>
  ({ mapped, suspicions }) => {
    for (const [{ block, field }] of groupedBy(joinedFields(mapped), ({ field }) => field.lookup).values()) {
      const [names] = block.fields;
      const rowsOf = joinedRows(block, supplierOf, mapped);
      const nameFor = (product: number): string | undefined => keyFor(block, product, supplierOf, mapped);
      const all = span(0, mapped.products.count);
      // Made products need no supplier, nor bought ones a line.
      const named = all.some(nameFor) ? all.filter(nameFor) : all;
      for (const [count, products] of groupedBy(named, (product) => Math.min(rowsOf(product).length, 2))) {
        if (count === 1) continue;
        const [name, others] = [nameFor(products[0]), new Set(products.map(nameFor)).size - 1];
        const place = count ? placeAt(block, names.index, rowsOf(products[0])[1]) : placeOfField(block, names);
        const table = cited(names, place, mapped);
        const also = others > 0 ? ` The same goes for ${counted(others, `other ${names.use}`)}.` : "";
        suspicions.push({
          about: nameOf(field, mapped),
          kind: count ? "listed twice" : "not listed",
          seen: count
            ? `${table} lists ${quote(name ?? "")} again. Only its first row was used.${also} Keep one row for each.`
            : name
              ? `${table} has no row for ${quote(name)}, so it has no ${field.use}.${also} Add a row, or spell it as the products do.`
              : `${table} was not used, since no product names its ${names.use}. Give the products a column for that.`,
          brief: `${names.use} ${count ? "listed twice" : "not listed"}`,
          place,
          cures: [],
          products,
        });
      }
    }
  };
