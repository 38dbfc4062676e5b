import type { Style } from "./sheet";
import type { Digits, Format } from "./table";

const GREEN = "#1B5E3B";

export const STYLES = {
  title: { bold: true, fontSize: 16, fontColour: GREEN },
  note: { fontColour: "#595959" },
  repeated: { fontColour: "#8C8C8C" },
  heading: { bold: true, fontSize: 12, fontColour: GREEN },
  header: { bold: true, fontColour: "#FFFFFF", fill: GREEN, wrap: true, verticalAlign: "center" },
  group: { bold: true, fill: "#E6F0EA" },
  total: { bold: true, ruleAbove: "#7F7F7F" },
  strong: { bold: true },
  headline: { bold: true, fontSize: 14 },
  input: { fontColour: "#0000FF", fill: "#FFF9DB" },
  link: { fontColour: "#006100", fill: "#F2F2F2" },
  warning: { fontColour: "#6B3A00", fill: "#FDEFDC" },
  evidence: { fontColour: GREEN },
  cannotRun: { fontColour: "#666666", fill: "#EDEDED", italic: true },
  chosen: { bold: true, italic: false, fontColour: "#000000", fill: "#E69F00" },
} satisfies Record<string, Style>;

/** Okabe and Ito's palette, which readers with any common colour blindness can tell apart, with grey for its yellow. */
export const COLOURS = ["#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#000000", "#8C8C8C"];

/** From the lowest profit to the highest. One hue, so that lightness alone carries the order. */
export const SHADES = ["#F4F9FD", "#DCEBF7", "#BFDCF0", "#9BC8E6", "#72B0DA"];

function amountCode(size: number): string {
  if (size >= 1e12 || (size > 0 && size < 1e-3)) return "0.00E+00";
  return size >= 1e9 ? "#,##0" : size >= 1 || size === 0 ? "#,##0.00" : "0.0000";
}

const FIXED_CODES = {
  change: "+0.00%;-0.00%;0.00%",
  percent: "0.00%",
  whole: "#,##0",
  date: "yyyy-mm-dd",
  // An input can be typed over, so its format must hide no digit of whatever comes.
  exact: "#,##0.00##########",
  "exact percent": "0.00######%",
};

function digitsCode({ decimals, unit, signed }: Digits): string {
  const suffix = unit === undefined ? "" : unit === "%" ? unit : `"${unit}"`;
  const bare = `#,##0${decimals > 0 ? "." : ""}${"0".repeat(decimals)}${suffix}`;
  return signed ? `+${bare};-${bare};${bare}` : bare;
}

/** The number format for figures of about this value. */
export function formatCode(format: Format, value: number): string {
  if (typeof format === "object") return digitsCode(format);
  return format === "amount" || format === "count" ? amountCode(Math.abs(value)) : FIXED_CODES[format];
}

/** For a grid that is mostly zeros: those show as a dash, and what is below zero is red. */
export function gridCode(digits: Digits): string {
  const bare = digitsCode(digits);
  return `${bare};[Red]-${bare};"–"`;
}

/** Whether a format would show this value as -0.00 or -0.00%. */
export function showsMinusZero(code: string, value: number): boolean {
  if (!(value < 0 && value > -0.5) || code.includes("E")) return false;
  const decimals = (/\.([0#]+)/.exec(code)?.[1].length ?? 0) + (code.includes("%") ? 2 : 0);
  return -value * 10 ** decimals < 0.5;
}

/** The format with no sign for any value: a second section, as in "0.00%;0.00%", replaces the minus. */
export function unsigned(code: string): string {
  const bare = code.split(";").at(-1);
  return `${bare};${bare}`;
}

/** A chart axis has round ticks, so it needs fewer decimals than the figures do. */
export function axisCode(values: (number | undefined)[]): string {
  const known = values.filter((value) => value !== undefined);
  const range = Math.max(...known) - Math.min(...known) || Math.abs(known[0]) || 1;
  if (range < 1e-4 || range >= 1e12) return "0.0E+00";
  const decimals = Math.max(0, -Math.floor(Math.log10(range / 10)));
  return decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`;
}
