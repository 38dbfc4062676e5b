#!/usr/bin/env node
import { EXIT_CODES } from "./failure";
import { liveOn } from "./live";
import { run } from "./run";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` closes the pipe once it has seen enough.
  if (error.code === "EPIPE") return;
  process.stderr.write(`greenlot: Cannot print the results: ${error.message}\n`);
  process.exit(EXIT_CODES.file);
});

void run(process.argv.slice(2), {
  out: (line) => process.stdout.write(`${line}\n`),
  error: (line) => process.stderr.write(`${line}\n`),
  // Writes end in order, and a callback is called even where the pipe has closed.
  drained: () => new Promise((resolve) => process.stdout.write("", () => resolve())),
  live: liveOn(process.stderr),
}).then((code) => (process.exitCode = code));
