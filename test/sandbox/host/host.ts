import { SetFormulaCalculationResultMutation } from "@univerjs/engine-formula";
import {
  InsertColMutation,
  InsertRowMutation,
  RemoveColMutation,
  RemoveRowMutation,
  RemoveSheetMutation,
  SetRangeValuesMutation,
} from "@univerjs/sheets";
import { book, onCommand } from "../grid/univer";
import type { Options } from "../options";
import { createExternal } from "./external";
import { FunctionRuntime, type PaneWindow } from "./functionRuntime";
import { EVENT, Messages } from "./messages";
import { Syncs } from "./syncs";
import { Workbook } from "./workbook";

const EVENT_SOURCES: [number, { id: string }[]][] = [
  [EVENT.changed, [SetRangeValuesMutation, InsertRowMutation, RemoveRowMutation, InsertColMutation, RemoveColMutation]],
  [EVENT.calculated, [SetFormulaCalculationResultMutation]],
  [EVENT.deleted, [RemoveSheetMutation]],
];

/** Plays Excel to the pane. It outlives the pane, as a workbook does. */
export class Host {
  private readonly messages = new Messages();
  readonly workbook = new Workbook(this.messages);
  readonly syncs = new Syncs(this.workbook);
  private runtime: FunctionRuntime | null = null;

  constructor(private readonly options: Options) {
    for (const [event, sources] of EVENT_SOURCES) {
      onCommand(sources, (parameters) => {
        const { subUnitId = book.getActiveSheet().getSheetId() } = parameters as { subUnitId?: string };
        this.messages.raise(event, subUnitId);
      });
    }
  }

  /** Gives a newly loaded pane its window.external. */
  connect(pane: PaneWindow): object {
    this.messages.listener = null;
    this.messages.wantedEvents.clear();
    this.runtime = new FunctionRuntime(pane, this.messages);
    return createExternal(pane, this.options, this.syncs, this.messages, this.runtime);
  }

  invoke(id: string, values: unknown[]): Promise<unknown> {
    if (!this.runtime) throw new Error("The pane has not loaded office.js.");
    return this.options.functions === "runtime"
      ? this.runtime.throughRuntime(id, values)
      : this.runtime.directly(id, values);
  }
}
