// One input that a range gives twice, as "Daily demand" and "Annual demand" do. The two must agree.
import type { Rival } from "../faults/fault";
import { show } from "../faults/wording";
import { unitInWords } from "../text/unit";
import type { MappedCells } from "./mappedCells";
import { type Feed, placeOf } from "./feeds";
import { referenceOf } from "./unused";
import { type Given, readFeed } from "./figures";

/** Allows for binary fractions, so that 2.45 still agrees with 2.5. */
const SLACK = 1 + 1e-9;

/** How far a figure may be from what it was rounded from: 0.05 for 2.4, and 365 × 0.5 for 10 a day. */
export function roundingOf({ value, written }: Given): number {
  const shown = written?.value ?? value;
  if (typeof shown !== "number") return 0;
  const decimals = shown.toFixed(12).replace(/0+$/, "").split(".")[1]?.length ?? 0;
  return 0.5 * 10 ** -decimals * SLACK * (Math.abs((value as number) / shown) || 1);
}

export function rivalOf({ feed, state, value, written }: Given, product: number): Rival {
  return {
    input: feed.input,
    place: placeOf(feed, product),
    value: state === "none" ? "none" : (value as number | string),
    written: written && `${show(written.value, 6)} ${unitInWords(feed.input, written.unit)}`,
  };
}

/**
 * The one of two figures to use, if they agree. In the same unit they must be equal. In different units they may differ
 * by rounding, and the more precise is used: 10 a day agrees with 3,700 a year.
 */
function agreed(first: Given, second: Given): Given | undefined {
  const [one, other] = roundingOf(second) < roundingOf(first) ? [second, first] : [first, second];
  if (first.value === second.value) return one;
  const [unit, otherUnit] = [first, second].map(({ feed, written }) => unitInWords(feed.input, written?.unit ?? {}));
  if (unit === otherUnit || typeof one.value !== "number" || typeof other.value !== "number") return undefined;
  return Math.abs(one.value - other.value) <= roundingOf(other) ? one : undefined;
}

const isBlank = ({ state }: Given): boolean => state === "blank" || state === "zero";

/** An input's value for one product, from the highest-ranking feed that is not blank. Feeds of one rank must agree. */
export function readInput(feeds: readonly Feed[], product: number, mapped: MappedCells): Given {
  let best = readFeed(feeds[0], product, mapped);
  for (let index = 1; index < feeds.length && best.state !== "fault"; index++) {
    const feed = feeds[index];
    if (!isBlank(best) && feed.rank !== best.feed.rank) break;
    const given = readFeed(feed, product, mapped);
    if (isBlank(given) || (given.mayBeBlank && !isBlank(best))) continue;
    const chosen = given.state === "fault" || isBlank(best) || best.mayBeBlank ? given : agreed(best, given);
    const assumesDays = best.assumesDays || given.assumesDays;
    best = chosen ?? {
      feed,
      state: "fault",
      fault: {
        kind: "figures differ",
        rivals: [rivalOf(best, product), { ...rivalOf(given, product), reference: referenceOf(feed.field, mapped) }],
        assumesDays,
      },
    };
  }
  return best;
}
