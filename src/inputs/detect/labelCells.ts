// Whether a cell is a label, and of what. Tables, lists and the scan all ask here, and text/labels.ts reads the words.
import { headingKey, numberedHeadingIn } from "../fieldNames";
import { type Content, isValue } from "../text/cells";
import { choiceIn } from "../text/choices";
import { roleOf } from "../text/headings";
import { meaningIn, sharedMeaning, UNIT_LETTERS } from "../text/labels";
import type { Meaning } from "../text/vocabulary";
import type { ParsedCorrection } from "./amend";

export interface LabelReader {
  /** Some builds of Excel hand a formula its blank cells as zeros. */
  zeroMayBeBlank: boolean;
  /** The input that a cell names, if any. */
  meaningIn(content: Content): Meaning | undefined;
  /** Whether a cell is a heading such as Product or SKU. */
  headsProducts(content: Content): boolean;
}

/**
 * A heading that a correction names counts as a label, so that a sheet in another language still has a layout. "Line"
 * and "Machine" do not count: their values are words, so they show nothing of where the figures are.
 */
export function labelReader(corrections: readonly ParsedCorrection[] = [], zeroMayBeBlank = false): LabelReader {
  const byHeading = new Map<string, ParsedCorrection>();
  for (const correction of corrections) {
    for (const heading of correction.headings) {
      for (const key of [headingKey(heading), numberedHeadingIn(heading)?.key]) if (key) byHeading.set(key, correction);
    }
  }
  const correctionAt = (content: Content): ParsedCorrection | undefined =>
    byHeading.size > 0 && typeof content === "string" ? byHeading.get(headingKey(content)) : undefined;
  const namesAreChosen = corrections.some(({ use }) => use === "product");
  return {
    zeroMayBeBlank,
    meaningIn(content) {
      if (typeof content !== "string") return undefined;
      const { use, meaning } = correctionAt(content) ?? {};
      if (use === "product" || use === "date") return undefined;
      const found: Meaning | undefined = meaning ? { name: meaning.name, by: "correction" } : meaningIn(content);
      return found?.name === "line" ? undefined : found;
    },
    headsProducts: (content) =>
      (namesAreChosen && correctionAt(content)?.use === "product") || roleOf(content) === "product",
  };
}

/** Whether a cell is a word that a label's input takes, as "paper" is for Method. */
export const isChoiceOf = (content: Content, label?: Meaning): boolean => !!label && !!choiceIn(content, label.name);

export const isValueOf = (content: Content, label?: Meaning): boolean => isValue(content) || isChoiceOf(content, label);

/**
 * Whether two labels can belong to one figure, as "Setup cost" and "K" can. A loose label such as "Price" goes with
 * almost any other, so where `isStrict` it must name the very same input.
 */
export function areOfOneInput(first: Meaning, second: Meaning, isStrict = false): boolean {
  const mustMatch = isStrict && (first.by === "loose" || second.by === "loose");
  return first.name === second.name || (!mustMatch && sharedMeaning(first, second) !== undefined);
}

/** In a table's header, these symbols may be units: h and hr for hours, and k for thousands. */
export const mayBeUnit = (text: string): boolean => /^(?:h|hr|k)$/.test(text);

/** In a list there are more, and X and H may be a tick or a rating. */
export const mayBeUnitOrMark = (text: string): boolean => UNIT_LETTERS.test(text) || text === "X" || text === "H";
