import { numfmt } from "@univerjs/core";
import type { ChartView } from "./describe";

type Point = [x: number, y: number];

const BAND_COLOURS = ["#440154", "#414487", "#2A788E", "#22A884", "#7AD151", "#FDE725"];
const LEGEND_WIDTH = 130;

/** Draws a surface in oblique projection, back to front, in bands of height. */
export function drawSurface(canvas: HTMLCanvasElement, view: ChartView): void {
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("The browser gave no canvas to draw on.");
  const heights = view.series.map(({ y }) => y.map((height) => height ?? 0));
  const low = Math.min(...heights.flat());
  const span = Math.max(...heights.flat()) - low || 1;
  const [lastRow, lastColumn] = [heights.length - 1, heights[0].length - 1];
  const heightLabel = (share: number): string => numfmt.format(view.yFormat, low + share * span);

  const [left, bottom] = [85, canvas.height - 48];
  const [width, height] = [canvas.width - left - 60 - (view.legend ? LEGEND_WIDTH : 0), bottom - 45];
  /** Each of the three runs from 0 to 1. */
  const project = (across: number, depth: number, up: number): Point => [
    left + width * (0.7 * across + 0.3 * depth),
    bottom - height * (0.65 * up + 0.35 * depth),
  ];
  const outline = (points: Point[], fill: string, stroke: string): void => {
    pen.beginPath();
    for (const point of points) pen.lineTo(...point);
    pen.closePath();
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke });
    pen.fill();
    pen.stroke();
  };
  const write = (text: string, [x, y]: Point, textAlign: CanvasTextAlign, font = "12px Arial"): void => {
    Object.assign(pen, { fillStyle: "#595959", textAlign, textBaseline: "middle", font });
    pen.fillText(text, x, y);
  };
  const shift = ([x, y]: Point, right: number, down: number): Point => [x + right, y + down];

  outline([project(0, 0, 0), project(1, 0, 0), project(1, 1, 0), project(0, 1, 0)], "#F5F5F5", "#BFBFBF");
  outline([project(0, 0, 0), project(0, 1, 0), project(0, 1, 1), project(0, 0, 1)], "#FAFAFA", "#BFBFBF");
  for (let row = lastRow; row > 0; row--) {
    for (let column = 0; column < lastColumn; column++) {
      const corners = [
        [row, column],
        [row, column + 1],
        [row - 1, column + 1],
        [row - 1, column],
      ];
      const shares = corners.map(([i, j]) => (heights[i][j] - low) / span);
      const band = Math.floor((shares.reduce((sum, share) => sum + share) / 4) * BAND_COLOURS.length);
      const points = corners.map(([i, j], index) => project(j / lastColumn, i / lastRow, shares[index]));
      outline(points, BAND_COLOURS[Math.min(band, BAND_COLOURS.length - 1)], "#00000022");
    }
  }

  for (const share of [0, 0.5, 1]) {
    const [row, column] = [Math.round(share * lastRow), Math.round(share * lastColumn)];
    write(String(view.series[0].x[column]), shift(project(column / lastColumn, 0, 0), 0, 12), "center");
    write(view.series[row].name, shift(project(1, row / lastRow, 0), 12, -2), "left");
    write(heightLabel(share), shift(project(0, 0, share), -6, 0), "right");
  }
  write(view.title, [canvas.width / 2, 22], "center", "bold 15px Arial");
  write(view.xTitle, shift(project(0.5, 0, 0), 0, 32), "center");
  write(view.depthTitle, shift(project(1, 0.25, 0), 36, 4), "left");
  write(view.yTitle, [12, project(0, 0, 1)[1] - 22], "left");
  if (!view.legend) return;
  BAND_COLOURS.forEach((colour, band) => {
    const [x, y] = [canvas.width - LEGEND_WIDTH, 60 + 18 * (BAND_COLOURS.length - 1 - band)];
    pen.fillStyle = colour;
    pen.fillRect(x, y - 5, 10, 10);
    write(`from ${heightLabel(band / BAND_COLOURS.length)}`, [x + 16, y], "left");
  });
}
