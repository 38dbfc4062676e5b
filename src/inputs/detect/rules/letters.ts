import { groupedBy } from "../../frame";
import { type Context, inUse } from "../context";
import { formOf, ignore, inputOf, isLoose, refuse, remarkOn } from "./fields";

/**
 * Case makes no difference to a label, except where a letter stands beside its twin. Then `p` is today's price, `H` is
 * the peak stock and `x` is one lot's defect rate, and the last two are results.
 *
 *     P | 315            h | 14.9            E[x] | 0.2
 *     p | 480            H | 282             x    | 0.18
 */
export function settleLetters(context: Context): void {
  const all = inUse(context);
  const letters = all.filter(({ field }) => field.meaning?.letter);
  if (letters.length === 0) return;
  const exact = all.filter((placed) => !placed.field.meaning?.letter && !isLoose(placed));
  const groups = [...groupedBy(exact, (placed) => formOf(inputOf(placed)))];
  const itemsOf = new Map(groups.map(([name, group]) => [name, [...new Set(group.map(({ block }) => block.item))]]));
  const withPlan = new Set(inUse(context, "current lot").map(({ block }) => block.item));
  for (const placed of letters) {
    const { block, field } = placed;
    const twinItems = (itemsOf.get(inputOf(placed)) ?? []).filter((item) => item <= block.item);
    const isBeside = twinItems.includes(block.item);
    const letter = field.meaning?.letter;
    if (twinItems.length === 0) continue;
    if (letter === "p") {
      field.use = "current price";
      if (!isBeside && !withPlan.has(block.item)) remarkOn(context, placed, { kind: "letter p" });
    } else if (isBeside) ignore(placed, "result");
    else if (letter === "H")
      refuse(context, placed, { kind: "unclear name", text: "H", names: ["h", "stock max"] }, "h");
  }
}
