import type { Area } from "../../report/kit";
import { rangeOf } from "../run";
import { stopIfCancelled, toWorkbookError } from "../workbookError";

/** Ordinary cells by this number come to about a fifth of the 5 MB that Excel on the web passes at once. */
export const CELLS_PER_PIECE = 40_000;

/**
 * Loads an area a few rows at a time, and hands over each piece with the index of its first row.
 * Where long texts make an answer too large, the pieces get smaller.
 */
export async function readInPieces(
  sheet: Excel.Worksheet,
  area: Area,
  load: (piece: Excel.Range) => void,
  take: (piece: Excel.Range, row: number) => void,
  signal?: AbortSignal,
): Promise<void> {
  let step = Math.ceil(CELLS_PER_PIECE / area.columns);
  const end = area.row + area.rows;
  for (let row = area.row; row < end;) {
    stopIfCancelled(signal);
    const rows = Math.min(step, end - row);
    const piece = rangeOf(sheet, { ...area, row, rows });
    load(piece);
    try {
      await sheet.context.sync();
    } catch (error) {
      if (rows === 1 || toWorkbookError(error).trouble !== "too large") throw error;
      step = Math.ceil(rows / 4);
      continue;
    }
    take(piece, row);
    row += rows;
  }
}
