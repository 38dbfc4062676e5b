import { CATALOGUE, INPUT_NAMES, type InputName } from "./catalogue";
import { SYNONYMS, UNCLEAR } from "./synonyms";
import { symbolKey, wordKey, wordsOf } from "./words";

/** The input that a label names, and how surely. */
export interface Meaning {
  name: InputName;
  /** A loose label gives way to an exact one. An unclear one could as well be its `rival`. */
  by: "symbol" | "words" | "loose" | "unclear";
  rival?: InputName;
  /** A lone letter whose meaning depends on what stands beside it. */
  letter?: "p" | "H" | "x";
}

export const entriesOf = (list = ""): string[] => list.split(";").filter((entry) => entry !== "");

/** Meanings by `symbolKey`. */
export const SYMBOLS = new Map<string, Meaning>([["d", { name: "fixed demand", by: "loose" }]]);
/** Meanings by `wordKey`. */
export const PHRASES = new Map<string, Meaning>();

for (const name of INPUT_NAMES) {
  const { symbol, label } = CATALOGUE[name];
  const { symbols, words, loose } = SYNONYMS[name] ?? {};
  for (const text of [name, ...entriesOf(symbol), ...entriesOf(symbols)]) {
    SYMBOLS.set(symbolKey(text), { name, by: "symbol" });
  }
  for (const text of entriesOf(loose)) PHRASES.set(wordKey(wordsOf(text)), { name, by: "loose" });
  for (const text of [label, ...(name.includes(" ") ? [name] : []), ...entriesOf(words)]) {
    PHRASES.set(wordKey(wordsOf(text)), { name, by: "words" });
    if (!SYMBOLS.has(symbolKey(text))) SYMBOLS.set(symbolKey(text), { name, by: "words" });
  }
}
for (const [words, name, rival] of UNCLEAR) {
  for (const text of entriesOf(words)) PHRASES.set(wordKey(wordsOf(text)), { name, by: "unclear", rival });
}
