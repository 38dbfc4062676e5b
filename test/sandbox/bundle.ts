import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, version as esbuildVersion } from "esbuild";

export const ROOT = path.join(__dirname, "../..");
const CACHE = path.join(ROOT, ".cache/sandbox");

/** Changes whenever the bundle would. */
function sourceStamp(): string {
  const sources = readdirSync(__dirname, { recursive: true, encoding: "utf8" }).filter((file) =>
    /\.(ts|css)$/.test(file),
  );
  const others = [
    "src/report/kit/address.ts",
    "src/report/kit/sheet.ts",
    "node_modules/@univerjs/core/package.json",
    "node_modules/chart.js/package.json",
  ];
  const hash = createHash("sha256").update(esbuildVersion);
  for (const file of sources.sort()) hash.update(readFileSync(path.join(__dirname, file)));
  for (const file of others) hash.update(readFileSync(path.join(ROOT, file)));
  return hash.digest("hex");
}

/** Bundles the grid and the host unless that is done already, and returns the folder with main.js and layout.css. */
export async function bundleSandbox(): Promise<string> {
  const stamp = sourceStamp();
  const stampFile = path.join(CACHE, "stamp");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return CACHE;

  const { outputFiles } = await build({
    entryPoints: ["page/main.ts", "page/layout.css"].map((file) => path.join(__dirname, file)),
    bundle: true,
    format: "esm",
    splitting: true,
    outdir: CACHE,
    write: false,
    minifyWhitespace: true,
    charset: "utf8",
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
  mkdirSync(CACHE, { recursive: true });
  // Test files run side by side, so none may see half a file.
  for (const file of outputFiles) {
    writeFileSync(`${file.path}.${process.pid}`, file.contents);
    renameSync(`${file.path}.${process.pid}`, file.path);
  }
  writeFileSync(stampFile, stamp);
  return CACHE;
}
