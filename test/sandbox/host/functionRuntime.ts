import { CellError } from "../grid/functionArguments";
import type { Messages } from "./messages";
import { byteLength, MAX_BYTES } from "./syncs";

/** The parts of office.js, inside the pane, that the host reaches into. */
export interface PaneWindow {
  JSON: JSON;
  OfficeExtension: { CommonUtility: { _doApiNotSupportedCheck: boolean } };
  CustomFunctions: { _association: { mappings: Record<string, ((...values: unknown[]) => unknown) | undefined> } };
}

type InvocationResult = [id: number, succeeded: boolean, value: unknown, errorCode: number];

const ERRORS: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };

function carry(value: unknown): string {
  const text = JSON.stringify(value ?? null);
  if (byteLength(text) > MAX_BYTES) throw new CellError("#CALC!");
  return text;
}

/** Calls the custom functions of one loaded pane. */
export class FunctionRuntime {
  private readonly waiting = new Map<number, (result: InvocationResult) => void>();
  private nextId = 1;
  private markStarted = (): void => undefined;
  private readonly started = new Promise<void>((resolve) => (this.markStarted = resolve));

  /** The objects that Microsoft's runtime talks to. */
  readonly services = {
    "Microsoft.InternalService.AddinInternalService": { notifyActionHandlerReady: () => undefined },
    "Microsoft.ExcelServices.CustomFunctions": {
      _SetOsfControlContainerReadyForCustomFunctions: () => this.markStarted(),
      setInvocationArrayResults: (results: InvocationResult[]) => {
        for (const result of results) this.waiting.get(result[0])?.(result);
      },
    },
  };

  constructor(
    private readonly pane: PaneWindow,
    private readonly messages: Messages,
  ) {}

  async throughRuntime(id: string, values: unknown[]): Promise<unknown> {
    carry(values);
    await this.started;
    const invocationId = this.nextId++;
    const [, succeeded, value, errorCode] = await new Promise<InvocationResult>((resolve) => {
      this.waiting.set(invocationId, resolve);
      this.messages.invoke(invocationId, id, values);
    });
    this.waiting.delete(invocationId);
    if (!succeeded) throw new CellError(ERRORS[errorCode] ?? "#VALUE!", String(value));
    return value;
  }

  /** Calls what the add-in associated with the id, keeping the runtime's rules but not its delays. */
  async directly(id: string, values: unknown[]): Promise<unknown> {
    await this.started;
    const associated = this.pane.CustomFunctions._association.mappings[id];
    if (!associated) throw new CellError("#NAME?");
    const copied: unknown[] = this.pane.JSON.parse(carry(values));
    let result: unknown;
    try {
      result = await associated(...copied, { functionName: id });
    } catch (error) {
      throw toCellError(error) ?? new CellError("#VALUE!");
    }
    if (typeof result === "number" && !Number.isFinite(result)) throw new CellError("#NUM!");
    const returnedError = toCellError(result);
    if (returnedError) throw returnedError;
    return JSON.parse(carry(result));
  }
}

/** Only a CustomFunctions.Error keeps its message. */
function toCellError(value: unknown): CellError | null {
  const { type, code, message } = Object(value) as { type?: string; code: string; message: string };
  return type === "Error" ? new CellError(code, message) : null;
}
