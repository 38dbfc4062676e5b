import { type BrowserServer, chromium } from "playwright-core";
import { bundleSandbox } from "../../sandbox/bundle";
import { launchOptions } from "./browser";

declare global {
  /** Handed from Jest's global setup to its global teardown. */
  var browserServer: BrowserServer;
}

/** Bundles the sandbox and starts one browser for all test files. environment.ts connects each file to it. */
export default async function globalSetup(): Promise<void> {
  const options = { ...(await launchOptions()), host: "127.0.0.1" };
  [globalThis.browserServer] = await Promise.all([chromium.launchServer(options), bundleSandbox()]);
  process.env.GREENLOT_BROWSER_SERVER = browserServer.wsEndpoint();
}
