import { type FunctionMetadata, registerFunctions } from "../grid/customFunctions";
import { showErrorMessages } from "../grid/errorMessage";
import { gridIsReady, isDrawn } from "../grid/univer";
import type { PaneWindow } from "../host/functionRuntime";
import { Host } from "../host/host";
import { readOptions } from "../options";
import { type Controls, createControls } from "./controls";
import { offerToOpen } from "./openWorkbook";

declare global {
  interface Window {
    connectPane(pane: PaneWindow): object;
    /** Resolves once the grid and the pane have loaded. */
    sandbox: Promise<Controls>;
  }
}

const BLANKS = { null: null, text: "", zero: 0 } as const;

function element<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** What the manifest puts before the name of each function. */
async function functionPrefix(): Promise<string> {
  const manifest = new DOMParser().parseFromString(await (await fetch("/addin/manifest.xml")).text(), "text/xml");
  const resourceId = manifest.querySelector("Namespace")?.getAttribute("resid");
  return resourceId ? `${manifest.querySelector(`String[id="${resourceId}"]`)?.getAttribute("DefaultValue")}.` : "";
}

/** index.html calls this, and keeps the promise as `window.sandbox`. */
export async function start(): Promise<Controls> {
  const options = readOptions(location.search);
  const host = new Host(options);
  window.connectPane = (pane) => host.connect(pane);
  const frame = element<HTMLIFrameElement>("pane");
  frame.style.width = `${options.paneWidth}px`;
  const loadPane = (): Promise<unknown> =>
    new Promise((resolve) => Object.assign(frame, { onload: resolve, src: "/addin/taskpane.html" }));

  const { functions }: { functions: FunctionMetadata[] } = await (await fetch("/addin/functions.json")).json();
  const [prefix] = await Promise.all([functionPrefix(), gridIsReady, loadPane()]);
  const inRange = BLANKS[options.blanks];
  const blanks = { inRange, alone: options.blankArgument === "zero" ? BLANKS.zero : inRange };
  registerFunctions(functions, prefix, blanks, (id, values) => host.invoke(id, values));
  showErrorMessages(element("cell-error"));
  const drawing = isDrawn ? await (await import("./drawing")).startDrawing(host, element("charts")) : {};
  const controls = createControls(host, loadPane);
  offerToOpen(element("open"), element("file"), element("opening"), controls);
  return { ...controls, ...drawing };
}
