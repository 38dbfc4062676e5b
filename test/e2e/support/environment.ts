import { TestEnvironment } from "jest-environment-node";
import { type Browser, chromium } from "playwright-core";

declare global {
  /** A test file's connection to the browser that globalSetup.ts started. */
  const sharedBrowser: Browser;
}

/** Jest loads an environment once for each worker, and a test's imports once for each file. So Playwright loads here. */
export default class BrowserEnvironment extends TestEnvironment {
  private browser?: Browser;

  override async setup(): Promise<void> {
    await super.setup();
    this.browser = await chromium.connect(String(process.env.GREENLOT_BROWSER_SERVER));
    this.global.sharedBrowser = this.browser;
  }

  override async teardown(): Promise<void> {
    await this.browser?.close();
    await super.teardown();
  }
}
