import { extrasOf } from "../grid/sheets";
import type { GridSheet } from "../grid/univer";
import { refuse } from "./errors";

/** Returns the sheet, unless it is protected. */
export function editable(sheet: GridSheet): GridSheet {
  if (extrasOf(sheet.getSheetId()).protected) refuse("AccessDenied", "The sheet is protected.");
  return sheet;
}

export const workbookProtection = { protected: false };

export function checkStructureIsOpen(): void {
  if (workbookProtection.protected) refuse("AccessDenied", "The workbook's structure is protected.");
}

export function found<Item>(item: Item | null | undefined): Item {
  return item ?? refuse("ItemNotFound", "The requested resource doesn't exist.");
}

export const sameName = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();
