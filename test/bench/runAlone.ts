import { execFileSync } from "node:child_process";
import path from "node:path";
import { buildSync } from "esbuild";

/** Runs a script of this folder in a process of its own, and gives the JSON that it prints. */
export function runAlone(script, args, input = undefined) {
  const outfile = path.resolve(`.cache/bench/${script}.js`);
  const entryPoints = [path.resolve(`test/bench/${script}.ts`)];
  buildSync({ entryPoints, bundle: true, platform: "node", external: ["highs"], outfile });
  return JSON.parse(execFileSync(process.execPath, [outfile, ...args.map(String)], { encoding: "utf8", input }));
}
