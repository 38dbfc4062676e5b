import type { Area, Series, SeriesChart } from "./sheet";
import { SheetBuilder, type Placed } from "./sheetBuilder";
import { axisCode, COLOURS } from "./theme";

export interface Bars {
  type: "bar" | "column";
  title: string;
  xTitle: string;
  yTitle: string;
  place: Area;
  /** The column that holds the heights. The labels are in the first. */
  column: number;
  /** The heights, from which the axis takes its decimals unless `yFormat` is given. */
  heights?: (number | undefined)[];
  yFormat?: string;
  yBounds?: SeriesChart["yBounds"];
}

/** One column of a table against another, named by its heading. */
export function seriesOf(table: Placed, x: number, y: number, colour: string, mark?: Series["mark"]): Series {
  return { name: table.heading(y), x: table.cells(x), y: table.cells(y), colour, ...(mark && { mark }) };
}

/** One bar for each row of a table. */
export function addBars(builder: SheetBuilder, table: Placed, { column, heights = [], ...frame }: Bars): void {
  const series = [seriesOf(table, 0, column, COLOURS[0])];
  builder.chart({ xFormat: "General", yFormat: axisCode([0, ...heights]), ...frame, series });
}
