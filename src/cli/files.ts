import { randomBytes } from "node:crypto";
import { createReadStream, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Failure, messageOf, refuseFile, SAVE_APART } from "./failure";

const LOCKED = "access is denied. Close it if it is open in Excel, or check its permissions.";
const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder exists. Check the path.",
  ENOTDIR: "part of its path is not a folder. Check the path.",
  EISDIR: "it is a folder. Name a file.",
  EACCES: LOCKED,
  EPERM: LOCKED,
  EBUSY: LOCKED,
  EROFS: "its drive is read-only. Choose another place.",
  ENOSPC: "the disk is full. Make room, or choose another place.",
};

/** `error` is what the file system threw, or the cause and cure in words. */
export function fileFailure(action: "read" | "write", file: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  return new Failure("file", `Cannot ${action} ${file}: ${cause}`);
}

/** Runs a step that uses the file system, and puts its error in words. */
export function onFile<Result>(action: "read" | "write", file: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw fileFailure(action, file, error);
  }
}

/** Reads a file, or a pipe, unless it holds more than so many megabytes. */
export async function readUpTo(megabytes: number, file: string): Promise<Buffer> {
  const checkSize = (bytes: number): void => {
    if (bytes > megabytes * 2 ** 20) refuseFile(`${file} is larger than ${megabytes} MB. ${SAVE_APART}`);
  };
  try {
    checkSize(statSync(file).size);
    const chunks: Buffer[] = [];
    let bytes = 0;
    for await (const chunk of createReadStream(file)) {
      checkSize((bytes += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileFailure("read", file, error);
  }
}

/** True also where one is a link to the other. */
export function isSameFile(first: string, second: string): boolean {
  if (!existsSync(first) || !existsSync(second)) return false;
  const [one, other] = [first, second].map((file) => statSync(file, { bigint: true }));
  // Some network drives number every file 0.
  if (one.ino === 0n) return realpathSync.native(first) === realpathSync.native(second);
  return one.dev === other.dev && one.ino === other.ino;
}

/** Writes beside the file and then renames, so that it holds either its old contents or all of the new. */
export function writeWhole(file: string, contents: Uint8Array | string, newMode = 0o666): void {
  const isThere = existsSync(file);
  const target = isThere ? realpathSync(file) : file;
  const draft = path.join(path.dirname(target), `.greenlot-${randomBytes(6).toString("hex")}.tmp`);
  try {
    writeFileSync(draft, contents, { flag: "wx", flush: true, mode: isThere ? statSync(target).mode : newMode });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw fileFailure("write", file, error);
  }
}
