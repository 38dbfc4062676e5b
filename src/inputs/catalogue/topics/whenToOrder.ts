import { inTopic, measure, SHARE, UNITS, YEARS } from "../spec";

// prettier-ignore
export const WHEN_TO_ORDER = inTopic("When to order", {
  "lead time": { ...YEARS, range: "zero or more", ifUnusable: "leave out",
    synonyms: `leadtime; supplier lead time; delivery lead time; delivery time; order lead time; purchase lead time;
      replenishment lead time; production lead time` },
  "lead time sd": { label: "Lead time standard deviation", ...YEARS, range: "zero or more", ifUnusable: "leave out",
    synonyms: "leadtime sd; lead sd" },
  "demand sd": { label: "Demand standard deviation", ...measure("units a year", "units", { time: 0.5 }),
    range: "zero or more", ifUnusable: "leave out",
    otherSymbols: "σd",
    synonyms: "usage sd; sales sd; sigma demand; forecast error sd" },
  "service level": { ...SHARE, range: "chance", ifUnusable: "leave out",
    synonyms: "target service level; cycle service level; desired service level; required service level; csl" },
  "safety stock": { ...UNITS, range: "zero or more", ifUnusable: "leave out",
    synonyms: "safety stock quantity; safety stock level; buffer stock; safety quantity" },
});
