import { capacity } from "../model/cycle";
import type { Problem } from "../model/problem";
import { SAME_SIZE, wholeLot } from "../model/tiers";
import { regionOf } from "./region";

/** The least and the most that the lot may be, whatever the demand. */
export function lotRange({ plant, limits, lotMultiple }: Problem, from: number): [number, number] {
  const low = Math.max(limits["lot min"], from);
  if (lotMultiple === undefined) return [low, limits["lot max"]];
  // A lot that is all bought arrives at once, so stock max limits it as lot max does.
  const high = Math.min(limits["lot max"], plant.supply === "bought" ? limits["stock max"] : Infinity);
  const [fewest, most] = [(low / lotMultiple) * (1 - SAME_SIZE / 2), (high / lotMultiple) * (1 + SAME_SIZE / 2)];
  // Beyond this many multiples, doubles cannot tell one from the next.
  const lotAt = (count: number, end: number): number => (count < 1 / SAME_SIZE ? wholeLot(count, lotMultiple) : end);
  return [lotAt(Math.max(1, Math.ceil(fewest)), low), lotAt(Math.floor(most), high)];
}

/** Whether the limits leave any plan at all. If any lot fits them the smallest does, so nothing is searched. */
export function leavesAPlan(problem: Problem): boolean {
  const [low, high] = lotRange(problem, 0);
  const limits = { ...problem.limits, "lot min": low, "lot max": high };
  return !("status" in regionOf({ ...problem, limits }, capacity(problem.plant)));
}
