import { CATALOGUE, INPUT_NAMES, type InputName, type Inputs, isExtra } from "./catalogue";
import type { NumberRange } from "./spec";

const [MOST, ABOVE_ZERO, BELOW_ONE] = [Number.MAX_VALUE, Number.MIN_VALUE, 1 - Number.EPSILON / 2];

/** Both ends are allowed, so an open end is the nearest number inside it. */
export const BOUNDS: Record<NumberRange, { lowest: number; highest: number; words: string }> = {
  any: { lowest: -MOST, highest: MOST, words: "a number" },
  "not zero": { lowest: -MOST, highest: MOST, words: "other than 0" },
  "zero or more": { lowest: 0, highest: MOST, words: "0 or more" },
  "above zero": { lowest: ABOVE_ZERO, highest: MOST, words: "above 0" },
  share: { lowest: 0, highest: 1, words: "from 0 to 1" },
  "share below one": { lowest: 0, highest: BELOW_ONE, words: "at least 0 and below 1" },
  "share above zero": { lowest: ABOVE_ZERO, highest: 1, words: "above 0 and at most 1" },
  chance: { lowest: ABOVE_ZERO, highest: BELOW_ONE, words: "above 0 and below 1" },
  premium: { lowest: -1, highest: MOST, words: "-1 or more" },
  "days of a year": { lowest: 1, highest: 366, words: "from 1 to 366" },
  "hours of a day": { lowest: ABOVE_ZERO, highest: 24, words: "above 0 and at most 24" },
};

export function isInRange(name: InputName, value: unknown): boolean {
  const { range } = CATALOGUE[name];
  if (typeof range !== "string") return range.includes(value as string);
  if (range === "text") return typeof value === "string";
  const { lowest, highest } = BOUNDS[range];
  return typeof value === "number" && value >= lowest && value <= highest && (value !== 0 || range !== "not zero");
}

export function firstOutOfRange(inputs: Inputs, names: readonly InputName[]): InputName | undefined {
  return names.find((name) => inputs[name] !== undefined && !isInRange(name, inputs[name]));
}

const RULES = INPUT_NAMES.map((name) => {
  const { range } = CATALOGUE[name];
  const bounds = range === "not zero" ? undefined : BOUNDS[range as NumberRange];
  return { name, isExtra: isExtra(name), lowest: bounds?.lowest ?? NaN, highest: bounds?.highest ?? NaN };
});
const RULE_BY_NAME = new Map<string, (typeof RULES)[number]>(RULES.map((rule) => [rule.name, rule]));

/**
 * Whether all the values are in range, and if so whether any is an extra, whose rules must then be checked too. It is
 * one pass, since it runs for every row of a table and every point of an analysis.
 */
export function survey(inputs: Inputs): "out of range" | "no extras" | "extras" {
  let hasExtras = false;
  let place = 0;
  for (const name in inputs) {
    // Inputs that were read from cells have their keys in the catalogue's order, which saves looking each one up.
    const inOrder = RULES[place++];
    const value = inputs[name as InputName];
    if (value === undefined) continue;
    const rule = inOrder?.name === name ? inOrder : RULE_BY_NAME.get(name);
    if (rule === undefined) continue;
    const isSound = typeof value === "number" && value >= rule.lowest && value <= rule.highest;
    if (!isSound && !isInRange(name as InputName, value)) return "out of range";
    hasExtras ||= rule.isExtra;
  }
  return hasExtras ? "extras" : "no extras";
}
