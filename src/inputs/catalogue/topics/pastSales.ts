import { inTopic, LEVEL, PER_UNIT } from "../spec";

// prettier-ignore
export const PAST_SALES = inTopic("Past sales", {
  "lowest price seen": { label: "Lowest price seen", ...PER_UNIT, range: "above zero", ifUnusable: "refuse",
    help: "The demand curve was fitted to prices from here up. A plan below it gets a warning." },
  "highest price seen": { label: "Highest price seen", ...PER_UNIT, range: "above zero", ifUnusable: "refuse",
    help: "The demand curve was fitted to prices up to here. A plan above it gets a warning." },
  "green level seen": { label: "Green level seen", ...LEVEL, range: "zero or more", ifUnusable: "leave out",
    help: "Past sales were made at this green level, so the fitted curve already holds the demand that it brought." },
});
