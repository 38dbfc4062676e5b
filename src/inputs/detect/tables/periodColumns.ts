// Columns for months, quarters or weeks, whose sum is demand.
import { type FramedBlock, lastOf } from "../../frame";
import type { Field } from "../../mapping";
import { contentOf, isNumeric } from "../../text/cells";
import { weakMeaning } from "../../text/labels";
import type { Unit } from "../../text/unit";
import { newField } from "../context";
import { type HeadingPeriod, periodInHeading, spacingNamed } from "../periods";
import type { Row } from "./headerLabels";

/** Neighbouring headings that name consecutive periods. `unit` is the time that they cover together. */
export interface PeriodRun {
  first: number;
  last: number;
  unit: Unit;
}

/** The shortest run that counts. Bare numbers need a longer one, since a few figures could pass for dates. */
const [FEWEST, FEWEST_NUMBERS] = [3, 6];

/** The length of period where the second heading is the one after the first, as Feb is after Jan and Q1 after Q4. */
function stepBetween(first: HeadingPeriod | undefined, second: HeadingPeriod | undefined): Unit | undefined {
  if (!first || !second || first.word !== second.word) return undefined;
  const days = second.day - first.day;
  if (first.word) return days === 1 || (second.day === 1 && first.day > 3) ? spacingNamed(first.word) : undefined;
  if (days === 7) return { period: "week", count: 1 };
  const months = second.month - first.month;
  const isNextMonth = (months === 1 && days > 27) || (first.isYearless && months === -11);
  return isNextMonth ? { period: "month", count: 1 } : undefined;
}

/**
 * The row's run of periods, if it has exactly one. With two, there is no telling which is demand.
 *
 *     Sku | Jan | Feb | … | Dec | Unit cost
 */
export function periodRunIn(row: Row): PeriodRun | undefined {
  if (row.length < FEWEST) return undefined;
  const headings = Array.from(row, periodInHeading);
  const runs: PeriodRun[] = [];
  for (let first = 0, last = 0; first < row.length; first = ++last) {
    const { period, count = 1 } = stepBetween(headings[first], headings[first + 1]) ?? {};
    while (period && stepBetween(headings[last], headings[last + 1])?.period === period) last++;
    const length = last - first + 1;
    if (length < (typeof row[first] !== "object" && isNumeric(contentOf(row[first])) ? FEWEST_NUMBERS : FEWEST))
      continue;
    const isYear = length * count === (period === "month" ? 12 : 52);
    runs.push({ first, last, unit: isYear ? { period: "year" } : { period, count: length * count } });
  }
  return runs.length === 1 ? runs[0] : undefined;
}

/** The field for the sum of those from `first` to `last`. */
export function sumOf(first: Field, last: Field): Field {
  const label = `${first.label} to ${last.label}`;
  return newField(first.index, label, undefined, { lastIndex: last.index, labels: [], headings: first.headings });
}

/** Adds the sum of a run to its table as demand, unless a heading over the periods makes them something else. */
export function addSum(block: FramedBlock, { first, last, unit }: PeriodRun): void {
  const parts = block.fields.filter(({ index }) => index >= first && index <= last);
  if (parts.length <= last - first || parts.some(({ meaning }) => meaning && meaning.name !== "fixed demand")) return;
  const sum = sumOf(parts[0], lastOf(parts));
  const headings = [...sum.headings, ...parts[0].labels, ...parts[0].notes];
  for (const part of parts) Object.assign(part, { meaning: undefined, use: "ignore" });
  block.fields.push({ ...sum, meaning: weakMeaning("fixed demand"), use: "fixed demand", unit, headings });
}
