import { ICommandService, type IExecutionOptions, LifecycleService, LifecycleStages } from "@univerjs/core";
import { readOptions } from "../options";

export const isDrawn = readOptions(location.search).grid === "drawn";
const { univer, univerAPI } = await (isDrawn ? import("./drawnUniver") : import("./headlessUniver"));

export const UNIT_ID = "book";
export const injector = univer.__getInjector();
export const commands = injector.get(ICommandService);

/** A new sheet in the style of Excel's. It grows when something is written beyond it. */
export const BLANK_SHEET = {
  rowCount: 1000,
  columnCount: 40,
  defaultColumnWidth: 64,
  defaultRowHeight: 20,
  defaultStyle: { ff: "Calibri", fs: 11 },
};

export const gridIsReady = new Promise<void>((resolve) => {
  univerAPI.addEvent(univerAPI.Event.LifeCycleChanged, ({ stage }) => {
    if (stage === univerAPI.Enum.LifecycleStages.Steady) resolve();
  });
});

export const book = univerAPI.createWorkbook({
  id: UNIT_ID,
  sheetOrder: ["first"],
  sheets: { first: { id: "first", name: "Sheet1", ...BLANK_SHEET } },
});

// Univer starts some services only after its user interface has reported the first painting.
if (!isDrawn) {
  const lifecycle = injector.get(LifecycleService);
  lifecycle.stage = LifecycleStages.Rendered;
  lifecycle.stage = LifecycleStages.Steady;
}

/** Whether someone is typing in the grid's own cell editor. */
export const isTyping = (): boolean => isDrawn && book.isCellEditing();

export type GridSheet = ReturnType<typeof book.getActiveSheet>;

/** Runs one of Univer's commands or mutations on a sheet. */
export function change(
  sheet: GridSheet,
  { id }: { id: string },
  parameters: object,
  options?: IExecutionOptions,
): void {
  const done = commands.syncExecuteCommand(
    id,
    { unitId: UNIT_ID, subUnitId: sheet.getSheetId(), ...parameters },
    options,
  );
  if (!done) throw new Error(`The grid refused ${id}.`);
}

/** Univer activates a sheet that is added or shown, unless a co-author did it. Excel's API never does. */
export const WITHOUT_ACTIVATING = { fromCollab: true };

/** Calls `listener` after each of the given commands, whether the user or the host gave it. */
export function onCommand(watched: { id: string }[], listener: (parameters: object | undefined) => void): void {
  commands.onCommandExecuted(({ id, params }) => {
    if (watched.some((command) => command.id === id)) listener(params);
  });
}
