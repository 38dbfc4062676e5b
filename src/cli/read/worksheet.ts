import type { Cell } from "../../inputs/reading";
import { cellAddress, LONGEST_TEXT, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../report/kit";
import { refuseFile, SAVE_APART } from "../failure";
import { decodeCellText } from "../xlsx/xml";
import type { Archive, Visitor } from "./archive";
import { MAX_CELLS } from "./limits";
import { applyMerges } from "./merges";
import { numberCell, type Dates, type NumberKind } from "./numberFormats";
import { columnOf, parseRange } from "./range";
import type { Rows, TabContents } from "./tab";

/** What the cells of every sheet depend on. */
export interface Workbook extends Dates {
  texts: string[];
  numberKinds: NumberKind[];
  /** The writer left the calculating to Excel. Such writers store 0 as the value of each formula. */
  awaitsCalculation: boolean;
}

interface StoredCell {
  type: string;
  style: number;
  value?: string;
  hasFormula: boolean;
}

const errorCell = (basicValue: string): Cell => ({ type: "Error", basicValue });
const NOT_CALCULATED = errorCell("#NOT_CALCULATED!");

/** Joins the runs of each `container` element, without their phonetic guides. */
export function richText(container: string, take: (text: string) => void): Required<Visitor> {
  let [text, inGuide] = ["", false];
  return {
    open(name) {
      if (name === container) text = "";
      else if (name === "rPh") inGuide = true;
    },
    close(name, run) {
      if (name === "t" && !inGuide) text += run;
      else if (name === "rPh") inGuide = false;
      else if (name === container) take(text.slice(0, LONGEST_TEXT));
    },
  };
}

/** Undefined where the stored value makes no sense for its type. */
function cellOf({ type, style, value, hasFormula }: StoredCell, workbook: Workbook): Cell {
  const isText = type === "str" || type === "inlineStr";
  if (value === undefined || (value.trim() === "" && !isText)) return hasFormula ? NOT_CALCULATED : null;
  if (hasFormula && value === "0" && type === "n" && workbook.awaitsCalculation) return NOT_CALCULATED;
  if (isText) return decodeCellText(value.slice(0, LONGEST_TEXT));
  if (type === "s") return workbook.texts[Number(value)];
  if (type === "e") return errorCell(value);
  if (type === "b") return value === "1" || value === "true";
  if (type === "d") return value.replace(/T00:00:00.*/, "");
  const number = Number(value);
  return Number.isNaN(number) ? undefined : numberCell(number, workbook.numberKinds[style], workbook);
}

function notCalculatedNotes(addresses: string[]): string[] {
  if (addresses.length === 0) return [];
  const which = addresses.length === 1 ? "has" : `and ${addresses.length - 1} more have`;
  return [`The formula in ${addresses[0]} ${which} no saved value. Open the workbook in Excel and save it.`];
}

/** Reads the cells that are there, whatever size the sheet declares. */
export async function readWorksheet(archive: Archive, part: string, workbook: Workbook): Promise<TabContents> {
  const rows: Rows = [];
  const merges: Area[] = [];
  const notCalculated: string[] = [];
  let [row, column, count] = [-1, -1, 0];
  let stored: StoredCell = { type: "n", style: 0, hasFormula: false };
  const inline = richText("is", (text) => (stored.value = text));

  const keep = (): void => {
    const cell = cellOf(stored, workbook);
    if (cell === null) return;
    if (!(row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS))
      throw new Error("a cell is off the sheet");
    if (cell === undefined) throw new Error(`the value of ${cellAddress(row, column)} cannot be read`);
    if (++count > MAX_CELLS) refuseFile(`A sheet of ${archive.file} has too many cells. ${SAVE_APART}`);
    if (cell === NOT_CALCULATED) notCalculated.push(cellAddress(row, column));
    (rows[row] ??= [])[column] = cell;
  };
  await archive.visit(part, {
    open(name, attributes) {
      if (name === "c") {
        const { r: address, t: type = "n", s: style = "0" } = attributes;
        column = address ? columnOf(address) : column + 1;
        if (address) row = Number(address.slice(address.search(/\d/))) - 1;
        stored = { type, style: Number(style), value: undefined, hasFormula: false };
      } else if (name === "row") [row, column] = [attributes.r ? Number(attributes.r) - 1 : row + 1, -1];
      else if (name === "f") stored.hasFormula = true;
      else if (name === "mergeCell") merges.push(...[parseRange(attributes.ref ?? "") ?? []].flat());
      else inline.open(name, attributes);
    },
    close(name, text) {
      if (name === "v") stored.value = text;
      else if (name === "c") keep();
      else if (name === "worksheet") applyMerges(rows, merges);
      else inline.close(name, text);
    },
  });
  return { rows, notes: notCalculatedNotes(notCalculated) };
}
