import { isPlanned, orBadInput, type Answer } from "../analysis/answer";
import { answerOf, studyRow } from "../analysis/portfolio";
import { each, type Work } from "../analysis/work";
import { CATALOGUE, describe, INPUT_NAMES, type InputName, type Inputs } from "../inputs/catalogue";
import type { Reading } from "../inputs/reading";
import { figure } from "../model/figure";
import { LABELS } from "./answerColumns";
import { areaAddress } from "./address";
import { addChecks, addIgnored, answerChecks, startSheet, type Report, type Run } from "./frame";
import { inputsCopy, isUsed } from "./inputTables";
import { PRODUCT_COLUMNS, productRow } from "./productTables";
import { figures, type Entry, type Table, type Value } from "./table";
import { STYLES } from "./theme";

/** A table of products, solved. */
export interface Portfolio {
  table: Table & { rows: Value[][] };
  answers: Answer[];
  /** Undefined for a product whose inputs could not be read. */
  inputs: (Inputs | undefined)[];
}

export function* solvePortfolio(reading: Reading): Work<Portfolio> {
  const answers: Answer[] = [];
  const inputs: (Inputs | undefined)[] = [];
  const rows = yield* each(reading.count, (index) => {
    const row = studyRow(reading, index);
    const product = "plan" in row ? row : orBadInput(() => reading.product(index));
    answers.push(answerOf(row));
    inputs.push("problem" in product ? product.inputs : undefined);
    return productRow(reading.name(index), row);
  });
  return { table: { columns: PRODUCT_COLUMNS, rows }, answers, inputs };
}

/** The sum of a column, or undefined where it holds no number. */
export function totalOf({ table }: Portfolio, heading: string): number | undefined {
  const column = table.columns.findIndex((each) => each.heading === heading);
  let total: number | undefined;
  for (const row of table.rows) {
    const value = row[column];
    if (typeof value === "number") total = (total ?? 0) + value;
  }
  return total;
}

/** Splits the inputs in use into those that differ between products and those that all share. */
export function* splitInputs({
  inputs,
}: Portfolio): Work<{ varying: InputName[]; shared: InputName[]; first: number }> {
  const known = inputs.filter((each) => each !== undefined);
  const differs = yield* each(INPUT_NAMES.length, (i) =>
    known.some((one) => one[INPUT_NAMES[i]] !== known[0][INPUT_NAMES[i]]),
  );
  return {
    varying: INPUT_NAMES.filter((_, i) => differs[i]),
    shared: INPUT_NAMES.filter((name, i) => known.length > 0 && !differs[i] && isUsed(known[0], name)),
    first: inputs.indexOf(known[0]),
  };
}

function portfolioFinding(portfolio: Portfolio): string {
  const { answers } = portfolio;
  const solved = answers.filter(isPlanned);
  const unpriced = solved.filter(({ priced }) => !priced).length;
  const profit = totalOf(portfolio, LABELS.profit);
  const sum = profit === undefined ? `cost ${figure(totalOf(portfolio, LABELS.cost) ?? 0)}` : `earn ${figure(profit)}`;
  const without = profit !== undefined && unpriced > 0 ? `, leaving out ${figure(unpriced)} with no price` : "";
  const together = solved.length > 0 ? ` Together they ${sum} a year${without}. Each has its own line and limits.` : "";
  return `${figure(solved.length)} of ${figure(answers.length)} products have a plan.${together}`;
}

const SUMMED = [LABELS.profit, LABELS.cost, LABELS.revenue, LABELS.demand, LABELS.gain];
/** The title, its source, the finding, the header and the totals come first, and stay in view. */
const FIRST_PRODUCT_ROW = 5;
const NOTE_WIDTH = 60;

export function* portfolioSheet(run: Run, portfolio: Portfolio): Work<Report> {
  const { table, answers, inputs } = portfolio;
  const { varying, shared, first } = yield* splitInputs(portfolio);
  const finding = portfolioFinding(portfolio);
  const columnWidths = [38, 13, 13, 12, 14, 17, 17, 17, 15, 11, 15, 15, 19, NOTE_WIDTH, ...varying.map(() => 20)];
  const builder = startSheet(
    run,
    { kind: "portfolio", name: "Greenlot portfolio", title: "Greenlot portfolio", columnWidths },
    finding,
  );

  const columns = [...table.columns, ...varying.map((name) => figures(`Input: ${describe(name)}`))];
  const totals = columns.map(({ heading }, column): Entry => {
    const value = column === 0 ? "Total" : SUMMED.includes(heading) ? (totalOf(portfolio, heading) ?? null) : null;
    const products = areaAddress({ row: FIRST_PRODUCT_ROW, column, rows: answers.length, columns: 1 });
    return { value, style: STYLES.group, formula: typeof value === "number" ? `=SUM(${products})` : undefined };
  });
  const copied = (index: number): Value[] =>
    varying.map((name) => (inputs[index] ? (inputs[index][name] ?? CATALOGUE[name].fallback ?? "none") : null));
  const rows = yield* each(answers.length, (index) => table.rows[index].concat(copied(index)));
  builder.freeze(2);
  const placed = yield* builder.longTable({
    columns,
    rows: [totals, ...rows],
  });
  // Fitting the height of wrapped rows is slow, so only the stretch that holds long notes wraps.
  const isLong = table.rows.map((row) => String(row.at(-1)).length > NOTE_WIDTH);
  const [from, to] = [isLong.indexOf(true), isLong.lastIndexOf(true)];
  if (from >= 0) builder.look(placed.cells(table.columns.length - 1, 1 + from, 1 + to - from), { wrap: true });

  addChecks(builder, answerChecks(answers));
  if (shared.length > 0) {
    builder.heading("Copy of the inputs that all products share");
    builder.table(inputsCopy(run, first, shared));
  }
  addIgnored(builder, run);
  return { sheet: builder.build(), finding };
}
