// The labels of a plan by date's inputs. Unlike other labels, their small words and their order count: "On order" is no
// order quantity, and "Average stock" is not the stock on hand.
import { BY_DATE_NAMES, type ByDateName, CATALOGUE, type InputName } from "../catalogue/catalogue";
import { memoised, withoutSerial } from "./memo";
import { inWords, PACKS, unitOf } from "./unitWords";
import { splitList } from "./vocabulary";

export interface ByDateLabel {
  name: ByDateName;
  /** Of two labels for one input, the one with the lower rank is used. */
  rank: number;
  /** It counts only over values that suit the input: "In stock" may as well head Yes and No. */
  isWeak: boolean;
}

/** "Inventory on hand", "stock_on_hand" and "StockOnHand" have one key. */
const keyOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")
    .replace("inventory", "stock")
    .replace("vendor", "supplier")
    .replace("qty", "quantity")
    .replace("minimum", "min")
    .replace("ordering", "order");

const LABELS = new Map<string, ByDateLabel>();
for (const name of BY_DATE_NAMES) {
  const { synonyms, weakSynonyms } = CATALOGUE[name];
  const add = (text: string, isWeak: boolean): unknown => LABELS.set(keyOf(text), { name, rank: LABELS.size, isWeak });
  for (const text of [name, ...splitList(synonyms)]) add(text, false);
  for (const text of splitList(weakSynonyms)) add(text, true);
}

/** These add nothing to a quantity's label, as in "Total qty on hand" and "Current stock level". */
const COUNTING = /^(?:total|current|quantity(?:of)?|units?)+|(?:quantity|units?|levels?|count|now|today)+$/g;
/** A measure or a day after the label: "Stock (kg)", "Stock as at 31 Dec". */
const ASIDE = /\b(?:kgs?|lbs?|tonnes?|tons?|litres?|liters?)\b|\(?\b(?:as of|as at|at) \S*(?: \S*)?\d.*$/;

/** These add nothing to the label of a sum of money, as in "Total purchase budget per period" and "Min spend (MOV)". */
const BESIDE_MONEY = /^\s*total |\b(?:per (?:delivery|period|supplier)|in|exc?l?\.? vat)\b|\((?:mov|otb)\)/g;

export const isMoney = (name: InputName): boolean => CATALOGUE[name].dimension.of === "money";

function lookUp(text: string): ByDateLabel | undefined {
  const { rest, money, percent, rate, period, yearly, counted } = unitOf(text);
  if (percent) return undefined;
  const exact = LABELS.get(keyOf(text));
  const sum = exact ?? LABELS.get(keyOf(rest.replace(BESIDE_MONEY, "")));
  // "Freight per unit" and "Annual freight" are no charge for a delivery.
  if (sum && isMoney(sum.name))
    return counted || ((rate ?? period ?? yearly) && sum.name !== "purchase budget") ? undefined : sum;
  if (money) return undefined;
  if (exact) return exact;
  const key = keyOf(rest.replace(ASIDE, "").replace(PACKS, ""));
  const found = LABELS.get(key) ?? LABELS.get(key.replace(COUNTING, ""));
  if (found === undefined || rate || yearly) return undefined;
  // "Days on hand" is no quantity, but "Terms (days)" is a time.
  if (period) return found.name === "payment days" ? found : undefined;
  return LABELS.has(key) || CATALOGUE[found.name].dimension.of === "units" || /^current/i.test(inWords(text))
    ? found
    : undefined;
}

/** Longer text is a remark. */
const LONGEST = 50;
const known = memoised((text) => ({ label: lookUp(text) }));

/** The input of a plan by date that a label names, if any. */
export const byDateLabel = (text: string): ByDateLabel | undefined =>
  text.length > LONGEST ? undefined : known(withoutSerial(text)).label;

/** Beside one of these words, Stock or On order is no count of the units that there are. */
export const NO_QUANTITY =
  /\bval(?:ue|uation)?\b|cost|price|safe|s[ée]cur|buffer|max|\bmin|av(?:g|erage)|mean|cycle|target|order (?:point|level)|days?\b|weeks?\b|cover|turn|out\b|risk|date|code|\b(?:id|no)\b|[%\p{Sc}]/iu;

/**
 * The heading that names such an input, among the rows of a column's header. They count together, or else the lowest that
 * names one does.
 *
 *     Payment | Current | Stock
 *     terms   | On hand | Value      (the last is none)
 */
export function byDateHeading(labels: readonly string[]): string | undefined {
  const whole = labels.join(" ");
  if (byDateLabel(whole)) return whole;
  const own = labels.filter(byDateLabel).at(-1);
  const counts = own?.length && CATALOGUE[byDateLabel(own)!.name].dimension.of === "units";
  return counts && labels.some((other) => other !== own && NO_QUANTITY.test(inWords(other))) ? undefined : own;
}

export const BARE_QUANTITY = /^(?:order(?:ed)?[ _]?)?(?:qty|quantity|units)(?:[ _]?ordered)?$/i;

export const namesBudget = (content: unknown): boolean => byDateLabel(String(content))?.name === "purchase budget";
