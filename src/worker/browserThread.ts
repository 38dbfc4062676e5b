// The pane's worker. Its first message is HiGHS's WebAssembly, and each later one is a task. The pane fetches the
// WebAssembly, so the worker needs no network, and a host's policy can deny it any.
import loadHighs, { type Highs, type InitOptions } from "highs";
import type { Reply, Task } from "../dated/together/host";
import { answerTask } from "./answerTask";

/** The magic number and the version, which make the shortest module that there is. */
const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

const FORBIDDEN =
  "The host's Content-Security-Policy forbids the solver's WebAssembly. " +
  "Ask your administrator to add 'wasm-unsafe-eval' to the script-src of the header that is sent with highs.*.js.";

const reply = (message: Reply): void => postMessage(message);

/** highs declares `wasmBinary` and `wasmModule`, but reads neither. Emscripten's own hook has no way to fail. */
function instantiate(wasm: ArrayBuffer): Promise<Highs> {
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, use: (instance: WebAssembly.Instance) => void): void =>
      void WebAssembly.instantiate(wasm, imports)
        .then(({ instance }) => use(instance))
        .catch(reject);
    loadHighs({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}

async function start(wasm: ArrayBuffer): Promise<Reply> {
  try {
    await WebAssembly.compile(EMPTY_MODULE);
  } catch {
    return { kind: "failed", reason: FORBIDDEN };
  }
  try {
    const highs = await instantiate(wasm);
    onmessage = ({ data }: MessageEvent<Task>) => answerTask(highs, data, reply);
    return { kind: "ready" };
  } catch (error) {
    const cure =
      error instanceof WebAssembly.CompileError
        ? "Update Excel or the browser. If that fails, ask your administrator to copy highs.*.wasm to the host again, as a binary file."
        : "Close other workbooks or tabs to free memory, then try again.";
    return { kind: "failed", reason: `The solver could not be loaded (${error}). ${cure}` };
  }
}

onmessage = async ({ data }: MessageEvent<ArrayBuffer>) => reply(await start(data));
// The page would hear nothing of these two.
onmessageerror = () => reportError(new Error("a message could not be read"));
onunhandledrejection = ({ reason }) => reportError(reason);
