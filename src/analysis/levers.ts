import { BREAK_NAMES, type Inputs } from "../inputs/catalogue/catalogue";
import { withInput } from "../inputs/catalogue/withInput";
import type { Product } from "../inputs/reading";
import { greenSells } from "../model/demand";
import { figure } from "../model/figure";
import { highestPrice, lowestPrice } from "../model/problem";
import { bestPlan, resolve, type Answer, type Planned } from "./answer";

/** One of the product's levers, taken away. */
export interface LeverCase {
  name: string;
  /** What this case holds fixed, and what it chooses afresh. */
  holds: string;
  /** Whether the product has this lever at all. */
  applies: boolean;
  inputs: Inputs;
}

export interface Lever extends LeverCase {
  answer: Answer;
}

/** Chiu et al. take demand as given. The price behind it is today's, or else the middle of the prices allowed. */
function heldPrice({ inputs, problem }: Product): number {
  const { lowPrice, zeroDemandPrice } = problem.plant;
  const today = inputs["current price"] ?? NaN;
  const middle = (Math.max(lowPrice, lowestPrice(problem)) + Math.min(zeroDemandPrice, highestPrice(problem))) / 2;
  return problem.fixedPrice ?? (today > lowPrice && today <= zeroDemandPrice ? today : middle);
}

/** The paper's four cases, whether they apply or not, and then those that this product's other inputs call for. */
export function leverCases(product: Product): LeverCase[] {
  const { plant, lotMultiple, fixedPrice } = product.problem;
  const lever = (name: string, applies: boolean, holds: string, changes: Inputs): LeverCase => ({
    name,
    holds,
    applies,
    inputs: { ...product.inputs, ...changes, method: "best" },
  });
  const noGreen = { "green min": undefined, "green max": 0 };
  const price = plant.demandKind !== "fixed" ? heldPrice(product) : undefined;
  const heldDemand =
    price === undefined ? "Demand stays as given" : `Price stays at ${figure(price)}, which fixes demand`;
  const afresh = "The plan is chosen afresh.";
  const makes = plant.supply !== "bought";
  const canOutsource = plant.supply !== "made" && plant.hasLine;
  const noBreaks = Object.fromEntries(BREAK_NAMES.flat().map((name) => [name, undefined]));
  const further = [
    lever("No scrap", makes && plant.scrapRate > 0, `The scrap rate stays at 0. ${afresh}`, { "scrap rate": 0 }),
    lever("No price breaks", plant.breaks.length > 0, `Every unit bought costs the list price. ${afresh}`, noBreaks),
    lever("No lot multiple", !!lotMultiple, `A lot may be any size. ${afresh}`, { "lot multiple": undefined }),
    lever("No carbon price", plant.carbonPrice > 0, `Emissions cost nothing. ${afresh}`, { "carbon price": 0 }),
  ];
  return [
    lever("No green investment", greenSells(plant), `The green level stays at 0. ${afresh}`, noGreen),
    lever(
      "Constant demand (Chiu et al.)",
      price !== undefined,
      `${heldDemand}, with no green investment. Only the lot is chosen.`,
      { ...noGreen, "fixed price": price ?? fixedPrice },
    ),
    lever(
      "No outsourcing",
      canOutsource,
      `The outsourced share stays at 0. ${afresh}`,
      withInput(product.inputs, "pi", 0),
    ),
    lever("No defects", makes && plant.defectRate > 0, `The defect rate stays at 0. ${afresh}`, {
      "E[x]": 0,
      "x sd": undefined,
      "x max": undefined,
    }),
    ...further.filter(({ applies }) => applies),
  ];
}

/** The best plan, and the best plan with each lever taken away: the paper's Figure 5 on the user's inputs. */
export function levers(product: Product): { full: Planned; without: Lever[] } {
  return {
    full: bestPlan(product.inputs),
    without: leverCases(product).map((each) => ({ ...each, answer: resolve(each.inputs) })),
  };
}
