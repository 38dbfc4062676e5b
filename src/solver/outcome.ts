import type { Valued } from "../model/profit";

export interface Solution extends Valued {
  /** `optimal`: proven best. `unproven`: the best found, with a bound that did not close. `stationary`: the paper's. */
  status: "optimal" | "unproven" | "stationary";
  /** No plan that can be run earns more. The paper's method proves nothing, so its bound is Infinity. */
  bound: number;
}

/** Why there is no plan to give. */
export interface NoPlan {
  status: "limits conflict" | "sell nothing" | "unbounded" | "no finite lot" | "no stationary point";
  /** The cause and the cure, in plain words. */
  message: string;
  /** The inputs to look at, by name. */
  inputs: string[];
  /** The profit that plans approach without reaching it, where there is one. */
  approaches?: number;
}

export type Outcome = Solution | NoPlan;

export function isPlan<Other extends { status: string }>(outcome: Solution | Other): outcome is Solution {
  return "lot" in outcome;
}
