const { availableParallelism } = require("node:os");

const project = (displayName, folder, settings) => ({
  displayName,
  roots: [`<rootDir>/${folder}`],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": "<rootDir>/test/transform.js" },
  moduleNameMapper: { "^#solver-thread$": "<rootDir>/test/sourceThread.js" },
  ...settings,
});

const inBrowser = {
  globalSetup: "<rootDir>/test/e2e/support/globalSetup.ts",
  globalTeardown: "<rootDir>/test/e2e/support/globalTeardown.ts",
  testEnvironment: "<rootDir>/test/e2e/support/environment.ts",
};

module.exports = {
  // Only a test that hangs should meet this, however busy the machine is.
  testTimeout: 300_000,
  workerGracefulExitTimeout: 10_000,
  // One more than the cores, because a browser test often waits. Jest's default on two cores is a single worker.
  maxWorkers: Math.min(availableParallelism() + 1, 6),
  testSequencer: "<rootDir>/test/sequencer.js",
  projects: [
    project("unit", "test", {
      roots: ["<rootDir>/src", "<rootDir>/test"],
      testPathIgnorePatterns: ["/test/(e2e|sweeps|office|package)/"],
    }),
    project("e2e", "test/e2e", inBrowser),
    project("sweeps", "test/sweeps", inBrowser),
    project("office", "test/office"),
    project("package", "test/package"),
  ],
};
