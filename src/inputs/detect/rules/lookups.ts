// Tables with a row for each supplier, line or period. Only a plan by date joins them to the products.
import type { InputName } from "../../catalogue/catalogue";
import {
  fieldsWhere,
  type Frame,
  type FramedBlock,
  groupedBy,
  nameAt,
  nameKey,
  namesIn,
  type Placed,
  sampleOf,
  span,
  takeWhile,
} from "../../frame";
import { type Field, fieldFor, inputFields, isInput } from "../../mapping";
import { byDateLabel, isMoney } from "../../text/byDateLabels";
import { contentOf } from "../../text/cells";
import { headsNames, LIKE_LEAD_TIME, OF_A_LINE, roleOf } from "../../text/headings";
import { headsLines, meaningIn } from "../../text/labels";
import { unitOf } from "../../text/unitWords";
import type { Meaning } from "../../text/vocabulary";
import type { Context } from "../context";
import { mentionsDates } from "../periods";
import { isTotal } from "../totals";
import { ignore, remarkOn } from "./fields";
import { IN_MONEY } from "./packs";

type Key = "supplier" | "line";

/** The steady inputs that such a table may give. One with any other lists products. */
const JOINED: Record<Key, string[]> = {
  supplier: ["lead time", "lead time sd", "lot min", "K", "supplier order cost"],
  line: ["line availability", "setup time", "hours per day", "working days"],
};
const IDENTIFIES = /^(?:#|no\.?|id|code|name)$/i;

const byDateUse = ({ byDate, label }: Field): string | undefined => byDate?.use ?? byDateLabel(label)?.name;

const meaningOf = ({ label, meaning, correction }: Field): Meaning | undefined =>
  correction ? meaning : (meaning ?? meaningIn(label));

function keyOf(field: Field): Key | undefined {
  if (field.use === "line" || headsLines(field.label)) return "line";
  return byDateUse(field) === "supplier" ? "supplier" : undefined;
}

/** The rows from the `first` down to one with no name, without totals. */
export const namedRows = (frame: Frame, names: Field, first: number): number[] =>
  takeWhile(span(first, frame.grid.length), (row) => !!nameAt(frame, names, row)).filter(
    (row) => !isTotal(nameAt(frame, names, row)),
  );

/**
 * The columns that name the rows, where these headings are those of a table of suppliers or of lines. Beside a minimum
 * order value, a first column such as Company names suppliers.
 */
export function keysOf(fields: readonly Field[]): Field[] {
  const first = fields.find(({ label }) => !IDENTIFIES.test(label));
  const isOwnTerm = (field: Field): boolean =>
    /^(?:shared|minimum) /.test(byDateUse(field) ?? "") && !byDateLabel(field.label)?.isWeak;
  const isUnknown = first && !byDateUse(first) && !meaningOf(first);
  const key = (first && keyOf(first)) ?? (fields.some(isOwnTerm) && (isUnknown || first !== fields[0]) && "supplier");
  if (!key) return [];
  const keys = new Set(
    fields.filter((field) => field === fields[0] || keyOf(field) === key || IDENTIFIES.test(field.label)),
  );
  const others = fields.filter((field) => !keys.has(field));
  const isTerm = (field: Field): boolean =>
    JOINED[key].includes(meaningOf(field)?.name ?? "") ||
    (key === "line"
      ? OF_A_LINE.test(field.label)
      : (!isInput(field.use) && LIKE_LEAD_TIME.test(field.label)) ||
        /^(?:shared order|minimum order value|payment days|(?:purchase )?budget\W*$)/i.test(
          byDateUse(field) ?? field.label,
        ));
  const headsProducts = headsNames(fields[0].label) && !IDENTIFIES.test(fields[0].label);
  const isOfProducts = (field: Field): boolean =>
    /product|item/.test(roleOf(field.label) ?? "") ||
    /^on /.test(byDateUse(field) ?? "") ||
    (isInput(field.use) && !isTerm(field));
  return others.some(isTerm) && !others.some(isOfProducts) && !headsProducts ? [...keys] : [];
}

/** What a column gives each supplier or line. A bare Minimum order may be in units or in money, and gives nothing. */
function termOf(placed: Placed, key: Key): InputName | undefined {
  const { label, correction } = placed.field;
  const { name, isWeak } = meaningOf(placed.field) ?? {};
  if (correction) return name;
  if (name === "lot min" && IN_MONEY.test(`${label} ${contentOf(sampleOf(placed)[0])}`)) return "minimum order value";
  if (key === "line" && /^(?:availability|uptime)\W*$/i.test(label)) return "line availability";
  return name && JOINED[key].includes(name) && !(isWeak && name === "lot min") ? name : undefined;
}

/**
 * A steady plan leaves out the inputs of a table of suppliers, unless its rows are already those of the products.
 *
 *     SKU  | Supplier | Demand |   | Supplier | Lead time (days) | Minimum order value
 *     Bolt | Brix     | 400    |   | Acme     | 12               | 500
 *     Nut  | Acme     | 150    |   | Brix     | 30               | 250
 */
function findByName(block: FramedBlock, run: Field[], blocks: FramedBlock[], context: Context): void {
  const keys = keysOf(run);
  if (keys.length === 0) return;
  const use = keys.map(keyOf).find(Boolean) ?? "supplier";
  const [own] = fieldsWhere(
    blocks,
    (field, other) =>
      keyOf(field) === use &&
      !run.includes(field) &&
      !field.reason &&
      field.use !== "product" &&
      (other.isPair || !other.across || other.fields.some((each) => each.use !== "ignore")),
  );
  const positions = namedRows(block, keys[0], (block.unfiltered ?? block.positions)[0]);
  const keysIn = (table: FramedBlock, field: Field): string[] =>
    namesIn(table, field).map((name) => nameKey(name ?? ""));
  const [wanted, present] = [own ? keysIn(own.block, own.field) : [], keysIn(block, keys[0])];
  const isBeside = inputFields(block).some((field) => !run.includes(field));
  const goesByOrder = !own || isBeside || present.length === 1 || !fieldFor(own.block, "product");
  const isInLine = goesByOrder && wanted.every((key, at) => key === present[present.length > 1 ? at : 0]);
  // Beside the products, the columns are their own unless they show otherwise.
  const known = new Set(wanted);
  if (positions.length === 0 || (isBeside && (isInLine || !present.some((key) => key && known.has(key))))) return;

  const lookup = { fields: keys.map((field) => ({ ...field, use })), positions };
  for (const field of run) {
    const placed = { block, field };
    const term = termOf(placed, use);
    field.lookup = lookup;
    if (keys.includes(field)) {
      if (!isInLine || inputFields(block).length === 0) ignore(placed, "joins");
      Object.assign(field, { reason: "joins", byDate: undefined });
      continue;
    }
    if (isInLine && isInput(field.use)) continue;
    if (term) field.byDate = { ...field, use: term, meaning: { name: term, by: isMoney(term) ? "loose" : "words" } };
    if (!term && !isInput(field.use) && !(use === "line" && OF_A_LINE.test(field.label))) continue;
    if (!run.some(({ reason }) => reason === "side table"))
      remarkOn(context, placed, { kind: "side table", isSteady: true });
    ignore(placed, "side table");
  }
}

export const headsPeriods = (label: string): boolean => mentionsDates(label) || /^(?:quarter|qtr|year)$/i.test(label);

/**
 * A budget that has periods of its own beside it.
 *
 *     Month | Purchase budget
 *     Jan   | 9000
 */
function findByPeriod(block: FramedBlock, run: Field[]): void {
  const budget = run.find((field) => byDateUse(field) === "purchase budget");
  if (!budget || !headsPeriods(run[0].label) || budget === run[0] || run.length > 2) return;
  budget.lookup = { fields: [{ ...run[0], use: "date" }], positions: namedRows(block, run[0], block.positions[0]) };
  const period = /\bq[1-4]\b/i.test(nameAt(block, run[0], block.positions[0]) ?? "") ? "quarter" : run[0].label;
  if (unitOf(period).pure) (budget.byDate ?? budget).notes = [`per ${period}`];
}

export function findLookups(context: Context): void {
  const blocks = [...context.blocks, ...context.byDateBlocks];
  for (const block of blocks.filter(({ across, isPair }) => across && !isPair)) {
    const inOrder = [...block.fields].sort((first, second) => first.index - second.index);
    let gaps = 0;
    for (const [gap, run] of groupedBy(inOrder, ({ label }) => (label ? gaps : (gaps++, -1)))) {
      if (gap < 0) continue;
      findByName(block, run, blocks, context);
      findByPeriod(block, run);
    }
  }
}
