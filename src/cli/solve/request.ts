import { existsSync, statSync } from "node:fs";
import path from "node:path";
import type { Correction } from "../../inputs/corrections";
import type { DecimalMark } from "../../inputs/text/numberText";
import { readArguments, refuseValue } from "../arguments";
import { refuseUsage } from "../failure";
import { fileFailure, isSameFile } from "../files";
import type { Choice } from "../read/chooseCells";
import { parseRange } from "../read/range";

/** What the arguments of `greenlot solve` ask for. */
export interface Request extends Choice {
  file: string;
  joint: boolean;
  dated: boolean;
  /** The time limit of the search for a plan together by date. */
  seconds?: number;
  json: boolean;
  out?: string;
  encoding?: string;
}

const OPTIONS = {
  sheet: "values",
  range: "value",
  set: "values",
  out: "value",
  json: "flag",
  joint: "flag",
  dated: "flag",
  seconds: "value",
  encoding: "value",
  decimal: "value",
} as const;

/** On a command line a point is a decimal point. Other text, such as 15% or none, is read as a cell would be. */
function settingOf(text: string): Correction {
  const [, name, value] = /^([^=]*)=(.*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  if (!name || !value) refuseValue("--set", text, 'Write a name and a value, as in --set "cycle max=0.5".');
  return { name, value: /^-?\d*\.?\d+$/.test(value) ? Number(value) : value };
}

/** A range may name its sheet, as Excel writes it. */
function cellsAsked(sheets: string[], text: string | undefined): Pick<Choice, "sheets" | "range"> {
  if (text === undefined) return { sheets };
  const split = text.lastIndexOf("!");
  const range = parseRange(text.slice(split + 1)) ?? refuseValue("--range", text, "Write it like A1:C30 or A:C.");
  if (split < 0) return { sheets, range };
  if (sheets.length > 0) refuseUsage("Both --sheet and --range name a sheet. Name it once.");
  const sheet = text.slice(0, split).replace(/^'(.*)'$/s, (_, name: string) => name.replaceAll("''", "'"));
  return { sheets: [sheet], range };
}

function encodingOf(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return refuseValue("--encoding", label, "Name one such as windows-1250, gbk, shift_jis or macintosh.");
  }
}

function decimalMarkOf(word: string | undefined): DecimalMark | undefined {
  if (word === undefined) return undefined;
  return word === "point" ? "." : word === "comma" ? "," : refuseValue("--decimal", word, "Write point or comma.");
}

function secondsOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const seconds = /^\d*\.?\d+$/.test(text) ? Number(text) : 0;
  return seconds > 0 && seconds < Infinity
    ? seconds
    : refuseValue("--seconds", text, "Give a number above 0, such as 60.");
}

/** Checked before any work is done. */
function checkOut(out: string, file: string): void {
  if (isSameFile(out, file))
    refuseUsage(`--out names the input, ${file}, which is never changed. Choose another name.`);
  if (!/\.xlsx$/i.test(out)) refuseUsage(`--out is "${out}", but it writes a workbook. End the name with .xlsx.`);
  if (!existsSync(path.dirname(out))) throw fileFailure("write", out, "its folder does not exist. Create it first.");
  if (existsSync(out) && !statSync(out).isFile())
    throw fileFailure("write", out, "it is not a file. Choose another name.");
}

export function readRequest(args: string[]): Request {
  const { options, positionals } = readArguments(args, OPTIONS);
  const [file, extra] = positionals;
  if (!file) refuseUsage("No file is named. Write greenlot solve inputs.xlsx.");
  if (extra !== undefined)
    refuseUsage(`"${extra}" would be a second file. Solve one at a time, and put quotes around anything with spaces.`);
  if (options.seconds !== undefined && !(options.dated && options.joint))
    refuseUsage("--seconds limits the search of --dated --joint, and no other. Give both, or leave it out.");
  if (options.out !== undefined) checkOut(options.out, file);
  return {
    file,
    ...cellsAsked(options.sheet ?? [], options.range),
    settings: (options.set ?? []).map(settingOf),
    joint: options.joint ?? false,
    dated: options.dated ?? false,
    seconds: secondsOf(options.seconds),
    json: options.json ?? false,
    out: options.out,
    encoding: options.encoding && encodingOf(options.encoding),
    decimalMark: decimalMarkOf(options.decimal),
  };
}
