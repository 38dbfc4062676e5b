import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Readable } from "node:stream";
import { messageOf } from "../../src/cli/failure";
import { openFile } from "../../src/cli/read/openFile";
import type { Rows } from "../../src/cli/read/tab";
import type { Cell } from "../../src/inputs/reading";
import { freeSheetName } from "../../src/report/kit";
import type { Entry } from "./grid/entry";
import type { OpenedFile, OpenedSheet } from "./openedFile";

/** In the rectangles from A1 around each sheet's cells. The grid holds every one in memory. */
const MAX_CELLS = 3_000_000;
const LONGEST_NUMBER = 15;
/** Such as 22.125 or 1,800, whose mark may stand for decimals or for thousands. */
const TWO_READINGS = /(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/;

/**
 * A text file has only text. What is plainly a number becomes one, so that formulas can use it: 12 and 5.25, but not
 * 007 or 10.20. Beside a 22.125, even 5.25 stays text, as it is the evidence for which mark the file uses.
 */
function withNumbers(rows: Rows): Rows {
  const keepsDecimals = rows.some((cells) => cells?.some((cell) => TWO_READINGS.test(String(cell))));
  const plain = keepsDecimals ? /^-?\d+$/ : /^-?\d+(?:\.\d+)?$/;
  const isNumber = (text: string): boolean =>
    text.length <= LONGEST_NUMBER && plain.test(text) && String(Number(text)) === text;
  return rows.map((cells) => cells?.map((cell) => (typeof cell === "string" && isNumber(cell) ? Number(cell) : cell)));
}

function toEntry(cell: Cell): Entry | null {
  if (cell === undefined || cell === null || cell === "") return null;
  if (typeof cell === "string") return `'${cell}`;
  return typeof cell === "object" ? (cell.basicValue as Entry) : cell;
}

function toSheet(name: string, rows: Rows): OpenedSheet {
  const formats: OpenedSheet["formats"] = [];
  rows.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      const format: string | undefined = Object(cell).numberFormat;
      // The reader keeps no decimals in a percentage's format, which would show 2.5% as 3%.
      if (format) formats.push({ row, column, pattern: format.includes("%") ? "0.00%" : format });
    }),
  );
  return { name, rows: Array.from(rows, (cells) => Array.from(cells ?? [], toEntry)), formats };
}

async function readVisibleSheets(file: string): Promise<OpenedFile> {
  const sheets: OpenedSheet[] = [];
  const notes = new Set<string>();
  let cellCount = 0;
  for (const tab of await openFile(file)) {
    if (tab.isHidden) {
      notes.add(`The hidden sheet "${tab.name}" was left out.`);
      continue;
    }
    const contents = await tab.read({ datesAsNumbers: true });
    cellCount +=
      contents.rows.length * contents.rows.reduce((widest, cells) => Math.max(widest, cells?.length ?? 0), 0);
    if (cellCount > MAX_CELLS) throw new Error(`${file} has too many cells for the sandbox. Use greenlot solve on it.`);
    const taken = sheets.map(({ name }) => name);
    const name = freeSheetName(tab.name ?? path.parse(file).name, taken);
    sheets.push(toSheet(name, tab.name === undefined ? withNumbers(contents.rows) : contents.rows));
    for (const note of contents.notes) notes.add(note);
  }
  if (sheets.length === 0) throw new Error(`${file} has no visible sheet. Unhide one, and save it again.`);
  return { sheets, notes: [...notes] };
}

/** Reads a file from the page with the command's reader, which wants it on disk. The copy is removed at once. */
export async function readUpload(fileName: string, contents: Readable): Promise<OpenedFile> {
  const folder = await mkdtemp(path.join(tmpdir(), "greenlot-sandbox-"));
  const withoutFolder = (text: string): string => text.replaceAll(folder + path.sep, "");
  try {
    const file = path.join(folder, path.basename(fileName));
    await writeFile(file, contents);
    const { sheets, notes } = await readVisibleSheets(file);
    return { sheets, notes: notes.map(withoutFolder) };
  } catch (error) {
    throw new Error(withoutFolder(messageOf(error)));
  } finally {
    await rm(folder, { recursive: true });
  }
}
