import { inTopic, measure } from "../spec";

// prettier-ignore
export const METHOD = inTopic("Method", {
  "method": { label: "Method", ...measure("best or paper", "word"), range: ["best", "paper"], fallback: "best",
    ifUnusable: "refuse",
    help: "best finds the proven best plan; paper reproduces the published stationary point.",
    synonyms: "solver method; solution method; solve method" },
});
