import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./support";

export const ICON = readFileSync(path.join(ROOT, "assets/icon-32.png"));

/** The start of a WebAssembly module, and then bytes that are not text. */
export const WASM = Buffer.from([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 0xff, 0xfe, 0x80]);

/** A small stand-in for dist/, around the real manifest and the pane's real page. */
export function fillWithSite(folder) {
  const helpUrl = (name) => ({ helpUrl: `https://localhost:3000/help/${name}.html` });
  const files = {
    "manifest.xml": readFileSync(path.join(ROOT, "manifest.xml")),
    "taskpane.html": readFileSync(path.join(ROOT, "src/taskpane/taskpane.html")),
    "functions.json": JSON.stringify({ functions: [helpUrl("tep"), helpUrl("optimum_q")] }),
    "functions.js": "const help = 'https://localhost:3000/help/';",
    "highs.0123abcd.js": "onmessage = () => {};",
    "highs.4567cdef.wasm": WASM,
    "assets/icon-32.png": ICON,
    "help/index.html":
      '<meta content name=greenlot-namespace>=<span class=fn>TEP</span> =<span class="fn">OPTIMUM_Q</span>',
  };
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}
