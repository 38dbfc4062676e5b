// Figures that were not used, though they look like stock, open orders or units owed. Each would change the orders.
//
//     SKU  | Demand | Closing stock | PO 1 qty | Backlog
//     Bolt | 400    | 120           | 50       | 30
import { listed } from "../../model/figure";
import type { ByDateName } from "../catalogue/catalogue";
import { byDateFields } from "../extract/byDateFeeds";
import type { MappedCells } from "../extract/mappedCells";
import { ignoredIn, referenceOf } from "../extract/unused";
import { quote } from "../faults/wording";
import { fieldsWhere, isInByDateTable, placeOfField } from "../frame";
import type { Block, Field } from "../mapping";
import { BARE_QUANTITY, byDateLabel, NO_QUANTITY } from "../text/byDateLabels";
import { inWords } from "../text/unitWords";
import { type Check, cure, type Suspicion } from "../verify/check";
import { cited } from "../verify/columns";

const STOCK = /stock|inventory|\bhand\b|balance|^(?:qty|quantity)$/i;
const ON_HAND = /on.?hand/i;
/** Beside the stock on hand, such a column is no more of it. */
const DERIVED = /proj|clos|end|after/i;
const ORDERED =
  /inbound|incoming|transit|on order|open (?:po|order)|pipeline|receipts|\bpo\b.*(?:qty|quantity|units)|^po ?\d$/i;
const OWED = /backlog|back ?order|allocat|reserved|committed|past due|overdue/i;

/** A field goes by all its headings, as in "Inventory Leeds". */
const headingOf = ({ label, labels }: Field): string => labels.join(" ").trim() || label;

const looksLike = (pattern: RegExp, field: Field): boolean =>
  pattern.test(inWords(headingOf(field))) && !NO_QUANTITY.test(inWords(headingOf(field)));

const names = (name: ByDateName, { labels }: Field): boolean => byDateLabel(labels.at(-1) ?? "")?.name === name;

/** It is beside due dates, in a table that does not say whether it is bought or sold. */
const isQuantityDue = ({ label }: Field, { isByDate, fields }: Block): boolean =>
  !!isByDate && BARE_QUANTITY.test(label) && !fields.some(({ byDate }) => byDate);

type Unused = Pick<Suspicion, "about" | "seen" | "place"> & { count: number };

/** Says that the fields which pass a test were not used, if there are any. */
function unused(mapped: MappedCells, test: (field: Field) => boolean): Unused | undefined {
  // Periods under one heading go by the first, which may be blank.
  const others = fieldsWhere(
    mapped.blocks,
    (field, block) => field.use === "ignore" && (!!field.latestOf || isQuantityDue(field, block)),
  );
  const found = [
    ...ignoredIn(mapped).filter(({ field, place }) => !field.latestOf && !isInByDateTable(place, mapped.blocks)),
    ...others.map(({ block, field }) => ({ field, place: placeOfField(block, field) })),
  ].filter(
    ({ field }) => !(field.byDate ?? field.correction ?? field.reason) && test(field) && referenceOf(field, mapped),
  );
  const { length: count } = found;
  if (count === 0) return undefined;
  const [{ field, place }] = found;
  const about = field.latestOf ? `[${field.labels[0]}]` : referenceOf(field, mapped)!;
  const first = found.slice(0, 3).map(({ field, place }) => `${quote(headingOf(field))} (${mapped.address(place)})`);
  if (count > 3) first.push(`${count - 3} more`);
  const seen = `${listed(first)} ${count > 1 ? "were" : "was"} not used.`;
  return { about, seen, place, count };
}

export const unusedStock: Check = ({ mapped, sample, suspicions }) => {
  const due = fieldsWhere(mapped.blocks, isQuantityDue).map(({ field }) => field);
  const isOrdered = (field: Field): boolean =>
    names("on order", field) || looksLike(ORDERED, field) || due.includes(field);
  /** With no `advice`, the cure is to read it as the input that `what` names. */
  function doubt(found: Unused | undefined, what: string, advice?: string): void {
    if (!found || sample.length === 0) return;
    const { about, seen, place } = found;
    suspicions.push({
      about,
      place,
      kind: `may be ${what}`,
      seen: advice ? `${seen} ${advice}` : `${seen} It may be the stock ${what}.`,
      brief: `units ${what} may be left out`,
      cures: advice ? [] : [cure(`Read it as ${what}`, what, about)],
    });
  }
  const isOwed = (field: Field): boolean => looksLike(OWED, field);
  const held = byDateFields(mapped, "on hand");
  const isStock = (field: Field): boolean =>
    held.length > 0
      ? looksLike(ON_HAND, field) &&
        !DERIVED.test(headingOf(field)) &&
        !held.some(({ block, field }) => block.isPair ?? field.correction)
      : names("on hand", field) || looksLike(STOCK, field);
  const stock = unused(mapped, (field) => isStock(field) && !isOwed(field) && !isOrdered(field));
  const choose = "Give on hand as the one that holds at the start, or as [first]:[last] to add up several.";
  if (stock) doubt(stock, "on hand", stock.count + held.length > 1 ? choose : undefined);
  else if (held.length === 0)
    doubt(
      unused(mapped, (field) => ON_HAND.test(headingOf(field))),
      "on hand",
      "It does not count units. Give the stock on hand in units.",
    );
  const used = byDateFields(mapped, "on order");
  const orders = unused(mapped, (field) => isOrdered(field) && !isOwed(field));
  const several = "To count several open orders, give each a row in a table headed Product, On order and Due date.";
  if (orders && !used.some(({ block }) => block.isPair))
    doubt(orders, "on order", orders.count + used.length > 1 ? several : undefined);
  doubt(
    unused(mapped, isOwed),
    "owed",
    "If such units are owed and are not in the demand, take them off the stock on hand, which may go below 0.",
  );
};

/** A start date or a period whose cells differ between products, or hold what it cannot be. */
function unusedSettings(mapped: MappedCells): string[] {
  return (["start date", "period"] as const).flatMap((name) => {
    const isUnused = (field: Field, { fields }: Block): boolean =>
      field.use === "ignore" &&
      !field.correction &&
      names(name, field) &&
      !fields.some(({ unitIndex, run }) => !run && unitIndex === field.index);
    const [found] = byDateFields(mapped, name).length > 0 ? [] : fieldsWhere(mapped.blocks, isUnused);
    const wanted = name === "period" ? "day, week, month or quarter" : "one date";
    return found
      ? `${cited(found.field, placeOfField(found.block, found.field), mapped)} was not used. To use it, give ${name} as ${wanted} for all the products.`
      : [];
  });
}

/** Notes on a second column of stock, and on settings that differ between products. */
export function notesOnUnused(mapped: MappedCells): string[] {
  const notes = (["on hand", "orders per period"] as const).flatMap((name) => {
    const used = byDateFields(mapped, name);
    const found = unused(mapped, (field) => names(name, field) && !ON_HAND.test(headingOf(field)));
    if (!found || used.some(({ block, field }) => block.isPair ?? field.correction)) return [];
    if (name !== "on hand") return `${found.seen} To use it, give ${name} as one number for all the products.`;
    return used.length > 0 ? `${found.seen} If it is the stock on hand, give on hand as ${found.about}.` : [];
  });
  return [...notes, ...unusedSettings(mapped)];
}
