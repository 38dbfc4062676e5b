import { areaAddress, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../report/kit";
import { areaOf, loadArea, rangeOf } from "../run";
import { changedCells, extentOf, takeImprint, type Imprint } from "./imprint";

/** How one of our sheets stands against what we wrote there. */
export interface Inspection {
  /** The imprint that it was held against. */
  imprint: Imprint;
  edited: boolean;
  /** Addresses of the changes, as far as they are known. */
  cells: string[];
  /** What the user has filled in to the right of our cells and below them. */
  additions: Area[];
  tables: Excel.Table[];
  filtered: boolean;
}

async function inspectAgainst(worksheet: Excel.Worksheet, imprint: Imprint, signal?: AbortSignal): Promise<Inspection> {
  const { rows, columns } = imprint;
  const margins = [
    { row: 0, column: columns, rows: SHEET_ROWS, columns: SHEET_COLUMNS - columns },
    { row: rows, column: 0, rows: SHEET_ROWS - rows, columns },
  ].map((margin) => loadArea(rangeOf(worksheet, margin).getUsedRangeOrNullObject(true)));
  const tables = worksheet.tables.load("items/name");
  const filter = worksheet.autoFilter.load("isDataFiltered");
  await worksheet.context.sync();

  const now = await takeImprint(worksheet, extentOf(imprint), signal);
  const additions = margins.filter((margin) => !margin.isNullObject).map(areaOf);
  const cells = [
    ...changedCells(imprint, now),
    ...additions.map((area) => areaAddress(area)),
    ...tables.items.map(({ name }) => name),
  ];
  const edited = now.digest !== imprint.digest || cells.length > 0;
  return { imprint, edited, cells, additions, tables: tables.items, filtered: filter.isDataFiltered };
}

/** A sheet is unedited if it matches any of its imprints. Otherwise its changes are told against the last. */
export async function inspect(
  worksheet: Excel.Worksheet,
  imprints: Imprint[],
  signal?: AbortSignal,
): Promise<Inspection> {
  const inspection = await inspectAgainst(worksheet, imprints[0], signal);
  return inspection.edited && imprints.length > 1 ? inspect(worksheet, imprints.slice(1), signal) : inspection;
}
