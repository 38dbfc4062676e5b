// Which input the text of a label names: "Setup cost (K), $/setup" is K. vocabulary.ts holds the words that are known.
import { CATALOGUE, type InputName, isExtra, isPerEvent, OTHER_FORM } from "../catalogue/catalogue";
import { type Content, isText } from "./cells";
import { memoised, withoutSerial } from "./memo";
import { CHANGING_WORDS, RESULT_WORDS, WITH_A_PERIOD } from "./synonyms";
import { isQuantity, timePower } from "./unit";
import { inWords, PACKS, plainText, unitOf, type UnitWords } from "./unitWords";
import { type Meaning, PHRASES, SYMBOLS } from "./vocabulary";
import { symbolKey, wordKey, wordsOf } from "./words";

/** A cell's text, read as a label. */
export interface Label {
  meaning?: Meaning;
  /** Its words in their usual forms, without those that only state a unit. */
  words: string[];
  /** It names something worked out, such as "EOQ" or "Total cost". */
  isResult: boolean;
  /** It is a unit and nothing else. */
  isUnit: boolean;
}

const RESULTS = new Set(RESULT_WORDS.split(" "));
const CHANGING = new Set(CHANGING_WORDS.split(" "));
const NUMBERING = /^(?:\(?\d+(?:\.\d+)*[.):]?|\(?[a-z]\)|[a-z]\.|[-•·*>]) +(?=\S)/;
const FOOTNOTE = /(?<=\p{L}{4}|\))[¹²³⁴⁵⁶⁷⁸⁹]+$/u;
const FORMULA = /, (?:where )?\S+ ?= ?[[(].*$/;
/** "incl. freight" and "(net of rebates)" do not change which input a label names. */
const INCLUSIONS = / \(?(?:(?:incl|excl?|inc|ex)\b\.?|including|excluding|net of) [^()]*\)?/i;
/** "Q*" and "Holding cost = (Q/2) × H" are worked out from the lot. */
const OF_THE_LOT = /^Q ?\*|[=(].*(?:\b(?:EO)?Q\*? ?\/ ?2|\bD ?\/ ?(?:EO)?Q\b)/;
const FORMER = /^(?:last|prior|previous|old)$/;
const SEPARATORS = /[()[\]{},;:=|]| - /;
/** Units that are also the names of inputs. */
const WORKING_TIME =
  /^(?:(?:annual )?(?:working|business|operating) days|days (?:per|in a) year|(?:\w+ )?hours per day|daily (?:\w+ )?hours)/i;
/** Symbols that are also units: hours, thousands and pence. */
export const UNIT_LETTERS = /^(?:h|hr|k|p|x|d)$/;

export const PRICES: InputName[] = ["fixed price", "current price"];

/** The meaning of a label such as "Units sold", which counts only where no other label names the input. */
export const weakMeaning = (name: InputName): Meaning => ({ name, by: "loose", isWeak: true });

const labelWords = (name: InputName): string[] => wordsOf(CATALOGUE[name].label);

export const isDuration = (meaning?: Meaning): boolean => !!meaning && timePower(meaning.name) < 0;

/** "Days per year" and "hours per day" are labels in one place and units in another. */
export function isLabelOrUnit(text: string): boolean {
  const { meaning, isUnit } = labelOf(text);
  return isUnit && !!meaning && CATALOGUE[meaning.name].topic === "Working time";
}

function asSymbol(text: string): Meaning | undefined {
  const meaning = SYMBOLS.get(symbolKey(text));
  const letter = text.replace(/[^\p{L}\d]/gu, "");
  if (meaning && (letter === "p" || letter === "H" || letter === "x")) return { ...meaning, letter };
  return meaning;
}

/** Looks a label up by its words, with and without those of its unit. "Defects %" is also tried as "defect rate". */
function asPhrase(text: string): Meaning | undefined {
  const unit = unitOf(text);
  const words = wordsOf(unit.rest);
  const bare = words.filter((word) => word !== "unit");
  const occasion = /(?:\bper |\/ ?)(set-?up|changeover|order|batch|run)\b/i.exec(inWords(text))?.[1];
  const tries = [
    ...(unit.percent ? [bare.concat("rate"), bare.concat("share")] : []),
    wordsOf(text),
    // "Setup hours" and "lead_weeks" are times.
    ...(unit.period?.endsWith("s") && !unit.money && !unit.rate ? [words.concat("time")] : []),
    words,
    ...(unit.counted ? [words.concat("unit"), bare] : []),
    ...(occasion ? [words.concat(wordsOf(occasion))] : []),
  ];
  for (const attempt of tries) {
    const meaning = PHRASES.get(wordKey(attempt));
    if (meaning && !(unit.percent && meaning.name === "R1" && !words.includes("rate"))) return meaning;
  }
  // "Min order (cases)" is a quantity, but "Demand cases" are scenarios.
  const packed = unit.packs && PHRASES.get(wordKey(wordsOf(unit.rest.replace(PACKS, ""))));
  return packed && isQuantity(packed.name) ? packed : undefined;
}

/** A word that is a label only with a period: "Weekly sales" is demand. "Annual production" is not the rate P. */
function withPeriod(text: string): Meaning | undefined {
  const { rest, rate, period, yearly, money, percent } = unitOf(text);
  const isShort = rate !== undefined || period?.endsWith("ly");
  const words = /^(?:annual|yearly|\w+ly) units$/i.test(inWords(text)) ? ["unit"] : wordsOf(rest);
  const name = words.length === 1 && Object.hasOwn(WITH_A_PERIOD, words[0]) ? WITH_A_PERIOD[words[0]] : undefined;
  const isUnitCell = words[0] === "unit" && rate !== undefined;
  if (name === undefined || money || percent || isUnitCell || !(isShort || (yearly && name !== "P"))) return undefined;
  return weakMeaning(name);
}

/**
 * The input that two labels of one figure name between them, or undefined where they conflict. The surer label usually
 * wins, and of two related inputs the more specific.
 *
 *     Setup cost | K     K                  Holding cost | hr    hr, the holding cost in rework
 *     Price      | p     current price      Setup cost   | h     undefined
 */
export function sharedMeaning(first: Meaning, second: Meaning): Meaning | undefined {
  const order = ["correction", "symbol", "words", "unclear", "loose"];
  const [sure, other] = order.indexOf(first.by) <= order.indexOf(second.by) ? [first, second] : [second, first];
  // Textbooks write P for the purchase price, and p for the selling price.
  if (sure.name === "P" && sure.by === "symbol" && other.name === "tau1") return other;
  if (sure.name === "P" && PRICES.includes(other.name))
    return other.by === "loose" ? { name: other.name, by: "words" } : other;
  // A second label settles what a lone letter means.
  const settled = { name: sure.name, by: sure.by };
  if (other.by === "loose") return sure.name === other.name && sure.letter ? settled : sure;
  if (sure.name === other.name || sure.name === other.rival) {
    return sure.by === "unclear" || (sure.letter && sure.letter === other.letter) ? sure : settled;
  }
  if (OTHER_FORM[sure.name] === other.name && other.name === "holding rate") return other;
  const narrows = (narrow: Meaning, wide: Meaning): boolean =>
    wide.by === "words" && labelWords(wide.name).every((word) => labelWords(narrow.name).includes(word));
  if (OTHER_FORM[sure.name] === other.name || narrows(sure, other)) return sure;
  return narrows(other, sure) ? other : undefined;
}

/** Like `sharedMeaning`, but labels that disagree give an unclear meaning, which is an error once it has a value. */
export function combined(first: Meaning | undefined, second: Meaning | undefined): Meaning | undefined {
  if (!first || !second) return first ?? second;
  return sharedMeaning(first, second) ?? { name: first.name, by: "unclear", rival: second.name };
}

/** Whether extra words make an input's label mean something else, as in "Setup cost (last year)". */
function changesMeaning(words: readonly string[], name: InputName): boolean {
  return words.some((word) => (CHANGING.has(word) || RESULTS.has(word)) && !labelWords(name).includes(word));
}

/** A label that begins or ends with a symbol, with no brackets or comma around it: "Setup cost K", "sigma1 scale". */
function withBareSymbol(text: string): Meaning | undefined {
  const tokens = text.split(" ");
  if (tokens.length < 2) return undefined;
  for (const [token, others] of [
    [tokens[tokens.length - 1], tokens.slice(0, -1).join(" ")],
    [tokens[0], tokens.slice(1).join(" ")],
  ]) {
    const symbol = asSymbol(token);
    if (symbol?.by !== "symbol" || symbol.name === "method") continue;
    const phrase = asPhrase(others);
    if (phrase) return sharedMeaning(symbol, phrase);
    const unit = unitOf(others);
    if (unit.pure && token !== "k" && !/^(?:per|in|\W)$|^\p{Sc}/iu.test(others)) return symbol;
    const isGreek = /^(?:sigma|tau|alpha)/.test(symbol.name);
    if (isGreek && tokens.length <= 4 && !changesMeaning(wordsOf(others), symbol.name)) return symbol;
  }
  return undefined;
}

function partsOf(text: string): string[] {
  const parts = text.replace(/\bE ?[[(]x[\])]/i, "Ex").split(SEPARATORS);
  return parts.map((part) => part.trim().replace(/^(?:or|aka|i\.e\.) /i, "")).filter((part) => part !== "");
}

/** Reads a label split at its brackets and commas, as in "Setup cost (K), $/setup": names, units and remarks. */
function fromParts(parts: readonly string[]): Meaning | undefined {
  const remarks: string[] = [];
  let meaning: Meaning | undefined;
  let isUnitLetter = false;
  for (const part of parts) {
    const found = asSymbol(part) ?? asPhrase(part) ?? withBareSymbol(part);
    if (!found) remarks.push(...wordsOf(unitOf(part).rest));
    else if (!(meaning && (part === "k" || (isDuration(meaning) && UNIT_LETTERS.test(part))))) {
      isUnitLetter = !meaning && part !== parts[0] && UNIT_LETTERS.test(part);
      meaning = combined(meaning, found);
    }
  }
  if (!meaning || remarks.length === 0) return meaning;
  const { name, by } = meaning;
  const isDescribed = by === "symbol" && !isUnitLetter;
  if (changesMeaning(isDescribed ? remarks.filter((word) => FORMER.test(word)) : remarks, name)) return undefined;
  if (name === "current lot" && remarks.some((word) => RESULTS.has(word))) return undefined;
  if (by === "loose" && name !== "fixed demand") return undefined;
  return isUnitLetter && !remarks.some((word) => labelWords(name).includes(word)) ? undefined : meaning;
}

function meaningOf(text: string): Meaning | undefined {
  const parts = partsOf(text);
  const hasSymbol = parts.length > 1 && parts.some((part) => asSymbol(part)?.by === "symbol");
  const isSentence = text.endsWith(".") && text.split(" ").length > 6 && !asSymbol(parts[0] ?? "");
  if (isSentence) return undefined;
  if (WORKING_TIME.test(inWords(text))) return PHRASES.get(wordKey(wordsOf(parts[0])));
  if (unitOf(text).pure && !/^(?:hr|k)\b(?! ?[/\p{Sc}])|^\$.+\$$/iu.test(text)) return undefined;
  const phrase = asPhrase(text);
  const isWholePhrase = phrase && phrase === PHRASES.get(wordKey(wordsOf(text)));
  return asSymbol(text) ?? (hasSymbol && !isWholePhrase ? fromParts(parts) : (phrase ?? fromParts(parts)));
}

/** A label that offers two names, of which one is known: "Capital / holding cost rate". */
function eitherSide(text: string): Meaning | undefined {
  const sides = text.split(/ ?\/ ?| or /i);
  if (sides.length !== 2 || text.endsWith(".")) return undefined;
  const [first, second] = sides;
  const sharingItsEnd = `${first} ${second.replace(/^\S+/, "")}`;
  const found = [first, second, sharingItsEnd]
    .map((side) => meaningOf(side.trim()))
    .filter((each) => each?.by === "words" || each?.name === "holding rate");
  const { name } = found.at(-1) ?? {};
  // After a slash, one word is a unit: "Rework cost / batch".
  if (name === undefined || !second.includes(" ") || changesMeaning(wordsOf(text), name)) return undefined;
  return found.every((each) => each?.name === name || each?.name === OTHER_FORM[name]) ? weakMeaning(name) : undefined;
}

/** "Annual setup cost" is a year's total and not the input K. "Annual holding cost" may be either, so it is loose. */
function unlessYearlyTotal(meaning: Meaning | undefined, unit: UnitWords): Meaning | undefined {
  const isForPeriod = unit.yearly || unit.period?.endsWith("ly");
  if (!meaning || !(meaning.by === "words" || meaning.isWeak) || !isForPeriod || unit.counted || unit.percent)
    return meaning;
  if (isPerEvent(meaning.name)) return undefined;
  return meaning.name === "h" ? { ...meaning, by: "loose" } : meaning;
}

const parsed = memoised((original): Label => {
  const text = plainText(original.replace(FOOTNOTE, (mark) => (asSymbol(original) ? mark : ""))).replace(NUMBERING, "");
  const unit = unitOf(text);
  const words = wordsOf(unit.rest);
  const bare = text.replace(FORMULA, "").replace(INCLUSIONS, "");
  const isOptimum = OF_THE_LOT.test(text);
  const meaning = isOptimum
    ? undefined
    : unlessYearlyTotal(meaningOf(bare) ?? withPeriod(bare) ?? eitherSide(bare), unit);
  const isResult = isOptimum || (!meaning && words.some((word) => RESULTS.has(word)));
  return { meaning, words, isUnit: unit.pure, isResult };
});

/** Reads a label: a name, a symbol, words or a mix of them, with any numbering, unit and remarks. */
export function labelOf(text: string): Label {
  return parsed(withoutSerial(text));
}

/** The input that a label names together with a one-word heading: "Holding cost" under "Rework" is `hr`. */
export function underHeading(text: string, heading: string): Meaning | undefined {
  const { meaning, words } = labelOf(text);
  const topic = labelOf(heading).words.filter((word) => !/^(?:cost|input|assumption|data|plan|quote|term)$/.test(word));
  if (meaning?.by === "symbol" || topic.length !== 1 || words.length === 0 || words.includes(topic[0]))
    return undefined;
  const completed = labelOf(`${topic[0]} ${text}`).meaning;
  // Demand stays the demand. A heading such as Pilot does not turn it into `green pilot demand`.
  const takesDemand = meaning?.name === "fixed demand" && isExtra(completed?.name ?? meaning.name);
  return completed?.by === "words" && completed.name !== "line" && !takesDemand ? completed : undefined;
}

/** The input that a cell names, if it holds a label. */
export function meaningIn(content: Content): Meaning | undefined {
  return isText(content) ? labelOf(content).meaning : undefined;
}

export const headsLines = (content: Content): boolean => meaningIn(content)?.name === "line";
