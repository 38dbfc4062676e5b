// Figures that may tie the products together, but were not taken so.
import type { ByDateName, InputName } from "../catalogue/catalogue";
import { byDateFields } from "../extract/byDateFeeds";
import { referenceOf } from "../extract/unused";
import { quote } from "../faults/wording";
import { fieldsWhere, firstFigure, isInByDateTable, placeAt, span } from "../frame";
import type { Field } from "../mapping";
import { byDateLabel } from "../text/byDateLabels";
import { LIKE_LEAD_TIME, OF_A_LINE } from "../text/headings";
import { inWords } from "../text/unitWords";
import { type Check, cure } from "../verify/check";
import { cited, isLeftOver } from "../verify/columns";

/** For each input, the labels that may mean it, and what else they may mean. */
const LOOKS: [name: InputName, label: RegExp, other: string][] = [
  ["lead time", LIKE_LEAD_TIME, "a part of it"],
  [
    "shared order cost",
    /^(?!.*(?:per|\/) ?(?:unit|item|kg|piece)).*(?:freight|(?:delivery|shipping|transport) (?:cost|charge|fee)|(?:family|joint) (?:order|set))/i,
    "a cost of each unit or product",
  ],
  [
    "minimum order value",
    /\bmin\w*\.? (?:order|purchase|spend)(?!.*(?:qty|quantity|size|unit))|(?:order|supplier) minimum|\bmov\b/i,
    "in units",
  ],
  [
    "purchase budget",
    /^(?!.*(?:sales|green|carbon|unit|qty|price|cost)).*budget|spend (?:limit|cap)/i,
    "another budget",
  ],
];

/** In a table of suppliers, Order cost is joined as each product's own. */
const isOrderCost = ({ byDate }: Field): boolean => byDate?.use === "K";

/**
 *     SKU  | Demand | Freight | Budget          Line  | Hours available
 *     Bolt | 400    | 12      | 9000            Press | 160
 */
export const unusedTies: Check = ({ mapped, sample, suspicions }) => {
  const isOpen = (field: Field): boolean =>
    isLeftOver(field) && field.reason !== "joins" && (!field.byDate || isOrderCost(field));
  for (const { block, field } of sample.length > 0 ? fieldsWhere(mapped.blocks, isOpen) : []) {
    const { label, lookup } = field;
    // Among the products, the steady checks look for a lead time.
    const candidates = LOOKS.slice(lookup?.fields[0].use === "supplier" ? 0 : 1);
    const [name, , other] = isOrderCost(field)
      ? LOOKS[1]
      : (candidates.find(([input, looks]) => looks.test(inWords(label)) || byDateLabel(label)?.name === input) ?? []);
    const isOfLine = lookup?.fields[0].use === "line" && OF_A_LINE.test(label);
    const position = (name ?? isOfLine) ? firstFigure(block, field, mapped.zeroMayBeBlank) : undefined;
    if (position === undefined) continue;
    const [place, about] = [placeAt(block, field.index, position), referenceOf(field, mapped)];
    const kind = `may be ${name ?? "line availability"}`;
    const isGiven =
      name && byDateFields(mapped, name as ByDateName).some((used) => !lookup || used.field.lookup === lookup);
    // The figures of a table that only a plan by date sees are also listed one by one.
    const isCopy = !block.across && isInByDateTable(place, mapped.blocks);
    if (!about || isGiven || isCopy || suspicions.some((each) => each.kind === kind)) continue;
    const seen = name
      ? `may be the ${name}, or else ${other}. It was ${isOrderCost(field) ? "taken for each product's own" : "not used"}.`
      : "was not used. Give line availability, as a share of the line's time.";
    const inputs = [name ?? [], field.meaning?.name === "lot min" ? "lot min" : []].flat();
    // This replaces the steady plan's doubt about the same column.
    const steady = suspicions.findIndex((each) => each.about === about && each.kind === "not planned");
    suspicions.push({
      about,
      place,
      kind,
      seen: `${cited(field, place, mapped)} ${seen}`,
      brief: `${name ?? "line availability"} may be left out`,
      cures: inputs.map((input) => cure(`Read it as ${input}`, input, about)),
      restates: steady < 0 ? [] : suspicions.splice(steady, 1)[0].restates,
    });
  }
};

/** A row under the months that is named Budget, and so may as well be one of sales. */
export const budgetAsProduct: Check = ({ mapped: { products, byInput }, suspicions }) => {
  const atTheEnds = [0, ...span(Math.max(1, products.count - 3), products.count)];
  const product = atTheEnds.find((at) => /^(?:\w+ )?budget(?: \(.*)?$/i.test(products.name(at)));
  if (product === undefined || products.count < 2 || !byInput.get("fixed demand")?.feeds[0].field.run) return;
  const about = products.name(product);
  const seen = `${quote(about)} was read as a product. It may be the purchase budget.`;
  const cures = [cure("Read it as purchase budget", "purchase budget", `[${about}]`)];
  suspicions.push({
    about,
    kind: "budget as product",
    seen,
    brief: "may be no product",
    cures,
    products: [product],
  });
};
