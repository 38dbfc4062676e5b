// Rows under the months that limit the products, and are none themselves.
import { contentAt, type FramedBlock, lastOf } from "../../frame";
import type { Field } from "../../mapping";
import { namesBudget } from "../../text/byDateLabels";
import type { Content } from "../../text/cells";
import { type Context, newField } from "../context";
import { remarkOn } from "../rules/fields";

/** Such a row is among so many at the top of its table or at the foot. */
const AT_EACH_END = 5;

const namesCapacity = (content: Content): boolean =>
  /^(?:(?:line|machine|production|available) )?(?:capacity|availability|hours(?: available)?)(?: \(.*)?$/i.test(
    String(content),
  );

const isBudget = (content: Content, context: Context): boolean =>
  namesBudget(content) || context.meaningIn(content)?.name === "purchase budget";

export const namesLimit = (content: Content, context: Context): boolean =>
  namesCapacity(content) || isBudget(content, context);

/**
 * Takes them out of a table with period columns, whose sum is `sum`, and gives a block for each.
 *
 *     SKU             | Jan  | Feb  | Mar
 *     Bolt            | 40   | 42   | 38
 *     Purchase budget | 9000 | 9000 | 9000
 *     Capacity        | 160  | 140  | 160     (left out, with a warning)
 */
export function takeLimitRows(block: FramedBlock, { index, run, headings }: Field, context: Context): FramedBlock[] {
  const { grid, item, across, positions } = block;
  const isNearAnEnd = (row: number): boolean => Math.min(row - positions[0], lastOf(positions) - row) < AT_EACH_END;
  return positions.filter(isNearAnEnd).flatMap((row) => {
    const labels = block.fields.flatMap((field) => (field.index < index && contentAt(block, field.index, row)) || []);
    const label = labels.find((each, at) => (at === 0 ? namesLimit : isBudget)(each, context));
    if (!label) return [];
    const meaning = context.meaningIn(label);
    const field = newField(lastOf(run!.periods).index, String(label), meaning, {
      use: "ignore",
      latestOf: run,
      headings,
    });
    const own = { grid, item, across, fields: [field], positions: [row] };
    if (namesCapacity(label) && meaning?.by !== "correction")
      remarkOn(context, { block: own, field }, { kind: "not planned", topic: "a capacity for each period" });
    block.positions = block.positions.filter((other) => other !== row);
    return own;
  });
}
