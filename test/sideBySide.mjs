// Runs npm scripts at the same time, as in `node test/sideBySide.mjs lint types`, and fails if any of them does.
// Each script's output is printed whole when it ends.
import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";

async function run(script) {
  const child = spawn(`npm run ${script}`, { shell: true, stdio: ["ignore", "pipe", "pipe"] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  const [code] = await once(child, "close");
  for (const chunk of output) process.stdout.write(chunk);
  if (code === 0) return;
  process.stderr.write(`"npm run ${script}" failed.\n`);
  process.exitCode = 1;
}

await Promise.all(process.argv.slice(2).map(run));
