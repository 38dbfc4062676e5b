import path from "node:path";
import { MAX_SHEET_PRODUCTS } from "../../analysis/portfolio";
import { InputError, type CellPlace } from "../../inputs/inputError";
import { meaningAlone } from "../../inputs/names";
import { readInputs } from "../../inputs/read";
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

/** Reads the chosen cells as the pane would, with each setting as a later name and value. */
export function startRun({ file, settings }: Request, chosen: Chosen): Run {
  const address = addresser(chosen);
  const options = { address, trueBlanks: true, maxProducts: MAX_SHEET_PRODUCTS };
  if (chosen.area.rows * chosen.area.columns === 1) {
    throw new InputError(
      `Only ${address({ item: 0, row: 0, column: 0 })} is filled. Give each input a label and a value, in two cells.`,
    );
  }
  for (const { name } of settings) meaningAlone(name, { item: 1, row: 0, column: 0 });
  const pairs = settings.flatMap(({ name, value }) => [[[name]], [[value]]]);
  const source = [
    path.basename(file),
    located(chosen, areaAddress(chosen.area)),
    ...settings.map(({ name, value }) => `${name} = ${value}`),
  ].join(", ");
  return { reading: readInputs([chosen.grid, ...pairs], options), address, source, when: new Date() };
}
