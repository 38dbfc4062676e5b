import {
  areaAddress,
  COLOURS,
  onSheet,
  type Area,
  type Series,
  type SeriesChart,
  type Sheet,
  type SurfaceChart,
} from "../../report/kit";
import { element, encodeCellText, escapeXml, group, setting } from "./xml";

/** In the file's unit, of which 12,700 make a point. */
const LINE_WIDTH = 25_400;

export const solidFill = (colour: string): string => group("a:solidFill", setting("a:srgbClr", colour.slice(1)));

export const outline = (colour: string): string => group("a:ln", solidFill(colour));

/** Points at a row or column of cells, with a copy of their values for readers that do not calculate. */
function reference(kind: "num" | "str", { name, cells }: Sheet, area: Area): string {
  const { row, column, rows, columns } = area;
  const points = Array.from({ length: rows * columns }, (_, idx) => {
    const cell = (rows > 1 ? cells[row + idx]?.[column] : cells[row]?.[column + idx]) ?? null;
    const value = typeof cell === "object" ? cell?.value : cell;
    if (value === undefined || (kind === "num" && !Number.isFinite(value))) return "";
    return element("c:pt", { idx }, group("c:v", encodeCellText(String(value))));
  });
  const cache = group(`c:${kind}Cache`, setting("c:ptCount", points.length), points.join(""));
  return group(`c:${kind}Ref`, group("c:f", escapeXml(onSheet(name, areaAddress(area, "$")))), cache);
}

function seriesXml(sheet: Sheet, index: number, name: Area, ...rest: string[]): string {
  const title = group("c:tx", reference("str", sheet, name));
  return group("c:ser", setting("c:idx", index), setting("c:order", index), title, ...rest);
}

/** Numbers stay numbers, so that the axis's number format applies to them. */
function categories(sheet: Sheet, area: Area): string {
  const labels = sheet.cells
    .slice(area.row, area.row + area.rows)
    .flatMap((row) => row.slice(area.column, area.column + area.columns));
  return group("c:cat", reference(labels.every((label) => typeof label === "number") ? "num" : "str", sheet, area));
}

function lineAndMarker({ colour, mark = "line" }: Series): string {
  const stroke = solidFill(colour) + setting("a:prstDash", mark === "dashed" ? "dash" : "solid");
  const line = element("a:ln", { w: LINE_WIDTH }, mark === "points" ? "<a:noFill/>" : stroke);
  const dot = group("c:spPr", solidFill(colour), outline(colour));
  const marker = mark.endsWith("points")
    ? setting("c:symbol", "circle") + setting("c:size", 7) + dot
    : setting("c:symbol", "none");
  return group("c:spPr", line) + group("c:marker", marker);
}

function scatterSeries(sheet: Sheet, series: Series, index: number): string {
  const data = group("c:xVal", reference("num", sheet, series.x)) + group("c:yVal", reference("num", sheet, series.y));
  return seriesXml(sheet, index, series.name, lineAndMarker(series), data, setting("c:smooth", 0));
}

function lineSeries(sheet: Sheet, series: Series, index: number): string {
  const data = categories(sheet, series.x) + group("c:val", reference("num", sheet, series.y));
  return seriesXml(sheet, index, series.name, lineAndMarker(series), data, setting("c:smooth", 0));
}

function barSeries(sheet: Sheet, { name, x, y, colour, hidden }: Series, index: number): string {
  const fill = hidden ? "<a:noFill/>" + group("a:ln", "<a:noFill/>") : solidFill(colour);
  const look = group("c:spPr", fill) + setting("c:invertIfNegative", 0);
  return seriesXml(sheet, index, name, look, categories(sheet, x), group("c:val", reference("num", sheet, y)));
}

export function plainSeries(sheet: Sheet, { type, series }: SeriesChart): string {
  if (type === "scatter") return series.map((each, index) => scatterSeries(sheet, each, index)).join("");
  return series.map((each, index) => (each.mark ? "" : barSeries(sheet, each, index))).join("");
}

/** The series that are drawn as lines over a chart's columns. */
export const linesOver = (sheet: Sheet, { series }: SeriesChart): string =>
  series.map((each, index) => (each.mark ? lineSeries(sheet, each, index) : "")).join("");

/** Each row of the grid is a series. Its fill is for LibreOffice, which draws a surface as columns. */
export function surfaceSeries(sheet: Sheet, { grid }: SurfaceChart): string {
  const across = (row: number): Area => ({ row, column: grid.column + 1, rows: 1, columns: grid.columns - 1 });
  const labels = group("c:cat", reference("str", sheet, across(grid.row)));
  const look = group("c:spPr", solidFill(COLOURS[0]));
  return Array.from({ length: grid.rows - 1 }, (_, index) => {
    const row = grid.row + 1 + index;
    const name = { row, column: grid.column, rows: 1, columns: 1 };
    return seriesXml(sheet, index, name, look, labels, group("c:val", reference("num", sheet, across(row))));
  }).join("");
}
