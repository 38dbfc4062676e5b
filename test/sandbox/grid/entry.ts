import { CellValueType, type ICellData } from "@univerjs/core";

export type Entry = string | number | boolean;

export const ERROR_TEXT = /^#(DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!)$/;

const NUMBER_TEXT = /^([+-]?)\$?((?:\d[\d,]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)$/i;
const MONTH_AND_DAY = /^(1[0-2]|0?[1-9])[-/](3[01]|[12]\d|0?[1-9])(?:[-/](\d{4}))?$/;
const YEAR_MONTH_DAY = /^(\d{4})-(\d\d?)-(\d\d?)$/;

function number(value: number, pattern?: string): ICellData {
  return { v: value, t: CellValueType.NUMBER, ...(pattern && { s: { n: { pattern } } }) };
}

function date(year: string | undefined, month: string, day: string): ICellData {
  const time = Date.UTC(Number(year ?? new Date().getFullYear()), Number(month) - 1, Number(day));
  return number((time - Date.UTC(1899, 11, 30)) / 86_400_000, year ? "m/d/yyyy" : "d-mmm");
}

/** Univer takes a plain string that spells an error for that error. */
function text(value: string): ICellData {
  return { v: value, t: ERROR_TEXT.test(value) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/** What Excel, in US English, makes of something written to a cell. */
export function parseEntry(entry: Entry, formattedAsText: boolean): ICellData {
  if (typeof entry === "number") return number(entry);
  if (typeof entry === "boolean") return { v: Number(entry), t: CellValueType.BOOLEAN };
  if (entry === "") return {};
  if (entry.startsWith("'")) return text(entry.slice(1));
  if (formattedAsText) return text(entry);

  const numeric = NUMBER_TEXT.exec(entry.trim());
  if (numeric) {
    const value = Number(numeric[1] + numeric[2].replaceAll(",", ""));
    return numeric[3] ? number(value / 100, "0%") : number(value);
  }
  if (/^[=+\-@]./.test(entry)) return { f: `=${entry.replace(/^[=@]/, "")}` };
  if (/^(true|false)$/i.test(entry)) return parseEntry(entry.toLowerCase() === "true", false);
  if (ERROR_TEXT.test(entry)) return { v: entry, t: CellValueType.STRING };
  const short = MONTH_AND_DAY.exec(entry);
  if (short) return date(short[3], short[1], short[2]);
  const long = YEAR_MONTH_DAY.exec(entry);
  return long ? date(long[1], long[2], long[3]) : text(entry);
}
