// The cells that give each input.
import { CATALOGUE, type InputName, isDemand, kindOf } from "../catalogue/catalogue";
import type { CellPlace } from "../faults/inputError";
import { cellAt, type FramedBlock, placeAt, type Placed } from "../frame";
import { inputFields } from "../mapping";
import type { Cell } from "../reading";
import { isAsItStands } from "../text/surroundings";
import { latestFilled, type DatedRows, seriesOf } from "./history";
import { NOWHERE, type Products } from "./products";

/** A field as the source of an input, with its positions in the order of the products. */
export interface Feed extends Placed {
  input: InputName;
  /** Later items override earlier ones. A corrected field counts from the item that corrects it. */
  rank: number;
  /** One position for each product, or a single one that they all share. */
  positions: readonly number[];
  /** Set where the input is the mean or the spread of a history's demand. */
  series: DatedRows | undefined;
}

/** All the feeds of one input, latest item first. */
export interface Slot {
  name: InputName;
  feeds: Feed[];
  /** Any number but 0 in the first feed is the input's value, with nothing more to check. */
  isPlain: boolean;
  /** A blank in the first feed leaves the input out, with nothing more to check. */
  mayBeBlank: boolean;
}

export const positionOf = ({ positions }: Feed, product: number): number =>
  positions[positions.length > 1 ? product : 0];
export const cellOf = (feed: Feed, product: number): Cell =>
  cellAt(feed.block, feed.field.index, positionOf(feed, product));
export const placeOf = (feed: Feed, product: number): CellPlace =>
  placeAt(feed.block, feed.field.index, positionOf(feed, product));

/** The feeds that have a cell for this product. */
export function feedsFor(feeds: readonly Feed[], product: number): readonly Feed[] {
  const applies = (feed: Feed): boolean => positionOf(feed, product) !== NOWHERE;
  return feeds.every(applies) ? feeds : feeds.filter(applies);
}

export function feedOf({ block, field }: Placed, positions: readonly number[], series?: DatedRows): Feed {
  return { block, field, input: field.use as InputName, rank: field.correction?.item ?? block.item, positions, series };
}

/** A history gives the mean of its demand and the spread of it, and the latest value of everything else. */
function feedsOf(block: FramedBlock, products: Products): Feed[] {
  const fields = inputFields(block);
  const positions = fields.length > 0 ? products.positionsOf(block) : [];
  if (!block.history) return fields.map((field) => feedOf({ block, field }, positions));
  const series = seriesOf(block);
  return fields.map((field) =>
    isDemand(field.use) && field.lastIndex === undefined
      ? feedOf({ block, field }, positions, series)
      : feedOf(
          { block, field },
          positions.map((first) => latestFilled({ block, field }, series, first)),
        ),
  );
}

function isPlain({ input, field, series }: Feed): boolean {
  const { fault, unit, unitIndex, lastIndex, band } = field;
  return (
    kindOf(input) === "number" &&
    isAsItStands(unit ?? {}) &&
    (fault ?? band ?? unitIndex ?? lastIndex ?? series) === undefined
  );
}

export function slotsOf(blocks: readonly FramedBlock[], products: Products): Map<InputName, Slot> {
  const feeds: Feed[] = [];
  for (const block of blocks) for (const feed of feedsOf(block, products)) feeds.push(feed);
  const history = feeds.find(({ series }) => series);
  if (history && !feeds.some(({ input }) => input === "demand sd")) feeds.push({ ...history, input: "demand sd" });
  const slots = new Map<InputName, Slot>();
  for (const feed of feeds.sort((first, second) => second.rank - first.rank)) {
    const slot = slots.get(feed.input);
    if (slot === undefined) {
      const plain = isPlain(feed);
      const mayBeBlank = plain && CATALOGUE[feed.input].fallback === undefined && !/[=:]/.test(feed.field.label);
      slots.set(feed.input, { name: feed.input, feeds: [feed], isPlain: plain, mayBeBlank });
    } else {
      slot.mayBeBlank = false;
      slot.feeds.push(feed);
      if (feed.rank === slot.feeds[0].rank) slot.isPlain = false;
    }
  }
  return slots;
}
