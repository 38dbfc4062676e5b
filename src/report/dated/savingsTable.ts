import { hasPlan, RULES, type DatedPlan, type RuleSaving } from "../../dated/result";
import { capitalised, counted, figure } from "../../model/figure";
import { sum } from "../../model/sum";
import { digitsEntry, digitsText, figures, rounded, type Digits, type Table } from "../kit";
import { moneyDigits } from "../summary/digits";

export const savingDigits = ({ cost, savings }: DatedPlan): Digits =>
  moneyDigits(cost, Math.max(0, ...savings.map(({ saving }) => saving)));

/** A rule's figures as they are shown, so that they add up. */
export function shownSaving(
  { cost, saving, leftOver }: RuleSaving,
  money: Digits,
): Record<"saving" | "leftOver" | "net", number> {
  const [gross, unused] = [rounded(cost, money) - rounded(cost - saving, money), rounded(leftOver, money)];
  // Stock that the rule has left at the end can still be sold, so it is no loss.
  return { saving: gross, leftOver: unused, net: gross - unused };
}

function hasUnusedStock(plan: DatedPlan): boolean {
  const money = savingDigits(plan);
  return plan.savings.some(({ leftOver }) => rounded(leftOver, money) !== 0);
}

/** A row for each rule of thumb. A table of products says for how many of them the rule keeps the limits. */
export function savingsTable(plan: DatedPlan): Table {
  const money = savingDigits(plan);
  const planned = plan.products.filter(hasPlan).length;
  const isTable = plan.products.length > 1;
  const hasLeftOver = hasUnusedStock(plan);
  const headings = [
    "Cost by the rule",
    "The plan saves",
    ...(hasLeftOver ? ["Of which unused stock", "Net saving"] : []),
  ];
  return {
    mixed: true,
    columns: [
      { heading: "Rule" },
      ...[...(isTable ? ["Products compared"] : []), ...headings].map((text) => figures(text)),
    ],
    rows: plan.savings.map((each) => {
      const { saving, leftOver, net } = shownSaving(each, money);
      return [
        capitalised(each.rule),
        ...(isTable ? [`${figure(each.products)} of ${figure(planned)}`] : []),
        ...[each.cost, saving, ...(hasLeftOver ? [leftOver, net] : [])].map((amount) => digitsEntry(amount, money)),
      ];
    }),
  };
}

/** The saving against the first rule that fits, which is today's lot where that is known. "" where none fits. */
export function savingInWords(plan: DatedPlan): string {
  const [first] = plan.savings;
  if (!first) return "";
  const money = savingDigits(plan);
  const { saving, leftOver, net } = shownSaving(first, money);
  const rule = `${first.rule === "steady best lot" ? "the " : ""}${first.rule}`;
  const isOfAll = first.products === plan.products.filter(hasPlan).length;
  const subject = isOfAll ? "That" : `For ${counted(first.products, "product")}, that`;
  if (saving === 0) return `${subject} is the same as with ${rule}.`;
  const part = net > 0 ? digitsText(leftOver, money) : "all";
  const unused = leftOver > 0 ? `, though ${part} of this is stock which that rule would still hold at the end` : "";
  return `${subject} is ${digitsText(saving, money)} less than with ${rule}${unused}.`;
}

/** What a reader needs to know of `savingsTable`. */
export function notesOnSavings(plan: DatedPlan): string[] {
  const planned = plan.products.filter(hasPlan).length;
  const isPartial = planned > 0 && sum(plan.savings, ({ products }) => products) < RULES.length * planned;
  const shared = plan.products.some((product) => hasPlan(product) && product.isTied)
    ? ", and those that it shares"
    : "";
  return [
    hasUnusedStock(plan) &&
      "Stock that a rule leaves unused at the end is paid for, but not lost. The net saving leaves it out.",
    isPartial &&
      `A rule is compared only where it can keep a product's limits${shared}. Today's lot also needs a current lot.`,
    !!plan.together?.fellBack && plan.together.sharedOrderCost > 0 && "The savings leave out shared order costs.",
  ].filter((note) => note !== false);
}
