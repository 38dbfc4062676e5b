import { CATALOGUE, describe, type NumberName } from "./catalogue";
import { InputError } from "./inputError";
import { inputNamed } from "./names";
import { isBlank, readNumber } from "./numbers";
import type { Cell, Grid } from "./reading";

/** The input that an analysis is asked to vary. */
export function numberNamed(cell: Cell): NumberName {
  if (typeof cell !== "string" || isBlank(cell)) {
    throw new InputError('The input to vary must be given by its name, such as "K" or "cycle max".');
  }
  const name = inputNamed(cell);
  if (typeof CATALOGUE[name].range !== "string") {
    throw new InputError(`${describe(name)} is a word, so it cannot be varied. Name an input that is a number.`, name);
  }
  return name as NumberName;
}

/** The cells of one row or one column. */
export function lineOf(grid: Grid, what: string): Cell[] {
  if (grid.length > 1 && grid[0].length > 1) {
    throw new InputError(`${what} is ${grid.length} rows by ${grid[0].length} columns. Give one row or one column.`);
  }
  return grid.flat();
}

/** The numbers of one row or one column, without its blanks. */
export function readValues(grid: Grid, what: string): number[] {
  const values = lineOf(grid, what).flatMap((cell, i) =>
    isBlank(cell) ? [] : [readNumber(cell, `${what}, cell ${i + 1},`)],
  );
  if (values.length === 0) throw new InputError(`${what} is empty. Give at least one number.`);
  return values;
}
