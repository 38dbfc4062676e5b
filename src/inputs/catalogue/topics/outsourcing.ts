import { inTopic, measure, PER_UNIT, SHARE } from "../spec";

// prettier-ignore
export const OUTSOURCING = inTopic("Outsourcing", {
  "pi": { symbol: "π", label: "Outsourced share", ...SHARE, range: "share", fallback: 0, ifUnusable: "refuse",
    synonyms: `outsourcing portion of the lot size item; outsourcing rate; outsourced share of lot; share bought in;
      buy share`,
    hints: `outsource; bought in; make share; supplier share; external share; purchased share; third party share;
      contract production` },
  "alpha1": { symbol: "α1", label: "Supplier fixed premium",
    ...measure("share of setup cost", "share", { shareOf: "setup cost" }), range: "premium",
    needed: true, ifUnusable: "refuse",
    synonyms: `connecting variable between K, Aπ; supplier order premium; supplier setup premium;
      outsourcing fixed premium; outsourcing setup premium; fixed outsourcing cost premium` },
  "alpha2": { symbol: "α2", label: "Supplier unit premium",
    ...measure("share of unit cost", "share", { shareOf: "unit cost" }), range: "premium",
    needed: true, ifUnusable: "refuse",
    synonyms: `connection of C and Nπ; supplier price premium; supplier unit price premium; outsourcing unit premium;
      unit outsourcing cost premium; supplier variable premium` },
  "supplier order cost": { symbol: "Aπ", label: "Supplier order cost",
    ...measure("money per order", "money", { per: "order" }), range: "zero or more", ifUnusable: "refuse",
    synonyms: `constant type of outsourcing cost; fixed outsourcing cost; outsourcing order cost;
      outsourcing setup cost; supplier fixed cost; supplier setup cost; supplier cost per order;
      outsourcing cost per order` },
  "supplier unit price": { symbol: "Nπ", ...PER_UNIT, range: "zero or more",
    ifUnusable: "refuse",
    synonyms: "unit outsourcing cost; unit outsourcing price; supplier price; supplier unit cost" },
});
