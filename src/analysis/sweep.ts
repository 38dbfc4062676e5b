import { describe, OTHER_FORM, type Inputs, type NumberName } from "../inputs/catalogue";
import { InputError } from "../inputs/inputError";
import { withInput } from "../inputs/withInput";
import { isPlanned, resolve, type Answer, type Planned } from "./answer";
import { each, finish, type Work } from "./work";

export interface Axis {
  name: NumberName;
  values: number[];
}

export interface SweepPoint {
  value: number;
  answer: Answer;
  /** Whether the plan leaps to another peak between the point before and this one. */
  jumps: boolean;
}

/** Plans further apart than this may be on different peaks. */
const APART = 0.03;
const HALVINGS = 10;

/** How unlike two plans are, from 0 to 1: in their price along the demand curve, or in green's share of demand. */
function distance({ smin = 0, smax = Infinity, sigma2 = 0 }: Inputs, a: Planned, b: Planned): number {
  const greenShare = (plan: Planned): number => Math.min(1, (sigma2 * plan.green) / plan.demand);
  return Math.max(Math.abs(a.price - b.price) / (smax - smin), Math.abs(greenShare(a) - greenShare(b)));
}

/**
 * Tells a jump from a steep slope by halving the step and following the half that holds most of the difference.
 * On a slope the difference soon fades; across a jump it stays.
 */
function jumpsBetween(inputs: Inputs, name: NumberName, from: Omit<SweepPoint, "jumps">, to: typeof from): boolean {
  for (let halving = 0; isPlanned(from.answer) && isPlanned(to.answer); halving++) {
    if (distance(inputs, from.answer, to.answer) < APART) return false;
    if (halving === HALVINGS) return true;
    const value = (from.value + to.value) / 2;
    const answer = resolve(withInput(inputs, name, value));
    if (!isPlanned(answer)) break;
    if (distance(inputs, from.answer, answer) > distance(inputs, answer, to.answer)) to = { value, answer };
    else from = { value, answer };
  }
  return false;
}

export function* sweep(inputs: Inputs, { name, values }: Axis): Work<SweepPoint[]> {
  let before: SweepPoint | undefined;
  return yield* each(values.length, (i) => {
    const point = { value: values[i], answer: resolve(withInput(inputs, name, values[i])), jumps: false };
    point.jumps = before !== undefined && jumpsBetween(inputs, name, before, point);
    return (before = point);
  });
}

/** A sweep across for each value down. A point jumps if it does so from its left or from above. */
export function* grid(inputs: Inputs, down: Axis, across: Axis): Work<SweepPoint[][]> {
  if (down.name === across.name || OTHER_FORM[down.name] === across.name) {
    throw new InputError(
      `${describe(down.name)} would be set by both the rows and the columns. Choose two different inputs.`,
    );
  }
  const rows: SweepPoint[][] = [];
  for (const [i, value] of down.values.entries()) {
    const row = finish(sweep(withInput(inputs, down.name, value), across));
    rows[i - 1]?.forEach((above, j) => {
      const ends = [
        { value: down.values[i - 1], answer: above.answer },
        { value, answer: row[j].answer },
      ] as const;
      row[j].jumps ||= jumpsBetween(withInput(inputs, across.name, above.value), down.name, ...ends);
    });
    rows.push(row);
    yield rows.length / down.values.length;
  }
  return rows;
}

export function evenSteps(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => Number((from + ((to - from) * i) / (count - 1)).toPrecision(12)));
}
