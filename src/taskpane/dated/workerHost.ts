import { messageOf } from "../../analysis/failure";
import type { Host, Reply, Thread } from "../../dated/together/host";
import { checkScript, downloadWasm } from "./solverDownload";

/** The names of the solver's two files, which lie beside the page. The build sets them: see scripts/solverFiles.js. */
declare const SOLVER_FILES: { script: string; wasm: string };

/** Loading is given up after so long with no byte received. A slow download that keeps coming is waited for. */
const STALL_SECONDS = 30;

const STALLED = `The solver's download stalled for ${STALL_SECONDS} seconds. Check your connection, then try again.`;

const lacks = (feature: string): string =>
  `The solver needs ${feature}, which this Excel or browser lacks or has turned off. ` +
  "Update it, or ask your administrator to exempt Greenlot's address from enhanced security or Lockdown Mode.";

const forbidden = (directive: string): string =>
  "The host's Content-Security-Policy forbids the pane to load the solver. " +
  `Ask your administrator to allow ${directive} 'self' in the header that is sent with taskpane.html.`;

const stopped = (detail: string | undefined): string =>
  `The solver's worker stopped with an error${detail ? ` (${detail})` : ""}. ` +
  "Try again. If that fails, save, close and reopen the workbook.";

function after(seconds: number, act: () => void): () => void {
  const timer = setTimeout(act, seconds * 1000);
  return () => clearTimeout(timer);
}

function startThread(onReply: (reply: Reply) => void): Thread {
  const [script, wasm] = [SOLVER_FILES.script, SOLVER_FILES.wasm].map((name) => new URL(name, document.baseURI));
  const ended = new AbortController();
  const { signal } = ended;
  let worker: Worker | undefined;
  let isReady = false;
  let clearWatchdog: (() => void) | undefined;

  function terminate(): void {
    ended.abort();
    clearWatchdog?.();
    worker?.terminate();
  }

  /** Nothing is passed on after a failure, or after `terminate`. */
  function reply(message: Reply): void {
    if (signal.aborted) return;
    if (message.kind === "failed") terminate();
    if (message.kind === "ready") {
      isReady = true;
      clearWatchdog?.();
    }
    onReply(message);
  }

  const fail = (reason: string): void => reply({ kind: "failed", reason });

  function resetWatchdog(): void {
    clearWatchdog?.();
    if (!signal.aborted) clearWatchdog = after(STALL_SECONDS, () => fail(STALLED));
  }

  /** A fetch that a policy forbids fails as if offline, and the event that tells them apart comes just after. */
  const failToLoad = (error: unknown): void => void after(0.1, () => fail(messageOf(error)));

  function onViolation({ disposition, blockedURI, effectiveDirective }: SecurityPolicyViolationEvent): void {
    if (disposition === "enforce" && [script.href, wasm.href].includes(blockedURI)) fail(forbidden(effectiveDirective));
  }

  function onError({ message }: Partial<ErrorEvent>): void {
    if (isReady) fail(stopped(message));
    else checkScript(script, signal).then(() => fail(stopped(message)), failToLoad);
  }

  function withWorker(act: () => void): void {
    try {
      act();
    } catch (error) {
      failToLoad(stopped(messageOf(error)));
    }
  }

  if (typeof Worker === "undefined") failToLoad(lacks("web workers"));
  else if (typeof WebAssembly === "undefined") failToLoad(lacks("WebAssembly"));
  else
    withWorker(() => {
      document.addEventListener("securitypolicyviolation", onViolation, { signal });
      resetWatchdog();
      worker = new Worker(script);
      worker.onmessage = ({ data }: MessageEvent<Reply>) => reply(data);
      worker.onmessageerror = () => fail(stopped("a reply could not be read"));
      worker.onerror = (event) => {
        // Otherwise it is raised again on the page, where formulas run too.
        event.preventDefault();
        onError(event);
      };
      downloadWasm(wasm, signal, resetWatchdog).then((bytes) => worker?.postMessage(bytes, [bytes]), failToLoad);
    });

  return { post: (task) => withWorker(() => worker?.postMessage(task)), terminate };
}

/** Runs HiGHS in a worker from the pane's own origin. Nothing is fetched until a thread is started. */
export function workerHost(run: Host["run"]): Host {
  return { startThread, run, after };
}
