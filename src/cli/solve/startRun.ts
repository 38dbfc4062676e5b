import path from "node:path";
import { MAX_SHEET_PRODUCTS } from "../../analysis/portfolio";
import { InputError, type CellPlace } from "../../inputs/inputError";
import { meaningAlone } from "../../inputs/names";
import { parseNumberText, type DecimalMark } from "../../inputs/numberText";
import { readInputs } from "../../inputs/read";
import type { Cell } from "../../inputs/reading";
import { areaAddress, cellAddress, onSheet } from "../../report/address";
import type { Run } from "../../report/frame";
import type { Chosen } from "../read/chooseCells";
import type { Request } from "./request";

const located = ({ sheet }: Chosen, address: string): string =>
  sheet === undefined ? address : onSheet(sheet, address);

/** Names a cell of the file, or the option that gave a value. */
export function addresser(chosen: Chosen): (place: CellPlace) => string {
  const { area } = chosen;
  return ({ item, row, column }) =>
    item > 0 ? "--set" : located(chosen, cellAddress(area.row + row, area.column + column));
}

/** Text such as 4.950, which could be either of two numbers, as the one that this decimal mark makes it. */
function settled(cell: Cell, mark: DecimalMark): Cell {
  const number = typeof cell === "string" ? parseNumberText(cell) : undefined;
  if (!number || number.unit !== undefined || number.withPoint === number.withComma) return cell;
  return mark === "." ? number.withPoint : number.withComma;
}

/** Reads the chosen cells as the pane would, with each setting as a later name and value. */
export function startRun({ file, settings, decimalMark }: Request, chosen: Chosen): Run {
  const address = addresser(chosen);
  const options = { address, trueBlanks: true, maxProducts: MAX_SHEET_PRODUCTS };
  if (chosen.area.rows * chosen.area.columns === 1) {
    throw new InputError(
      `Only ${address({ item: 0, row: 0, column: 0 })} is filled. Give each input a label and a value, in two cells.`,
    );
  }
  for (const { name } of settings) meaningAlone(name, { item: 1, row: 0, column: 0 });
  const grid = decimalMark ? chosen.grid.map((row) => row.map((cell) => settled(cell, decimalMark))) : chosen.grid;
  const pairs = settings.flatMap(({ name, value }) => [[[name]], [[value]]]);
  const source = [
    path.basename(file),
    located(chosen, areaAddress(chosen.area)),
    ...settings.map(({ name, value }) => `${name} = ${value}`),
  ].join(", ");
  return { reading: readInputs([grid, ...pairs], options), address, source, when: new Date() };
}
