// A member's lots from a solution, which is right only to within HiGHS's tolerances.
import { wholeLot } from "../../../model/tiers";
import type { LotColumns } from "./lotColumns";
import type { Lots, Member } from "../member";
import type { Option } from "./options";

/** Where a need is left short, the latest lots that have room make it up. */
function topUp({ needed, item }: Member, lots: Lots, chosen: Option[]): void {
  let received = 0;
  needed.forEach((units, slot) => {
    for (const route of lots) received += route[slot];
    for (let at = chosen.length - 1; at >= 0 && units - received > item.rounding / 2; at--) {
      const option = chosen[at];
      if (option.slot > slot) continue;
      const more = Math.min(units - received, option.most - lots[option.route][option.slot]);
      lots[option.route][option.slot] += more;
      received += more;
    }
  });
}

/** It is the running total that is rounded up to whole packs, so that no lot moves by as much as one. */
export function lotsFrom({ member, unit, options }: LotColumns, solution: Float64Array): Lots {
  const { item, routes, needed, pack } = member;
  const lots = routes.map(() => needed.map(() => 0));
  const chosen = options.filter(({ setup }) => solution[setup] > 0.5);
  let [solved, received] = [0, 0];
  for (const { route, slot, size, least, most } of chosen) {
    let lot = solution[size] * unit;
    solved += lot;
    if (pack > 0) lot = wholeLot(Math.ceil((solved - received) / pack - 1e-4), pack);
    else {
      const met = [received, ...needed].find((units) => Math.abs(units - received - lot) < 1e-9 * unit);
      lot = Number((met === undefined ? lot : met - received).toPrecision(13));
    }
    if (lot > item.rounding) received += lots[route][slot] = Math.max(least, Math.min(lot, most));
  }
  topUp(member, lots, chosen);
  return lots;
}
