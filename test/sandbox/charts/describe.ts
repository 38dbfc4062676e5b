import { type Area, formatArea } from "../grid/area";
import { readValues } from "../grid/cells";
import type { Entry } from "../grid/entry";
import type { GridSheet } from "../grid/univer";
import type { ChartModel, SeriesModel } from "./model";

export interface SeriesView {
  name: string;
  /** Null for bars with no fill. */
  colour: string | null;
  line: "solid" | "dashed" | "none";
  points: boolean;
  x: Entry[];
  /** Null is a gap. */
  y: (number | null)[];
}

/** A chart with the values that its cells hold now. It is what gets drawn, and what tests read. */
export interface ChartView {
  name: string;
  type: "scatter" | "column" | "bar" | "surface";
  /** The address of the cells that it covers. */
  place: string;
  title: string;
  xTitle: string;
  yTitle: string;
  depthTitle: string;
  xFormat: string;
  yFormat: string;
  legend: boolean;
  /** Whether the first category is at the top of a bar chart. */
  reversed: boolean;
  overlapping: boolean;
  stacked: boolean;
  yBounds: { min?: number; max?: number };
  /** For a surface, one for each row of its grid. */
  series: SeriesView[];
}

const TYPES: Record<string, ChartView["type"]> = {
  ColumnClustered: "column",
  ColumnStacked: "column",
  BarClustered: "bar",
  BarStacked: "bar",
  Surface: "surface",
};

const boundOf = (value: number | ""): number | undefined => (value === "" ? undefined : value);

/** Excel plots text as 0. */
function toHeight(value: Entry, { displayBlanksAs }: ChartModel): number | null {
  if (typeof value === "number") return value;
  return value === "#N/A" || (value === "" && displayBlanksAs === "NotPlotted") ? null : 0;
}

function describeSeries(sheet: GridSheet, chart: ChartModel, series: SeriesModel): SeriesView {
  const values = (area: Area | null): Entry[] => (area ? readValues(sheet, area).flat() : []);
  const { chartType, format } = series;
  const hasLine = chartType === "Line" || chartType.startsWith("XYScatterLines");
  const points = chartType === "XYScatter" || chartType === "XYScatterLines";
  const y = values(series.y).map((value) => toHeight(value, chart));
  const x = values(series.x);
  // One text among a scatter's x values makes Excel number the points instead.
  const numbered =
    !series.x || (chartType.startsWith("XY") && x.some((value) => typeof value === "string" && value !== ""));
  const lineStyle = format.line.lineStyle === "Dash" ? "dashed" : "solid";
  const fill = points ? series.markerBackgroundColor : format.fill.color;
  return {
    name: series.name,
    colour: hasLine ? format.line.color : fill,
    line: hasLine ? lineStyle : "none",
    points,
    x: numbered ? y.map((_, index) => index + 1) : x,
    y,
  };
}

function describeRows(sheet: GridSheet, chart: ChartModel): SeriesView[] {
  const [[, ...x], ...rows] = readValues(sheet, chart.source);
  return rows.map(([name, ...heights]) => {
    const y = heights.map((value) => toHeight(value, chart));
    return { name: String(name), colour: "", line: "none", points: false, x, y };
  });
}

export function describeChart(sheet: GridSheet, chart: ChartModel): ChartView {
  const { categoryAxis, valueAxis, seriesAxis } = chart.axes;
  const type = TYPES[chart.chartType] ?? "scatter";
  return {
    name: chart.name,
    type,
    place: formatArea(chart.place),
    title: chart.title.text,
    xTitle: categoryAxis.title.text,
    yTitle: valueAxis.title.text,
    depthTitle: seriesAxis.title.text,
    xFormat: categoryAxis.numberFormat,
    yFormat: valueAxis.numberFormat,
    legend: chart.legend.visible,
    reversed: categoryAxis.reversePlotOrder,
    overlapping: chart.seriesList.some(({ overlap }) => overlap === 100),
    stacked: chart.chartType.endsWith("Stacked"),
    yBounds: { min: boundOf(valueAxis.minimum), max: boundOf(valueAxis.maximum) },
    series:
      type === "surface"
        ? describeRows(sheet, chart)
        : chart.seriesList.map((series) => describeSeries(sheet, chart, series)),
  };
}
