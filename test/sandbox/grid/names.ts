import {
  IDefinedNamesService,
  type IDefinedNamesServiceParam,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
} from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import { onSheet } from "../../../src/report/kit/address";
import { type Area, formatArea, parseReference } from "./area";
import { book, commands, type GridSheet, injector, UNIT_ID } from "./univer";

export type DefinedName = IDefinedNamesServiceParam;

export interface Place {
  sheet: GridSheet;
  area: Area;
}

export const WORKBOOK_SCOPE: string = SCOPE_WORKBOOK_VALUE_DEFINED_NAME;

/** Of every scope. Univer keeps them in step with inserted rows and renamed sheets. */
export function definedNames(): DefinedName[] {
  return Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(UNIT_ID) ?? {});
}

export function saveName(name: DefinedName): void {
  commands.syncExecuteCommand(SetDefinedNameMutation.id, { ...name, unitId: UNIT_ID });
}

export function defineName(name: string, { sheet, area }: Place, scope = WORKBOOK_SCOPE, hidden = false): DefinedName {
  const formulaOrRefString = onSheet(sheet.getSheetName(), formatArea(area, "$"));
  const defined = { id: crypto.randomUUID(), name, formulaOrRefString, localSheetId: scope, hidden };
  saveName(defined);
  return defined;
}

export function removeName(name: DefinedName): void {
  commands.syncExecuteCommand(RemoveDefinedNameMutation.id, { ...name, unitId: UNIT_ID });
}

/** Null if the reference leads nowhere. Without a sheet's name, it is on the active sheet. */
export function findPlace(reference: string): Place | null {
  const { sheetName, area } = parseReference(reference);
  const sheet = sheetName === undefined ? book.getActiveSheet() : book.getSheetByName(sheetName);
  return sheet && area ? { sheet, area } : null;
}
