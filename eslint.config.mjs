import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import typescript from "typescript-eslint";

/** What each folder of src may import. Data flows one way, so no folder appears in the list of one that it imports. */
const PURE = {
  model: [],
  solver: ["model"],
  inputs: ["model", "solver"],
  analysis: ["model", "solver", "inputs"],
  joint: ["model", "solver", "inputs", "analysis"],
  dated: ["model", "solver", "inputs", "analysis"],
  report: ["model", "solver", "inputs", "analysis", "joint", "dated"],
};
const pure = Object.keys(PURE);
const IMPORTS = {
  ...PURE,
  excel: pure,
  functions: pure,
  worker: ["dated"],
  library: [...pure, "worker"],
  cli: [...pure, "library"],
  help: pure,
  taskpane: [...pure, "excel", "worker"],
};

const HOST_GLOBALS = ["Office", "OfficeExtension", "Excel", "CustomFunctions"];
const PLATFORM_GLOBALS = ["window", "document", "navigator", "fetch", "process", "require", "Buffer", "setTimeout"];
const BANNED_GLOBALS = { excel: [], taskpane: ["Excel"], functions: ["Office", "Excel", ...PLATFORM_GLOBALS] };

function layer([folder, allowed]) {
  const others = Object.keys(IMPORTS).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${others.join("|")})(/|$)`, message: "Imports run one way." }];
  if (folder in PURE) patterns.push({ regex: "^[^.]", message: "This folder is pure: no packages, no Node." });
  const globals = BANNED_GLOBALS[folder] ?? (folder in PURE ? [...HOST_GLOBALS, ...PLATFORM_GLOBALS] : HOST_GLOBALS);
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...globals] },
  };
}

export default typescript.config(
  { ignores: ["dist", "lib", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: "error", "max-lines": ["error", 400] } },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...Object.entries(IMPORTS).map(layer),
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-office-initialize": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["**/*.js"],
    languageOptions: {
      sourceType: "commonjs",
      globals: { __dirname: "readonly", __filename: "readonly", process: "readonly" },
    },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
