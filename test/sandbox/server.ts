import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { policyFor } from "../../src/cli/site/server";
import { bundleSandbox, ROOT } from "./bundle";
import { readUpload } from "./readUpload";

export interface SandboxServer {
  url: string;
  close(): Promise<void>;
}

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".wasm": "application/wasm",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** The one change to the add-in's pages: office.js comes from npm, and finds our host where it looks for Excel. */
const CDN_SCRIPT = /<script[^>]+https:\/\/appsforoffice\.microsoft\.com\/[^>]*>/;
const LOCAL_SCRIPTS = '<script src="/page/connect.js"></script><script src="/office/office.js">';

export function builtSite(): string {
  return path.resolve(ROOT, process.env.GREENLOT_DIST ?? "dist");
}

async function send(response: ServerResponse, folders: Map<string, string>, url: string): Promise<void> {
  const { pathname } = new URL(url, "http://localhost");
  const [, top, ...rest] = (pathname === "/" ? "/page/index.html" : decodeURIComponent(pathname)).split("/");
  const folder = folders.get(top);
  const file = path.join(folder ?? "", ...rest);
  if (!folder || !file.startsWith(folder + path.sep)) throw new Error("Not served");
  const body = await readFile(file);
  const extension = path.extname(file);
  const type = CONTENT_TYPES[extension] ?? "application/octet-stream";
  response.writeHead(200, { "Content-Type": type, ...policyFor(path.basename(file)) });
  response.end(extension === ".html" ? body.toString().replace(CDN_SCRIPT, LOCAL_SCRIPTS) : body);
}

/** Answers "Open a workbook" with the file's sheets, or with why it cannot be read. Only our own page may ask. */
async function open(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { origin, host } = request.headers;
  if (origin !== `http://${host}`) throw new Error("Only the sandbox's own page can open a file.");
  const name = new URL(request.url ?? "", origin).searchParams.get("name") ?? "workbook";
  const body = JSON.stringify(await readUpload(name, request));
  response.writeHead(200, { "Content-Type": CONTENT_TYPES[".json"] }).end(body);
}

/**
 * Serves the sandbox around the add-in that is built in `site`, on loopback only. Port 0 is any free one. With
 * `cacheFiles` the browser fetches and compiles each script once, so the pane reloads quickly but a rebuild goes unseen.
 */
export async function serveSandbox(site: string, port = 0, { cacheFiles = false } = {}): Promise<SandboxServer> {
  if (!existsSync(path.join(site, "taskpane.html"))) throw new Error(`No add-in in ${site}. Run "npm run build".`);
  const folders = new Map([
    ["page", path.join(__dirname, "page")],
    ["bundle", await bundleSandbox()],
    ["office", path.join(ROOT, "node_modules/@microsoft/office-js/dist")],
    ["addin", path.resolve(site)],
  ]);
  const server = createServer((request, response) => {
    if (cacheFiles) response.setHeader("Cache-Control", "max-age=3600");
    if (request.method === "POST" && request.url?.startsWith("/open?")) {
      open(request, response).catch(({ message }: Error) =>
        response.writeHead(400, { "Content-Type": "text/plain; charset=utf-8" }).end(message),
      );
    } else send(response, folders, request.url ?? "/").catch(() => response.writeHead(404).end("Not found"));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
