// The built solver, on hosts that are set up well and badly. The page has the pane's policy and none of its screens.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { buildSync } from "esbuild";
import { builtSite } from "../sandbox/server";

const built = (name) => readFileSync(path.join(builtSite(), name));
const [SCRIPT, WASM] = [".js", ".wasm"].map((extension) =>
  readdirSync(builtSite()).find((name) => name.startsWith("highs.") && name.endsWith(extension)),
);
const PAGE = "taskpane.html";
const FOLDER = "/add-ins/green%20lot/";

const [{ text: trial }] = buildSync({
  stdin: {
    contents: `import { workerHost } from "./dated/workerHost";
      import { trySolver } from "./help/trySolver";
      globalThis.trial = () => trySolver(workerHost());`,
    resolveDir: path.join(__dirname, "../../src/taskpane"),
  },
  define: { SOLVER_FILES: JSON.stringify({ script: SCRIPT, wasm: WASM }) },
  bundle: true,
  write: false,
}).outputFiles;

const [POLICY] = String(built(PAGE)).match(/<meta http-equiv=.?Content-Security-Policy[^>]+>/);
const FILES = {
  [PAGE]: { type: "text/html", body: `<!doctype html>${POLICY}<script src="trial.js"></script>` },
  "trial.js": { type: "text/javascript", body: trial },
  [SCRIPT]: { type: "text/javascript", body: built(SCRIPT) },
  [WASM]: { type: "application/wasm", body: built(WASM) },
};

/** What this test's host does otherwise, by file. */
let changes;
let page;

const server = createServer((request, response) => {
  const name = request.url.replace(FOLDER, "").replace(/\?.*/, "");
  if (!FILES[name]) return response.writeHead(404).end();
  const { status = 200, type, body, policy, sniffs, send } = { ...FILES[name], ...changes[name] };
  response.writeHead(status, {
    "Content-Type": type,
    ...(!sniffs && { "X-Content-Type-Options": "nosniff" }),
    ...(policy && { "Content-Security-Policy": policy }),
  });
  if (send) send(response, body);
  else response.end(body);
});

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  page = await sharedBrowser.newPage();
});
afterAll(async () => {
  await page.close();
  server.close().closeAllConnections();
});

async function open(given = {}) {
  changes = given;
  await page.goto(`http://127.0.0.1:${server.address().port}${FOLDER}${PAGE}?_host_Info=Excel$Win32`);
}

const faults = () => page.evaluate("trial()");

const WEB_PAGE = { type: "text/html", body: "\n<!doctype html><title>Sign in</title>" };
const before = (code) => ({ body: `${code};${built(SCRIPT)}` });

test.each([
  ["no policy header", {}],
  ["a worker that may not fetch", { [SCRIPT]: { policy: "default-src 'none'; script-src 'wasm-unsafe-eval'" } }],
  ["a page that may not run WebAssembly", { [PAGE]: { policy: "default-src 'self'" } }],
  ["WebAssembly of another type", { [WASM]: { type: "application/octet-stream" } }],
])("the solver works under a sub-path with %s", async (_, given) => {
  await open(given);
  expect(await faults()).toEqual([]);
});

test.each([
  ["the script is missing", { [SCRIPT]: { status: 404 } }, /no highs\.\w+\.js.*404.*reopen.*text\/javascript/],
  ["the WebAssembly is missing", { [WASM]: { status: 404 } }, /no highs\.\w+\.wasm.*404.*reopen.*application\/wasm/],
  ["the WebAssembly is refused", { [WASM]: { status: 403 } }, /refused.*wasm \(status 403\).*no sign-in/],
  ["a page comes for the script", { [SCRIPT]: WEB_PAGE }, /web page in place of.*\.js\. Ask/],
  ["a page is run as the script", { [SCRIPT]: { ...WEB_PAGE, sniffs: true } }, /web page in place of.*\.js\. Ask/],
  ["a page comes for the WebAssembly", { [WASM]: WEB_PAGE }, /web page in place of.*\.wasm\. Ask/],
  ["the script has another type", { [SCRIPT]: { type: "text/plain" } }, /as text\/plain.*as text\/javascript/],
  ["the WebAssembly is cut short", { [WASM]: { body: built(WASM).subarray(0, 9999) } }, /CompileError.*binary file/s],
  [
    "the connection breaks",
    { [WASM]: { send: (response, body) => response.write(body.subarray(0, 9999), () => response.destroy()) } },
    /wasm could not be fetched\. Check your connection/,
  ],
  ["the worker may not run WebAssembly", { [SCRIPT]: { policy: "default-src 'self'" } }, /add 'wasm-unsafe-eval'/],
  ["the page may not start a worker", { [PAGE]: { policy: "worker-src 'none'" } }, /allow worker-src 'self'/],
  ["the page may not fetch", { [PAGE]: { policy: "connect-src 'none'" } }, /allow connect-src 'self'/],
  ["the worker throws as it starts", { [SCRIPT]: before("throw Error('Broken')") }, /error \(.*Broken\)\. Try again/],
  [
    "the worker throws over a task",
    { [SCRIPT]: before("addEventListener('message', ({ data }) => { if (data.programme) throw Error('Broken') })") },
    /error \(.*Broken\)\. Try again/,
  ],
  [
    "a promise in the worker is rejected",
    { [SCRIPT]: before("postMessage = () => { throw Error('Broken') }") },
    /error \(.*Broken\)\. Try again/,
  ],
  [
    "memory runs out",
    { [SCRIPT]: before("WebAssembly.instantiate = async () => { throw RangeError('Out of memory') }") },
    /Out of memory.*free memory/,
  ],
])("where %s, the reason and the cure are given", async (_, given, reason) => {
  await open(given);
  expect(await faults()).toEqual([expect.stringMatching(reason)]);
});

test.each([
  ["Worker", /needs web workers.*Update it/],
  ["WebAssembly", /needs WebAssembly.*Update it/],
])("where there is no %s, the reason and the cure are given", async (name, reason) => {
  await open();
  await page.evaluate(`delete globalThis.${name}`);
  expect(await faults()).toEqual([expect.stringMatching(reason)]);
});

describe("on a clock that the test moves", () => {
  beforeAll(async () => {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
  });

  /** Starts the trial, and waits until the host is asked for a file, whose body is then left to the test. */
  async function holding(file) {
    let send;
    const asked = new Promise((resolve) => (send = resolve));
    await open({ [file]: { send } });
    await page.evaluate(() => {
      // Counts the watchdog's restarts, to tell when bytes have reached the page.
      const { setTimeout: set } = globalThis;
      globalThis.timers = 0;
      globalThis.setTimeout = (...values) => (globalThis.timers++, set(...values));
      globalThis.trial().then((faults) => (globalThis.faults = faults));
    });
    return asked;
  }

  async function until(expression, act = () => {}) {
    while (!(await page.evaluate(expression))) await act();
    return page.evaluate(expression);
  }

  test.each(["script", "WebAssembly"])("a download of the %s that stalls is given up", async (part) => {
    (await holding(part === "script" ? SCRIPT : WASM)).write("\0");
    expect(await until("globalThis.faults", () => page.clock.runFor(30_000))).toEqual([
      "The solver's download stalled for 30 seconds. Check your connection, then try again.",
    ]);
  });

  test("a slow download is waited for", async () => {
    const response = await holding(WASM);
    for (const start of [0, 2000]) {
      await page.clock.runFor(20_000);
      const timers = await page.evaluate("timers");
      response.write(built(WASM).subarray(start, start + 2000));
      await until(`timers > ${timers} || globalThis.faults`);
    }
    response.end(built(WASM).subarray(4000));
    expect(await until("globalThis.faults")).toEqual([]);
  });
});
