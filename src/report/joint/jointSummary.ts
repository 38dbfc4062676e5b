import { compareTogether } from "../../analysis/today";
import { assumptionsAbout } from "../../inputs/catalogue/assumptions";
import { CATALOGUE } from "../../inputs/catalogue/catalogue";
import type { Reading } from "../../inputs/reading";
import { yearOf, type Together } from "../../joint/planReading";
import type { JointLine } from "../../joint/result";
import { counted, figure } from "../../model/figure";
import { digitsText, rounded, type Row, type Table } from "../kit";
import { countText, moneyText } from "../summary/digits";
import { against, yields } from "../summary/sentences";
import type { Block, Summary } from "../summary/summary";
import { Remarks } from "../summary/tally";
import { jointMoney, productsTable, resourcesTable, totalsTable, type Pair } from "./comparisons";
import { TOTAL_UNITS } from "./spills";
import { jointProof, notesOn, sumsOf } from "./verdict";

/** More products, or lines and totals, than this would push the summary off its page. */
const MOST_ROWS = 10;

export function daysText(together: Together, years: number): string {
  const { days, isCalendar } = yearOf(together);
  const count = countText(years * days);
  return `${count} ${isCalendar ? "" : "working "}day${count === "1" ? "" : "s"}`;
}

export const isRunning = ({ runs }: JointLine): boolean => runs.length > 0;

function headlineOf(together: Together, total: string): string {
  const { products, lines } = together.joint;
  const running = lines.filter(isRunning);
  const schedule =
    running.length === 0
      ? ""
      : running.length === 1
        ? `, on a schedule that repeats every ${daysText(together, running[0].turn)}`
        : `, on ${counted(running.length, "line")}`;
  return `The joint plan for ${counted(products.length, "product")} ${total}${schedule}.`;
}

function sharingOf(together: Together): string {
  const { separate, together: total, costOfSharing = 0 } = sumsOf(together.joint);
  if (separate === undefined) return "Some products have no best plan by themselves, so there is none to compare with.";
  const money = jointMoney(together);
  const change = Math.abs(rounded(total, money) - rounded(separate, money));
  if (change === 0) return "Sharing costs nothing: the products would do no better with a line each and no totals.";
  const amount = digitsText(change, money);
  return costOfSharing > 0
    ? `Sharing costs ${amount} a year, against plans that give each product a line of its own and no totals.`
    : `That is ${amount} a year better than the separate plans, which keep the outsourced shares as given.`;
}

function limitsOf(together: Together): string[] {
  const { lines, totals, priced } = together.joint;
  const { hours } = yearOf(together);
  const gives = (worth: number): string => `would ${priced ? "add" : "save"} about ${moneyText(worth)} a year`;
  return [
    ...totals.flatMap(({ name, worth }) =>
      worth > 1e-6 ? [`${CATALOGUE[name].label}: one more ${TOTAL_UNITS[name]} ${gives(worth)}.`] : [],
    ),
    ...[...lines]
      .sort((a, b) => b.worth - a.worth)
      .flatMap(({ name, worth }) => (worth / hours > 1e-6 ? [`${name}: one more hour ${gives(worth / hours)}.`] : [])),
  ].slice(0, MOST_ROWS);
}

/** Said only where every product has a plan of today's that can be valued. */
function againstToday(together: Together): string {
  const { rows, joint } = together;
  const comparison = compareTogether(rows, joint.lines);
  return comparison ? ` The plan is ${against(comparison.todaysProfit, joint.profit, jointMoney(together))}.` : "";
}

function remarksOf({ notes }: Reading, together: Together): Pick<Summary, "warnings" | "assumptions"> {
  const { joint, rows } = together;
  const [warnings, assumptions] = [new Remarks(), new Remarks()];
  joint.products.forEach(({ name }, index) => {
    for (const note of notesOn(together, index)) warnings.add(note, name);
    for (const text of assumptionsAbout(rows[index].inputs)) assumptions.add(text, name);
  });
  return {
    warnings: [...joint.warnings, ...warnings.lines(rows.length, "All products: ")],
    assumptions: [...notes, ...assumptions.lines(rows.length)],
  };
}

/** A table cut to what the page has room for, with a heading that says so. */
function block(heading: string, table: Table, rows: Row[]): Block {
  const part = rows.length < table.rows.length ? `: ${rows.length} of ${figure(table.rows.length)}` : "";
  return { heading: heading + part, table: { ...table, rows } };
}

export function jointSummary(reading: Reading, together: Together, pairs: Pair[]): Summary {
  const { joint } = together;
  const money = jointMoney(together);
  const total = joint.priced ? { profit: joint.profit } : { cost: joint.cost };
  const resources = resourcesTable(together);
  const products = productsTable(together, pairs, "page");
  const largest = joint.products
    .map(({ plan }, index) => ({ size: Math.abs(plan.profit), index }))
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_ROWS);
  const leaders = block(
    `The products, by ${sumsOf(joint).word}`,
    products,
    largest.map(({ index }) => products.rows[index]),
  );
  return {
    headline: headlineOf(together, yields(total, money)),
    outcome: sharingOf(together) + againstToday(together),
    proof: jointProof(joint),
    comparisonHeading: "The joint plan beside the separate ones",
    comparison: totalsTable(together, pairs),
    blocks: [block("Lines and budgets", resources, resources.rows.slice(-MOST_ROWS))],
    products: leaders.table,
    productsHeading: leaders.heading,
    limits: limitsOf(together),
    ...remarksOf(reading, together),
  };
}
