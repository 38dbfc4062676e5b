import { each, finish, type Work } from "../../analysis/work";
import { cellAddress } from "./address";
import {
  pagesWide,
  type Area,
  type Chart,
  type Formula,
  type Look,
  type Sheet,
  type SheetCell,
  type Style,
} from "./sheet";
import { isEntry, isWhole, plain, type Column, type Entry, type Table } from "./table";
import { formatCode, showsMinusZero, STYLES, unsigned } from "./theme";

export interface SheetFrame {
  kind: string;
  name: string;
  /** Rows that go below those of another sheet have neither title nor subtitle. */
  title?: string;
  subtitle?: string;
  columnWidths: number[];
}

/** Where a table came to lie. Rows count from its first row of values. */
export interface Placed {
  heading(column: number): Area;
  cells(column: number, firstRow?: number, rows?: number): Area;
  /** Whole rows, from a column to the table's right edge. */
  rows(firstRow: number, rows?: number, firstColumn?: number): Area;
}

const FONT_POINTS = 11;
const LINE_POINTS = 15;
/** A column's width counts digits, and the letters of a sentence are narrower than those. */
const LETTERS_PER_WIDTH = 1.12;
const CHART_ROWS = 20;
/** In characters: about what fits beside the pane, and across a page that stands upright. */
const READING_WIDTH = 125;
const NARROWEST = 95;
const MOST_STRETCHES = 500;
const PARAGRAPH = { merge: true, wrap: true, verticalAlign: "top" } as const;

/** Lays blocks out down a sheet, one under the other. */
export class SheetBuilder {
  private readonly sheet: Sheet;
  private readonly addresses = new Map<string, string>();
  private readonly formulas: Formula[] = [];
  /** How many columns a paragraph or a chart covers. */
  private readonly readingColumns: number;
  /** The row and the column at which the next block starts. */
  private next = 0;
  private left = 0;
  /** The column at which paragraphs and charts start. */
  private margin = 0;
  private notice?: { text: string; style: Style };
  /** The last of the paragraphs that open the sheet. */
  private opening = { row: 0, text: "", style: {} as Style };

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
    if (title !== undefined) this.line(title, STYLES.title, 26);
    if (subtitle !== undefined) this.paragraph(subtitle, STYLES.note);
  }

  /** Fills the next row, from the column that blocks start in. */
  private put(cells: SheetCell[]): void {
    const row = (this.sheet.cells[this.next++] ??= this.left === 0 ? cells : []);
    if (row === cells || cells.length === 0) return;
    while (row.length < this.left) row.push(null);
    row.push(...cells);
  }

  private width(column: number, columns: number): number {
    return this.sheet.columnWidths.slice(column, column + columns).reduce((sum, width) => sum + width, 0);
  }

  /** Blocks that stand side by side share a row, which takes the greater of their heights. */
  private heighten(row: number, points: number): void {
    const shared = this.left > this.margin ? this.sheet.rowHeights.find((height) => height.row === row) : undefined;
    if (shared) shared.points = Math.max(shared.points, points);
    else this.sheet.rowHeights.push({ row, points });
  }

  /** Makes a row tall enough for wrapped texts, each with the width that it has. */
  private fit(row: number, texts: [text: string, width: number][], scale = 1): void {
    const linesOf = ([text, width]: [string, number]): number =>
      text
        .split("\n")
        .reduce((sum, part) => sum + Math.max(1, Math.ceil(part.length / (width * LETTERS_PER_WIDTH))), 0);
    const lines = Math.max(...texts.map(linesOf));
    if (lines * scale > 1) this.heighten(row, Math.min(409, Math.ceil(lines * scale * LINE_POINTS) + 2));
  }

  private line(text: string, style: Style, points: number): Area {
    const area = { row: this.next, column: this.left, rows: 1, columns: 1 };
    this.heighten(area.row, points);
    this.look(area, style);
    this.put([text]);
    return area;
  }

  look(area: Area, style: Omit<Look, "area">): void {
    if (area.rows > 0) this.sheet.looks.push({ area, ...style });
  }

  /** Styles the picked rows of an area. Each stretch of them costs Excel a call, so with too many it styles none. */
  lookWhere(area: Area, isPicked: boolean[], style: Style): void {
    const stretches: Area[] = [];
    isPicked.forEach((picked, r) => {
      if (picked && isPicked[r - 1]) stretches[stretches.length - 1].rows++;
      else if (picked) stretches.push({ ...area, row: area.row + r, rows: 1 });
    });
    if (stretches.length <= MOST_STRETCHES) for (const stretch of stretches) this.look(stretch, style);
  }

  gap(): void {
    this.put([]);
  }

  heading(text: string): Area {
    this.gap();
    return this.line(text, STYLES.heading, 19);
  }

  /** Puts further headings and tables in a column to the right of all the others, starting level with `heading`. */
  beside(heading: Area, column: number): void {
    this.next = heading.row - 1;
    this.left = column;
  }

  /**
   * On a sheet that is several pages wide, starts all further blocks to the right of its frozen columns. Those repeat on
   * every page, and would show a slice of each paragraph and chart. `clearOf(0)` goes back to column A.
   */
  clearOf(frozenColumns: number): void {
    if (pagesWide(this.sheet) > 1) this.left = this.margin = frozenColumns;
  }

  private across(row: number): Area {
    return { row, column: row <= this.opening.row + 1 ? 0 : this.margin, rows: 1, columns: this.readingColumns };
  }

  private fitParagraph(row: number, text: string, style: Style): void {
    const scale = (style.fontSize ?? FONT_POINTS) / FONT_POINTS;
    this.fit(
      row,
      [[text, (this.width(this.across(row).column, this.readingColumns) * (style.bold ? 0.93 : 1)) / scale]],
      scale,
    );
  }

  paragraph(text: string, style: Style = {}): void {
    const row = this.next;
    if (row === this.opening.row + 1) this.opening = { row, text, style };
    this.look(this.across(row), { ...style, ...PARAGRAPH });
    this.fitParagraph(row, text, style);
    this.put([text]);
  }

  /**
   * Puts text under the paragraphs that open the sheet, and moves no row. It takes the blank row that follows them.
   * Where a table or a chart follows at once, it joins the last paragraph.
   */
  underOpening(text: string, style: Style): void {
    this.notice = { text, style };
  }

  private placeNotice(text: string, style: Style): void {
    const { sheet, opening } = this;
    const below = opening.row + 1;
    const isFree = !sheet.cells[below]?.length && !sheet.charts.some(({ place }) => place.row === below);
    const [row, whole] = isFree ? [below, text] : [opening.row, `${opening.text}\n${text}`];
    const look = isFree ? { ...style, ...PARAGRAPH } : style.fill ? { ...style, bold: false } : {};
    sheet.cells[row] = [whole];
    sheet.rowHeights = sheet.rowHeights.filter((height) => height.row !== row);
    this.look(this.across(row), look);
    // The blank row still has to part the opening from the heading below, so it gets a line to spare.
    this.fitParagraph(row, isFree ? `${whole}\n` : whole, isFree ? look : { ...opening.style, ...look });
  }

  /** Keeps the rows so far in view, and those of a header about to come. Gives the number of them all. */
  freeze(moreRows: number): number {
    return (this.sheet.frozenRows = this.next + moreRows);
  }

  /** Gives a table filter buttons. They sit at the foot of its header, which is made tall enough to clear them. */
  filter(table: Placed): void {
    const header = table.rows(-1);
    this.sheet.filter = { ...header, rows: 1 + table.cells(0).rows };
    const { rowHeights } = this.sheet;
    const height = rowHeights.find(({ row }) => row === header.row);
    if (height) height.points += LINE_POINTS;
    else this.heighten(header.row, 2 * LINE_POINTS + 2);
    this.look(header, { verticalAlign: "top" });
  }

  /** Leaves room for a chart, whose data may lie further down. */
  chartSpace(rows = CHART_ROWS): Area {
    this.gap();
    return this.chartOver(rows);
  }

  /** Leaves room for a chart that covers whatever `beneath` lays out. */
  chartOver(rows: number, beneath?: () => void): Area {
    const place = { row: this.next, column: this.margin, rows, columns: this.readingColumns };
    beneath?.();
    while (this.next < place.row + rows) this.gap();
    return place;
  }

  /** Leaves room for a chart to the right of what was laid out from `heading` down, from a column to the last. */
  chartBeside(heading: Area, column: number, rows: number): Area {
    while (this.next < heading.row + 1 + rows) this.gap();
    return { row: heading.row + 1, column, rows, columns: this.sheet.columnWidths.length - column };
  }

  chart(chart: Chart): void {
    this.sheet.charts.push(chart);
  }

  table(table: Table): Placed {
    return finish(this.longTable(table));
  }

  /** A table under a heading. */
  section(heading: string, table: Table): Placed {
    this.heading(heading);
    return this.table(table);
  }

  /** The same as `table`, with pauses. */
  *longTable(table: Table): Work<Placed> {
    const { columns, rows } = table;
    const starts = [0];
    for (const { span = 1 } of columns) starts.push(starts[starts.length - 1] + span);
    const { left } = this;
    const header = table.headless ? this.next - 1 : this.next;
    const placed: Placed = {
      heading: (column) => ({ row: header, column: left + starts[column], rows: 1, columns: 1 }),
      cells: (column, first = 0, count = rows.length - first) => ({
        row: header + 1 + first,
        column: left + starts[column],
        rows: count,
        columns: 1,
      }),
      rows: (first, count = 1, column = 0) => ({
        ...placed.cells(column, first, count),
        columns: starts[columns.length] - starts[column],
      }),
    };
    const spread = (cell: (column: number) => SheetCell): SheetCell[] => {
      const cells = new Array<SheetCell>(starts[columns.length]).fill(null);
      for (let i = 0; i < columns.length; i++) cells[starts[i]] = cell(i);
      return cells;
    };

    if (!table.headless) {
      this.put(spread((i) => columns[i].heading || null));
      this.look({ ...placed.heading(0), columns: starts[columns.length] }, STYLES.header);
      this.fit(
        header,
        columns.map(({ heading }, i) => [heading, this.width(left + starts[i], 1) * 0.85]),
      );
    }
    const wrapped = columns.flatMap((column, i) => (column.wrap ? [i] : []));
    if (wrapped.length > 0)
      this.look({ ...placed.cells(0), columns: starts[columns.length] }, { verticalAlign: "top" });
    yield* each(columns.length, (i) => this.formatColumn(table, i, placed));

    yield* each(rows.length, (r) => {
      const row = rows[r];
      if (wrapped.length > 0)
        this.fit(
          this.next,
          wrapped.map((i) => [String(plain(row[i]) ?? ""), this.width(left + starts[i], 1) - 2]),
        );
      this.put(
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
    const justBelowZero: [row: number, value: number][] = [];
    for (let r = 0; !mixed && r < rows.length; r++) {
      const value = plain(rows[r][index]);
      if (typeof value !== "number") continue;
      largest = Math.max(largest, Math.abs(value));
      if (value < 0 && value > -0.5) justBelowZero.push([r, value]);
    }
    const code = formatCode(format, mixed ? 1 : largest);
    this.look(whole, { align: "right" });
    this.look(placed.cells(index), { numberFormat: code });
    if (format === "count" && !mixed) {
      const values = rows.map((row) => plain(row[index]));
      const isPicked = values.map((value) => typeof value !== "number" || isWhole(value));
      if (values.some((value, r) => typeof value === "number" && isPicked[r]))
        this.lookWhere(placed.cells(index), isPicked, { numberFormat: formatCode("whole", 1) });
    }
    for (const [r, value] of justBelowZero)
      if (showsMinusZero(code, value)) this.look(placed.cells(index, r, 1), { numberFormat: unsigned(code) });
  }

  /** `mixedColumn` is the entry's column where each figure takes its own decimals. */
  private entry(entry: Entry, area: Area, mixedColumn?: Column): SheetCell {
    const { formula, key, style, choices, format = mixedColumn?.format } = entry;
    const value = plain(entry);
    let code = format && formatCode(format, typeof value === "number" ? value : 1);
    if (code && typeof value === "number" && showsMinusZero(code, value)) code = unsigned(code);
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
    if (this.notice) this.placeNotice(this.notice.text, this.notice.style);
    this.notice = undefined;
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
