import { spawnSync } from "node:child_process";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../package.json";
import { ROOT, scratchFolder } from "../cli/support";

export const INSTALL_TIMEOUT = 1_200_000;
export const { folder } = scratchFolder();
delete process.env.GREENLOT_DIST;

export function run(cwd, program, ...args) {
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, env: process.env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error ?? ""}\n${stdout}\n${stderr}`);
  return stdout;
}

/** The working tree without what git ignores, so that building it leaves the checkout's own dist/ and lib/ alone. */
function copyOfSources() {
  const copy = folder();
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && existsSync(path.join(ROOT, name)))) {
    cpSync(path.join(ROOT, file), path.join(copy, file));
  }
  return copy;
}

export function tarball() {
  const copy = copyOfSources();
  symlinkSync(path.join(ROOT, "node_modules"), path.join(copy, "node_modules"));
  run(copy, "npm", "pack");
  return path.join(copy, `greenlot-${version}.tgz`);
}

export function gitUrl() {
  const copy = copyOfSources();
  run(copy, "git", "init");
  run(copy, "git", "add", ".");
  run(
    copy,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Copy",
  );
  return `git+${pathToFileURL(copy)}`;
}

export function expectSampleSolved(cwd, bin, installed) {
  const sample = path.join(installed, "samples/one-product.xlsx");
  const report = run(cwd, bin, "solve", sample, "--json", "--out", "results.xlsx");
  expect(JSON.parse(report)).toMatchObject({ error: null, products: [{ status: "optimal" }] });
}

/** The sample's separate plans overload its line, and only HiGHS can prove a plan together the cheapest. */
export function expectPlannedTogether(cwd, bin, installed) {
  const sample = path.join(installed, "samples/shared.xlsx");
  const { dated } = JSON.parse(run(cwd, bin, "solve", sample, "--dated", "--joint", "--seconds", "600", "--json"));
  expect(dated).toMatchObject({ status: "optimal", warnings: [], together: { failure: null } });
  expect(dated.together.alone.overruns).not.toEqual([]);
}
