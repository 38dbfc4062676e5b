import path from "node:path";
import { InputError } from "../../inputs/faults/inputError";
import type { ReadOnce } from "../../inputs/readOnce";
import { areaAddress } from "../../report/kit/address";
import type { Run } from "../../report/sheets/frame";
import { addresser, located, readCells } from "../read/readCells";
import type { SheetCells } from "../read/sheetCells";
import type { Request } from "./request";

/** Reads the chosen cells, and says where they came from. */
export function startRun(request: Request, chosen: SheetCells[]): Run & { reading: ReadOnce } {
  const address = addresser(chosen);
  const lone = chosen.findIndex(({ area }) => area.rows * area.columns === 1);
  if (lone >= 0) {
    throw new InputError(
      `Only ${address({ item: lone, row: 0, column: 0 })} is filled. Give each input a label and a value, in two cells.`,
    );
  }
  const source = [
    path.basename(request.file),
    ...chosen.map((cells) => located(cells, areaAddress(cells.area))),
    ...request.settings.map(({ name, value }) => `${name} = ${value}`),
  ].join(", ");
  return { reading: readCells(chosen, request), address, source, when: new Date() };
}
