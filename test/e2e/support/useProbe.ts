import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build } from "esbuild";
import type * as Layer from "../../../src/excel";
import { type Sandbox, type SandboxOptions, useSandbox } from "./sandbox";

declare global {
  /** src/excel, for code that a test runs inside the probe's pane. */
  const excel: typeof Layer;
}

type Calls = Omit<typeof Layer, "WorkbookError" | "onWorkbookChange">;

/** src/excel as seen from a test. A WorkbookError arrives as a plain object with the same fields. */
export type RemoteExcel = {
  [Name in keyof Calls]: (...values: Parameters<Calls[Name]>) => Promise<Awaited<ReturnType<Calls[Name]>>>;
};

async function buildProbe(site: string, namespace?: string): Promise<void> {
  const source = path.join(__dirname, "probe");
  for (const file of ["taskpane.html", "functions.json"]) cpSync(path.join(source, file), path.join(site, file));
  const naming = namespace ? `<Namespace resid="Prefix"/><String id="Prefix" DefaultValue="${namespace}"/>` : "";
  writeFileSync(path.join(site, "manifest.xml"), `<OfficeApp>${naming}</OfficeApp>`);
  await build({ entryPoints: [path.join(source, "probe.ts")], bundle: true, outdir: site });
}

/** A sandbox whose pane holds src/excel and nothing of the real pane. */
export function useProbe({ namespace, ...options }: SandboxOptions & { namespace?: string } = {}): {
  sandbox: Sandbox;
  layer: RemoteExcel;
  /** Runs statements on `sheet` under the real office.js, and gives the code of the error or what they return. */
  attempt(statements: string): Promise<unknown>;
} {
  let site: string;
  const sandbox = useSandbox(async () => {
    site = mkdtempSync(path.join(tmpdir(), "greenlot-probe-"));
    await buildProbe(site, namespace);
    return { ...options, site };
  });
  afterAll(() => rmSync(site, { recursive: true }));

  async function call(name: string, values: unknown[]): Promise<unknown> {
    const answer = await sandbox.pane.evaluate(
      async ([name, json]) => {
        try {
          const result = await (excel[name as keyof Calls] as (...values: unknown[]) => unknown)(...JSON.parse(json));
          return JSON.stringify({ result });
        } catch (error) {
          if (!(error instanceof excel.WorkbookError)) throw error;
          return JSON.stringify({ error: { ...error, message: error.message } });
        }
      },
      [name, JSON.stringify(values)],
    );
    const { result, error } = JSON.parse(answer);
    if (error) throw error;
    return result;
  }
  const layer = new Proxy({} as RemoteExcel, {
    get:
      (_, name: string) =>
      (...values: unknown[]) =>
        call(name, values),
  });
  const attempt = (statements: string): Promise<unknown> =>
    sandbox.pane.evaluate(`Excel.run(async (context) => {
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      ${statements};
      await context.sync();
    }).then((result) => result ?? "done", (error) => error.code)`);

  return { sandbox, layer, attempt };
}
