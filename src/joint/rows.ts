import { CATALOGUE, type InputName, type Inputs } from "../inputs/catalogue/catalogue";
import type { CellPlace } from "../inputs/faults/inputError";
import type { Product } from "../inputs/reading";
import { exactFigure } from "../model/figure";
import type { NamedProduct, NoJointPlan, TotalName } from "./result";

/** A row that was read without fault, with its index among those given. */
export interface Row {
  index: number;
  name: string;
  product: Product;
}

/** A limit on all rows together, such as the total green budget. */
export interface Total {
  name: TotalName;
  available: number;
  /** The divisor that normalises the constraint: `available`, or 1 where that is 0. */
  size: number;
}

/** Thrown when a row rules out any joint plan. `planTogether` catches it and returns the outcome. */
export class Stop extends Error {
  constructor(readonly outcome: NoJointPlan) {
    super(outcome.message);
  }
}

export function stopAt(
  { index, name }: Pick<Row, "index" | "name">,
  { message, inputs = [], place }: { message: string; inputs?: string[]; place?: CellPlace },
  status: NoJointPlan["status"] = "bad input",
): never {
  const text = `${name} stops the joint plan. ${message}`;
  throw new Stop({ status, message: text, inputs, shortages: [], product: index, place });
}

/** Whether an input that the reader left out must stop the plan. Those that change no lot need not, nor a multiple. */
function isNeeded(input: InputName): boolean {
  return input !== "lot multiple" && input !== "description" && CATALOGUE[input].topic !== "When to order";
}

export const byText = (a: string, b: string): number => +(a > b) - +(a < b);

/** Stops at any bad row. Sorts the rows by their contents, so that the order given cannot change the plan. */
export function checkedRows(given: NamedProduct[]): Row[] {
  const rows = given.map(({ name, product }, index) => {
    if ("status" in product) stopAt({ index, name }, product);
    const row = { index, name, product };
    const lost = product.leftOut?.find(({ input }) => isNeeded(input!));
    if (lost) stopAt(row, { message: lost.message, inputs: [lost.input!], place: lost.place });
    if (product.problem.method === "paper") {
      stopAt(row, {
        message: "The paper's method ignores limits, such as a line's. Set method to best.",
        inputs: ["method"],
      });
    }
    const held = Object.entries(product.inputs).filter(
      ([input, value]) => value !== undefined && input !== "description",
    );
    return { row, key: JSON.stringify([held.sort(([a], [b]) => byText(a, b)), name]) };
  });
  return rows.sort((a, b) => byText(a.key, b.key)).map(({ row }) => row);
}

/** The one value of an input that these rows share. A row may leave it blank, but must not disagree. */
export function sharedValue<Name extends InputName>(rows: Row[], name: Name, scope = "all products"): Inputs[Name] {
  const [first, ...others] = rows
    .filter(({ product }) => product.inputs[name] !== undefined)
    .sort((a, b) => a.index - b.index);
  const value = first?.product.inputs[name];
  const shown = ({ product: { inputs } }: Row): string =>
    typeof inputs[name] === "number" ? exactFigure(inputs[name]) : String(inputs[name]);
  const odd = others.find(({ product }) => product.inputs[name] !== value);
  if (!odd) return value;
  const message = `Its ${name} is ${shown(odd)}, but that of ${first.name} is ${shown(first)}. Give one value for ${scope}.`;
  stopAt(odd, { message, inputs: [name] });
}
