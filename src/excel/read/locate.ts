import { areaAddress, onSheet } from "../../report/kit";
import { areaOf, loadArea } from "../run";
import type { SourcePart } from "../settings";
import { WorkbookError } from "../workbookError";
import type { SheetArea } from "./readAreas";

/** Where a part of a source is now. */
export interface Located {
  description: string;
  /** As the user chose them, which may be whole columns. */
  whole: SheetArea[];
  /** The same, cut to the cells worth reading. */
  areas: SheetArea[];
  /** How a formula refers to the areas, one each. */
  references: string[];
}

/** Up to this many cells, an area is read just as it was chosen. */
const SMALL_AREA = 10_000;

function gone(what: string): WorkbookError {
  return new WorkbookError(
    "source gone",
    `${what} that held the inputs can no longer be found. Choose the inputs again.`,
  );
}

/**
 * A large area ends at the last row and column in use in any of the ranges. It keeps its first cell, so that a header
 * and a row that were selected separately still line up.
 */
export async function locateRanges(context: Excel.RequestContext, ranges: Excel.Range[]): Promise<Located> {
  const loaded = ranges.map((range) => ({
    range: loadArea(range),
    sheet: range.worksheet.load("id, name"),
    used: loadArea(range.getUsedRangeOrNullObject(true)),
  }));
  await context.sync();
  const inUse = loaded.filter(({ used }) => !used.isNullObject).map(({ used }) => areaOf(used));
  const endRow = Math.max(0, ...inUse.map(({ row, rows }) => row + rows));
  const endColumn = Math.max(0, ...inUse.map(({ column, columns }) => column + columns));
  const cut = (area: SheetArea): SheetArea => ({
    ...area,
    rows: Math.max(1, Math.min(area.rows, endRow - area.row)),
    columns: Math.max(1, Math.min(area.columns, endColumn - area.column)),
  });
  const whole = loaded.map(({ range, sheet }) => ({ sheetId: sheet.id, sheetName: sheet.name, ...areaOf(range) }));
  const areas = whole.map((area) => (area.rows * area.columns > SMALL_AREA ? cut(area) : area));
  const addresses = (anchor: string): string[] =>
    areas.map((area) => onSheet(area.sheetName, areaAddress(area, anchor)));
  return { description: addresses("").join(", "), whole, areas, references: addresses("$") };
}

async function rangesOfNames(
  context: Excel.RequestContext,
  names: Excel.NamedItem[],
  what: string,
): Promise<Excel.Range[]> {
  await context.sync();
  if (names.some((name) => name.isNullObject)) throw gone(what);
  const ranges = names.map((name) => name.getRangeOrNullObject());
  await context.sync();
  if (ranges.some((range) => range.isNullObject)) throw gone(what);
  return ranges;
}

async function locateName(context: Excel.RequestContext, name: string, sheetId?: string): Promise<Located> {
  const what = `The range named ${name}`;
  let { names } = context.workbook;
  let reference = name;
  if (sheetId) {
    const sheet = context.workbook.worksheets.getItemOrNullObject(sheetId);
    sheet.load("name");
    await context.sync();
    if (sheet.isNullObject) throw gone(what);
    names = sheet.names;
    reference = onSheet(sheet.name, name);
  }
  const located = await locateRanges(context, await rangesOfNames(context, [names.getItemOrNullObject(name)], what));
  const wasCut = located.areas[0] !== located.whole[0];
  return {
    ...located,
    description: `${name} (${located.description})`,
    // A name for whole columns would hand a formula a million rows.
    references: wasCut ? located.references : [reference],
  };
}

/** By its id, which survives renaming, or else by its name. */
export async function findTable(context: Excel.RequestContext, name: string, id?: string): Promise<Excel.Table> {
  const { tables } = context.workbook;
  tables.load("items/id, items/name, items/showTotals");
  await context.sync();
  const table = tables.items.find((item) => item.id === id) ?? tables.items.find((item) => item.name === name);
  if (!table) throw gone(`The table ${name}`);
  return table;
}

async function locateTable(context: Excel.RequestContext, table: Excel.Table): Promise<Located> {
  const range = table.showTotals ? table.getRange().getResizedRange(-1, 0) : table.getRange();
  const located = await locateRanges(context, [range]);
  return {
    ...located,
    description: `${table.name} (${located.description})`,
    references: [table.name + (table.showTotals ? "[[#Headers],[#Data]]" : "[#All]")],
  };
}

export async function locatePart(context: Excel.RequestContext, part: SourcePart): Promise<Located> {
  if (part.kind === "table") return locateTable(context, await findTable(context, part.name, part.id));
  if (part.kind === "name") return locateName(context, part.name, part.sheetId);
  const names = part.hiddenNames.map((name) => context.workbook.names.getItemOrNullObject(name));
  return locateRanges(context, await rangesOfNames(context, names, "The cells"));
}

/** The remembered source, with its parts joined. */
export async function locateSource(context: Excel.RequestContext, source: SourcePart[]): Promise<Located> {
  if (source.length === 0) {
    throw new WorkbookError("no source", "No inputs are chosen yet. Insert an inputs sheet, or select your own.");
  }
  const parts: Located[] = [];
  for (const part of source) parts.push(await locatePart(context, part));
  return {
    description: parts.map((part) => part.description).join(", "),
    whole: parts.flatMap((part) => part.whole),
    areas: parts.flatMap((part) => part.areas),
    references: parts.flatMap((part) => part.references),
  };
}
