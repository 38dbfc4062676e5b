import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { createServer, type Server } from "node:https";
import path from "node:path";
import { messageOf, refuseUsage } from "../failure";
import type { Certificate } from "./certificate";
import type { SiteFiles } from "./siteFiles";

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".wasm": "application/wasm",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};
const METHODS = "GET, HEAD, OPTIONS";

/** Excel on the web fetches functions.json from another origin, and a public one at that. */
const CROSS_ORIGIN = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Methods": METHODS,
  "Access-Control-Allow-Headers": "*",
  "Access-Control-Allow-Private-Network": "true",
};

/** A worker is bound by the policy that comes with its script, and not by the page's. This one denies it any network. */
const WORKER_POLICY = { "Content-Security-Policy": "default-src 'none'; script-src 'wasm-unsafe-eval'" };

/** The policy header for a file, as docs/deployment.md advises it. Only the solver's worker has one. */
export const policyFor = (file: string): Record<string, string> => (/^highs\.\w+\.js$/.test(file) ? WORKER_POLICY : {});

/** Answers from memory, so that no request can reach any other file. */
export function respond(files: SiteFiles, { method, url = "/" }: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, headers: Record<string, string | number>, body?: Buffer | string): void => {
    response.writeHead(status, { ...CROSS_ORIGIN, "X-Content-Type-Options": "nosniff", ...headers }).end(body);
  };
  const file = url.replace(/\?.*/s, "").replace(/\/$/, "/index.html").slice(1);
  const contents = files.get(file);
  if (method === "OPTIONS") return send(204, {});
  if (method !== "GET" && method !== "HEAD") return send(405, { Allow: METHODS });
  if (!contents && file === "index.html") return send(302, { Location: "/help/index.html" });
  if (!contents) return send(404, { "Content-Type": CONTENT_TYPES[".txt"] }, "Not found");
  const type = CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream";
  // Office needs to be able to cache the ribbon's icons.
  const caching = type.startsWith("image/") ? "public, max-age=86400" : "no-cache";
  const headers = { "Content-Type": type, "Content-Length": contents.length, "Cache-Control": caching };
  send(200, { ...headers, ...policyFor(file) }, contents);
}

/** An HTTPS server that only this computer can reach. */
export async function listen(port: number, { cert, key }: Certificate): Promise<Server> {
  const server = createServer({ cert, key }).listen(port, "127.0.0.1");
  try {
    await once(server, "listening");
    return server;
  } catch (error) {
    const cause =
      (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "is in use" : `cannot be used (${messageOf(error)})`;
    refuseUsage(`Port ${port} ${cause}. Choose another with --port.`);
  }
}
