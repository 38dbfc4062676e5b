// Ignored labels that look like an input's, and may have been meant as one.
import { CATALOGUE, DEMAND_NAMES, type InputName, isExtra, OTHER_FORM } from "../../catalogue/catalogue";
import { fieldsWhere, firstFigure, placeAt } from "../../frame";
import { byDateLabel } from "../../text/byDateLabels";
import { resemblanceOf } from "../../text/lookAlikes";
import { withoutSerial } from "../../text/memo";
import { type Context, inUse } from "../context";
import { checkHeadings } from "./headless";
import { inputOf, isUnknown, usualFormOf } from "./fields";

/** Past this many different ignored labels, the range holds a ledger, and the rest are not compared. */
const MOST_LABELS = 5000;

const DEMANDS: InputName[] = [...DEMAND_NAMES, "sigma1"];

/** Whether leaving an input out would silently change the answer. With no P, for one, a product counts as bought. */
function fallsBack(name: InputName, latest: ReadonlyMap<InputName, number>): boolean {
  const { needed, topic } = CATALOGUE[name];
  if (name === "P") return !latest.has("pi");
  if (name === "sigma2" && latest.has("fixed demand") && !latest.has("sigma1")) return false;
  return needed === undefined && topic !== "Today's plan" && OTHER_FORM[name] === undefined;
}

/**
 * Refuses a look-alike where ignoring it would leave its input at the default. Where an earlier range gave the input,
 * only a misspelling is refused. Other look-alikes of such an input, and those of an extra input, get a warning.
 *
 *     sigam2        | 6       (sigma2 would be 0)
 *     Defects (avg) | 0.2     (so would the defect rate)
 */
export function checkLookAlikes(context: Context): void {
  const isUnknownTable = checkHeadings(context);
  // The last item that gives each input.
  const latest = new Map<InputName, number>();
  for (const placed of inUse(context)) {
    const name = usualFormOf(inputOf(placed));
    latest.set(name, Math.max(latest.get(name) ?? 0, placed.field.correction?.item ?? placed.block.item));
  }
  // Cells that give no input at all, such as a page of instructions, first need a demand.
  const mayBeSolved = inUse(context).some(({ block }) => !block.isPair) || DEMANDS.some((name) => latest.has(name));
  const seen = new Set<string>();
  for (const { block, field } of fieldsWhere(context.blocks, (each) => each.use === "ignore" && isUnknown(each))) {
    const position = firstFigure(block, field, context.zeroMayBeBlank);
    if (position === undefined) continue;
    const place = placeAt(block, field.index, position);
    for (const label of field.labels) {
      if (seen.size >= MOST_LABELS || seen.has(withoutSerial(label)) || byDateLabel(label)) continue;
      seen.add(withoutSerial(label));
      const { names, misspelt } = resemblanceOf(label);
      if (names.length === 0 || (isUnknownTable && !misspelt)) continue;
      field.resembles ??= { label, names };
      const absent = names.filter((name) => !latest.has(usualFormOf(name)));
      const defaulted =
        misspelt || absent.length === names.length ? absent.find((name) => fallsBack(name, latest)) : undefined;
      const keepsEarlier =
        defaulted === undefined && names.every((name) => (latest.get(usualFormOf(name)) ?? Infinity) < block.item);
      if (defaulted === undefined && !keepsEarlier) continue;
      const input = defaulted ?? names[0];
      if (isExtra(input) || (keepsEarlier && !misspelt))
        context.remarks.push({ kind: "look-alike", label, input, place });
      else if (mayBeSolved) context.faults.push({ fault: { kind: "look-alike", label, keepsEarlier }, input, place });
    }
  }
}
