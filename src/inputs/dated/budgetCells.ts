// The purchase budget: one figure that all the products share, for each period of the plan.
import { figure } from "../../model/figure";
import { byDateFields, cellIn } from "../extract/byDateFeeds";
import { errorAt, latestFirst } from "../extract/byDateInputs";
import { placeOf } from "../extract/feeds";
import type { MappedCells } from "../extract/mappedCells";
import type { Source } from "../reading";
import { periodsAYear, type Unit, unitInWords } from "../text/unit";
import { cited } from "../verify/columns";
import { blameAt } from "./blameCells";
import type { Horizon } from "./horizon";

const NAME = "purchase budget";
export const ONE_BUDGET =
  "A plan takes one budget for all its periods and products. Give one figure, such as the least.";

export interface PurchaseBudget {
  value: number;
  source: Source;
  note: string;
}

/** One that is stated for another period is converted pro rata. Throws an InputError where its cells differ. */
export function purchaseBudget({ period, years }: Horizon, mapped: MappedCells): PurchaseBudget | undefined {
  for (const { block, field } of byDateFields(mapped, NAME).sort(latestFirst)) {
    const { latestOf } = field;
    const cells = (latestOf?.periods ?? [field]).flatMap(({ index }) =>
      block.positions.map((position) => cellIn({ block, field: { ...field, index } }, position, 0, mapped)),
    );
    // Some builds of Excel hand over a blank as 0.
    const filled = cells.filter(({ state, mayBeBlank }) => state !== "blank" && (!mayBeBlank || block.isPair));
    const [first] = filled;
    if (!first) continue;
    // In a row under the months, a blank is a month that has no budget.
    const odd = ((field.lookup ?? (latestOf && block.positions.length === 1)) ? cells : filled).find(
      ({ fault, value }) => fault ?? value !== first.value,
    );
    if (odd?.fault) throw errorAt(odd, odd.fault, mapped);
    const place = placeOf(first.feed, 0);
    if (odd)
      throw blameAt(mapped, () => placeOf(odd.feed, 0))(NAME, `differs from ${mapped.address(place)}. ${ONE_BUDGET}`);
    if (first.state === "none") break;

    // A figure that a list of days or of sales repeats is not that of each day.
    const dates = latestOf?.history ?? block.history;
    const own = dates?.period === "day" || dates?.isOfSales ? {} : { period: dates?.period, count: dates?.count };
    const stated = first.written?.unit;
    const unit: Unit = stated?.period ? stated : { ...stated, ...own };
    const share = unit.period ? years * periodsAYear(unit, period === "day" ? { "working days": 1 / years } : {}) : 1;
    const value = Number(((first.value as number) * share).toPrecision(12));
    const written =
      value === (first.written ?? first).value
        ? undefined
        : { value: (first.written ?? first).value as number, unit: unitInWords(NAME, unit) };
    const from = written ? `, from ${figure(written.value)} ${written.unit}` : "";
    const cure = unit.period ? "" : ` If it is for another period, name that, as in "${NAME} per year".`;
    const note = `${cited(field, block.isPair ? undefined : place, mapped)} was taken as ${figure(value)} a ${period} for all purchases${from}.${cure}`;
    return { value, source: { label: field.label, place, written }, note };
  }
  return undefined;
}
