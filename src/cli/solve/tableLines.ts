import { figure } from "../../model/figure";
import { tableText, type Table } from "../../report/kit";
import { printable, widthOf } from "../terminal";

/** One long name pushes only its own row out of line. */
const WIDEST_COLUMN = 44;

const TWO_DECIMALS = new Intl.NumberFormat("en-US", {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});

const numberText = (value: number): string =>
  value !== 0 && Math.abs(value) < 1 ? figure(value) : TWO_DECIMALS.format(value + 0);

/** A table with its columns lined up. */
export function* tableLines(table: Table): Generator<string> {
  const { columns } = table;
  const lines = tableText(table, numberText);
  // Text is made printable before it is measured, since a control character that is spelt out takes room.
  for (const line of lines) line.forEach((text, i) => (line[i] = printable(text)));
  const widths = columns.map((_, i) =>
    Math.min(
      WIDEST_COLUMN,
      lines.reduce((most, line) => Math.max(most, widthOf(line[i])), 0),
    ),
  );
  for (const line of lines) {
    const padded = line.map((text, i) => {
      const padding = " ".repeat(Math.max(0, widths[i] - widthOf(text)));
      return columns[i].format ? padding + text : text + padding;
    });
    yield padded.join("  ").trimEnd();
  }
}
