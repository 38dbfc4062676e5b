import { inTopic, PER_UNIT, PER_UNIT_YEAR, SHARE, UNITS_A_YEAR } from "../spec";

// prettier-ignore
export const DEFECTS = inTopic("Defects and rework", {
  "E[x]": { symbol: "ζ", label: "Defect rate", ...SHARE, range: "share below one", fallback: 0, ifUnusable: "refuse",
    otherSymbols: "x; E(x); Ex; zeta",
    synonyms: `expected value of x; expected x; defect share; defect probability; reject rate;
      number of repairable defective products produced during fabrication`,
    hints: "defect; reject; yield; rework share; failure rate; error rate; nonconforming; quality loss" },
  "x sd": { label: "Defect rate standard deviation", ...SHARE, range: "share below one", ifUnusable: "refuse",
    otherSymbols: "sd(x)",
    synonyms: "defect rate sd; defect sd; sd of x",
    hints: "defect variance" },
  "x max": { label: "Worst defect rate", ...SHARE, range: "share below one", ifUnusable: "refuse",
    synonyms: "max defect rate; worst case defect rate" },
  "MR": { label: "Rework cost", ...PER_UNIT, range: "zero or more", needed: true, ifUnusable: "refuse",
    cost: { joins: "RC", on: "perUnitReworked" },
    synonyms: "repair cost; cost of reworking the products; rework cost per defect" },
  "MeR": { label: "Rework energy cost", ...PER_UNIT, range: "zero or more", fallback: 0, ifUnusable: "refuse",
    cost: { joins: "RC", on: "perUnitReworked", isEnergy: true },
    synonyms: "energy cost for reworking the products; rework energy",
    hints: "energy; rework energy" },
  "hr": { label: "Rework holding cost", ...PER_UNIT_YEAR, range: "zero or more", needed: true,
    ifUnusable: "refuse", cost: { joins: "HCR", on: "perUnitQueued" },
    synonyms: `holding cost of each reworked good; holding cost of reworked items; holding cost of reworked products;
      holding cost of defective items; holding cost during rework; rework holding` },
  "her": { label: "Rework holding energy cost", ...PER_UNIT_YEAR, range: "zero or more", fallback: 0,
    ifUnusable: "refuse", cost: { joins: "HCR", on: "perUnitQueued", isEnergy: true },
    synonyms: `energy cost for holding reworked products; energy cost for holding reworked items;
      rework holding energy` },
  "R1": { label: "Rework rate", ...UNITS_A_YEAR, range: "above zero", needed: true, ifUnusable: "refuse",
    synonyms: "rework capacity; rework speed; repair rate" },
  "scrap rate": { ...SHARE, range: "share below one", ifUnusable: "leave out",
    synonyms: "scrap share" },
  "scrap cost": { ...PER_UNIT, range: "any", ifUnusable: "leave out",
    cost: { joins: "VPC", on: "perUnitScrapped" },
    synonyms: "scrap disposal cost" },
});
