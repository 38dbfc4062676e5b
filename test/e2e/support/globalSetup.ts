import { bundleSandbox } from "../../sandbox/bundle";
import { findBrowser } from "./browser";

/** Does the slow, shared work once, before test files start side by side. */
export default async function globalSetup(): Promise<void> {
  process.env.GREENLOT_BROWSER = await findBrowser();
  await bundleSandbox();
}
