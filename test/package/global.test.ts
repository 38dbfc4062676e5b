import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { version } from "../../package.json";
import { expectPlannedTogether, expectSampleSolved, folder, gitUrl, INSTALL_TIMEOUT, run } from "./support";

test(
  "installed globally from a git URL, the command outlives npm's clone, and has its dependencies and its site",
  () => {
    const prefix = folder();
    run(folder(), "npm", "install", "--global", "--prefix", prefix, "--prefer-offline", "--no-audit", gitUrl());
    const modules = path.join(prefix, "lib/node_modules");
    const installed = path.join(modules, "greenlot");
    expect([readdirSync(modules), lstatSync(installed).isDirectory()]).toEqual([["greenlot"], true]);
    expect(existsSync(path.join(installed, "node_modules/webpack"))).toBe(false);

    const [bin, cwd] = [path.join(prefix, "bin/greenlot"), folder()];
    expectSampleSolved(cwd, bin, installed);
    expectPlannedTogether(cwd, bin, installed);
    run(cwd, bin, "site", "--url", "https://addins.example.com/", "--out", "site");
    expect(readFileSync(path.join(cwd, "site/manifest.xml"), "utf8")).toContain(`<Version>${version}.0</Version>`);
  },
  INSTALL_TIMEOUT,
);
