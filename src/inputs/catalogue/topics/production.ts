import { inTopic, measure, MONEY_A_YEAR, PER_SETUP, PER_UNIT, UNITS_A_YEAR } from "../spec";

// prettier-ignore
export const PRODUCTION = inTopic("Production", {
  "K": { label: "Setup cost", ...PER_SETUP, range: "zero or more", needed: true, ifUnusable: "refuse",
    cost: { joins: "PSC", on: "perSetup" },
    synonyms: `order cost; fixed setup cost; fixed order cost; cost per setup; cost per order; cost per batch;
      cost per run; production setup cost; batch setup cost; machine setup cost; line setup cost; order setup cost;
      cost of placing an order; fixed cost per batch; setup cost per production run`,
    looseSynonyms: "setup",
    weakSynonyms: `cost to place an order; reorder cost; purchase order cost; po cost; order placement cost;
      order processing cost; replenishment cost; fixed cost per purchase order; minor setup cost; minor order cost`,
    hints: "setup" },
  "Ke": { label: "Setup energy cost", ...PER_SETUP, range: "zero or more", fallback: 0, ifUnusable: "refuse",
    cost: { joins: "PSC", on: "perSetup", isEnergy: true },
    synonyms: "energy cost for in-house setup formation; setup energy; energy cost per setup; energy per setup",
    hints: "energy; setup energy" },
  "tau1": { symbol: "τ1", label: "Material cost", ...PER_UNIT, range: "zero or more",
    needed: true, ifUnusable: "refuse",
    synonyms: `unit cost; raw material cost; direct material cost;
      scaling parameter of raw material cost for manufacturing system; material cost scale; raw material cost scale`,
    looseSynonyms: `unit production cost; unit variable cost; unit variable production cost; unit purchase cost;
      unit purchase price; unit standard cost; item cost; unit cogs; purchase price; direct material; unit material;
      unit raw material`,
    weakSynonyms: `unit value; item value; purchase cost; cost price; unit cost price; buying price; standard cost;
      landed cost; unit landed cost; product cost; unit product cost; acquisition cost; cogs; product value;
      purchase rate`,
    hints: "material; variable cost; production cost; purchase cost" },
  "tau2": { symbol: "τ2", label: "Development cost", ...MONEY_A_YEAR, range: "zero or more", fallback: 0,
    ifUnusable: "refuse",
    synonyms: `scaling parameter of the development cost for the product during manufacturing; development cost scale;
      product development cost`,
    hints: "t2; R&D cost; development" },
  "tau3": { symbol: "τ3", label: "Tool cost", ...measure("coefficient", "number"), range: "zero or more", fallback: 0,
    ifUnusable: "refuse",
    synonyms: "scaling parameter of tool/die cost; tool/die cost; die cost; tool cost scale; tool wear cost",
    hints: "t3; tool" },
  "P": { label: "Production rate", ...UNITS_A_YEAR, range: "above zero", needed: true,
    ifUnusable: "refuse",
    synonyms: "production capacity; line rate; line capacity; output rate; production speed",
    looseSynonyms: "capacity; max production rate; plant capacity; throughput",
    weakSynonyms: "p rate; run rate; machine rate; machine capacity; production output rate; replenishment rate" },
});
