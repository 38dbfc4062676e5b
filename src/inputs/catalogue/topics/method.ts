import { inTopic, measure } from "../spec";

// prettier-ignore
export const METHOD = inTopic("Method", {
  "method": { ...measure("best or paper", "word"), range: ["best", "paper"], fallback: "best",
    ifUnusable: "refuse",
    synonyms: "solver method; solution method; solve method" },
});
