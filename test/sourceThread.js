// The solver's thread, run from its source. Neither Jest nor tsx compiles TypeScript in a worker thread, so
// jest.config.js and tsconfig.json both point "#solver-thread" here.
require("tsx/cjs");
require("../src/worker/nodeThread.ts");
