import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { refuseFile } from "../failure";
import { onFile, writeWhole } from "../files";
import { filesIn, type SiteFiles } from "./siteFiles";

/** Lists the files that Greenlot wrote, which are the only ones that it will replace or remove. */
const RECORD = "greenlot-files.txt";

/** The files of an earlier site in the folder. It refuses a folder in which anything else would be touched. */
function earlierFiles(folder: string, files: SiteFiles): string[] {
  if (!existsSync(folder) || readdirSync(folder).length === 0) return [];
  const cure = "Name a new or empty folder with --out.";
  const record = path.join(folder, RECORD);
  if (!existsSync(record)) refuseFile(`${folder} holds other files. ${cure}`);
  const recorded = new Set(readFileSync(record, "utf8").split(/\r?\n/));
  const present = filesIn(folder);
  const clash = present.find((file) => files.has(file) && !recorded.has(file));
  if (clash) refuseFile(`${folder} holds a ${clash} that Greenlot did not write. ${cure}`);
  return present.filter((file) => recorded.has(file));
}

/** The record is written first, so that a run that stops halfway can simply be repeated. */
export function writeSite(folder: string, files: SiteFiles): void {
  const write = (file: string, contents: Buffer | string): void => {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeWhole(path.join(folder, file), contents);
  };
  onFile("write", folder, () => {
    const stale = earlierFiles(folder, files).filter((file) => !files.has(file));
    write(RECORD, [...files.keys(), ...stale, ""].join("\n"));
    for (const [file, contents] of files) write(file, contents);
    for (const file of stale) rmSync(path.join(folder, file));
    write(RECORD, [...files.keys(), ""].join("\n"));
  });
}
