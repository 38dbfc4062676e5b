import { inTopic, measure, MONEY_A_YEAR, UNITS_A_YEAR } from "../spec";

// prettier-ignore
export const GREEN = inTopic("Green investment", {
  "sigma2": { symbol: "σ2", label: "Green demand scale",
    ...measure("units a year per level", "units", { per: "level", time: 1 }), range: "zero or more", fallback: 0,
    ifUnusable: "refuse",
    synonyms: "green demand sensitivity; green demand effect",
    hints: "green demand; green sensitivity; green elasticity; green scale; sig2" },
  "sigma3": { symbol: "σ3", label: "Green cost scale",
    ...measure("money per level squared", "money", { per: "level squared" }), range: "zero or more",
    needed: true, ifUnusable: "refuse",
    synonyms: "green investment cost scale; green investment scale" },
  "green basis": { ...measure("cycle or year", "word"), range: ["cycle", "year"],
    fallback: "cycle", ifUnusable: "refuse",
    synonyms: "green cost basis; green investment basis; green spend basis" },
  "green pilot spend": { ...MONEY_A_YEAR, range: "above zero", ifUnusable: "leave out",
    synonyms: "pilot spend; pilot cost; green pilot cost; green pilot investment" },
  "green pilot demand": { ...UNITS_A_YEAR, range: "zero or more", ifUnusable: "leave out",
    synonyms: `pilot demand; pilot extra demand; pilot extra sales; green pilot extra demand; green pilot extra sales;
      green pilot sales` },
});
