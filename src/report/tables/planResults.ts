import { isPlanned } from "../../analysis/answer";
import type { Study } from "../../analysis/review";
import { compareWithToday } from "../../analysis/today";
import type { Product } from "../../inputs/reading";
import { DAYS_A_YEAR } from "../../model/cycle";
import { greenSpend } from "../../model/demand";
import { figuresOf, type PlanFigures } from "../../model/planFigures";
import type { Valued } from "../../model/profit";
import type { Value } from "../kit";

// Each figure that is shown of a plan: its label, its unit and how it is got. Where it stands is in resultOrder.ts.

export const NEEDS_PRICE = "needs a price";
export const NOT_GIVEN = "not given";
export const WITHOUT_UNIT_COST = "without the unit cost";

/** Whether the unit cost was left out, so that cost a year is only that of ordering and holding. */
export const lacksUnitCost = ({ problem }: Pick<Product, "problem">): boolean => !problem.plant.hasUnitCost;

export interface PlanResult {
  label: string;
  unit: string | ((study: Study) => string);
  /** Undefined where its inputs were not given. */
  of(plan: Valued, figures: PlanFigures, study: Study): number | undefined;
  /** It means nothing where demand is fixed and has no price. */
  needsPrice?: boolean;
}

const spendUnit = ({ problem }: Study): string => (problem.plant.greenPerYear ? "money a year" : "money a cycle");
const costUnit = (study: Study): string => (lacksUnitCost(study) ? `money, ${WITHOUT_UNIT_COST}` : "money");

const spendOf: PlanResult["of"] = ({ green }, _, { problem }) => greenSpend(problem.plant, green);
const boundOf: PlanResult["of"] = (_, __, { best }) => (isPlanned(best) ? best.bound : undefined);
const gainOf: PlanResult["of"] = (plan, _, study) =>
  (plan === study.plan ? study.comparison : compareWithToday(study, plan))?.gain;

// prettier-ignore
const DECLARED = {
  lot: { label: "Lot size (Q)", unit: "units", of: ({ lot }) => lot },
  price: { label: "Price (p)", unit: "money per unit", of: ({ price }) => price, needsPrice: true },
  green: { label: "Green level (gc)", unit: "level", of: ({ green }) => green },
  spend: { label: "Green spend", unit: spendUnit, of: spendOf },
  demand: { label: "Demand a year (D)", unit: "units", of: ({ demand }) => demand },

  revenue: { label: "Revenue a year", unit: "money", of: ({ price, demand }) => price * demand, needsPrice: true },
  cost: { label: "Cost a year", unit: costUnit, of: ({ cost }) => cost },
  profit: { label: "Profit a year (TEP)", unit: "money", of: ({ profit }) => profit, needsPrice: true },
  gain: { label: "Gain over today's plan", unit: "money a year", of: gainOf },
  bound: { label: "Upper bound on profit", unit: "money a year", of: boundOf, needsPrice: true },

  cycle: { label: "Cycle in years (T)", unit: "years", of: ({ lot, demand }) => lot / demand },
  days: { label: "Cycle in days", unit: "calendar days", of: ({ lot, demand }) => DAYS_A_YEAR / (demand / lot) },
  lots: { label: "Lots a year", unit: "lots", of: ({ lot, demand }) => demand / lot },
  started: { label: "Units to start", unit: "units a lot", of: (_, { started }) => started },
  bought: { label: "Units to buy", unit: "units a lot", of: (_, { bought }) => bought },

  meanStock: { label: "Mean stock", unit: "units, the rework queue too", of: (_, { meanStock }) => meanStock },
  stockValue: { label: "Stock value", unit: "money", of: (_, { stockValue }) => stockValue },
  carbon: { label: "Emissions a year", unit: "carbon", of: (_, { carbon }) => carbon },
  reorderPoint: { label: "Reorder point", unit: "units", of: (_, { reorderPoint }) => reorderPoint },
  safetyStock: { label: "Safety stock", unit: "units", of: (_, { safetyStock }) => safetyStock },
  safetyCost: { label: "Cost of holding safety stock", unit: "money a year, not in the cost", of: (_, { safetyStockCost }) => safetyStockCost },
} satisfies Record<string, PlanResult>;

export type ResultName = keyof typeof DECLARED;
export const RESULTS: Record<ResultName, PlanResult> = DECLARED;

export function unitOf(name: ResultName, study: Study): string {
  const { unit } = RESULTS[name];
  return typeof unit === "string" ? unit : unit(study);
}

/** Gives any result of the study's plan, or of another plan for the same product. One with no inputs is null. */
export function resultsOf(study: Study, plan: Valued = study.plan): (name: ResultName) => Value {
  const figures = figuresOf(study.problem, plan);
  return (name) => {
    const { of, needsPrice } = RESULTS[name];
    const value = of(plan, figures, study) ?? null;
    return value !== null && needsPrice && !study.plan.priced ? NEEDS_PRICE : value;
  };
}
