import { groupedBy } from "../../frame";
import { type Context, inUse } from "../context";
import { ignore, inputOf, isLoose, refuse, remarkOn, usualFormOf } from "./fields";

/**
 * Case makes no difference to a label, unless both cases of a letter are given. Then `p` is today's price and `H` is
 * the peak stock, a result. Likewise `x` beside E[x] is one lot's defect rate, also a result.
 *
 *     P | 315            h | 14.9            E[x] | 0.2
 *     p | 480            H | 282             x    | 0.18
 */
export function settleLetters(context: Context): void {
  const all = inUse(context);
  const letters = all.filter(({ field }) => field.meaning?.letter);
  if (letters.length === 0) return;
  const exact = all.filter((placed) => !placed.field.meaning?.letter && !isLoose(placed));
  const groups = [...groupedBy(exact, (placed) => usualFormOf(inputOf(placed)))];
  const itemsOf = new Map(groups.map(([name, group]) => [name, [...new Set(group.map(({ block }) => block.item))]]));
  const withPlan = new Set(inUse(context, "current lot").map(({ block }) => block.item));
  for (const placed of letters) {
    const { block, field } = placed;
    const otherItems = (itemsOf.get(inputOf(placed)) ?? []).filter((item) => item <= block.item);
    const isBeside = otherItems.includes(block.item);
    const letter = field.meaning?.letter;
    if (otherItems.length === 0) continue;
    if (letter === "p") {
      field.use = "current price";
      if (!isBeside && !withPlan.has(block.item)) remarkOn(context, placed, { kind: "letter p" });
    } else if (isBeside) ignore(placed, "result");
    else if (letter === "H")
      refuse(context, placed, { kind: "unclear name", text: "H", names: ["h", "stock max"] }, "h");
  }
}
