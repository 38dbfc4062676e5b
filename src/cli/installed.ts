import { readFileSync } from "node:fs";
import path from "node:path";

/** Two folders up from both src/cli and lib/cli. */
const PACKAGE = path.join(__dirname, "../..");

export function packageVersion(): string {
  return JSON.parse(readFileSync(path.join(PACKAGE, "package.json"), "utf8")).version;
}

/** The add-in as webpack built it. */
export function builtFolder(): string {
  return path.resolve(PACKAGE, process.env.GREENLOT_DIST ?? "dist");
}
