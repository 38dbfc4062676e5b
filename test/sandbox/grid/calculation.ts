import { CommandType } from "@univerjs/core";
import {
  FormulaCalculationTriggerService,
  IActiveDirtyManagerService,
  type ISetFormulaCalculationNotificationMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import { SetRangeValuesMutation } from "@univerjs/sheets";
import { type Area, intersection, toUniver } from "./area";
import { gridExtent } from "./cells";
import { commands, gridIsReady, type GridSheet, injector, onCommand, UNIT_ID } from "./univer";

/** Univer starts to calculate 10 ms after a change. */
const PAUSE_MILLISECONDS = 15;

let manual = false;
let calculating = false;
let changed = false;

commands.beforeCommandExecuted(({ id, type }) => {
  if (type === CommandType.MUTATION) changed = true;
  if (id === SetFormulaCalculationStartMutation.id) calculating = true;
});

export function onCalculated(listener: () => void): void {
  onCommand([SetFormulaCalculationNotificationMutation], (parameters) => {
    if (!(parameters as ISetFormulaCalculationNotificationMutation).stageInfo) listener();
  });
}

onCalculated(() => (calculating = false));

void gridIsReady.then(() => {
  const triggers = injector.get(IActiveDirtyManagerService);
  const usual = triggers.get(SetRangeValuesMutation.id);
  if (!usual) throw new Error("The grid no longer says which changes start a calculation.");
  triggers.register(usual.commandId, {
    ...usual,
    shouldTrigger: (...change) => !manual && (usual.shouldTrigger?.(...change) ?? true),
  });
});

/** Whether a calculation is due or under way. No command tells of one that is due, so this reads Univer's own state. */
function calculationIsDue(): boolean {
  const trigger = injector.get(FormulaCalculationTriggerService) as unknown as Record<string, unknown>;
  if (!("_hasPendingCalculation" in trigger)) throw new Error("The grid no longer says when a calculation is due.");
  return Boolean(trigger._timer || trigger._hasPendingCalculation || trigger._executionInProgress);
}

/** Resolves once every change so far has been calculated. */
export async function settled(): Promise<void> {
  while (changed || calculating || calculationIsDue()) {
    changed = false;
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
  }
}

export function calculate(sheet: GridSheet, area: Area): void {
  const within = intersection(area, gridExtent(sheet));
  const dirtyRanges = within ? [{ unitId: UNIT_ID, sheetId: sheet.getSheetId(), range: toUniver(within) }] : [];
  commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges });
}

export const isManual = (): boolean => manual;

/** While calculation is manual, not even a new formula has a value until it is asked for. */
export function setManual(value: boolean): void {
  const catchUp = manual && !value;
  manual = value;
  if (catchUp) commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { forceCalculation: true });
}
