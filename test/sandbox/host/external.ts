import type { Options } from "../options";
import type { FunctionRuntime, PaneWindow } from "./functionRuntime";
import { type Messages, safeArray } from "./messages";
import { type Batch, execute, PATH } from "./protocol";
import { byteLength, type Syncs } from "./syncs";

type Done = (result: number | unknown[]) => void;
type Request = [
  data: string,
  method: string,
  path: string,
  headers: string[],
  body: string,
  permission: number,
  flags: number,
];

const DISPATCH = { richApiMessage: 33, ribbonCommand: 39, richApiRequest: 93 };
const STATUS = { success: 0, internalError: 5001, cellEditMode: 5004 };
const DELAY_FOR_CELL_EDIT = 64;

const THEMES = {
  light: {
    bodyBackgroundColor: 0xffffff,
    bodyForegroundColor: 0x242424,
    controlBackgroundColor: 0xffffff,
    controlForegroundColor: 0x242424,
  },
  dark: {
    bodyBackgroundColor: 0x262626,
    bodyForegroundColor: 0xffffff,
    controlBackgroundColor: 0x363636,
    controlForegroundColor: 0xffffff,
  },
};

function hostContext({ excelApi, locale, theme }: Options): object {
  const sets = {
    ExcelApi: excelApi,
    SharedRuntime: "1.1",
    CustomFunctions: "1.8",
    CustomFunctionsRuntime: "1.3",
    DelayForCellEdit: "1.1",
  };
  const answers = {
    GetAppType: 1,
    GetSolutionRef: "sandbox",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetHostFullVersion: "16.0.0.0 (sandbox)",
    GetAppUILocale: locale,
    GetAppDataLocale: locale,
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 1,
    GetSolutionToken: "",
    GetSupportedMatrix: JSON.stringify(sets),
    GetOfficeThemeInfo: JSON.stringify(THEMES[theme]),
    GetSettings: { Read: () => undefined },
  };
  return Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, () => answer]));
}

/** What Excel for Windows puts at window.external. */
export function createExternal(
  pane: PaneWindow,
  options: Options,
  syncs: Syncs,
  messages: Messages,
  runtime: FunctionRuntime,
): object {
  async function answer([, , , , body, , flags]: Request): Promise<string | null> {
    const batch: Batch = JSON.parse(body);
    // The function runtime's batches do not queue, since those ahead of them may be waiting for their results.
    if (Object.values(batch.ObjectPaths).some(({ ObjectPathType }) => ObjectPathType === PATH.service)) {
      return JSON.stringify(await execute(batch, {}, runtime.services));
    }
    return syncs.answer(batch, byteLength(body), (flags & DELAY_FOR_CELL_EDIT) !== 0);
  }

  function unknown(dispatchId: number, done: Done): void {
    reportError(new Error(`The sandbox lacks the Common API call with dispatch id ${dispatchId}.`));
    done(STATUS.internalError);
  }

  return {
    // The ending turns telemetry off, and its last field lets custom functions start.
    GetHostInfo: () => `Excel$Win32$16.01$${options.locale}$$$disableLogging$3`,
    GetLoggingAllowed: () => false,
    GetContext() {
      pane.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      return hostContext(options);
    },
    RegisterEvent(dispatchId: number, _target: string, handler: (id: number, payload: unknown) => void, done: Done) {
      if (dispatchId === DISPATCH.ribbonCommand) return done(STATUS.success);
      if (dispatchId !== DISPATCH.richApiMessage) return unknown(dispatchId, done);
      messages.listener = (payload) => handler(dispatchId, payload);
      done(STATUS.success);
    },
    Execute(dispatchId: number, [request]: [Request], done: Done) {
      if (dispatchId !== DISPATCH.richApiRequest) return unknown(dispatchId, done);
      // A timer lets the page paint between batches, as it can while Excel works in its own process.
      setTimeout(async () => {
        const body = await answer(request);
        done(body === null ? STATUS.cellEditMode : safeArray([STATUS.success, safeArray([200, [], body])]));
      });
    },
  };
}
