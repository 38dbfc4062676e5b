import type { Chart } from "../../report/kit";
import { element, group, NAMESPACES, xmlFile } from "./xml";

function corner(name: string, row: number, column: number): string {
  const parts = Object.entries({ col: column, colOff: 0, row, rowOff: 0 });
  return group(name, ...parts.map(([part, value]) => group(`xdr:${part}`, String(value))));
}

function anchorXml({ place, title }: Chart, index: number): string {
  const names = element("xdr:cNvPr", { id: index + 2, name: `Chart ${index + 1}`, descr: title });
  const link = element("c:chart", { "xmlns:c": NAMESPACES.chart, "r:id": `rId${index + 1}` });
  const frame = group(
    "xdr:graphicFrame",
    group("xdr:nvGraphicFramePr", names, "<xdr:cNvGraphicFramePr/>"),
    group("xdr:xfrm", element("a:off", { x: 0, y: 0 }), element("a:ext", { cx: 0, cy: 0 })),
    group("a:graphic", element("a:graphicData", { uri: NAMESPACES.chart }, link)),
  );
  const from = corner("xdr:from", place.row, place.column);
  const to = corner("xdr:to", place.row + place.rows, place.column + place.columns);
  return group("xdr:twoCellAnchor", from, to, frame, "<xdr:clientData/>");
}

/** The part that pins a sheet's charts to their cells. */
export function drawingXml(charts: Chart[]): string {
  const namespaces = {
    "xmlns:xdr": NAMESPACES.sheetDrawing,
    "xmlns:a": NAMESPACES.drawing,
    "xmlns:r": NAMESPACES.relationship,
  };
  return xmlFile("xdr:wsDr", namespaces, ...charts.map(anchorXml));
}
