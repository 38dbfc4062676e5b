import type { NumberName } from "../inputs/catalogue/catalogue";
import type { Product } from "../inputs/reading";
import { effectOf, swingOf, tornado, type Sensitivity } from "./sensitivity";
import { finish } from "./work";

/** Each input is moved down and up by this share of its value. */
export const DRIVER_STEP = 0.1;

/** What one input does to profit a year. With no price, profit is minus cost, so a saving is positive. */
export interface Driver {
  name: NumberName;
  /** The change in profit with the input a step lower, and a step higher. Undefined where that has no plan. */
  down: number | undefined;
  up: number | undefined;
  /** The gap between the highest and the lowest of those two profits and the plan's own. */
  swing: number;
}

/** The inputs that move profit most, out of all of them, strongest first. It takes two solves an input. */
export function mainDrivers(product: Product, count = 5): Driver[] {
  return driversIn(finish(tornado(product, DRIVER_STEP)), count);
}

/** The strongest inputs of a tornado, without those that move nothing. */
export function driversIn({ base, points }: Sensitivity, count: number): Driver[] {
  return points
    .map((pair) => ({
      name: pair[0].name,
      down: effectOf(base, pair[0]),
      up: effectOf(base, pair[1]),
      swing: swingOf(base, pair),
    }))
    .filter(({ swing }) => swing > 1e-9 * base.cost)
    .slice(0, count);
}
