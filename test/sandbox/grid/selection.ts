import { RANGE_TYPE } from "@univerjs/core";
import { SetSelectionsOperation, SheetsSelectionsService } from "@univerjs/sheets";
import { type Area, fromUniver, intersection, isWholeColumns, isWholeRows, toUniver } from "./area";
import { gridExtent, growToHold } from "./cells";
import { book, change, type GridSheet, injector } from "./univer";

const FIRST_CELL: Area = { row: 0, column: 0, rows: 1, columns: 1 };

export function selectedAreas(): Area[] {
  const areas = injector
    .get(SheetsSelectionsService)
    .getCurrentSelections()
    .map(({ range }) => fromUniver(range));
  return areas.length > 0 ? areas : [FIRST_CELL];
}

export function activeCell(): Area {
  const primary = injector.get(SheetsSelectionsService).getCurrentLastSelection()?.primary;
  return { ...FIRST_CELL, row: primary?.actualRow ?? 0, column: primary?.actualColumn ?? 0 };
}

function rangeType(area: Area): RANGE_TYPE {
  if (isWholeColumns(area)) return isWholeRows(area) ? RANGE_TYPE.ALL : RANGE_TYPE.COLUMN;
  return isWholeRows(area) ? RANGE_TYPE.ROW : RANGE_TYPE.NORMAL;
}

/** The first cell of the last area becomes the active one, and is scrolled into view. */
export function select(sheet: GridSheet, areas: Area[]): void {
  book.setActiveSheet(sheet);
  const selections = areas.map((area, index) => {
    if (rangeType(area) === RANGE_TYPE.NORMAL) growToHold(sheet, area);
    const { row, column } = area;
    const cell = { ...toUniver({ ...FIRST_CELL, row, column }), actualRow: row, actualColumn: column };
    return {
      range: { ...toUniver(intersection(area, gridExtent(sheet)) ?? FIRST_CELL), rangeType: rangeType(area) },
      primary: index === areas.length - 1 ? { ...cell, isMerged: false, isMergedMainCell: false } : null,
      style: null,
    };
  });
  change(sheet, SetSelectionsOperation, { selections, reveal: true });
}
