import { FILLER_WORDS, SAME_WORDS } from "./synonyms";
import { inWords, plainText } from "./unitWords";

const GREEK: Record<string, string> = { α: "alpha", ɑ: "alpha", ζ: "zeta", π: "pi", σ: "sigma", ς: "sigma", τ: "tau" };
const USUAL_WORD = new Map(
  Object.entries(SAME_WORDS).flatMap(([usual, others]) => others.split(" ").map((other) => [other, usual] as const)),
);
const FILLERS = new Set(FILLER_WORDS.split(" "));

/** Lower case, with Greek letters spelt out. */
function spelt(text: string): string {
  return plainText(text)
    .toLowerCase()
    .replace(/[αɑζπσςτ]/g, (letter) => GREEK[letter]);
}

/** A symbol in one spelling: "τ_1", "Tau 1" and "\tau_{1}" all give "tau1". */
export function symbolKey(text: string): string {
  return spelt(text).replace(/[\s_\-.:=*\\{}$"'†‡]/g, "");
}

/** The words that carry a label's meaning, each in its usual form: "Avg. carrying charges" gives holding and cost. */
export function wordsOf(text: string): string[] {
  const joined = spelt(inWords(text))
    .replace(/\b(set|change|in|sub|mark|re|out)[ -](up|over|house|contract|work|sourc)/g, "$1$2")
    .replace(/\binhouse(?= (?:share|portion|fraction|%))/g, "make")
    .replace(/\bfy ?\d+\b/g, "")
    .replace(/\b(?:standard|std\.?|st\.?) ?dev(?:iation)?\b/g, "sd");
  const words = (joined.match(/[\p{L}\d]+/gu) ?? []).map((word) => {
    const singular = word.length > 3 && /[^s]s$/.test(word) ? word.slice(0, -1) : word;
    return USUAL_WORD.get(singular) ?? singular;
  });
  return [...new Set(words)].filter((word) => !FILLERS.has(word));
}

/** A key for looking up a phrase, whatever the order of its words. */
export function wordKey(words: readonly string[]): string {
  return [...new Set(words)].sort().join(" ");
}
