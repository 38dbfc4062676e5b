import { inTopic, measure } from "../spec";

// prettier-ignore
export const NAMING = inTopic("Naming", {
  "description": { label: "Description", ...measure("text", "word"), range: "text", ifUnusable: "leave out" },
});
