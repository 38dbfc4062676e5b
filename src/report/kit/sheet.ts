/** A worksheet as plain data. Excel and the .xlsx writer draw the same one. */
export interface Sheet {
  /** What the sheet is for, such as "results". A refresh rewrites the sheet of the same kind. Never renamed. */
  kind: string;
  /** The name that a new sheet takes if it is free. */
  name: string;
  /** Rows from A1. They may differ in length. */
  cells: SheetCell[][];
  /** Applied in order, each on top of those before. */
  looks: Look[];
  /** In characters, from column A. */
  columnWidths: number[];
  /** In points, for the rows that are not of standard height. Excel does not fit merged cells by itself. */
  rowHeights: { row: number; points: number }[];
  frozenRows: number;
  /** Columns that stay in view, and repeat on every printed page. */
  frozenColumns?: number;
  /** A table, with its header, whose columns get filter buttons. */
  filter?: Area;
  /** Sheets print `pagesWide` pages wide, with the frozen rows on every page. */
  landscape: boolean;
  /** Overrides the number of pages across that the column widths suggest. */
  pagesWide?: number;
  /** Shrinks the whole sheet, charts included, onto one printed page. */
  onePage?: boolean;
  charts: Chart[];
}

// The most that Excel allows.
export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
export const LONGEST_TEXT = 32_767;
const LONGEST_SHEET_NAME = 31;
export const MAX_SERIES = 255;

/** The wanted name as Excel allows it, with a number added if it is taken. */
export function freeSheetName(wanted: string, taken: string[]): string {
  const inUse = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const base = wanted.replace(/[/\\?*:[\]]/g, " ");
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = base.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/^[' ]+|[' ]+$/g, "") || "Greenlot";
    if (!inUse.has((stem + suffix).toLowerCase())) return stem + suffix;
  }
}

/** Rows to add below those of a sheet. Their looks and heights count from the first of them, and from column A. */
export type AddedRows = Pick<Sheet, "cells" | "looks" | "rowHeights">;

/** A hidden name on each sheet of results, by which a reader of the saved file can tell it from a sheet of inputs. */
export const RESULTS_MARK = "Greenlot_results";

export const holdsResults = ({ kind }: Sheet): boolean => kind !== "inputs";

/** Across more than about 270 characters, one page would be too small to read. */
export function pagesWide(sheet: Sheet): number {
  if (sheet.onePage) return 1;
  return sheet.pagesWide ?? Math.max(1, Math.round(sheet.columnWidths.reduce((sum, width) => sum + width, 0) / 180));
}

/** A string is always text, whatever it starts with. Only a Formula is a formula. */
export type SheetCell = string | number | null | Formula;

export interface Formula {
  /** In English with commas, starting with "=". */
  formula: string;
  /** What it gives, for readers that do not calculate. */
  value: string | number;
}

/** A rectangle of cells, counted from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface Style {
  bold?: boolean;
  italic?: boolean;
  fontSize?: number;
  /** Colours are "#RRGGBB". */
  fontColour?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center" | "bottom";
  wrap?: boolean;
  /** Steps in from the left edge. It goes with an `align` of left. */
  indent?: number;
  /** The colour of a thin line along the top of the area. */
  ruleAbove?: string;
  /** A US format code. */
  numberFormat?: string;
}

export interface Look extends Style {
  area: Area;
  /** Joins the area, which is one row high, into a single cell. */
  merge?: boolean;
  /** The words that a drop-down list offers. */
  choices?: readonly string[];
}

interface ChartFrame {
  title: string;
  /** The title of the category or x axis, which a bar chart draws upright. An axis whose title is "" has none. */
  xTitle: string;
  yTitle: string;
  xFormat: string;
  yFormat: string;
  /** The cells that the chart covers. */
  place: Area;
}

export interface Series {
  /** The cell that holds the series' name. */
  name: Area;
  /** One column each, or one row each. An empty y cell is a gap. */
  x: Area;
  y: Area;
  colour: string;
  /** How a scatter series is drawn. In a column chart, "line" and "dashed" draw a line over the columns, and come last. */
  mark?: "line" | "dashed" | "points" | "line and points";
  /** Bars that take up their room but are not drawn: a waterfall's base, or a Gantt chart's gaps. */
  hidden?: boolean;
}

/**
 * Bars run from the top down in the order of their rows, and a category's bars overlap fully, as in a tornado.
 * Category labels stand at the chart's edge, clear of negative values. A legend shows from two series up.
 */
export interface SeriesChart extends ChartFrame {
  type: "scatter" | "column" | "bar";
  series: Series[];
  /** Each series' bars start where those of the series before it end. Negative values stack apart, below zero. */
  stacked?: boolean;
  /** The ends of the value axis. Excel chooses one that is left out. */
  yBounds?: { min?: number; max?: number };
  /** Turns the legend off, as a chart with hidden series should. */
  legend?: false;
}

export function hasLegend({ legend, series }: SeriesChart): boolean {
  return legend !== false && series.length > 1;
}

/** Some builds of Excel cannot draw one, so a failure to add it must not fail the sheet. */
export interface SurfaceChart extends ChartFrame {
  type: "surface";
  /** An empty corner, x labels along the first row and depth labels down the first column (all text), then heights. */
  grid: Area;
  depthTitle: string;
}

export type Chart = SeriesChart | SurfaceChart;
