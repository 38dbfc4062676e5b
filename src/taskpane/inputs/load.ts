import { NoAnswer } from "../../analysis/answer";
import { MAX_SHEET_PRODUCTS } from "../../analysis/portfolio";
import { readSource, type CellArea, type Watch } from "../../excel";
import type { InputName } from "../../inputs/catalogue";
import { InputError, type CellPlace } from "../../inputs/inputError";
import { readInputs } from "../../inputs/read";
import type { Reading } from "../../inputs/reading";
import { cellAddress, onSheet } from "../../report/address";
import { drive } from "../jobs/drive";
import { fingerprintOf } from "./fingerprint";

/** A cell of the workbook. */
export interface Spot {
  sheetId: string;
  row: number;
  column: number;
  /** Such as "Costs!B7". */
  address: string;
}

/** The remembered inputs, as they stood when read. */
export interface Loaded {
  source: string;
  reading: Reading;
  fingerprint: string;
  cellCount: number;
  spotOf(place: CellPlace): Spot;
  address(place: CellPlace): string;
}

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

/** Adds the cell at fault to an error, where one can be told. */
export function located(error: unknown, { reading, spotOf }: Pick<Loaded, "spotOf"> & Partial<Loaded>): unknown {
  if (!(error instanceof InputError || error instanceof NoAnswer)) return error;
  const names = error instanceof NoAnswer ? error.inputs : [error.input];
  const sources = reading?.count === 1 ? reading.sources(0) : {};
  const place =
    (error instanceof InputError && error.place) ||
    names.map((name) => sources[name as InputName]?.place).find(Boolean);
  return place ? new CellFault(error.message, spotOf(place)) : error;
}

export async function loadInputs(watch: Watch = {}): Promise<Loaded> {
  const { description, areas } = await readSource(watch);
  const grids = areas.map(({ cells }) => cells);
  const spotOf = ({ item, row, column }: CellPlace): Spot =>
    spotIn(areas[item], areas[item].row + row, areas[item].column + column);
  const address = (place: CellPlace): string => spotOf(place).address;
  try {
    const reading = readInputs(grids, { address, maxProducts: MAX_SHEET_PRODUCTS, trueBlanks: true });
    const fingerprint = await drive(fingerprintOf(grids), { signal: watch.signal });
    const cellCount = grids.reduce((sum, rows) => sum + rows.length * rows[0].length, 0);
    return { source: description, reading, fingerprint, cellCount, spotOf, address };
  } catch (error) {
    throw located(error, { spotOf });
  }
}
