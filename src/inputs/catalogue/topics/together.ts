import { inTopic, measure, MONEY, MONEY_A_YEAR, SHARE, YEARS } from "../spec";

// prettier-ignore
export const TOGETHER = inTopic("Planning together", {
  "line": { label: "Line", ...measure("name", "word"), range: "text", ifUnusable: "leave out",
    help: "The line or machine that makes this product. Products that name none share one.",
    synonyms: `machine; machine name; machine id; line name; line id; production line; work center; work centre;
      workcenter` },
  "setup time": { label: "Setup time", ...YEARS, range: "zero or more", ifUnusable: "leave out",
    help: "Line time that one setup takes." },
  "space per unit": { label: "Space per unit", ...measure("space per unit", "space", { per: "unit" }),
    range: "zero or more", ifUnusable: "leave out",
    help: "Room that one unit takes, for total space.",
    synonyms: "holding space per unit; unit footprint" },
  "line availability": { label: "Line availability", ...SHARE, range: "share above zero", ifUnusable: "leave out",
    help: "Share of the year that setups, runs and rework may take on each line. It is 100% unless given.",
    synonyms: "machine availability; line uptime; machine uptime" },
  "total green budget": { label: "Total green budget", ...MONEY_A_YEAR, range: "zero or more", ifUnusable: "leave out",
    help: "The green spend of all products is at most this.",
    synonyms: "shared green budget" },
  "total stock value": { label: "Total stock value", ...MONEY, range: "above zero", ifUnusable: "leave out",
    help: "The mean stock of all products is worth at most this.",
    synonyms: "max total stock value; total stock value limit; stock value limit; working capital limit" },
  "total space": { label: "Total space", ...measure("space", "space"), range: "above zero", ifUnusable: "leave out",
    help: "The peak stocks of all products take at most this much room.",
    synonyms: "total holding space; total warehouse space; space limit; available space" },
  "total carbon": { label: "Total carbon", ...measure("carbon a year", "carbon", { time: 1 }), range: "above zero",
    ifUnusable: "leave out",
    help: "The emissions of all products are at most this.",
    synonyms: "carbon cap; carbon limit; carbon budget; total carbon cap" },
  "sourcing": { label: "Sourcing", ...measure("given or choose", "word"), range: ["given", "choose"], fallback: "given",
    ifUnusable: "leave out",
    help: "given keeps each outsourced share; choose lets a product with a supplier's price be made, bought or split." },
});
