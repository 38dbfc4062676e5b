// The rows of a programme that tie its members: a line's time, a supplier's deliveries, the budget and the totals.
import { periodOf, slotCount } from "../../../inputs/dated/horizon";
import { emittedIn, lineTimeOf } from "../../item";
import type { SharedUse } from "../../sharedUse";
import type { Builder, Terms } from "./builder";
import { sizeOf } from "../group";
import type { LotColumns } from "./lotColumns";
import type { Option } from "./options";
import type { Tie } from "../ties";

/** Each limit is scaled to this, so that HiGHS's tolerance is the same small share of it. */
export const FULL = 100;

/** Gives a column that lets a limit be broken in a slot or period, by that share of its size. Undefined: it must be kept. */
export type Slack = (tie: Tie, at: number, count: number) => number | undefined;

/** What a member takes of a limit in one slot or period: a sum of columns with that of its units last, and an amount that it takes whatever the plan. */
type Take = (at: number, terms: Terms, fixed?: number) => void;

const supplyOf = ({ member }: LotColumns, { route }: Option): string => member.routes[route].item.plant.supply;

function takeStock(columns: LotColumns, slot: number, at: number, perUnit: number, take: Take): void {
  const { item, needed } = columns.member;
  take(at, [[columns.surplus[slot], perUnit * columns.unit]], perUnit * (item.runDown[slot] + needed[slot]));
}

/** As `SharedUse` adds it up. */
function takeOf({ kind }: Tie, columns: LotColumns, { horizon }: SharedUse, take: Take): void {
  const { member, unit, options, surplus } = columns;
  const { item, routes, needed } = member;
  const years = needed.length * item.slotLength;
  for (const option of options) {
    const { slot, setup, size, value } = option;
    const { plant, limits, terms, slotLength } = routes[option.route].item;
    const rates = terms[slot].emissions;
    if (kind === "line" && plant.supply !== "bought")
      take(slot, [
        [setup, limits["setup time"] / slotLength],
        [size, (lineTimeOf(plant, limits) * unit) / slotLength],
      ]);
    else if (kind === "minimum order value") take(slot, [[size, value * unit]]);
    else if (kind === "purchase budget") take(periodOf(horizon, slot), [[size, value * unit]]);
    else if (kind === "total carbon" && rates)
      take(0, [
        [setup, rates.perLot / years],
        [size, (rates.perUnit * unit) / years],
      ]);
  }
  item.terms.forEach(({ listCost, emissions }, slot) => {
    const closing = item.runDown[slot] + needed[slot];
    if (kind === "total carbon") {
      const held = (emissions!.perUnitHeld * item.slotLength * unit) / years;
      take(0, [[surplus[slot], held]], emittedIn(item, [], slot, closing) / years);
    }
    if ((slot + 1) % horizon.slotsPerPeriod > 0) return;
    const period = periodOf(horizon, slot);
    if (kind === "total stock value") takeStock(columns, slot, period, listCost, take);
    if (kind === "total space") takeStock(columns, slot, period, item.product.inputs["space per unit"]!, take);
  });
}

/** A column for each slot, which is 1 if anything comes from the supplier. */
export function addDeliveries(builder: Builder, tie: Tie, all: LotColumns[], others: SharedUse): number[] {
  const lots = others.get("shared order cost", tie.name)?.used;
  const deliveries = Array.from({ length: slotCount(others.horizon) }, (_, slot) =>
    builder.column({ lower: lots?.[slot] ? 1 : 0, upper: 1 }),
  );
  for (const columns of all) {
    const setups = deliveries.map((): Terms => []);
    for (const option of columns.options)
      if (supplyOf(columns, option) !== "made") setups[option.slot].push([option.setup, 1]);
    setups.forEach((terms, slot) => terms.length > 0 && builder.row(-Infinity, [...terms, [deliveries[slot], -1]], 0));
  }
  return deliveries;
}

export interface LimitRules {
  /** What the members that are not in the programme take. */
  others: SharedUse;
  slack: Slack;
  /** A column that is 1 to leave room for rounding to whole packs, where a member's are not counted. */
  margin: number;
}

/** A minimum order value needs its `deliveries`. */
export function addLimit(
  builder: Builder,
  tie: Tie,
  all: LotColumns[],
  { others, slack, margin }: LimitRules,
  deliveries?: number[],
): void {
  const used = others.get(tie.kind, tie.name)?.used;
  const rows: { terms: Terms; fixed: number; room: number }[] = [];
  const scale = FULL / sizeOf(tie);
  const rowAt = (at: number): (typeof rows)[0] => (rows[at] ??= { terms: [], fixed: used?.[at] ?? 0, room: 0 });
  used?.forEach((_, at) => rowAt(at));
  for (const columns of all) {
    const { pack, isCounted } = columns.member;
    takeOf(tie, columns, others, (at, terms, fixed = 0) => {
      const row = rowAt(at);
      for (const [column, coefficient] of terms) row.terms.push([column, coefficient * scale]);
      row.fixed += fixed;
      if (!isCounted) row.room += (terms[terms.length - 1][1] * scale * pack) / columns.unit;
    });
  }
  rows.forEach(({ terms, fixed, room }, at) => {
    const column = slack(tie, at, rows.length);
    if (column !== undefined) terms.push([column, deliveries ? FULL : -FULL]);
    if (!deliveries) return builder.row(-Infinity, [...terms, [margin, room]], (tie.figure - fixed) * scale);
    builder.row(-fixed * scale, [...terms, [deliveries[at], -FULL]], Infinity);
    // The room is needed only in a slot with a delivery.
    if (room > 0)
      builder.row(-fixed * scale - room, [...terms, [deliveries[at], -FULL - room], [margin, -room]], Infinity);
  });
}
