import { pagesWide, type Area, type Sheet } from "../report/sheet";
import { rangeOf } from "./run";

/** Excel's default font is 7 pixels a digit, a column has 5 more for padding, and a pixel is 0.75 points. */
function toPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

/** Fitting never enlarges, so a limit that no sheet reaches leaves the length free. */
const ANY_NUMBER_OF_PAGES = 9_999;

/** Queues all that pasting cells does not bring along. `extent` also covers what an earlier layout may have set. */
export function queueLayout(worksheet: Excel.Worksheet, sheet: Sheet, extent: Area): void {
  const cell = (row: number, column: number): Excel.Range => rangeOf(worksheet, { row, column, rows: 1, columns: 1 });
  worksheet.showGridlines = false;
  sheet.columnWidths.forEach((width, column) => (cell(0, column).format.columnWidth = toPoints(width)));
  rangeOf(worksheet, extent).format.autofitRows();
  for (const { row, points } of sheet.rowHeights) cell(row, 0).format.rowHeight = points;

  rangeOf(worksheet, extent).dataValidation.clear();
  for (const { area, choices } of sheet.looks) {
    if (!choices) continue;
    rangeOf(worksheet, area).dataValidation.rule = { list: { inCellDropDown: true, source: choices.join(",") } };
  }

  const { freezePanes, pageLayout } = worksheet;
  pageLayout.orientation = sheet.landscape ? "Landscape" : "Portrait";
  pageLayout.zoom = { horizontalFitToPages: pagesWide(sheet), verticalFitToPages: ANY_NUMBER_OF_PAGES };
  freezePanes.unfreeze();
  if (sheet.frozenRows > 0) {
    freezePanes.freezeRows(sheet.frozenRows);
    pageLayout.setPrintTitleRows(`$1:$${sheet.frozenRows}`);
  }
}
