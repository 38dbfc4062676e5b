// How long a slot is on each line, so that a share of it can be given in hours or working days.
import { soundProduct } from "../../analysis/failure";
import { lineKey } from "../../analysis/overruns";
import type { DatedPlan } from "../../dated/result";
import { slotLength } from "../../inputs/dated/horizon";
import type { Reading } from "../../inputs/reading";
import { DAYS_A_YEAR } from "../../model/cycle";

export interface SlotTime {
  unit: "Hours" | "Days";
  amount: number;
}

/** By `lineKey`. A line has none where its products give neither working days nor hours per day, or differ in them. */
export function slotTimes(reading: Reading, { horizon, orders }: DatedPlan): Map<string, SlotTime | undefined> {
  const times = new Map<string, SlotTime | undefined>();
  const made = new Map(orders.filter(({ kind }) => kind === "make").map(({ product, from = "" }) => [product, from]));
  for (const [product, line] of made) {
    const { "working days": days, "hours per day": hours } = soundProduct(reading, product)?.inputs ?? {};
    const amount = (days ?? DAYS_A_YEAR) * (hours ?? 1) * slotLength(horizon);
    const time: SlotTime | undefined = (hours ?? days) ? { unit: hours ? "Hours" : "Days", amount } : undefined;
    const key = lineKey(line);
    const isAgreed = !times.has(key) || (times.get(key)?.amount === amount && times.get(key)?.unit === time?.unit);
    times.set(key, isAgreed ? time : undefined);
  }
  return times;
}
