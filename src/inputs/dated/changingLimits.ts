// A plan has one figure for each limit and shared charge, and so may break one that the cells give by period.
//
//     SKU  | Month | Demand | Line availability
//     Tray | Jan   | 400    | 30%
//     Tray | Feb   | 400    | 90%
import { type ByDateName, type InputName } from "../catalogue/catalogue";
import { TOTALS } from "../detect/rules/results";
import { byDateFields } from "../extract/byDateFeeds";
import { latestFirst } from "../extract/byDateInputs";
import { positionOf } from "../extract/feeds";
import type { MappedCells } from "../extract/mappedCells";
import { NOWHERE } from "../extract/products";
import { contentAt, placeOfField, type Placed, span } from "../frame";
import type { Check } from "../verify/check";
import { cited, nameOf } from "../verify/columns";
import type { Layout } from "./layOut";
import type { PeriodFeed, PeriodTable } from "./periodTable";

const LIMITS: InputName[] = ["P", "setup time", "line availability", "shared order cost", "minimum order value"];

/** The fields that give an input, but for those that one later figure replaces. */
function fieldsFor(name: InputName, mapped: MappedCells): Placed[] {
  const all: Placed[] = mapped.byInput.get(name)?.feeds ?? byDateFields(mapped, name as ByDateName);
  const single = all.filter(({ block, field }) => block.positions.length === 1 && !field.latestOf);
  return all.filter((placed) => !single.some((other) => latestFirst(other, placed) < 0));
}

function differs({ feed, timeline }: PeriodFeed, product: number, { zeroMayBeBlank }: MappedCells): boolean {
  const first = positionOf(feed, product);
  const contents = (first === NOWHERE ? [] : timeline.cellsAt(first, feed.field))
    .map(({ index, position }) => contentAt(feed.block, index, position))
    .filter((content) => content || (content === 0 && !zeroMayBeBlank));
  return new Set(contents).size > 1;
}

export const changingLimits =
  (table: PeriodTable, { isPast }: Layout): Check =>
  ({ mapped, suspicions }) => {
    for (const placed of isPast ? [] : [...LIMITS, ...TOTALS].flatMap((name) => fieldsFor(name, mapped))) {
      const source = table.periodsOf(placed);
      // In a list of sales a figure is that of one sale, and not a period's.
      if (!source || source.timeline.daysApart !== undefined) continue;
      const products = span(0, mapped.products.count).filter((product) => differs(source, product, mapped));
      if (products.length === 0) continue;
      const { block, field } = placed;
      const place = placeOfField(block, field);
      suspicions.push({
        about: nameOf(field, mapped),
        kind: "differs by period",
        seen: `${cited(field, place, mapped)} differs by period. Its latest figure is used throughout, so the plan may not hold in the others. Give one figure.`,
        brief: `${field.use} differs by period`,
        place,
        cures: [],
        products,
      });
    }
  };
