import { inTopic, LEVEL, MONEY_A_YEAR, PER_UNIT, UNITS } from "../spec";

// prettier-ignore
export const TODAY = inTopic("Today's plan", {
  "current lot": { ...UNITS, range: "above zero", ifUnusable: "refuse",
    otherSymbols: "Q",
    synonyms: "current lot size; current order quantity; current Q; lot size goods",
    looseSynonyms: "lot size; order quantity" },
  "current price": { ...PER_UNIT, range: "above zero", ifUnusable: "refuse",
    synonyms: "current selling price; current p",
    looseSynonyms: "price; selling price; sales price" },
  "current green": { label: "Current green level", ...LEVEL, range: "zero or more", ifUnusable: "refuse",
    otherSymbols: "gc",
    synonyms: "current gc; investment for greening product",
    looseSynonyms: "green level; green investment level" },
  "current green spend": { ...MONEY_A_YEAR, range: "zero or more",
    ifUnusable: "leave out",
    synonyms: "current green investment" },
});
