import { inTopic, measure, PER_UNIT, UNITS_A_YEAR } from "../spec";

// prettier-ignore
export const DEMAND = inTopic("Demand", {
  "sigma1": { symbol: "σ1", label: "Price demand scale", ...UNITS_A_YEAR, range: "above zero", needed: true,
    ifUnusable: "refuse",
    synonyms: "price scale of demand",
    looseSynonyms: "demand scale" },
  "smin": { label: "Demand curve low price", ...PER_UNIT, range: "any", needed: true, ifUnusable: "refuse",
    synonyms: "demand curve min price; low price of demand curve" },
  "smax": { label: "Zero-demand price", ...PER_UNIT, range: "above zero", needed: true, ifUnusable: "refuse",
    synonyms: "demand curve max price; demand curve high price; choke price" },
  "fixed demand": { ...UNITS_A_YEAR, range: "above zero", ifUnusable: "refuse",
    synonyms: "constant demand",
    looseSynonyms: "demand; demand rate; demand forecast; sales volume; demand volume; usage; demand by period",
    weakSynonyms: `units sold; quantity sold; sales units; sales quantity; consumption; demand quantity; usage quantity;
      usage rate; units used; units demanded; quantity demanded; total demand; forecast units; product demand;
      item demand` },
  "fixed price": { ...PER_UNIT, range: "above zero", ifUnusable: "refuse",
    synonyms: "fixed selling price" },
  "elasticity": { label: "Price elasticity", ...measure("% of sales per 1% of price", "number"), range: "not zero",
    ifUnusable: "leave out",
    synonyms: "demand elasticity; price elasticity of demand; own price elasticity" },
  "current demand": { ...UNITS_A_YEAR, range: "above zero", needed: true,
    ifUnusable: "leave out",
    synonyms: "current volume; current sales volume; current units sold; demand at current price" },
});
