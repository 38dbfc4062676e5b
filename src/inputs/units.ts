import { memoised } from "./memo";

/** What a piece of text says about the unit of a figure. Periods and scales are kept in the user's words. */
export interface Unit {
  /** A rate in a period other than the year, such as "per day" or "/hr". */
  rate?: string;
  /** Such a period as an adjective or a length of time: "monthly", "weeks". */
  period?: string;
  /** Such as "$000" or "millions". */
  scale?: string;
  yearly: boolean;
  percent: boolean;
  money: boolean;
  /** It counts units, or is a figure per unit. */
  counted: boolean;
  /** The text with every word about its unit taken out, in lower case. */
  rest: string;
  /** The text is a unit and nothing else. */
  pure: boolean;
}

const CODES = "usd|eur|gbp|jpy|cny|rmb|inr|chf|cad|aud|nzd|sek|nok|dkk|pln|czk|huf|brl|mxn|zar|sgd|hkd|krw|aed|sar";
/** A currency sign or code, as a pattern to be matched in lower case with the `u` flag. */
export const CURRENCY = `(?:(?:\\b(?:us|au|ca|nz|hk|[acrs]))?\\p{Sc}|(?<![a-z])(?:${CODES}|rs\\.?|kr\\.?|zł|kč)(?![a-z]))`;

const SHORT_PERIOD = "days?|weeks?|wks?|months?|mths?|mos?|quarters?|qtrs?|hours?|hrs?|minutes?|shifts?|fortnights?";
const PER = "(?:\\bper[ -]|\\b(?:an?|each|every) |/ ?)";
const HOW_MANY = "(?!12 months)(?:\\d+[ -]?)?(?:working |business |calendar )?";

const pattern = (...choices: string[]): RegExp => new RegExp(choices.join("|"), "gu");
const RATE = pattern(
  `${PER}${HOW_MANY}(?:${SHORT_PERIOD}|half[ -]year)\\b`,
  "(?:\\bper |/ ?)(?:h|d|min|sec|second)\\b(?! ?[a-z])",
  "\\bpcm\\b",
);
const PERIOD = pattern(
  "\\b(?:(?:bi-?)?(?:daily|weekly|monthly)|quarterly|hourly|fortnightly|half[ -]yearly|semi-?annual)\\b",
  `\\b(?:${SHORT_PERIOD})\\b`,
);
const YEARLY = pattern(
  `${PER}(?:years?|yr|annum|y|unit time|time unit|12 months)\\b`,
  "(?<=/)a\\b",
  "(?<!half[ -]|semi-)\\b(?:annual(?:ly|i[sz]ed)?|yearly|years|yrs?|p\\.a\\b\\.?|pa)(?![a-z])",
  "(?<=^|[(,/-] ?)year(?=$|\\))",
);
const SCALE = pattern(
  `${CURRENCY} ?(?:'?000(?:'?s)?|k|mm?|mn|bn|mio)(?![a-z\\d])`,
  `\\b(?:k|mm?|mn|bn|mio\\.?) ?(?:\\p{Sc}|(?:${CODES}|units?|pcs)\\b)`,
  `\\b(?:t(?:${CODES}|€)|(?:${CODES})(?:k|mm?|mn|bn))(?![a-z])`,
  "(?:\\bper |/ ?|\\bx ?|× ?|\\bin )1[,. ]?000?(?:[,. ]000)?s?\\b",
  "(?<![\\d,.]|\\d[ '])'?(?:1,?)?000'?s\\b|(?<![\\d,.]|\\d[ '])'?000\\b",
  "\\b(?:thousands?|millions?|billions?|hundreds?|lakhs?|crores?|dozens?|ppm|bps|basis points|pence|(?<!per )cents?)\\b",
  "(?<=^|\\(|\\bin )(?:k|mm?|mn|bn)(?=$|\\)| ?/)|‰",
);
const PERCENT = pattern("(?:%|\\b(?:per ?cent(?:age)?|pct)\\b)(?: of (?:the )?(?:unit|item|stock|inventory) \\w+)?");
const MONEY = pattern(CURRENCY, "\\b(?:money|currency|dollars?|euros?|pounds?|rupees?)\\b");
const COUNTED = pattern(`${PER}(?:unit|item|piece|pc|each)\\b`, "\\b(?:units|pcs|pieces|each|ea)\\b");
const OCCASION = pattern(`${PER}(?:set-?up|order|run|batch|lot|cycle|changeover|holding|level(?: squared)?)\\b`);
const NOTHING_ELSE = /^(?:[^\p{L}\d]|\b(?:in|of|per|unit|items|share|fraction|ratio|decimal|level|coefficient)\b)*$/u;

/** Text in one form: no odd spaces, invisible marks, curly quotes, long dashes, or raised and lowered digits. */
export function plainText(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[‘’ʼ`]/g, "'")
    .replace(/[‐-―−]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

/** Reads the period, scale and kind of figure out of a label, a unit, a heading or a title. */
export const unitOf = memoised((text): Unit => {
  const whole = plainText(text).toLowerCase();
  let rest = whole;
  const take = (wanted: RegExp): string | undefined => {
    const found = rest.match(wanted)?.[0];
    if (found !== undefined) rest = rest.replace(wanted, " ");
    return found;
  };
  const money = whole.search(MONEY) >= 0;
  const scale = take(SCALE);
  const rate = take(RATE);
  const yearly = take(YEARLY) !== undefined;
  const period = take(PERIOD);
  const percent = take(PERCENT) !== undefined;
  const counted = take(COUNTED) !== undefined || /\bunits?\b/.test(whole);
  take(OCCASION);
  take(MONEY);
  return { rate, period, scale, yearly, percent, money, counted, rest, pure: whole !== "" && NOTHING_ELSE.test(rest) };
});
