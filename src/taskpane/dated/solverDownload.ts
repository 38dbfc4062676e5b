// Fetches the solver's files. Each error's message is for the user, and says what the host did wrong.

const ASK = "Ask your administrator";

async function download(url: URL, signal: AbortSignal, onBytes: () => void): Promise<Blob> {
  const notFetched = (cause: unknown): never => {
    throw new Error(`The solver's file ${nameOf(url)} could not be fetched. Check your connection, then try again.`, {
      cause,
    });
  };
  const response = await fetch(url, { signal }).catch(notFetched);
  const { ok, status, body, headers } = response;
  if (status === 404)
    throw new Error(
      `The host has no ${nameOf(url)}, which the solver needs (status 404). Greenlot may have been updated: save, ` +
        `close and reopen the workbook. If that fails, ask your administrator to serve the file as ${typeOf(url)}.`,
    );
  if (!ok)
    throw new Error(
      `The host refused the solver's file ${nameOf(url)} (status ${status}). Try again. ` +
        "If that fails, ask your administrator to serve it with no sign-in.",
    );
  const watched = new TransformStream({
    transform(bytes, next) {
      onBytes();
      next.enqueue(bytes);
    },
  });
  const file = await new Response(body?.pipeThrough(watched), { headers }).blob().catch(notFetched);
  if (/^\s*</.test(await file.slice(0, 100).text()))
    throw new Error(
      `The host sent a web page in place of the solver's file ${nameOf(url)}. ` +
        `${ASK} to check that the file is there, and that no sign-in or web filter stands before it.`,
    );
  return file;
}

const nameOf = ({ pathname }: URL): string => pathname.slice(pathname.lastIndexOf("/") + 1);
const typeOf = ({ pathname }: URL): string => (pathname.endsWith(".wasm") ? "application/wasm" : "text/javascript");

/** It is compiled from its bytes, so it works whatever type the host gives it. */
export async function downloadWasm(url: URL, signal: AbortSignal, onBytes: () => void): Promise<ArrayBuffer> {
  return (await download(url, signal, onBytes)).arrayBuffer();
}

/** A browser does not say why a worker's script did not load. This fetches it again, and rejects if it sees why. */
export async function checkScript(url: URL, signal: AbortSignal): Promise<void> {
  const { type } = await download(url, signal, () => {});
  if (!/(java|ecma)script/.test(type))
    throw new Error(
      `The host sent the solver's file ${nameOf(url)} as ${type || "no type"}. ${ASK} to serve it as ${typeOf(url)}.`,
    );
}
