import { hasLegend, type Chart, type Series, type SeriesChart, type Sheet, type SurfaceChart } from "../../report/kit";
import { rangeOf } from "../run";

const CHART_TYPES = {
  scatter: "XYScatterLines",
  column: "ColumnClustered",
  bar: "BarClustered",
} as const;

const STACKED_TYPES = { ...CHART_TYPES, column: "ColumnStacked", bar: "BarStacked" } as const;

const SCATTER_TYPES = {
  line: "XYScatterLinesNoMarkers",
  dashed: "XYScatterLinesNoMarkers",
  points: "XYScatter",
  "line and points": "XYScatterLines",
} as const;

/** The API takes a series' name as text, not as a cell. */
function seriesName({ cells }: Sheet, { name }: Series): string {
  const cell = cells[name.row]?.[name.column] ?? "";
  return String(typeof cell === "object" ? cell.value : cell).slice(0, 255);
}

function queueLineLook(drawn: Excel.ChartSeries, chart: SeriesChart, { colour, mark = "line" }: Series): void {
  drawn.chartType = chart.type === "scatter" ? SCATTER_TYPES[mark] : "Line";
  if (mark !== "points") {
    drawn.format.line.color = colour;
    drawn.format.line.lineStyle = mark === "dashed" ? "Dash" : "Continuous";
  }
  if (mark === "points" || mark === "line and points") {
    drawn.markerStyle = "Circle";
    drawn.markerSize = 7;
    drawn.markerBackgroundColor = colour;
    drawn.markerForegroundColor = colour;
  }
}

function queueBarLook(drawn: Excel.ChartSeries, chart: SeriesChart, series: Series): void {
  if (series.hidden) drawn.format.fill.clear();
  else drawn.format.fill.setSolidColor(series.colour);
  drawn.invertIfNegative = false;
  drawn.gapWidth = 40;
  if (chart.type === "bar" || chart.stacked) drawn.overlap = 100;
}

function queueSeries(worksheet: Excel.Worksheet, drawn: Excel.Chart, sheet: Sheet, chart: SeriesChart): void {
  chart.series.forEach((series, index) => {
    const name = seriesName(sheet, series);
    const added = index === 0 ? drawn.series.getItemAt(0) : drawn.series.add(name);
    added.name = name;
    added.setValues(rangeOf(worksheet, series.y));
    added.setXAxisValues(rangeOf(worksheet, series.x));
    if (chart.type === "scatter" || series.mark) queueLineLook(added, chart, series);
    else queueBarLook(added, chart, series);
  });
  const { categoryAxis, valueAxis } = drawn.axes;
  categoryAxis.tickLabelPosition = "Low";
  if (chart.type === "scatter") valueAxis.tickLabelPosition = "Low";
  if (chart.type === "bar") {
    categoryAxis.reversePlotOrder = true;
    // Reversing the categories would take the value axis to the top.
    categoryAxis.position = "Maximum";
  }
  drawn.displayBlanksAs = "NotPlotted";
  if (chart.yBounds?.min !== undefined) valueAxis.minimum = chart.yBounds.min;
  if (chart.yBounds?.max !== undefined) valueAxis.maximum = chart.yBounds.max;
  drawn.legend.visible = hasLegend(chart);
  if (hasLegend(chart)) drawn.legend.position = "Bottom";
}

function queueDepth(drawn: Excel.Chart, { depthTitle }: SurfaceChart): void {
  drawn.axes.seriesAxis.title.text = depthTitle;
  drawn.legend.visible = true;
  drawn.legend.position = "Right";
}

/** Queues a native chart. Column widths and row heights must be set first, because they decide where it lands. */
export function queueChart(worksheet: Excel.Worksheet, sheet: Sheet, chart: Chart, name: string): void {
  const drawn =
    chart.type === "surface"
      ? worksheet.charts.add("Surface", rangeOf(worksheet, chart.grid), "Rows")
      : worksheet.charts.add(
          (chart.stacked ? STACKED_TYPES : CHART_TYPES)[chart.type],
          rangeOf(worksheet, chart.series[0].y),
          chart.series[0].y.columns > 1 ? "Rows" : "Columns",
        );
  drawn.name = name;
  if (chart.type === "surface") queueDepth(drawn, chart);
  else queueSeries(worksheet, drawn, sheet, chart);

  const { categoryAxis, valueAxis } = drawn.axes;
  drawn.title.text = chart.title;
  if (chart.xTitle) categoryAxis.title.text = chart.xTitle;
  categoryAxis.numberFormat = chart.xFormat;
  if (chart.yTitle) valueAxis.title.text = chart.yTitle;
  valueAxis.numberFormat = chart.yFormat;
  const place = rangeOf(worksheet, chart.place);
  drawn.setPosition(place.getCell(0, 0), place.getLastCell());
}
