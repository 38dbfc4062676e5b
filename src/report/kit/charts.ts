import type { Area, Series, SeriesChart } from "./sheet";
import type { Placed } from "./sheetBuilder";
import { axisCode, COLOURS } from "./theme";

export interface Bars {
  type: "bar" | "column";
  title: string;
  xTitle: string;
  yTitle: string;
  place: Area;
  /** The column that holds the heights. The labels are in the first. */
  column: number;
  heights: (number | undefined)[];
  yFormat?: string;
}

/** One column of a table against another, named by its heading. */
export function seriesOf(table: Placed, x: number, y: number, colour: string, mark?: Series["mark"]): Series {
  return { name: table.heading(y), x: table.cells(x), y: table.cells(y), colour, ...(mark && { mark }) };
}

/** One bar for each row of a table. */
export function barChart(
  table: Placed,
  { column, heights, yFormat = axisCode([0, ...heights]), ...frame }: Bars,
): SeriesChart {
  return { ...frame, xFormat: "General", yFormat, series: [seriesOf(table, 0, column, COLOURS[0])] };
}
