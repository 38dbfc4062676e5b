import type { CellArea } from "../../excel";
import { cellAddress, onSheet } from "../../report/kit";

/** A cell of the workbook. */
export interface Spot {
  sheetId: string;
  row: number;
  column: number;
  /** Such as "Costs!B7". */
  address: string;
}

/** "B7", without the sheet. */
export const cellName = ({ address }: Spot): string => address.replace(/.*!/, "");

/** A fault with the cell to mend. */
export class CellFault extends Error {
  constructor(
    message: string,
    readonly spot: Spot,
  ) {
    super(message);
  }
}

export function spotIn({ sheetId, sheetName }: CellArea, row: number, column: number): Spot {
  return { sheetId, row, column, address: onSheet(sheetName, cellAddress(row, column)) };
}
