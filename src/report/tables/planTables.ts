import { answerTo, isPlanned, profitOf } from "../../analysis/answer";
import { ADDED_LIMITS, type LimitWorth } from "../../analysis/limits";
import type { Review, Study } from "../../analysis/review";
import { describe } from "../../inputs/catalogue/catalogue";
import { hasPrice, type Problem } from "../../model/problem";
import { figures, type Table } from "../kit/table";
import { ADDED_FIGURES, addedFigures } from "./addedFigures";
import { costUnit, ifPriced, LABELS } from "./answerColumns";
import { faultsOf, proofOf, warningsOf } from "./verdicts";

export const NOT_GIVEN = "not given";

export function spendUnit({ plant }: Problem): string {
  return plant.greenPerYear ? "money a year" : "money a cycle";
}

/** OPTIMUM_PLAN for one product. It always has the same rows. */
export function planTable(study: Study): Table {
  const { problem, plan, best } = study;
  const warnings = warningsOf(study).map(({ text }) => text());
  const added = addedFigures(problem, plan);
  return {
    mixed: true,
    columns: [{ heading: "Item" }, figures("Value"), { heading: "Unit" }],
    rows: [
      [LABELS.lot, plan.lot, "units"],
      [LABELS.price, ifPriced(plan, plan.price), "money per unit"],
      [LABELS.green, plan.green, "level"],
      [LABELS.spend, plan.spend, spendUnit(problem)],
      [LABELS.profit, ifPriced(plan, plan.profit), "money"],
      [LABELS.cost, plan.cost, costUnit(study)],
      [LABELS.revenue, ifPriced(plan, plan.price * plan.demand), "money"],
      [LABELS.demand, plan.demand, "units"],
      [LABELS.cycle, plan.lot / plan.demand, "years"],
      [LABELS.gain, study.comparison?.gain ?? NOT_GIVEN, "money a year"],
      [LABELS.bound, isPlanned(best) ? ifPriced(best, best.bound) : best.status, "money a year"],
      ["Status", plan.status],
      ["Proof", proofOf(study)],
      ["Warnings", warnings.join(" ") || "none"],
      ...ADDED_FIGURES.map(([key, unit]) => [LABELS[key], added[key] ?? NOT_GIVEN, unit]),
    ],
  };
}

export const limitLabel = (name: LimitWorth["name"]): string =>
  name === "capacity" ? "Line capacity" : describe(name);

export function limitTable(worths: LimitWorth[]): Table {
  const canBeLifted = worths.some(({ name }) => ADDED_LIMITS.some((added) => added === name));
  return {
    mixed: true,
    columns: [
      { heading: "Limit" },
      figures("Set at"),
      figures("Plan has"),
      figures("Profit a year per extra unit"),
      { heading: "Status" },
      ...(canBeLifted ? [figures("Profit a year if lifted")] : []),
    ],
    rows: worths.map(({ name, limit = null, used = null, worth = null, status, lifted = null }) => [
      limitLabel(name),
      limit,
      used,
      worth,
      status,
      lifted,
    ]),
  };
}

/** TEP_CHECK, and the Hessian test on the results sheet. */
export function checkTable(problem: Problem, { plan, broken, shape, gradient, minors, best }: Review): Table {
  const fixed = "does not apply";
  const bestProfit = profitOf(answerTo(problem, best));
  const left = bestProfit === undefined ? best.status : bestProfit - plan.profit;
  const priceIsFree = hasPrice(problem);
  return {
    mixed: true,
    columns: [{ heading: "Test" }, figures("Result"), { heading: "Note", span: 3 }],
    rows: [
      ["Can be run", broken.length === 0 ? "yes" : "no", faultsOf(broken)],
      ["Shape", shape, "At a limit, only the directions still free are tested."],
      ["Gradient by Q", gradient[0], "Profit a year per unit of lot"],
      ["Gradient by p", priceIsFree ? gradient[1] : fixed, "Profit a year per unit of price"],
      ["Gradient by gc", gradient[2], "Profit a year per green level"],
      ...["negative", "positive", "negative"].map((sign, i) => [
        `Hessian minor ${i + 1}`,
        minors[i] ?? fixed,
        `Away from limits, a maximum needs it ${sign}.`,
      ]),
      ["Profit left on the table", left, "What the best plan earns a year, less what this one does"],
    ],
  };
}
