import type { Browser, Frame, Page } from "playwright-core";
import { DEFAULT_OPTIONS, type Options } from "../../sandbox/options";
import type { Controls } from "../../sandbox/page/controls";
import type { DrawingControls } from "../../sandbox/page/drawing";
import { builtSite, serveSandbox } from "../../sandbox/server";
import { launchBrowser } from "./browser";
import { PATIENCE_MILLISECONDS, withinPatience } from "./patience";

export interface SandboxOptions extends Partial<Options> {
  /** The folder of a built add-in. By default dist, or the one that GREENLOT_DIST names. */
  site?: string;
  /** Windows' high-contrast mode. */
  forcedColors?: boolean;
}

type AllControls = Controls & DrawingControls;

/** The page's controls, each of which runs once all is calculated. */
type RemoteControls = {
  [Name in keyof AllControls]: (
    ...values: Parameters<AllControls[Name]>
  ) => Promise<Awaited<ReturnType<AllControls[Name]>>>;
};

export interface Sandbox extends RemoteControls {
  page: Page;
  /** The add-in's page. It stays valid when the pane reloads. */
  pane: Frame;
  /** The address of every request so far. */
  requests: string[];
  /** Selects a cell, types on the keyboard and presses Enter. The grid must be drawn. */
  type(reference: string, text: string): Promise<void>;
  /**
   * Presses "Open a workbook" and picks a file, by its path or as given. Resolves to what the sandbox then says, once the
   * pane has loaded anew. Rejects with its message if the file cannot be read.
   */
  openWorkbook(file: string | { name: string; buffer: Uint8Array | string }): Promise<string>;
  /** An empty workbook and a newly loaded pane, which is much quicker than a new sandbox. */
  reset(): Promise<void>;
  screenshotPane(file: string): Promise<void>;
  /** The whole of a sheet with its charts, up to 4,000 pixels each way. */
  screenshotSheet(name: string, file: string): Promise<void>;
  /** Gives and forgets the uncaught errors, policy violations and requests beyond loopback so far. */
  takeProblems(): string[];
  /** Throws if there are problems that were not taken. */
  close(): Promise<void>;
}

const WINDOW = { width: 1400, height: 900 };
/** Beside the pane, where no grid is drawn. */
const HEADLESS_MARGIN = 50;
const RESIZE_MILLISECONDS = 600;
const LARGEST_SCREENSHOT = 4000;
/** The room that the grid's toolbar, tabs and scroll bars take. */
const GRID_FRAME = { width: 40, height: 150 };

/** Runs in each frame. The progress bar never rests, and would be painted in software sixty times a second. */
function pauseEndlessAnimations(): void {
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...values) {
    const animation = animate.apply(this, values);
    if (animation.effect?.getTiming().iterations === Infinity) queueMicrotask(() => animation.pause());
    return animation;
  };
}

function watch(page: Page, requests: string[], problems: string[]): void {
  page.on("pageerror", (error) => problems.push(error.stack || error.message));
  page.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) problems.push(message.text());
  });
  page.context().on("request", (request) => {
    requests.push(request.url());
    const { hostname } = new URL(request.url());
    if (hostname && hostname !== "127.0.0.1") problems.push(`A request tried to leave loopback: ${request.url()}`);
  });
}

async function connect(page: Page): Promise<RemoteControls> {
  // Playwright passes large arrays far more slowly than their JSON.
  const call = async (name: string, values: unknown[]): Promise<unknown> => {
    const answer = await page.evaluate(
      async ([name, json]) => {
        const controls = await (window as unknown as { sandbox: Promise<Controls> }).sandbox;
        await controls.settled();
        const result = await (controls[name as keyof Controls] as (...values: unknown[]) => unknown)(
          ...JSON.parse(json),
        );
        await controls.settled();
        return JSON.stringify({ result });
      },
      [name, JSON.stringify(values)],
    );
    return JSON.parse(answer).result;
  };
  const names = await page.evaluate<string[]>("window.sandbox.then(Object.keys)");
  return Object.fromEntries(
    names.map((name) => [name, (...values: unknown[]) => withinPatience(name, call(name, values))]),
  ) as RemoteControls;
}

async function chooseFile(page: Page, file: Parameters<Sandbox["openWorkbook"]>[0]): Promise<string> {
  const status = page.locator("#opening");
  await status.evaluate((element) => element.removeAttribute("data-state"));
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Open a workbook" }).click(),
  ]);
  await chooser.setFiles(
    typeof file === "string" ? file : { name: file.name, mimeType: "", buffer: Buffer.from(file.buffer) },
  );
  const said = await status.and(page.locator('[data-state="opened"], [data-state="failed"]')).innerText();
  if ((await status.getAttribute("data-state")) === "failed") throw new Error(said);
  return said;
}

async function drive(page: Page, url: string, stop: () => Promise<unknown>): Promise<Sandbox> {
  const requests: string[] = [];
  const problems: string[] = [];
  watch(page, requests, problems);
  page.setDefaultTimeout(PATIENCE_MILLISECONDS);
  await page.addInitScript(pauseEndlessAnimations);
  await page.goto(url);
  const controls = await connect(page);
  const pane = page.frame("pane");
  if (!pane) throw new Error("The sandbox has no pane.");
  const officeIsReady = (): Promise<unknown> => pane.evaluate("Office.onReady()");
  const reloadPane = async (): Promise<void> => {
    await controls.reloadPane();
    await officeIsReady();
  };
  await officeIsReady();

  return {
    ...controls,
    page,
    pane,
    requests,
    reloadPane,
    async reset() {
      await controls.clearWorkbook();
      await reloadPane();
    },
    async openWorkbook(file) {
      const opened = await chooseFile(page, file);
      await officeIsReady();
      return opened;
    },
    async type(reference, text) {
      await controls.select(reference);
      await controls.focusGrid();
      // The first key opens the editor, and the rest arrives at once. After a pause inside a function's name, the editor
      // would offer a list of functions, and Enter could pick from that list.
      await page.keyboard.type(text[0]);
      await controls.editStarted();
      await page.keyboard.insertText(text.slice(1));
      await page.keyboard.press("Enter");
      await controls.editEnded();
    },
    async screenshotPane(file) {
      await page.locator("#pane").screenshot({ path: file });
    },
    async screenshotSheet(name, file) {
      // Wherever the pointer was left, the toolbar may grow under it and show a tip.
      await page.mouse.move(0, 0);
      const { width, height } = await controls.showSheet(name);
      const paneWidth = await page.locator("#side").evaluate((aside) => aside.clientWidth);
      await page.setViewportSize({
        width: Math.min(Math.max(width + GRID_FRAME.width, 600), LARGEST_SCREENSHOT) + paneWidth,
        height: Math.min(height + GRID_FRAME.height, LARGEST_SCREENSHOT),
      });
      // The grid follows the window a moment later, and the charts follow the grid.
      await page.waitForTimeout(RESIZE_MILLISECONDS);
      await controls.showSheet(name);
      await page.locator("#workbook").screenshot({ path: file });
      await page.setViewportSize(WINDOW);
    },
    takeProblems: () => problems.splice(0),
    async close() {
      await stop();
      if (problems.length > 0) throw new Error(problems.join("\n"));
    },
  };
}

/** Starts a server, opens a window on it, and resolves once office.js is ready in the pane. */
export async function openIn(
  browser: Browser,
  { site = builtSite(), forcedColors, ...options }: SandboxOptions,
  afterClosing?: () => Promise<void>,
): Promise<Sandbox> {
  const { grid, paneWidth, locale } = { ...DEFAULT_OPTIONS, ...options };
  const server = await serveSandbox(site, 0, { cacheFiles: true });
  const opening = browser.newPage({
    viewport: grid === "drawn" ? WINDOW : { ...WINDOW, width: paneWidth + HEADLESS_MARGIN },
    locale,
    forcedColors: forcedColors ? "active" : "none",
    reducedMotion: "reduce",
  });
  const stop = (): Promise<unknown> =>
    Promise.allSettled([server.close(), opening.then((page) => page.close())]).then(afterClosing);
  try {
    const query = new URLSearchParams(Object.entries(options).map(([name, value]) => [name, String(value)]));
    return await drive(await opening, `${server.url}?${query}`, stop);
  } catch (error) {
    await stop();
    throw error;
  }
}

/** For a script: a sandbox in a browser of its own, which closes with it. The grid is drawn by default. */
export async function openSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const browser = await launchBrowser();
  try {
    return await openIn(browser, options, () => browser.close());
  } catch (error) {
    await browser.close();
    throw error;
  }
}

/**
 * One sandbox for all the tests of a file or a describe block. It is reset between them, and a problem fails the test
 * in which it arose. The returned object is filled in before the first test. The grid is headless by default.
 */
export function useSandbox(options: SandboxOptions | (() => Promise<SandboxOptions>) = {}): Sandbox {
  const sandbox = {} as Sandbox;
  let used = false;
  beforeAll(async () => {
    const given = typeof options === "function" ? await options() : options;
    Object.assign(sandbox, await openIn(sharedBrowser, { grid: "headless", ...given }));
  });
  beforeEach(async () => {
    if (used) await sandbox.reset();
    used = true;
  });
  afterEach(() => expect(sandbox.takeProblems()).toEqual([]));
  afterAll(() => sandbox.close?.());
  return sandbox;
}
