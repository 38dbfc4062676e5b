const transform = {
  "\\.tsx?$": ["ts-jest", { tsconfig: { module: "commonjs", target: "ES2022", isolatedModules: true } }],
};

module.exports = {
  testTimeout: 120_000,
  projects: [
    {
      displayName: "unit",
      transform,
      roots: ["<rootDir>/src", "<rootDir>/test"],
      testMatch: ["**/*.test.ts"],
      testPathIgnorePatterns: ["/test/(e2e|office|package)/"],
    },
    {
      displayName: "e2e",
      transform,
      roots: ["<rootDir>/test/e2e"],
      testMatch: ["**/*.test.ts"],
      globalSetup: "<rootDir>/test/e2e/support/globalSetup.ts",
    },
    { displayName: "office", transform, roots: ["<rootDir>/test/office"], testMatch: ["**/*.test.ts"] },
    { displayName: "package", transform, roots: ["<rootDir>/test/package"], testMatch: ["**/*.test.ts"] },
  ],
};
