import { inTopic, LEVEL, measure, MONEY, PER_UNIT, UNITS, UNITS_A_YEAR } from "../spec";

// prettier-ignore
export const LIMITS = inTopic("Limits", {
  "lot min": { label: "Smallest lot", ...UNITS, range: "zero or more", ifUnusable: "refuse",
    synonyms: "min lot size; min order quantity; moq; min Q",
    weakSynonyms: "min order; min order size; min purchase quantity" },
  "lot max": { label: "Largest lot", ...UNITS, range: "above zero", ifUnusable: "refuse",
    synonyms: "max lot size; max order quantity; max Q; lot limit; lot size limit; lot cap; lot size cap" },
  "price floor": { ...PER_UNIT, range: "zero or more", ifUnusable: "refuse",
    synonyms: "selling price floor; sales price floor; lower price limit" },
  "price cap": { ...PER_UNIT, range: "above zero", ifUnusable: "refuse",
    synonyms: "selling price cap; sales price cap; upper price limit",
    hints: "price limit" },
  "green min": { label: "Lowest green level", ...LEVEL, range: "zero or more", ifUnusable: "refuse",
    synonyms: "min gc" },
  "green max": { label: "Highest green level", ...LEVEL, range: "zero or more", ifUnusable: "refuse",
    synonyms: "max gc; green level cap; green level limit" },
  "green budget": { ...MONEY, range: "zero or more", ifUnusable: "refuse",
    synonyms: "green investment budget; green spend limit; green spend cap; max green spend",
    hints: "sustainability budget" },
  "cycle max": { label: "Longest cycle", ...measure("years", "time", { time: -1, calendarDays: true }),
    range: "above zero", ifUnusable: "refuse",
    synonyms: "max cycle time; max cycle length; cycle limit; cycle time limit; max T",
    weakSynonyms: "shelf life; max shelf life; product shelf life" },
  "demand cap": { ...UNITS_A_YEAR, range: "above zero", ifUnusable: "refuse",
    synonyms: "max demand; demand limit; sales cap; max sales; sales limit" },
  "stock max": { label: "Stock limit", ...UNITS, range: "above zero", ifUnusable: "refuse",
    synonyms: "stock cap; storage capacity; storage limit; warehouse capacity; warehouse limit; max stock on hand" },
  "price change max": { label: "Largest price change",
    ...measure("share of current price", "share", { shareOf: "price" }), range: "zero or more", ifUnusable: "leave out",
    givesWay: 2,
    synonyms: "price change limit; price change cap; max price move" },
  "lot multiple": { ...UNITS, range: "above zero", ifUnusable: "leave out", givesWay: 1,
    synonyms: `pack size; box size; box quantity; order multiple; case multiple; pack multiple; pallet multiple;
      lot size multiple; order quantity multiple; quantity multiple; purchase multiple; order increment; rounding value;
      case pack; case pack size; case pack quantity; case size; case quantity; pack quantity; carton size;
      carton quantity; pallet size; pallet quantity; units per case; units per pack; units per carton;
      units per pallet` },
});
