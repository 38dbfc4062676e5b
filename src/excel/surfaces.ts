import type { Draft } from "./drafts";
import { queueChart } from "./drawChart";
import { type Batch, run, type Watch } from "./run";
import { toWorkbookError } from "./workbookError";

const isCellEdit = (error: unknown): boolean => toWorkbookError(error).trouble === "cell edit";

/** Runs a batch that is safe to repeat, waiting if a cell is being edited. */
async function patiently<Result>(batch: Batch<Result>, { onProgress }: Watch): Promise<Result> {
  try {
    return await run(batch);
  } catch (error) {
    if (!isCellEdit(error)) throw error;
    onProgress?.({ fraction: 0.95, waitingForCellEdit: true });
    return run(batch, { delayForCellEdit: true });
  }
}

async function drawSurface(sheetId: string, { sheet, chartNames }: Draft, index: number, watch: Watch): Promise<void> {
  const loadCharts = async (context: Excel.RequestContext): Promise<Excel.Chart[]> => {
    const { charts } = context.workbook.worksheets.getItem(sheetId);
    charts.load("items/id");
    await context.sync();
    return charts.items;
  };
  const idsBefore = (await patiently(loadCharts, watch)).map(({ id }) => id);
  const removeRemains = async (context: Excel.RequestContext): Promise<void> => {
    for (const chart of await loadCharts(context)) if (!idsBefore.includes(chart.id)) chart.delete();
    await context.sync();
  };
  const draw = async (context: Excel.RequestContext): Promise<void> => {
    await removeRemains(context);
    queueChart(context.workbook.worksheets.getItem(sheetId), sheet, sheet.charts[index], chartNames[index]);
    await context.sync();
  };
  try {
    await patiently(draw, watch);
  } catch (error) {
    await patiently(removeRemains, watch);
    throw error;
  }
}

/** Some builds of Excel refuse surface charts, so each has a batch of its own. Resolves to the titles of those refused. */
export async function drawSurfaces(sheetId: string, draft: Draft, watch: Watch): Promise<string[]> {
  const refused: string[] = [];
  for (const [index, { type, title }] of draft.sheet.charts.entries()) {
    if (type === "surface") await drawSurface(sheetId, draft, index, watch).catch(() => refused.push(title));
  }
  return refused;
}
