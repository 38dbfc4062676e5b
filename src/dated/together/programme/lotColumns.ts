// One member's part of a programme. Each option has a setup y of 0 or 1, and a size x. With N(t) the units needed so far,
// and S(t) ≥ 0 those received beyond that,
//
//     S(t) = S(t−1) + Σ x − (N(t) − N(t−1))
//
// Tying x to y by x ≤ M y alone would give a weak bound. So a plan is also a path through the needs, as in Eppen and
// Martin's form of lot sizing: each arc is a lot that meets the needs of a run of slots, and an option's arcs add up to at
// most its y. The bound is that of the facility-location form, with far fewer rows.
//
// Arcs are at most `reach` slots long. What a lot brings beyond its arcs goes into a pool, from which any need that far
// ahead may draw. So a short reach can weaken the bound, but it leaves no plan out.
import { costOf } from "../../item";
import type { Builder, Terms } from "./builder";
import type { Member } from "../member";
import type { Option } from "./options";

/** An option, with the columns of its y and its x. */
export type OptionColumns = Option & { setup: number; size: number };

export interface LotColumns {
  member: Member;
  /** The units that count as 1 in a size or a surplus: a pack where those are counted, or else about a slot's need. */
  unit: number;
  /** By slot. */
  options: OptionColumns[];
  /** The column of S in each slot. */
  surplus: number[];
}

function unitOf({ item, pack, isCounted, needed }: Member): number {
  const need = Math.max(needed[needed.length - 1] / needed.length, item.limits["lot min"]);
  return isCounted ? pack : 10 ** Math.round(Math.log10(need || 1e10 * item.rounding));
}

function addPaths(builder: Builder, { options, unit }: LotColumns, needs: number[], reach: number): void {
  const [nodes, pooled] = [needs.map((): Terms => []), needs.map((): Terms => [])];
  // For each slot, all that is needed from it on, and the first slot from it on that needs anything.
  const [later, nextNeed] = [[...needs, 0], [...needs, 0].map((_, slot) => slot)];
  for (let slot = needs.length - 1; slot >= 0; slot--) {
    later[slot] += later[slot + 1];
    if (needs[slot] === 0) nextNeed[slot] = nextNeed[slot + 1];
  }
  function arc(first: number, last: number): number {
    const column = builder.column();
    nodes[nextNeed[first]].push([column, 1]);
    nodes[nextNeed[last + 1]]?.push([column, -1]);
    return column;
  }

  for (const { slot, setup, size, spare, most } of options) {
    const end = Math.min(needs.length, slot + reach);
    const [units, arcs]: Terms[] = [[[size, -1]], []];
    for (let last = slot, met = 0; last < end; last++) {
      if (needs[last] === 0) continue;
      const column = arc(slot, last);
      arcs.push([column, 1]);
      units.push([column, (met += needs[last])]);
    }
    if (arcs.length > 0) builder.row(-Infinity, [...arcs, [setup, -1]], 0);
    const beyond = Math.max(later[end], spare / unit);
    if (beyond > 0) {
      const rest = builder.column();
      if (beyond < most / unit)
        builder.row(
          -Infinity,
          [
            [rest, 1],
            [setup, -beyond],
          ],
          0,
        );
      pooled[end]?.push([rest, 1]);
      units.push([rest, 1]);
    }
    builder.row(0, units, 0);
  }
  let pool: Terms = [];
  for (let slot = reach; slot < needs.length; slot++) {
    const left = builder.column();
    const drawn: Terms = needs[slot] > 0 ? [[arc(slot, slot), -needs[slot]]] : [];
    builder.row(0, [...pool, ...pooled[slot], ...drawn, [left, -1]], 0);
    pool = [[left, 1]];
  }
  needs.forEach((need, slot) => need > 0 && builder.row(+(slot === nextNeed[0]), nodes[slot], +(slot === nextNeed[0])));
}

/** Its cost is counted from what is unavoidable, so that the price of the units does not drown what a plan can change. */
export function addLotColumns(builder: Builder, member: Member, given: Option[], reach: number): LotColumns {
  const { item, needed, allowed, routes, isCounted } = member;
  const unit = unitOf(member);
  const inUnit = (units: number): number => (isCounted ? Math.round(units / unit) : units / unit);
  const lowestPrice = given.reduce((lowest, { perUnit }) => Math.min(lowest, perUnit), given[0]?.perUnit ?? 0);
  const bySlot = needed.map((): OptionColumns[] => []);
  for (const option of given) {
    const setup = builder.column({ cost: option.perLot, lower: +option.isKept, upper: 1 });
    const size = builder.column({ cost: (option.perUnit - lowestPrice) * unit, upper: inUnit(option.most) });
    builder.row(
      -Infinity,
      [
        [size, 1],
        [setup, -inUnit(option.most)],
      ],
      0,
    );
    if (inUnit(option.least) > 1e-8)
      builder.row(
        0,
        [
          [size, 1],
          [setup, -inUnit(option.least)],
        ],
        Infinity,
      );
    bySlot[option.slot].push({ ...option, setup, size });
  }

  const needs = needed.map((units, slot) => inUnit(units - (needed[slot - 1] ?? 0)));
  const surplus: number[] = [];
  builder.offset += costOf(item, []) + lowestPrice * needed[needed.length - 1] - member.unavoidable;
  /** The most that can have arrived before this slot. */
  let ceiling = 0;
  bySlot.forEach((own, slot) => {
    const held = item.terms[slot].cost.perUnitHeld * item.slotLength;
    const withLot = own.length > 0 ? allowed[slot] : 0;
    const room = inUnit(Math.max(ceiling, withLot) - needed[slot]);
    const cost = (held + (slot === needed.length - 1 ? lowestPrice : 0)) * unit;
    surplus.push(builder.column({ cost, upper: Math.max(0, room) }));
    builder.offset += held * needed[slot];
    const balance: Terms = [...own.map(({ size }): Terms[0] => [size, 1]), [surplus[slot], -1]];
    builder.row(needs[slot], slot > 0 ? [...balance, [surplus[slot - 1], 1]] : balance, needs[slot]);
    routes.forEach((_, route) => {
      const setups = own.flatMap((option): Terms => (option.route === route ? [[option.setup, 1]] : []));
      if (setups.length > 1) builder.row(-Infinity, setups, 1);
      if (setups.length === 0 || withLot >= ceiling) return;
      // Stock from before may be above what is allowed now, but only if no lot comes.
      const tighter = setups.map(([setup]): Terms[0] => [setup, inUnit(ceiling - withLot)]);
      builder.row(-Infinity, [[surplus[slot], 1], ...tighter], room);
    });
    ceiling = Math.max(ceiling, withLot);
  });
  const columns = { member, unit, options: bySlot.flat(), surplus };
  if (reach > 0 && given.some(({ isKept }) => !isKept)) addPaths(builder, columns, needs, reach);
  return columns;
}
