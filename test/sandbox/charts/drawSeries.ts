import { numfmt } from "@univerjs/core";
import { Chart, type ChartConfiguration } from "chart.js/auto";
import type { ChartView, SeriesView } from "./describe";

/** Excel breaks a long category label into lines, where Chart.js would slant it. */
const LABEL_LINE = /\S.{0,13}(?=\s|$)|\S+/g;

const dashes = (line: SeriesView["line"]): number[] => (line === "dashed" ? [6, 4] : []);

function axis(title: string, format?: string) {
  const callback = (value: string | number): string => numfmt.format(format ?? "General", value);
  return { title: { display: title !== "", text: title }, ...(format && { ticks: { callback } }) };
}

function scatter(view: ChartView): ChartConfiguration {
  const datasets = view.series.map(({ name, colour, line, points, x, y }) => ({
    label: name,
    data: y.map((height, index) => ({ x: Number(x[index]), y: height ?? NaN })),
    borderColor: colour ?? undefined,
    backgroundColor: colour ?? undefined,
    borderWidth: 2,
    borderDash: dashes(line),
    showLine: line !== "none",
    pointRadius: points ? 3.5 : 0,
  }));
  const scales = { x: axis(view.xTitle, view.xFormat), y: { ...axis(view.yTitle, view.yFormat), ...view.yBounds } };
  return { type: "scatter", data: { datasets }, options: { scales } };
}

function bars(view: ChartView): ChartConfiguration {
  const texts = view.series[0].x.map((label) => numfmt.format(view.xFormat, label));
  const labels = view.type === "bar" ? texts : texts.map((text) => text.match(LABEL_LINE) ?? "");
  const { stacked } = view;
  const datasets = view.series.map(({ name, colour, line, y }) => ({
    label: name,
    data: y,
    backgroundColor: colour ?? "transparent",
    grouped: stacked || !view.overlapping,
    // A lower order is drawn on top.
    ...(line !== "none" && {
      type: "line" as const,
      order: -1,
      backgroundColor: "transparent",
      borderColor: colour ?? undefined,
      borderWidth: 2,
      borderDash: dashes(line),
      pointRadius: 0,
    }),
  }));
  const categories = { ...axis(view.xTitle), stacked, grid: { display: false } };
  const values = { ...axis(view.yTitle, view.yFormat), ...view.yBounds, stacked };
  // Unless it is told to reverse them, Excel draws the first bar at the bottom.
  const options =
    view.type === "bar"
      ? {
          indexAxis: "y" as const,
          scales: { x: values, y: { ...categories, reverse: !view.reversed, ticks: { autoSkip: false } } },
        }
      : { scales: { x: categories, y: values } };
  return { type: "bar", data: { labels, datasets }, options };
}

/** Draws a scatter, column or bar chart, and returns a function that frees it. */
export function drawSeries(canvas: HTMLCanvasElement, view: ChartView): () => void {
  const configuration = view.type === "scatter" ? scatter(view) : bars(view);
  const plugins = {
    title: { display: true, text: view.title, font: { size: 15 } },
    legend: { display: view.legend, position: "bottom" as const, labels: { boxWidth: 14, boxHeight: 8 } },
  };
  const options = {
    ...configuration.options,
    plugins,
    responsive: false,
    animation: false as const,
    events: [],
    layout: { padding: 8 },
  };
  const chart = new Chart(canvas, { ...configuration, options });
  return () => chart.destroy();
}
