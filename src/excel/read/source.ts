import type { Correction } from "../../inputs/corrections";
import { areaAddress, type Area } from "../../report/kit";
import { findSheet } from "../navigation";
import { loadArea, run, runInTurn, uniqueTag, type Watch } from "../run";
import { loadSettings, queueSettings, type SourcePart } from "../settings";
import { selectionError, WorkbookError } from "../workbookError";
import { findTable, locatePart, locateRanges, locateSource, type Located } from "./locate";
import { cellCount, formattedCells, readAreas, type CellArea } from "./readAreas";

/** A place to take inputs from. A sheet means the whole of the columns that it uses, so that later rows count too. */
export type SourceChoice =
  | { kind: "selection" }
  | { kind: "sheet"; sheetId: string }
  | { kind: "area"; sheetId: string; area: Area }
  | { kind: "table"; name: string }
  | { kind: "name"; name: string; sheetId?: string };

export interface SourceCells {
  /** Such as "Costs!A1:C30" or "Products (Plan!A1:H200)". */
  description: string;
  /** A number that shows as a date, a time or a percentage comes with its format. */
  areas: CellArea[];
}

export interface RememberedCells extends SourceCells {
  corrections: Correction[];
}

/** 100,000 products, and room for titles above them. */
const MAX_ROWS = 100_100;
const MAX_CELLS = 5_000_000;
const MAX_AREAS = 100;

function nothingIn(place: string): WorkbookError {
  return new WorkbookError("empty", `There is nothing in ${place}. Select the inputs together with their labels.`);
}

async function selectedRanges(context: Excel.RequestContext): Promise<Excel.Range[]> {
  const { areas } = context.workbook.getSelectedRanges();
  areas.load("items/address");
  await context.sync().catch(selectionError);
  if (areas.items.length > MAX_AREAS) {
    throw new WorkbookError("too large", `Over ${MAX_AREAS} separate areas are selected. Select fewer, larger ones.`);
  }
  return areas.items;
}

async function usedColumns(context: Excel.RequestContext, sheetId: string): Promise<Excel.Range[]> {
  const sheet = await findSheet(context, sheetId);
  const used = loadArea(sheet.getUsedRangeOrNullObject(true));
  await context.sync();
  if (used.isNullObject) throw nothingIn(`the sheet "${sheet.name}"`);
  return [sheet.getRangeByIndexes(0, 0, 1, used.columnIndex + used.columnCount).getEntireColumn()];
}

/** A choice as it will be remembered, or the ranges that still need names for that. */
async function resolve(context: Excel.RequestContext, choice: SourceChoice): Promise<SourcePart | Excel.Range[]> {
  if (choice.kind === "selection") return selectedRanges(context);
  if (choice.kind === "sheet") return usedColumns(context, choice.sheetId);
  if (choice.kind === "area") return [(await findSheet(context, choice.sheetId)).getRange(areaAddress(choice.area))];
  if (choice.kind === "name") return { kind: "name", name: choice.name, sheetId: choice.sheetId };
  const { id, name } = await findTable(context, choice.name);
  return { kind: "table", id, name };
}

async function read(context: Excel.RequestContext, located: Located, watch: Watch): Promise<SourceCells> {
  const { description } = located;
  if (located.areas.some(({ rows }) => rows > MAX_ROWS) || cellCount(located.areas) > MAX_CELLS) {
    throw new WorkbookError(
      "too large",
      `${description} is too large. Greenlot reads up to 100,000 products and 5 million cells: choose a smaller range.`,
    );
  }
  const areas = await readAreas(context, located.areas, watch, formattedCells);
  if (areas.every(({ cells }) => cells.every((row) => row.every((cell) => cell === null))))
    throw nothingIn(description);
  return { description, areas };
}

/** Reads a choice without remembering it. */
export function readChoice(choice: SourceChoice, watch: Watch = {}): Promise<SourceCells> {
  return run(async (context) => {
    const found = await resolve(context, choice);
    const located = await (Array.isArray(found) ? locateRanges(context, found) : locatePart(context, found));
    return read(context, located, watch);
  });
}

/** Reads the remembered source from wherever it is now. */
export function readSource(watch: Watch = {}): Promise<RememberedCells> {
  return run(async (context) => {
    const { source, corrections } = await loadSettings(context);
    return { ...(await read(context, await locateSource(context, source), watch)), corrections };
  });
}

const HIDDEN_NAME_PREFIX = "Greenlot_source_";

export function queueHiddenNames(
  context: Excel.RequestContext,
  ranges: Excel.Range[],
): Extract<SourcePart, { kind: "cells" }> {
  const hiddenNames = ranges.map((range) => {
    const name = HIDDEN_NAME_PREFIX + uniqueTag();
    context.workbook.names.add(name, range).visible = false;
    return name;
  });
  return { kind: "cells", hiddenNames };
}

/**
 * Stores one or more choices in the workbook, in place of the source or after it (a product table after its shared
 * inputs). Corrections belong to the source that they were made for, so replacing it drops them.
 */
export function rememberSource(
  chosen: SourceChoice | SourceChoice[],
  mode: "replace" | "append" = "replace",
): Promise<void> {
  return runInTurn(async (context) => {
    const names = context.workbook.names.load("items/name");
    const settings = await loadSettings(context);
    const found: (SourcePart | Excel.Range[])[] = [];
    for (const choice of [chosen].flat()) found.push(await resolve(context, choice));
    const { source: kept, corrections } = mode === "append" ? settings : { source: [], corrections: [] };
    const added = found.map((part) => (Array.isArray(part) ? queueHiddenNames(context, part) : part));
    queueSettings(context, { ...settings, source: [...kept, ...added], corrections });
    const inUse = kept.flatMap((part) => (part.kind === "cells" ? part.hiddenNames : []));
    for (const item of names.items) {
      if (item.name.startsWith(HIDDEN_NAME_PREFIX) && !inUse.includes(item.name)) item.delete();
    }
    await context.sync();
  });
}

export type NamedSource = Extract<SourceChoice, { name: string }> & { label: string };

/** The workbook's tables and named ranges, each ready to be read or remembered. */
export function listSources(): Promise<NamedSource[]> {
  return run(async (context) => {
    const properties = "items/name, items/type, items/visible";
    const tables = context.workbook.tables.load("items/name");
    const names = context.workbook.names.load(properties);
    const sheets = context.workbook.worksheets.load("items/id, items/name");
    await context.sync();
    const scopes = sheets.items.map((sheet) => ({ sheet, names: sheet.names.load(properties) }));
    await context.sync();
    const ranges = ({ items }: Excel.NamedItemCollection): string[] =>
      items
        .filter(
          ({ name, type, visible }) => visible && type === "Range" && !/^(_xlnm\.)?Print_(Area|Titles)$/.test(name),
        )
        .map(({ name }) => name);
    return [
      ...tables.items.map(({ name }): NamedSource => ({ kind: "table", name, label: name })),
      ...ranges(names).map((name): NamedSource => ({ kind: "name", name, label: name })),
      ...scopes.flatMap(({ sheet, names }) =>
        ranges(names).map((name): NamedSource => ({
          kind: "name",
          name,
          sheetId: sheet.id,
          label: `${name} (${sheet.name})`,
        })),
      ),
    ];
  });
}
