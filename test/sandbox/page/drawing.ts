import { ILayoutService } from "@univerjs/ui";
import { boxOf, ChartLayer } from "../charts/layer";
import { union } from "../grid/area";
import { extrasOf } from "../grid/sheets";
import { book, injector, isTyping } from "../grid/univer";
import type { Host } from "../host/host";
import { standInForCalibri } from "./fonts";
import { placeOf } from "./inspection";

export type DrawingControls = Awaited<ReturnType<typeof startDrawing>>;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

async function paintUntil(isDone: () => boolean): Promise<void> {
  do await nextFrame();
  while (!isDone());
}

/** Gives a drawn grid its font and its charts. Resolves to what a test can ask only of such a grid. */
export async function startDrawing({ syncs }: Host, chartsElement: HTMLElement) {
  await standInForCalibri();
  const charts = new ChartLayer(chartsElement);
  syncs.afterEach = () => charts.schedule();
  return {
    /** Sends the keyboard to the active cell. */
    async focusGrid(): Promise<void> {
      await nextFrame();
      window.focus();
      injector.get(ILayoutService).focus();
    },
    /** Resolves once the grid's own cell editor has opened. */
    editStarted: (): Promise<void> => paintUntil(isTyping),
    editEnded: (): Promise<void> => paintUntil(() => !isTyping()),
    /** Brings a sheet to the front, scrolled to its top and painted. Gives the size of its cells and charts in pixels. */
    async showSheet(name: string): Promise<{ width: number; height: number }> {
      const { sheet, area } = placeOf(name);
      book.setActiveSheet(sheet);
      await nextFrame();
      sheet.scrollToCell(sheet.getFrozenRows(), 0);
      await nextFrame();
      charts.update();
      await nextFrame();
      const { right, bottom } = boxOf(
        sheet,
        extrasOf(sheet.getSheetId())
          .charts.map(({ place }) => place)
          .reduce(union, area),
      );
      return { width: Math.ceil(right), height: Math.ceil(bottom) };
    },
  };
}
