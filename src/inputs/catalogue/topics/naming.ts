import { inTopic, measure } from "../spec";

// prettier-ignore
export const NAMING = inTopic("Naming", {
  "description": { ...measure("text", "word"), range: "text", ifUnusable: "leave out" },
});
