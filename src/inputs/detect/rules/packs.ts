// Quantities that are counted in packs, and so in the product's `lot multiple`.
import { CATALOGUE, DEMAND_NAMES } from "../../catalogue/catalogue";
import { type Placed, sampleOf } from "../../frame";
import { contentOf } from "../../text/cells";
import { unitOfCell } from "../../text/surroundings";
import { isQuantity } from "../../text/unit";
import { CURRENCY, inWords, unitOf } from "../../text/unitWords";
import { type Context, inUse } from "../context";
import { inputOf, isSetByUser } from "./fields";

export const IN_MONEY = new RegExp(`${CURRENCY}|(?<=\\()value(?=\\))`, "iu");

/** What a field's own heading or unit cell counts it in, such as "cases". */
function packsOf(placed: Placed): string | undefined {
  const { labels, notes, correction, run } = placed.field;
  const ofLabels = [...labels, correction?.name ?? "", run?.heading ?? ""].map(unitOf);
  return [...ofLabels, ...notes.map((note) => unitOfCell(note, inputOf(placed)))].find((words) => words?.packs)?.packs;
}

/** Whether a multiple is the size of other packs than these, as Case size is for pallets. */
function isOfOtherPacks({ field: { label } }: Placed, packs: string): boolean {
  return packs === "pallets" ? /case|carton|box|pack/i.test(label) && !/pallet/i.test(label) : /pallet/i.test(label);
}

/**
 * A minimum in cases is that many times the pack size. Where demand is in cases too, the case is the product's unit,
 * and nothing is converted.
 *
 *     Demand | Pack size | MOQ (cases)                  Demand (cases) | MOQ (cases)
 *     5000   | 100       | 20          (2,000)          5000           | 20          (20)
 */
export function settlePacks(placed: Placed, context: Context): void {
  const { field } = placed;
  const name = inputOf(placed);
  const stated = field.correction?.unit;
  if (stated) {
    if (!unitOf(stated).packs) return;
    if (CATALOGUE[name].dimension.of === "units") field.unit = { ...field.unit, inPacks: true };
    else field.fault = { kind: "unit does not fit", stated };
    return;
  }
  if (!isQuantity(name)) return;
  // A limit in money, such as "MOQ ($)", is no quantity.
  const money = IN_MONEY.exec(
    [...field.labels, contentOf(sampleOf(placed)[0])].map(String).map(inWords).join(" "),
  )?.[0];
  if (money) {
    field.fault = { kind: "unit does not fit", stated: money };
    field.isOptional ||= !isSetByUser(placed);
  }
  const packs = packsOf(placed);
  if (packs === undefined) return;
  const counts = inUse(context, ...DEMAND_NAMES, "lot multiple").map((other) =>
    other.field.correction?.unit && unitOf(other.field.correction.unit).packs ? undefined : packsOf(other),
  );
  if (counts.includes(packs)) return;
  const isSizeUnknown =
    counts.some(Boolean) || inUse(context, "lot multiple").some((each) => isOfOtherPacks(each, packs));
  if (isSizeUnknown) field.fault ??= { kind: "needs multiple", stated: packs };
  field.unit = { ...field.unit, inPacks: true };
  field.isOptional ||= !isSetByUser(placed);
}
