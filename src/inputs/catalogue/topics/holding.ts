import { inTopic, measure, PER_UNIT_YEAR } from "../spec";

// prettier-ignore
export const HOLDING = inTopic("Holding", {
  "h": { label: "Holding cost", ...PER_UNIT_YEAR, range: "zero or more", needed: true,
    ifUnusable: "refuse",
    synonyms: "cost of holding products; stock holding cost; finished goods holding cost; warehousing cost",
    looseSynonyms: "holding",
    weakSynonyms: "h cost; stock cost per unit; cost to hold; unit stock holding",
    hints: "holding" },
  "holding rate": { label: "Holding rate",
    ...measure("share of unit cost a year", "share", { shareOf: "unit cost", time: 1 }), range: "zero or more",
    ifUnusable: "refuse",
    synonyms: "holding cost rate; stock holding rate; stock holding cost rate; holding charge rate",
    weakSynonyms: "holding share; holding cost share; holding cost factor; stock cost rate" },
  "he": { label: "Holding energy cost", ...PER_UNIT_YEAR, range: "zero or more", fallback: 0, ifUnusable: "refuse",
    cost: { joins: "HCPD", on: "perUnitHeld", isEnergy: true },
    synonyms: "energy cost for holding the products; holding energy",
    hints: "energy; holding energy" },
});
