import { type InputSpec, inTopic, PER_UNIT, UNITS } from "../spec";

const NUMBERS = [1, 2, 3, 4, 5] as const;

/** The names of each price break's quantity and price. */
export const BREAK_NAMES = NUMBERS.map((n) => [`break ${n} quantity`, `break ${n} price`] as const);

// prettier-ignore
const priceBreak = (n: number): object => inTopic("Price breaks", {
  [`break ${n} quantity`]: {
    label: `Break ${n} quantity`, ...UNITS, range: "above zero", ifUnusable: "leave out",
    help: `From this many units bought in one order, all of them cost break ${n} price.`,
    synonyms: `break ${n} qty; price break ${n} quantity; break ${n} min quantity`,
  },
  [`break ${n} price`]: {
    label: `Break ${n} price`, ...PER_UNIT, range: "above zero", ifUnusable: "leave out",
    help: `The supplier's price for one unit, from break ${n} quantity up.`,
    synonyms: `break ${n} unit price; break ${n} cost; break ${n} unit cost`,
  },
});

export const PRICE_BREAKS: Record<(typeof BREAK_NAMES)[number][number], InputSpec> = Object.assign(
  {},
  ...NUMBERS.map(priceBreak),
);
