import { type Entry, inTopic, PER_UNIT, UNITS } from "../spec";

/** The names of each price break's quantity and price. */
export const BREAK_NAMES = ([1, 2, 3, 4, 5] as const).map((n) => [`break ${n} quantity`, `break ${n} price`] as const);

// prettier-ignore
const entries = BREAK_NAMES.flatMap(([quantity, price], i): [string, Entry][] => [
  [quantity, { ...UNITS, range: "above zero", ifUnusable: "leave out",
    synonyms: `break ${i + 1} qty; price ${quantity}; break ${i + 1} min quantity` }],
  [price, { ...PER_UNIT, range: "above zero", ifUnusable: "leave out",
    synonyms: `break ${i + 1} unit price; break ${i + 1} cost; break ${i + 1} unit cost` }],
]);

type BreakName = (typeof BREAK_NAMES)[number][number];
export const PRICE_BREAKS = inTopic("Price breaks", Object.fromEntries(entries) as Record<BreakName, Entry>);
