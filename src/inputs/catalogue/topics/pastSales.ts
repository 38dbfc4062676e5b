import { inTopic, LEVEL, PER_UNIT } from "../spec";

// prettier-ignore
export const PAST_SALES = inTopic("Past sales", {
  "lowest price seen": { ...PER_UNIT, range: "above zero", ifUnusable: "refuse" },
  "highest price seen": { ...PER_UNIT, range: "above zero", ifUnusable: "refuse" },
  "green level seen": { ...LEVEL, range: "zero or more", ifUnusable: "leave out" },
});
