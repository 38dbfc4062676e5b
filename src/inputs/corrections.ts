import { CATALOGUE, type InputName } from "./catalogue/catalogue";
import type { Use } from "./mapping";
import type { Grid } from "./reading";
import { isQuantity, isSpeed, type Unit, unitInWords } from "./text/unit";

export type { Use };

/** A name and a value as a formula or --set takes them: `demand` and `[Usage] per week`, or `K` and `60`. */
export interface Correction {
  name: string;
  value: string | number;
}

/** The correction that takes a column or label for something. `unit` is one of `unitsFor`, or "" for none. */
export function correctionOf(reference: string, use: Use, unit = ""): Correction {
  return { name: use, value: `${reference} ${unit}`.trim() };
}

/** Corrections as the items that follow the ranges in `readInputs`. */
export function correctionItems(corrections: readonly Correction[]): Grid[] {
  return corrections.flatMap(({ name, value }) => [[[name]], [[value]]]);
}

const PERIODS: Unit[] = [{ period: "month", count: 3 }, { period: "month" }, { period: "week" }, { period: "day" }];
const SHORT_PERIODS: Unit[] = [{ period: "hour" }, { period: "minute" }];
const TIMES_EACH: Unit[] = [...SHORT_PERIODS, { period: "minute" as const, count: 1 / 60 }].map((unit) => ({
  ...unit,
  isTimeEach: true,
}));
const [THOUSANDS, MILLIONS, POINTS]: Unit[] = [{ scale: 1e3 }, { scale: 1e6 }, { percent: "points" }];

function otherUnits(input: InputName): Unit[] {
  const { of, per, time } = CATALOGUE[input].dimension;
  if (input === "purchase budget") return [{ period: "year" }, ...PERIODS, THOUSANDS, MILLIONS];
  const periods = time === 0 ? [] : of === "units" || of === "time" ? [...PERIODS, ...SHORT_PERIODS] : PERIODS;
  const each = (unit: Unit): Unit[] => (time === 0 ? [] : PERIODS).map((period) => ({ ...unit, ...period }));
  if (of === "share") return [POINTS, ...periods, ...each(POINTS), ...(time ? [{ ofPrice: true }] : [])];
  if (of !== "money" && of !== "units" && of !== "carbon" && of !== "space") return periods;
  const scales = per === "unit" ? [{ scale: 1e-2 }, { scale: 1e-3 }] : [MILLIONS, ...each(THOUSANDS)];
  const counts = isSpeed(input) ? TIMES_EACH : isQuantity(input) ? [{ inPacks: true }] : [];
  return [...periods, ...counts, THOUSANDS, ...scales];
}

/** The units to offer for an input. The first is its own, in which a figure is read as it stands. */
export function unitsFor(input: InputName): string[] {
  return [{}, ...otherUnits(input)].map((unit) => unitInWords(input, unit));
}
