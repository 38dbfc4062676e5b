// The warning that a product shares its line. Only the whole table shows that, so it is put in once all rows are solved.
import type { StudiedRows } from "../../analysis/portfolio";
import { figure } from "../../model/figure";
import type { Value } from "../kit";
import { columnOf } from "./productTables";

/** Puts it in full among the products' warnings. Those on a line hold one copy of the text between them, to save memory. */
export function warnOfSharing({ rows, sharers }: StudiedRows<{ warnings: string[] }>): void {
  const texts = new Map<string, string>();
  for (const { index, line, products, inputWarnings } of sharers) {
    const text =
      texts.get(line) ??
      `${figure(products)} products share the line "${line}", but each is planned as if it had the line to itself. For lots that fit one schedule, use Plan together, OPTIMUM_JOINT or --joint.`;
    texts.set(line, text);
    const { warnings } = rows[index];
    warnings.splice(warnings.length - inputWarnings.length, 0, text);
  }
}

/** Puts it in brief in the notes of rows from `productRow`. A note is its warnings joined by semicolons. */
export function noteSharing({ rows, sharers }: StudiedRows<Value[]>): void {
  const column = columnOf("note");
  for (const { index, line, inputWarnings } of sharers) {
    const [note, after] = [String(rows[index][column] ?? ""), inputWarnings.join("; ")];
    const before = after ? note.slice(0, -`; ${after}`.length) : note;
    rows[index][column] = [before, `shares line ${line}: see Plan together`, after].filter(Boolean).join("; ");
  }
}
