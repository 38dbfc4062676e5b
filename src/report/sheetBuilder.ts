import { each, finish, type Work } from "../analysis/work";
import { cellAddress } from "./address";
import type { Area, Chart, Formula, Look, Sheet, SheetCell, Style } from "./sheet";
import { isEntry, plain, type Column, type Entry, type Table } from "./table";
import { formatCode, STYLES } from "./theme";

export interface SheetFrame {
  kind: string;
  name: string;
  title: string;
  subtitle: string;
  columnWidths: number[];
}

/** Where a table came to lie. Rows count from its first row of values. */
export interface Placed {
  heading(column: number): Area;
  cells(column: number, firstRow?: number, rows?: number): Area;
}

const LINE_POINTS = 15;
/** A column's width counts digits, and the letters of a sentence are narrower than those. */
const LETTERS_PER_WIDTH = 1.12;
const CHART_ROWS = 20;
/** In characters: about what fits beside the pane, and across a page that stands upright. */
const READING_WIDTH = 125;
const NARROWEST = 95;

/** Lays blocks out down a sheet, one under the other. */
export class SheetBuilder {
  private readonly sheet: Sheet;
  private readonly addresses = new Map<string, string>();
  private readonly formulas: Formula[] = [];
  /** How many columns a paragraph or a chart covers. */
  private readonly readingColumns: number;

  constructor({ kind, name, title, subtitle, columnWidths }: SheetFrame) {
    this.sheet = {
      kind,
      name,
      cells: [],
      looks: [],
      columnWidths,
      rowHeights: [],
      frozenRows: 2,
      landscape: false,
      charts: [],
    };
    this.sheet.landscape = this.width(0, columnWidths.length) > READING_WIDTH;
    this.readingColumns = columnWidths.filter(
      (_, i) => this.width(0, i + 1) <= READING_WIDTH || this.width(0, i) < NARROWEST,
    ).length;
    this.line(title, STYLES.title, 26);
    this.paragraph(subtitle, STYLES.note);
  }

  private get next(): number {
    return this.sheet.cells.length;
  }

  private width(column: number, columns: number): number {
    return this.sheet.columnWidths.slice(column, column + columns).reduce((sum, width) => sum + width, 0);
  }

  /** Makes a row tall enough for wrapped texts, each with the width that it has. */
  private fit(row: number, texts: [text: string, width: number][]): void {
    const linesOf = ([text, width]: [string, number]): number =>
      text
        .split("\n")
        .reduce((sum, part) => sum + Math.max(1, Math.ceil(part.length / (width * LETTERS_PER_WIDTH))), 0);
    const lines = Math.max(...texts.map(linesOf));
    if (lines > 1) this.sheet.rowHeights.push({ row, points: Math.min(409, lines * LINE_POINTS + 2) });
  }

  private line(text: string, style: Style, points: number): Area {
    const area = { row: this.next, column: 0, rows: 1, columns: 1 };
    this.sheet.rowHeights.push({ row: area.row, points });
    this.look(area, style);
    this.sheet.cells.push([text]);
    return area;
  }

  look(area: Area, style: Omit<Look, "area">): void {
    this.sheet.looks.push({ area, ...style });
  }

  gap(): void {
    this.sheet.cells.push([]);
  }

  heading(text: string): Area {
    this.gap();
    return this.line(text, STYLES.heading, 19);
  }

  paragraph(text: string, style: Style = {}): void {
    const area = { row: this.next, column: 0, rows: 1, columns: this.readingColumns };
    this.look(area, { ...style, merge: true, wrap: true, verticalAlign: "top" });
    this.fit(this.next, [[text, this.width(0, area.columns) * (style.bold ? 0.93 : 1)]]);
    this.sheet.cells.push([text]);
  }

  /** Keeps the rows so far in view, and those of a header about to come. */
  freeze(moreRows = 0): void {
    this.sheet.frozenRows = this.next + moreRows;
  }

  /** Leaves room for a chart, whose data may lie further down. */
  chartSpace(rows = CHART_ROWS): Area {
    this.gap();
    const place = { row: this.next, column: 0, rows, columns: this.readingColumns };
    for (let row = 0; row < rows; row++) this.gap();
    return place;
  }

  chart(chart: Chart): void {
    this.sheet.charts.push(chart);
  }

  table(table: Table): Placed {
    return finish(this.longTable(table));
  }

  /** The same as `table`, with pauses. */
  *longTable(table: Table): Work<Placed> {
    const { columns, rows } = table;
    const starts = [0];
    for (const { span = 1 } of columns) starts.push(starts[starts.length - 1] + span);
    const header = this.next;
    const placed: Placed = {
      heading: (column) => ({ row: header, column: starts[column], rows: 1, columns: 1 }),
      cells: (column, first = 0, count = rows.length - first) => ({
        row: header + 1 + first,
        column: starts[column],
        rows: count,
        columns: 1,
      }),
    };
    const spread = (cell: (column: number) => SheetCell): SheetCell[] => {
      const cells = new Array<SheetCell>(starts[columns.length]).fill(null);
      for (let i = 0; i < columns.length; i++) cells[starts[i]] = cell(i);
      return cells;
    };

    this.sheet.cells.push(spread((i) => columns[i].heading || null));
    this.look({ ...placed.heading(0), columns: starts[columns.length] }, STYLES.header);
    this.fit(
      header,
      columns.map(({ heading }, i) => [heading, this.width(starts[i], 1) * 0.85]),
    );
    const wrapped = columns.flatMap((column, i) => (column.wrap ? [i] : []));
    if (wrapped.length > 0)
      this.look({ ...placed.cells(0), columns: starts[columns.length] }, { verticalAlign: "top" });
    yield* each(columns.length, (i) => this.formatColumn(table, i, placed));

    yield* each(rows.length, (r) => {
      const row = rows[r];
      if (wrapped.length > 0)
        this.fit(
          this.next,
          wrapped.map((i) => [String(plain(row[i]) ?? ""), this.width(starts[i], 1) - 2]),
        );
      this.sheet.cells.push(
        spread((i) => {
          const cell = row[i];
          const own = table.mixed && typeof cell === "number" ? { value: cell } : cell;
          return isEntry(own)
            ? this.entry(own, placed.cells(i, r, 1), table.mixed ? columns[i] : undefined)
            : plain(own);
        }),
      );
    });
    return placed;
  }

  private formatColumn({ columns, rows, mixed }: Table, index: number, placed: Placed): void {
    const { format, wrap } = columns[index];
    if (wrap) this.look(placed.cells(index), { wrap });
    const whole = { ...placed.heading(index), rows: rows.length + 1 };
    // Text that follows a figure would otherwise touch it.
    if (!format && columns[index - 1]?.format) this.look(whole, { align: "left", indent: 1 });
    if (!format) return;
    let largest = 0;
    for (const row of rows) {
      const value = plain(row[index]);
      if (typeof value === "number") largest = Math.max(largest, Math.abs(value));
    }
    this.look(whole, { align: "right" });
    this.look(placed.cells(index), { numberFormat: formatCode(format, mixed ? 1 : largest) });
  }

  /** `mixedColumn` is the entry's column where each figure takes its own decimals. */
  private entry(entry: Entry, area: Area, mixedColumn?: Column): SheetCell {
    const { formula, key, style, choices, format = mixedColumn?.format } = entry;
    const value = plain(entry);
    const code = format && formatCode(format, typeof value === "number" ? value : 1);
    const numberFormat = mixedColumn?.format && code === formatCode(mixedColumn.format, 1) ? undefined : code;
    if (style ?? numberFormat ?? choices)
      this.look(area, { ...style, ...(numberFormat && { numberFormat }), ...(choices && { choices }) });
    if (key) this.addresses.set(key, cellAddress(area.row, area.column));
    if (!formula) return value;
    const cell = { formula, value: value ?? "" };
    this.formulas.push(cell);
    return cell;
  }

  build(): Sheet {
    for (const cell of this.formulas) {
      cell.formula = cell.formula.replace(/\{([^}]+)\}/g, (_, key: string) => {
        const address = this.addresses.get(key);
        if (!address) throw new Error(`No cell on the ${this.sheet.kind} sheet has the key ${key}.`);
        return address;
      });
    }
    return this.sheet;
  }
}
