import { IRenderManagerService, SHEET_VIEWPORT_KEY } from "@univerjs/engine-render";
import type { Area } from "../grid/area";
import { growToHold } from "../grid/cells";
import { extrasOf } from "../grid/sheets";
import { book, commands, type GridSheet, injector, UNIT_ID } from "../grid/univer";
import { describeChart } from "./describe";
import { drawSeries } from "./drawSeries";
import { drawSurface } from "./drawSurface";
import type { ChartModel } from "./model";

interface Drawing {
  canvas: HTMLCanvasElement;
  /** Changes whenever the picture would. */
  key: string;
  free?: () => void;
}

const SCROLL_BAR = 12;

/** In pixels from the grid's corner, headers included, before scrolling and zoom. */
export function boxOf(sheet: GridSheet, area: Area): DOMRect {
  growToHold(sheet, area);
  const first = sheet.getRange(area.row, area.column).getCell();
  const last = sheet.getRange(area.row + area.rows - 1, area.column + area.columns - 1).getCell();
  return new DOMRect(first.startX, first.startY, last.endX - first.startX, last.endY - first.startY);
}

function position({ style }: HTMLElement, left: number, top: number, width: number, height: number): void {
  Object.assign(style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
}

/** Univer's own charts are a paid feature, so ours lie on a layer over the part of the grid that scrolls. */
export class ChartLayer {
  private readonly drawings = new Map<ChartModel, Drawing>();
  private scheduled = false;

  constructor(private readonly element: HTMLElement) {
    commands.onCommandExecuted(() => this.schedule());
    new ResizeObserver(() => setTimeout(() => this.schedule(), 100)).observe(document.body);
  }

  schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    requestAnimationFrame(() => {
      this.scheduled = false;
      this.update();
    });
  }

  update(): void {
    const sheet = book.getActiveSheet();
    const { charts } = extrasOf(sheet.getSheetId());
    for (const chart of this.drawings.keys()) if (!charts.includes(chart)) this.erase(chart);
    const render = injector.get(IRenderManagerService).getRenderUnitById(UNIT_ID);
    const viewport = render?.scene.getViewport(SHEET_VIEWPORT_KEY.VIEW_MAIN);
    if (!render || !viewport || charts.length === 0) return;

    const grid = render.engine.getCanvasElement().getBoundingClientRect();
    const { left, top, viewportScrollX, viewportScrollY } = viewport;
    const zoom = sheet.getZoom();
    position(
      this.element,
      grid.left + left,
      grid.top + top,
      grid.width - left - SCROLL_BAR,
      grid.height - top - SCROLL_BAR,
    );
    for (const chart of charts) {
      const box = boxOf(sheet, chart.place);
      const [x, y] = [(box.x - viewportScrollX) * zoom - left, (box.y - viewportScrollY) * zoom - top];
      position(this.draw(sheet, chart, box), x, y, box.width * zoom, box.height * zoom);
    }
  }

  private draw(sheet: GridSheet, chart: ChartModel, { width, height }: DOMRect): HTMLCanvasElement {
    const view = describeChart(sheet, chart);
    const key = JSON.stringify([view, width, height]);
    const drawn = this.drawings.get(chart);
    if (drawn?.key === key) return drawn.canvas;

    this.erase(chart);
    const canvas = Object.assign(document.createElement("canvas"), {
      width,
      height,
      role: "img",
      ariaLabel: view.title,
    });
    this.element.append(canvas);
    const drawing: Drawing = { canvas, key };
    this.drawings.set(chart, drawing);
    if (view.type === "surface") drawSurface(canvas, view);
    else drawing.free = drawSeries(canvas, view);
    return canvas;
  }

  private erase(chart: ChartModel): void {
    const drawing = this.drawings.get(chart);
    drawing?.free?.();
    drawing?.canvas.remove();
    this.drawings.delete(chart);
  }
}
