import type { InputName } from "./catalogue";

/** Where a cell is: which item of the inputs, then its row and column within that item, all from 0. */
export interface CellPlace {
  item: number;
  row: number;
  column: number;
}

/** Input that cannot be used. The message names the input, the value found and the cure. */
export class InputError extends Error {
  constructor(
    message: string,
    /** The input at fault, where there is one. */
    readonly input?: InputName,
    /** The cell at fault, where there is one. */
    readonly place?: CellPlace,
  ) {
    super(message);
    this.name = "InputError";
  }
}
