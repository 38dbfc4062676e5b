/** What kind of Excel the sandbox plays. Each option is also a query parameter of its address. */
export const DEFAULT_OPTIONS = {
  /** The highest ExcelApi set that the host declares. The library on npm knows up to 1.15. */
  excelApi: "1.15",
  theme: "light" as "light" | "dark",
  locale: "en-US",
  /** "runtime" sends formulas through Microsoft's function runtime, which takes about half a second a cell. */
  functions: "direct" as "direct" | "runtime",
  /** How a blank cell reaches a custom function. It differs between builds of Excel. */
  blanks: "null" as "null" | "text" | "zero",
  /** Desktop Excel hands over a blank cell as 0 if it is the whole of an argument, whatever it does within ranges. */
  blankArgument: "as blanks" as "as blanks" | "zero",
  /** Some desktop builds show no message on an error cell, and Excel for Mac cuts it at 255 characters. */
  errorMessages: "whole" as "whole" | "cut" | "none",
  surfaceCharts: "draw" as "draw" | "refuse",
  /** A headless grid holds cells and calculates them, but shows nothing. It is far quicker. */
  grid: "drawn" as "drawn" | "headless",
  /** In pixels. */
  paneWidth: 350,
};

export type Options = typeof DEFAULT_OPTIONS;

export function readOptions(query: string): Options {
  const given = Object.fromEntries(new URLSearchParams(query));
  return { ...DEFAULT_OPTIONS, ...given, paneWidth: Number(given.paneWidth ?? DEFAULT_OPTIONS.paneWidth) };
}
