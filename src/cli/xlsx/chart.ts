import { COLOURS, hasLegend, type Chart, type SeriesChart, type Sheet } from "../../report/kit";
import { linesOver, outline, plainSeries, solidFill, surfaceSeries } from "./chartSeries";
import { element, escapeXml, group, NAMESPACES, setting, xmlFile } from "./xml";

// The schema fixes the order of every element's children, and Excel refuses a chart that strays from it.

const [X_AXIS, Y_AXIS, DEPTH_AXIS] = [1, 2, 3];
/** A quarter turn to the left, in 60,000ths of a degree. */
const UPRIGHT = -5_400_000;

function titleXml(text: string, points: number, rot?: number): string {
  const font = { sz: points * 100, b: points > 10 ? 1 : 0 };
  const run = group("a:r", element("a:rPr", font), group("a:t", escapeXml(text)));
  const paragraph = group("a:p", group("a:pPr", element("a:defRPr", font)), run);
  const rich = group("c:rich", element("a:bodyPr", { rot, vert: "horz" }), paragraph);
  return group("c:title", group("c:tx", rich), setting("c:overlay", 0));
}

interface Axis {
  kind: "catAx" | "valAx" | "serAx";
  id: number;
  title: string;
  format: string;
  upright?: boolean;
  reversed?: boolean;
  bounds?: SeriesChart["yBounds"];
  crosses?: "autoZero" | "max";
  /** Where the other axis's first point lies: between two ticks, or on one. */
  between?: "between" | "midCat";
}

function scalingXml({ reversed, bounds: { min, max } = {} }: Axis): string {
  const orientation = setting("c:orientation", reversed ? "maxMin" : "minMax");
  return group(
    "c:scaling",
    orientation,
    max !== undefined && setting("c:max", max),
    min !== undefined && setting("c:min", min),
  );
}

function axisXml(axis: Axis): string {
  const { kind, id, title, format, upright, crosses = "autoZero", between } = axis;
  return group(
    `c:${kind}`,
    setting("c:axId", id),
    scalingXml(axis),
    setting("c:delete", 0),
    setting("c:axPos", upright ? "l" : "b"),
    id === Y_AXIS && group("c:majorGridlines", group("c:spPr", outline("#E0E0E0"))),
    title !== "" && titleXml(title, 10, upright ? UPRIGHT : undefined),
    element("c:numFmt", { formatCode: format, sourceLinked: 0 }),
    setting("c:majorTickMark", "none"),
    setting("c:minorTickMark", "none"),
    setting("c:tickLblPos", crosses === "max" ? "nextTo" : "low"),
    group("c:spPr", outline("#8C8C8C")),
    setting("c:crossAx", id === Y_AXIS ? X_AXIS : Y_AXIS),
    setting("c:crosses", crosses),
    between !== undefined && setting("c:crossBetween", between),
  );
}

function axesOf(chart: Chart): Axis[] {
  const x: Axis = { kind: "catAx", id: X_AXIS, title: chart.xTitle, format: chart.xFormat };
  const bounds = chart.type === "surface" ? undefined : chart.yBounds;
  const y: Axis = { kind: "valAx", id: Y_AXIS, title: chart.yTitle, format: chart.yFormat, upright: true, bounds };
  const onTicks = { between: "midCat" } as const;
  switch (chart.type) {
    case "scatter":
      return [
        { ...x, kind: "valAx", ...onTicks },
        { ...y, ...onTicks },
      ];
    case "column":
      return [x, { ...y, between: "between" }];
    case "bar":
      // Reversing the categories would take the value axis to the top, so it crosses at their far end.
      return [
        { ...x, upright: true, reversed: true },
        { ...y, upright: false, crosses: "max", between: "between" },
      ];
    case "surface":
      return [x, { ...y, ...onTicks }, { kind: "serAx", id: DEPTH_AXIS, title: chart.depthTitle, format: "General" }];
  }
}

function plotXml(sheet: Sheet, chart: Chart, axisIds: string): string {
  if (chart.type === "surface") {
    const bands = COLOURS.map((colour, i) =>
      group("c:bandFmt", setting("c:idx", i), group("c:spPr", solidFill(colour))),
    );
    const series = surfaceSeries(sheet, chart);
    return group("c:surface3DChart", setting("c:wireframe", 0), series, group("c:bandFmts", ...bands), axisIds);
  }
  const series = setting("c:varyColors", 0) + plainSeries(sheet, chart);
  if (chart.type === "scatter")
    return group("c:scatterChart", setting("c:scatterStyle", "lineMarker"), series, axisIds);
  const isBar = chart.type === "bar";
  const layout =
    setting("c:barDir", isBar ? "bar" : "col") + setting("c:grouping", chart.stacked ? "stacked" : "clustered");
  const spacing = setting("c:gapWidth", 40) + setting("c:overlap", isBar || chart.stacked ? 100 : 0);
  const lines = linesOver(sheet, chart);
  return (
    group("c:barChart", layout, series, spacing, axisIds) +
    (lines && group("c:lineChart", setting("c:grouping", "standard"), setting("c:varyColors", 0), lines, axisIds))
  );
}

export function chartXml(sheet: Sheet, chart: Chart): string {
  const axes = axesOf(chart);
  const axisIds = axes.map(({ id }) => setting("c:axId", id)).join("");
  const isSurface = chart.type === "surface";
  const body = group(
    "c:chart",
    titleXml(chart.title, 13),
    setting("c:autoTitleDeleted", 0),
    isSurface && group("c:view3D", setting("c:rotX", 15), setting("c:rotY", 20), setting("c:rAngAx", 0)),
    group("c:plotArea", "<c:layout/>", plotXml(sheet, chart, axisIds), ...axes.map(axisXml)),
    (isSurface || hasLegend(chart)) &&
      group("c:legend", setting("c:legendPos", isSurface ? "r" : "b"), setting("c:overlay", 0)),
    setting("c:plotVisOnly", 1),
    setting("c:dispBlanksAs", "gap"),
  );
  const frame = group("c:spPr", solidFill("#FFFFFF"), outline("#D9D9D9"));
  const namespaces = { "xmlns:c": NAMESPACES.chart, "xmlns:a": NAMESPACES.drawing };
  return xmlFile("c:chartSpace", namespaces, setting("c:roundedCorners", 0), body, frame);
}
