import { inTopic, measure, MONEY, MONEY_A_YEAR, SHARE, YEARS } from "../spec";

// prettier-ignore
export const TOGETHER = inTopic("Planning together", {
  "line": { ...measure("name", "word"), range: "text", ifUnusable: "leave out",
    synonyms: `machine; machine name; machine id; line name; line id; production line; work center; work centre;
      workcenter` },
  "setup time": { ...YEARS, range: "zero or more", ifUnusable: "leave out" },
  "space per unit": { ...measure("space per unit", "space", { per: "unit" }),
    range: "zero or more", ifUnusable: "leave out",
    synonyms: "holding space per unit; unit footprint" },
  "line availability": { ...SHARE, range: "share above zero", ifUnusable: "leave out",
    synonyms: "machine availability; line uptime; machine uptime" },
  "total green budget": { ...MONEY_A_YEAR, range: "zero or more", ifUnusable: "leave out",
    synonyms: "shared green budget" },
  "total stock value": { ...MONEY, range: "above zero", ifUnusable: "leave out",
    synonyms: "max total stock value; total stock value limit; stock value limit; working capital limit" },
  "total space": { ...measure("space", "space"), range: "above zero", ifUnusable: "leave out",
    synonyms: "total holding space; total warehouse space; space limit; available space" },
  "total carbon": { ...measure("carbon a year", "carbon", { time: 1 }), range: "above zero",
    ifUnusable: "leave out",
    synonyms: "carbon cap; carbon limit; carbon budget; total carbon cap" },
  "sourcing": { ...measure("given or choose", "word"), range: ["given", "choose"], fallback: "given",
    ifUnusable: "leave out" },
});
