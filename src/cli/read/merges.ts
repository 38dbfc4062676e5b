import { contentOf, isValue } from "../../inputs/text/cells";
import type { Area } from "../../report/kit";
import { MAX_CELLS } from "./limits";
import type { Rows } from "./tab";

/** How many cells to either side are searched for the figures of a table. */
const NEAR = 12;
const OFFSETS = Array.from({ length: NEAR }, (_, i) => [i + 1, -i - 1]).flat();

/**
 * Blanks the cells that merges hide. But a value that is merged across several products of a table is theirs alike,
 * so it is copied to each line that has figures of its own beside those of the value's line.
 */
export function applyMerges(rows: Rows, merges: Area[]): void {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells?.length ?? 0), 0);
  const holdsValue = (row: number, column: number): boolean => isValue(contentOf(rows[row]?.[column]));
  let covered = 0;
  const eachHidden = ({ row, column, ...size }: Area, visit: (row: number, column: number) => void): void => {
    for (let r = row; r < Math.min(row + size.rows, rows.length); r++) {
      for (let c = column; c < Math.min(column + size.columns, width); c++) {
        if (++covered > 2 * MAX_CELLS) throw new Error("its merged cells cover too much");
        if (r > row || c > column) visit(r, c);
      }
    }
  };

  for (const merge of merges) eachHidden(merge, (row, column) => delete rows[row]?.[column]);
  const copies: [row: number, column: number, from: Area][] = [];
  for (const merge of merges.filter(({ row, column }) => holdsValue(row, column))) {
    eachHidden(merge, (row, column) => {
      const inTable = (offset: number): boolean =>
        row === merge.row
          ? holdsValue(row + offset, merge.column) && holdsValue(row + offset, column)
          : column === merge.column && holdsValue(merge.row, column + offset) && holdsValue(row, column + offset);
      if (OFFSETS.some(inTable)) copies.push([row, column, merge]);
    });
  }
  for (const [row, column, from] of copies) (rows[row] ??= [])[column] = rows[from.row]?.[from.column];
}
