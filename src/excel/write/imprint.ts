import { cellAddress, type Area } from "../../report/kit";
import { readInPieces } from "../read/pieces";

/** A short record of a sheet's contents, from which a later run can tell whether anyone has changed them. */
export interface Imprint {
  /** The size of what was recorded, from A1. */
  rows: number;
  columns: number;
  digest: string;
  /** For a small sheet, a string per row with a few characters per cell, to tell which cells changed. */
  marks?: string[];
}

const MAX_MARKED_CELLS = 6_000;
const MARK_LENGTH = 2;
const BLANK_MARK = " ".repeat(MARK_LENGTH);

/** Saving a workbook may alter a number's last digits, so they do not count. */
const SIGNIFICANT_DIGITS = 12;

/** Multiply-and-shift hashing to 32 bits. Each odd multiplier gives a different hash. */
function hash(text: string, multiplier: number): number {
  let state = multiplier;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), multiplier);
    state ^= state >>> 15;
  }
  return state >>> 0;
}

export function extentOf({ rows, columns }: Pick<Area, "rows" | "columns">): Area {
  return { row: 0, column: 0, rows, columns };
}

/** Takes the cells as Excel gives them back, which need not be quite as they were written. */
export async function takeImprint(sheet: Excel.Worksheet, extent: Area, signal?: AbortSignal): Promise<Imprint> {
  const { rows, columns } = extent;
  const marks: string[] | undefined = rows * columns <= MAX_MARKED_CELLS ? [] : undefined;
  let [first, second] = [0, 0];
  const takeRow = (contents: unknown[], row: number): void => {
    let rowMarks = "";
    contents.forEach((content, column) => {
      if (content === "") {
        rowMarks += BLANK_MARK;
        return;
      }
      const shown = typeof content === "number" ? content.toPrecision(SIGNIFICANT_DIGITS) : content;
      const text = `${row},${column},${typeof content},${shown}`;
      const cellHash = hash(text, 0x9e3779b1);
      first = (first + cellHash) >>> 0;
      second = (second + hash(text, 0x85ebca6b)) >>> 0;
      if (marks) rowMarks += cellHash.toString(36).padStart(MARK_LENGTH, "0").slice(-MARK_LENGTH);
    });
    marks?.push(rowMarks.trimEnd());
  };
  const take = ({ formulas }: Excel.Range, row: number): void =>
    formulas.forEach((contents, offset) => takeRow(contents, row + offset));
  await readInPieces(sheet, extent, (piece) => piece.load("formulas"), take, signal);
  return { rows, columns, digest: `${first.toString(36)}.${second.toString(36)}`, marks };
}

/** The addresses at which two imprints of one extent differ, as far as their marks tell. */
export function changedCells(before: Imprint, now: Imprint): string[] {
  const markAt = ({ marks }: Imprint, row: number, column: number): string =>
    marks?.[row].slice(column * MARK_LENGTH, (column + 1) * MARK_LENGTH) || BLANK_MARK;
  const changed: string[] = [];
  for (let row = 0; row < (before.marks?.length ?? 0); row++) {
    for (let column = 0; column < before.columns; column++) {
      if (markAt(before, row, column) !== markAt(now, row, column)) changed.push(cellAddress(row, column));
    }
  }
  return changed;
}
