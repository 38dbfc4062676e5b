import { AddWorksheetMergeMutation, RemoveWorksheetMergeMutation } from "@univerjs/sheets";
import { onSheet } from "../../../src/report/kit/address";
import {
  type Area,
  contains,
  formatArea,
  fromUniver,
  intersection,
  isWholeColumns,
  isWholeRows,
  mapArea,
  parseArea,
  toUniver,
  union,
  WHOLE_SHEET,
} from "../grid/area";
import { calculate } from "../grid/calculation";
import * as cells from "../grid/cells";
import type { Entry } from "../grid/entry";
import { select } from "../grid/selection";
import { extrasOf } from "../grid/sheets";
import { change, type GridSheet } from "../grid/univer";
import { lacks, oneOf, refuse } from "./errors";
import { RangeFormat } from "./format";
import { editable } from "./guards";
import { mayBeRefused, needsFocus } from "./refusals";
import { Worksheet } from "./worksheet";

const MAX_CELLS_READ = 5_000_000;
const MAX_TEXT = 32_767;
const MAX_CHOICES_TEXT = 255;

export function areaFrom(address: string): Area {
  return parseArea(address) ?? refuse("InvalidArgument", `${address} is not an address.`);
}

export class Range {
  constructor(
    readonly sheet: GridSheet,
    readonly area: Area,
  ) {
    if (!contains(WHOLE_SHEET, area)) refuse("InvalidArgument", `No such range: ${JSON.stringify(area)}.`);
  }

  get worksheet(): Worksheet {
    return new Worksheet(this.sheet);
  }
  get address(): string {
    return onSheet(this.sheet.getSheetName(), formatArea(this.area));
  }
  get rowIndex(): number {
    return this.area.row;
  }
  get columnIndex(): number {
    return this.area.column;
  }
  get rowCount(): number {
    return this.area.rows;
  }
  get columnCount(): number {
    return this.area.columns;
  }
  get format(): RangeFormat {
    return new RangeFormat(this.sheet, this.area);
  }

  get values(): Entry[][] | null {
    return this.read(cells.readValues);
  }
  set values(entries: (Entry | null)[][]) {
    this.checkWritable();
    this._ValidateArraySize(entries.length, entries[0].length);
    if (
      entries.some((row) => row.length !== this.area.columns || row.some((entry) => String(entry).length > MAX_TEXT))
    ) {
      refuse("InvalidArgument", "A row has the wrong length, or a text is too long.");
    }
    cells.writeEntries(this.sheet, this.area, entries);
  }
  get formulas(): Entry[][] | null {
    return this.read(cells.readFormulas);
  }
  set formulas(entries: (Entry | null)[][]) {
    this.values = entries;
  }
  get valueTypes(): cells.ValueType[][] | null {
    return this.read(cells.readTypes);
  }
  get numberFormat(): string[][] | null {
    return this.read((sheet, area) =>
      mapArea(area, (row, column) => cells.styleAt(sheet, row, column).n?.pattern ?? "General"),
    );
  }
  set numberFormat(patterns: string[][]) {
    if (patterns.flat().length !== 1) lacks("a different number format for each cell");
    cells.addStyle(editable(this.sheet), this.area, { n: { pattern: patterns[0][0] } });
  }

  get dataValidation(): object {
    const { area } = this;
    const { choices } = extrasOf(editable(this.sheet).getSheetId());
    return {
      clear: () => void (choices.size > 0 && mapArea(area, (row, column) => choices.delete(`${row},${column}`))),
      set rule({ list }: Excel.DataValidationRule) {
        mayBeRefused("drop-downs");
        const source = typeof list?.source === "string" ? list.source : lacks("validation other than a list of words");
        if (source.length > MAX_CHOICES_TEXT) refuse("InvalidArgument", "The list is too long.");
        mapArea(area, (row, column) => choices.set(`${row},${column}`, source.split(",")));
      },
    };
  }

  /** office.js calls this before it splits a large write into rows. */
  _ValidateArraySize(rows: number, columns: number): void {
    if (rows !== this.area.rows || columns !== this.area.columns) {
      refuse("InvalidArgument", "The number of rows or columns in the input array doesn't match the range.");
    }
  }

  getCell(row: number, column: number): Range {
    return this.near({ row: this.area.row + row, column: this.area.column + column, rows: 1, columns: 1 });
  }
  getLastCell(): Range {
    return this.getCell(this.area.rows - 1, this.area.columns - 1);
  }
  getRow(row: number): Range {
    return this.near({ row: this.area.row + row, rows: 1 });
  }
  getEntireColumn(): Range {
    return this.near({ row: 0, rows: WHOLE_SHEET.rows });
  }
  getResizedRange(rows: number, columns: number): Range {
    return this.near({ rows: this.area.rows + rows, columns: this.area.columns + columns });
  }
  getBoundingRect(other: Range | string): Range {
    return this.near(union(this.area, typeof other === "string" ? areaFrom(other) : other.area));
  }
  getUsedRangeOrNullObject(valuesOnly?: boolean): Range | null {
    const used = cells.usedArea(this.sheet, this.area, valuesOnly ?? false);
    return used && this.near(used);
  }

  select(): void {
    needsFocus();
    select(this.sheet, [this.area]);
  }
  calculate(): void {
    calculate(this.sheet, this.area);
  }

  clear(applyTo?: string): void {
    oneOf(["All"], applyTo ?? "All");
    this.checkWritable();
    this.unmerge();
    cells.clearCells(this.sheet, this.area);
  }

  /** As in Excel, only the first cell keeps its contents. */
  merge(): void {
    this.unmerge();
    const isFirst = (row: number, column: number): boolean => row === this.area.row && column === this.area.column;
    cells.writeEntries(
      this.sheet,
      this.area,
      mapArea(this.area, (row, column) => (isFirst(row, column) ? null : "")),
    );
    change(this.sheet, AddWorksheetMergeMutation, { ranges: [toUniver(this.area)] });
  }

  unmerge(): void {
    change(editable(this.sheet), RemoveWorksheetMergeMutation, { ranges: this.merges().map(toUniver) });
  }

  copyFrom(source: Range, copyType?: string): void {
    if (formatArea(source.area) !== formatArea(this.area))
      lacks("copying to other than the same cells of another sheet");
    this.checkWritable();
    if (this.merges().length > 0) refuse("InvalidOperation", "We can't do that to a merged cell.");
    if (oneOf(["Formulas", "Formats"], copyType) === "Formulas")
      return cells.copyContents(source.sheet, this.sheet, this.area);
    cells.copyStyles(source.sheet, this.sheet, this.area);
    change(this.sheet, AddWorksheetMergeMutation, { ranges: source.merges().map(toUniver) });
  }

  private near(changes: Partial<Area>): Range {
    return new Range(this.sheet, { ...this.area, ...changes });
  }

  private merges(): Area[] {
    return this.sheet
      .getSheet()
      .getMergeData()
      .map(fromUniver)
      .filter((merged) => intersection(merged, this.area));
  }

  /** Whole columns and rows read as null. */
  private read<Item>(reader: (sheet: GridSheet, area: Area) => Item[][]): Item[][] | null {
    if (isWholeColumns(this.area) || isWholeRows(this.area)) return null;
    if (this.area.rows * this.area.columns > MAX_CELLS_READ)
      refuse("RangeExceedsLimit", "The range has too many cells.");
    return reader(this.sheet, this.area);
  }

  /** Excel has been seen to misplace what is written into filtered rows. The sandbox refuses it. */
  private checkWritable(): void {
    const { row, rows } = this.area;
    const { filteredRows } = extrasOf(editable(this.sheet).getSheetId());
    if (filteredRows.some((hidden) => hidden >= row && hidden < row + rows)) {
      refuse("FilteredRangeConflict", "The attempted operation causes a conflict with a filtered range.");
    }
  }
}
