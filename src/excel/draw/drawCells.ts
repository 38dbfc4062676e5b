import { LONGEST_TEXT, type AddedRows, type Area, type Look, type Sheet, type SheetCell } from "../../report/kit";
import { CELLS_PER_PIECE } from "../read/pieces";
import { rangeOf } from "../run";

/** At three bytes a character at most, this stays under the 5 MB that Excel on the web takes in one request. */
const CHARACTERS_PER_PIECE = 1_000_000;
const LOOKS_PER_PIECE = 400;

const HORIZONTAL = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL = { top: "Top", center: "Center", bottom: "Bottom" } as const;

/** The rectangle from A1 that holds all of a sheet's cells and looks. */
export function sheetExtent({ cells, looks }: AddedRows): Area {
  let rows = Math.max(1, cells.length);
  let columns = cells.reduce((widest, row) => Math.max(widest, row.length), 1);
  for (const { area } of looks) {
    rows = Math.max(rows, area.row + area.rows);
    columns = Math.max(columns, area.column + area.columns);
  }
  return { row: 0, column: 0, rows, columns };
}

/** Every text gets an apostrophe, because which texts Excel would convert depends on the user's language. */
function toEntry(cell: SheetCell | undefined): string | number {
  if (cell === null || cell === undefined || cell === "") return "";
  if (typeof cell === "string") return `'${cell.slice(0, LONGEST_TEXT - 1)}`;
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : "#NUM!";
  return cell.formula;
}

/** One row as Excel takes it, padded to the given width. */
export function toEntries(cells: SheetCell[], columns: number): (string | number)[] {
  return Array.from({ length: columns }, (_, column) => toEntry(cells[column]));
}

export function queueLook(worksheet: Excel.Worksheet, look: Look): void {
  const range = rangeOf(worksheet, look.area);
  const { format } = range;
  if (look.merge) range.merge();
  if (look.numberFormat !== undefined) range.numberFormat = [[look.numberFormat]];
  if (look.bold !== undefined) format.font.bold = look.bold;
  if (look.italic !== undefined) format.font.italic = look.italic;
  if (look.fontSize !== undefined) format.font.size = look.fontSize;
  if (look.fontColour !== undefined) format.font.color = look.fontColour;
  if (look.fill !== undefined) format.fill.color = look.fill;
  if (look.align !== undefined) format.horizontalAlignment = HORIZONTAL[look.align];
  if (look.verticalAlign !== undefined) format.verticalAlignment = VERTICAL[look.verticalAlign];
  if (look.indent !== undefined) format.indentLevel = look.indent;
  if (look.wrap !== undefined) format.wrapText = look.wrap;
  if (look.ruleAbove !== undefined) {
    const rule = format.borders.getItem("EdgeTop");
    rule.style = "Continuous";
    rule.weight = "Thin";
    rule.color = look.ruleAbove;
  }
}

/**
 * Queues a sheet's cells and then its looks onto an empty worksheet. After each request's worth it yields the share
 * that is done, and the caller syncs.
 */
export function* queueCells(worksheet: Excel.Worksheet, sheet: Sheet): Generator<number> {
  const { cells, looks } = sheet;
  const { columns } = sheetExtent(sheet);
  const total = cells.length + looks.length;
  for (let row = 0; row < cells.length;) {
    const entries: (string | number)[][] = [];
    const first = row;
    let characters = 0;
    while (row < cells.length && characters < CHARACTERS_PER_PIECE && entries.length * columns < CELLS_PER_PIECE) {
      const line = toEntries(cells[row++], columns);
      characters += JSON.stringify(line).length;
      entries.push(line);
    }
    rangeOf(worksheet, { row: first, column: 0, rows: entries.length, columns }).formulas = entries;
    yield row / total;
  }
  for (let first = 0; first < looks.length; first += LOOKS_PER_PIECE) {
    const piece = looks.slice(first, first + LOOKS_PER_PIECE);
    for (const look of piece) queueLook(worksheet, look);
    yield (cells.length + first + piece.length) / total;
  }
}
