import { stockPeaks } from "../model/cycle";
import type { Problem } from "../model/problem";
import { quadraticRoots } from "./roots";

/**
 * One limit on the lot, as a function of demand: (base + years × D)/(1 − D/pole). `lot max` has only a base,
 * `cycle max` only years, and `stock max` a base and a pole. None of them falls as demand rises.
 */
export interface LotCap {
  name: "lot max" | "cycle max" | "stock max";
  base: number;
  years: number;
  pole: number;
}

/** Never empty: an absent `lot max` is a cap at Infinity. */
export function lotCaps({ plant, limits }: Problem): LotCap[] {
  const caps: LotCap[] = [{ name: "lot max", base: limits["lot max"], years: 0, pole: Infinity }];
  if (limits["cycle max"] < Infinity)
    caps.push({ name: "cycle max", base: 0, years: limits["cycle max"], pole: Infinity });
  if (limits["stock max"] < Infinity) {
    for (const { share, emptyAt } of stockPeaks(plant)) {
      caps.push({ name: "stock max", base: limits["stock max"] / share, years: 0, pole: emptyAt });
    }
  }
  return caps;
}

export function capAt({ base, years, pole }: LotCap, demand: number): number {
  return demand < pole ? (base + years * demand) / (1 - demand / pole) : Infinity;
}

export function capSlope(cap: LotCap, demand: number): number {
  return cap.years + capAt(cap, demand) / (cap.pole - demand);
}

export function tightestCap(caps: LotCap[], demand: number): LotCap {
  let tightest = caps[0];
  for (let i = 1; i < caps.length; i++) if (capAt(caps[i], demand) < capAt(tightest, demand)) tightest = caps[i];
  return tightest;
}

/** The least demand at which a cap allows this lot. */
export function demandAllowing({ base, years, pole }: LotCap, lot: number): number {
  return lot <= base ? 0 : (lot - base) / (years + lot / pole);
}

/** Every demand at which two caps meet. Where they never do, the value is NaN, infinite or negative. */
export function capCrossings(caps: LotCap[]): number[] {
  const crossings: number[] = [];
  for (let i = 1; i < caps.length; i++) {
    for (let j = 0; j < i; j++) {
      const [one, other] = [caps[i], caps[j]];
      const square = other.years / one.pole - one.years / other.pole;
      const linear = one.years - other.years + other.base / one.pole - one.base / other.pole;
      crossings.push(...quadraticRoots(square, linear, one.base - other.base));
    }
  }
  return crossings;
}
