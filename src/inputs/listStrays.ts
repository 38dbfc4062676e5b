import type { Frame, Search } from "./layout";
import { isFigure } from "./lookAlikes";
import { isWords, type Spot, type Spots } from "./spots";

/** A range of lists. Where values come before their labels, `spots` is its mirror image. */
export interface Page {
  frame: Frame;
  spots: Spots;
  width: number;
  /** From a column of `spots` to the column of the range. */
  actual: (column: number) => number;
  used: Set<Spot>;
  productColumns: Set<number>;
  search: Search;
}

const textOf = ({ content }: Spot): string => String(content);

/** The text that may have been meant as a number's label. One that is a known label speaks for the rest. */
function nearbyIn(words: readonly Spot[]): string[] {
  const labels = words.filter(({ kind }) => kind === "label");
  return words.some(({ isResult }) => isResult) ? [] : (labels.length > 0 ? labels : words).map(textOf);
}

/** Lists each number that no block uses, under the words that stand before it or, failing that, above it. */
export function addStrays({ frame, spots, actual, used, productColumns, search }: Page): void {
  const above: Spot[] = [];
  spots.forEach((row, index) => {
    let words: Spot[] = [];
    let afterValue = false;
    let isListed = false;
    row.forEach((spot, column) => {
      const { content } = spot;
      const isHeaded = words.length === 0 && above[column] !== undefined && !isWords(row[column + 1]);
      const near = isHeaded ? [above[column]] : words;
      const labelled = near.find(({ kind }) => kind !== "unit");
      const label = labelled && textOf(labelled);
      if (spot.kind === "value") afterValue = true;
      if (spot.kind !== "zero" && !used.has(spot) && isFigure(content, label)) {
        if (isListed && productColumns.has(column)) return;
        isListed = productColumns.has(column);
        const place = { item: frame.item, row: index, column: actual(column) };
        const mayHead = used.size === 0 && !isHeaded && above[column] !== undefined;
        const nearby = nearbyIn(mayHead ? [...near, above[column]] : near);
        search.layout.strays.push({ label: label ?? "", nearby, value: content, place });
      } else if (isWords(spot)) {
        if (afterValue && spot.kind !== "unit") [words, afterValue] = [[], false];
        words.push(spot);
        above[column] = spot;
      }
    });
  });
}
