import { isPlanned, type Answer } from "../../analysis/answer";
import type { InputName } from "../../inputs/catalogue/catalogue";
import type { Product } from "../../inputs/reading";
import { figures, type Column, type Value } from "../kit";
import { answerCell, LABELS, STATUS_COLUMNS, statusCells, type AnswerName } from "../tables/answerColumns";
import type { Read } from "../tables/inputTables";
import { RESULT_ORDER } from "../tables/resultOrder";

/**
 * Whether a product is given in the paper's full terms: a unit cost, a setup cost, a production rate or a share, and a
 * demand or its curve. Workbooks point at the sheets of such a product by position, so they keep every row and column.
 * Any other product is shown only what applies to it.
 */
export function hasFullTerms(given: (name: InputName) => unknown): boolean {
  const terms = [given("tau1"), given("K"), given("P") ?? given("pi"), given("fixed demand") ?? given("sigma1")];
  return !terms.includes(undefined);
}

export const keepsFullLayout = ({ inputs }: Product): boolean => hasFullTerms((name) => inputs[name]);

/** The columns of a plan and its status, on a sheet that lists several. */
export interface PlanLayout {
  columns: Column[];
  widths: number[];
  cells(answer: Answer, note?: string | null): Value[];
  /** Where a result stands among the columns, or −1. */
  placeOf(name: AnswerName): number;
}

const WIDTHS: Record<AnswerName, number> = { lot: 13, price: 13, green: 16, spend: 14, profit: 19, cost: 16 };
const STATUS_WIDTHS = [20, 52];

function layoutOf(names: readonly AnswerName[]): PlanLayout {
  return {
    columns: [...names.map((name) => figures(LABELS[name])), ...STATUS_COLUMNS],
    widths: [...names.map((name) => WIDTHS[name]), ...STATUS_WIDTHS],
    cells: (answer, note) => [...names.map((name) => answerCell(answer, name)), ...statusCells(answer, note)],
    placeOf: (name) => names.indexOf(name),
  };
}

/** Spills always have this one. */
export const FULL_LAYOUT = layoutOf(RESULT_ORDER.answer);

/** Leaves out price and profit where no plan has a price, and green where none has any. */
export function layoutFor(run: Read, answers: Answer[]): PlanLayout {
  const product = run.reading.product(0);
  const plans = answers.filter(isPlanned);
  if (keepsFullLayout(product) || plans.length === 0) return FULL_LAYOUT;
  const isGreen = plans.some(({ green }) => green > 0);
  const isPriced = plans.some(({ priced }) => priced);
  const hasLevels = isGreen && product.inputs["green pilot spend"] === undefined;
  const applies = { lot: true, price: isPriced, green: hasLevels, spend: isGreen, profit: isPriced, cost: true };
  return layoutOf(RESULT_ORDER.answer.filter((name) => applies[name]));
}
