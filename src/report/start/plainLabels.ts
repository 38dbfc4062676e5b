import type { InputName } from "../../inputs/catalogue/catalogue";

/** What a planner calls an input, where that is not the catalogue's label. The reader must know each of these. */
export const PLAIN_LABELS: Partial<Record<InputName, string>> = {
  tau1: "Unit cost",
  "current price": "Today's price",
  "current demand": "Today's demand",
  "current lot": "Today's lot",
  "lot multiple": "Pack size",
  "cycle max": "Shelf life",
};
