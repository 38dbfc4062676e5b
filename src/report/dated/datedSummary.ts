import { hasPlan, type Budget, type DatedPlan, type Order } from "../../dated/result";
import { dayText, periodInWords } from "../../inputs/dated/calendarWords";
import { periodCount } from "../../inputs/dated/horizon";
import type { Reading } from "../../inputs/reading";
import { capitalised, counted, figure } from "../../model/figure";
import { sum } from "../../model/sum";
import { digitsEntry, digitsText, figures, type Table } from "../kit";
import { countDigits, moneyDigits, moneyText } from "../summary/digits";
import type { Block, Summary } from "../summary/summary";
import { withDescription } from "../tables/buyerColumns";
import { isDoubted } from "../tables/doubts";
import { WITHOUT_UNIT_COST } from "../tables/planResults";
import { againstAlone } from "./againstAlone";
import { budgetGaps, namesOf } from "./budgetGaps";
import { BRIEF_LINES, BUDGET_LABELS, budgetTotal } from "./budgetTable";
import { unplannedByReason } from "./byReason";
import { datedProof } from "./datedProof";
import { cureForOverruns } from "./overrunCure";
import { firstPurchaseOrders } from "./purchaseOrdersSheet";
import { assumptionsOf, productWarnings } from "./remarks";
import { notesOnSavings, savingDigits, savingInWords, savingsTable } from "./savingsTable";
import { headline } from "./verdict";
import { BINDING_NOTE, whatBinds } from "./whatBinds";
import { lengthInWords, runOutInWords } from "./words";

// More than these would push the summary off its page.
const MOST_ORDERS = 8;
const MOST_REMARKS = 3;

const EXPENSES: (keyof Budget)[] = ["costOfGoodsSold", "setupsAndOrders", "holding", "green", "carbonCharges"];

function outcomeOf(plan: DatedPlan): string {
  const { horizon, products, cost } = plan;
  const planned = products.filter(hasPlan);
  if (planned.length === 0) return "The warnings say why.";
  const uncosted = planned.filter(({ hasUnitCost }) => !hasUnitCost).length;
  const without = uncosted === 0 ? "" : `, ${WITHOUT_UNIT_COST}${uncosted < planned.length ? " of some" : ""}`;
  const isFromOne = horizon.calendar === "numbered" && horizon.firstNumber === 1;
  const length = lengthInWords(horizon) + (isFromOne ? "" : ` from ${periodInWords(horizon, 0)}`);
  const whose =
    planned.length < products.length ? ` for ${figure(planned.length)} of the ${figure(products.length)} products` : "";
  const costs = `The plan${whose} costs ${digitsText(cost, savingDigits(plan))} over ${length}${without}.`;
  return [costs, !plan.together?.fellBack && savingInWords(plan), againstAlone(plan)].filter(Boolean).join(" ");
}

function totalsTable({ budget, cost }: DatedPlan): Table {
  const rows = BRIEF_LINES.flatMap((line) => {
    const total = budgetTotal(budget, line);
    if (!total) return [];
    return [[BUDGET_LABELS[line], digitsEntry(total, line === "emissions" ? countDigits(total) : moneyDigits(cost))]];
  });
  return { mixed: true, columns: [{ heading: "Budget" }, figures("Total")], rows };
}

export const byUrgency = (a: Order, b: Order): number =>
  Number(!a.runOut) - Number(!b.runOut) || (b.value ?? 0) - (a.value ?? 0);

/** A table's orders to place now: those that run out, and then the largest. With none, or one product, the next few. */
function firstOrders({ horizon, products, orders, cost }: DatedPlan): Block {
  const isTable = products.length > 1;
  const now = isTable ? orders.filter(({ isNow }) => isNow).sort(byUrgency) : [];
  const all = now.length > 0 ? now : orders;
  const shown = all.slice(0, MOST_ORDERS);
  const isLate = shown.some(({ canArrive }) => canArrive !== undefined);
  const label = ({ product, kind }: Order): string => {
    const { name, description } = products[product];
    return isTable ? withDescription(name, description) + (kind === "make" ? " (make)" : "") : capitalised(kind);
  };
  const headings = ["Order by", ...(isLate ? ["Needed", "Can arrive"] : ["Arrives"]), "Units", "Value"];
  const columns = [
    { heading: isTable ? "Product" : "Make or buy", wrap: true },
    ...headings.map((text) => figures(text)),
  ];
  const rows = shown.map((order) => [
    label(order),
    order.isNow ? "order now" : dayText(horizon, order.orderBy),
    dayText(horizon, order.arrives),
    ...(isLate ? [dayText(horizon, order.canArrive ?? order.arrives)] : []),
    digitsEntry(order.units, countDigits(order.units)),
    digitsEntry(order.value, moneyDigits(cost)),
  ]);
  const part = shown.length < all.length ? `: ${shown.length} of ${figure(all.length)}` : "";
  return {
    heading: (now.length > 0 ? "Orders to place now" : "The next orders") + part,
    table: { mixed: true, columns, rows },
  };
}

const firstFew = (texts: string[], rest: (more: number) => string): string[] =>
  texts.length > MOST_REMARKS + 1 ? [...texts.slice(0, MOST_REMARKS), rest(texts.length - MOST_REMARKS)] : texts;

/** The cheapest way to meet demand may still lose money. That can be told only where every product has a price. */
function lossWarning({ budget, products }: DatedPlan): string[] {
  const loss = sum(EXPENSES, (line) => budgetTotal(budget, line)!) - (budgetTotal(budget, "revenue") ?? Infinity);
  if (loss < 0.005 || products.some((product) => hasPlan(product) && !product.hasPrice)) return [];
  return [`The plan loses ${moneyText(loss)}: revenue does not cover the cost of the goods sold and the other costs.`];
}

/** What the separate plans overrun, what the budget leaves out, and the products' own warnings. */
export function datedWarnings(reading: Reading, plan: DatedPlan): string[] {
  const rest = (): string => "The foot of the budget sheet has more on shared limits and costs.";
  return [
    ...(plan.together?.fellBack ? plan.overruns : firstFew(plan.overruns, rest)),
    ...cureForOverruns(plan),
    ...lossWarning(plan),
    ...budgetGaps(plan),
    ...productWarnings(reading, plan, MOST_REMARKS),
  ];
}

/** A reason is given once, since all the products of a tied group have the same one. */
function failures(plan: DatedPlan): string[] {
  const groups = unplannedByReason(plan);
  const rest = (more: number): string => {
    const count = sum(groups.slice(-more), ({ length }) => length);
    return `The last rows of the orders sheet list ${counted(count, "more product")} with no plan.`;
  };
  return firstFew(
    groups.map((group) => `${namesOf(group)}: ${group[0].message}`),
    rest,
  );
}

/** The products that have no plan, and then those that run out, soonest first. */
function alarms(plan: DatedPlan): string[] {
  const { horizon, products } = plan;
  const runOuts = products
    .flatMap((product) => (hasPlan(product) && product.runOut ? { name: product.name, ...product.runOut } : []))
    .sort((a, b) => a.day - b.day)
    .map((each) => (products.length > 1 ? `${each.name}: ` : "") + runOutInWords(horizon, each));
  return [
    ...failures(plan),
    ...firstFew(runOuts, (more) => `${counted(more, "more product")} will run out: see the notes on the orders sheet.`),
  ];
}

export function datedSummary(reading: Reading, plan: DatedPlan, warnings: string[]): Summary {
  const { horizon } = plan;
  const limits = whatBinds(plan);
  const heading = `The budget, to the end of ${periodInWords(horizon, periodCount(horizon) - 1)}`;
  return {
    headline: headline(plan),
    outcome: outcomeOf(plan),
    proof: datedProof(plan, isDoubted(reading)),
    comparisonHeading: "What the plan saves against rules of thumb",
    comparison: savingsTable(plan),
    blocks: [
      firstOrders(plan),
      ...(plan.together ? [firstPurchaseOrders(plan)] : []),
      { heading, table: totalsTable(plan) },
    ],
    limits,
    warnings: [...alarms(plan), ...warnings],
    assumptions: [
      ...assumptionsOf(reading, plan),
      ...notesOnSavings(plan),
      ...(limits.length > 0 ? [BINDING_NOTE] : []),
    ],
  };
}
