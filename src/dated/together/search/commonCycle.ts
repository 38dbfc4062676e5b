// A quick plan that keeps suppliers' minimums: each delivery brings what all the supplier's products need until the next.
import { sum } from "../../../model/sum";
import { unitsIn } from "../../bounds";
import { boughtOf } from "../../item";
import { isSuppliers } from "../../sharedUse";
import { priceOf } from "../../terms";
import type { Group } from "../group";
import type { Lots, Member } from "../member";

const boughtRoute = ({ routes }: Member): Member["routes"][0] => routes[routes.length - 1];

/** The bought lots of each member. A delivery covers at least `cycle` slots, and more where its minimum needs that. */
function deliveries(members: Member[], minimum: number, cycle: number): number[][] {
  const slots = members[0].needed.length;
  const lots = members.map(({ needed }) => needed.map(() => 0));
  const received = members.map(() => 0);
  const lotsUntil = (slot: number, end: number): number[] =>
    members.map((member, at) => {
      const [{ bounds }, short] = [boughtRoute(member), member.needed[end - 1] - received[at]];
      return slot >= bounds.firstSlot && short > member.item.rounding
        ? Math.max(short, unitsIn(bounds, bounds.least))
        : 0;
    });
  const valueOf = (slot: number, end: number): number =>
    sum([...lotsUntil(slot, end).entries()], ([at, lot]) => {
      const { item } = boughtRoute(members[at]);
      return boughtOf(item, lot) * priceOf(item.terms[slot], lot).price;
    });

  for (let slot = 0, previous = -1; slot < slots; slot++) {
    if (!lotsUntil(slot, slot + 1).some(Boolean)) continue;
    let end = Math.min(slots, slot + cycle);
    while (end < slots && valueOf(slot, end) < minimum) end++;
    const sizes = lotsUntil(slot, end);
    let short = minimum - valueOf(slot, end);
    // A last delivery that would be too small comes with the one before. If it cannot, more is bought than is needed.
    const canJoin = sizes.every((lot, at) => lot === 0 || previous >= boughtRoute(members[at]).bounds.firstSlot);
    const comes = short > 0 && previous >= 0 && canJoin ? previous : slot;
    sizes.forEach((size, at) => {
      const { item, bounds } = boughtRoute(members[at]);
      const lowest = boughtOf(item, item.terms[slot].prices.at(-1)!.price);
      let lot = size;
      if (comes === slot && short > 0 && size > 0 && lowest > 0) {
        const worth = short + boughtOf(item, size) * priceOf(item.terms[slot], size).price;
        [lot, short] = [unitsIn(bounds, Math.ceil(worth / lowest / bounds.pack)), 0];
      }
      lots[at][comes] += lot;
      received[at] += lot;
    });
    previous = comes;
  }
  return lots;
}

/** A plan for each of a few lengths of cycle. It may break other limits, such as lot max. */
export function commonCycles({ members, ties }: Group): (Lots | undefined)[][] {
  const byIndex = new Map(members.map((member, at) => [member.index, at]));
  // A supplier with both terms is taken twice, and its minimum must come second.
  const suppliers = ties.filter(({ kind }) => isSuppliers(kind)).reverse();
  const slots = members[0].needed.length;
  const cycles = suppliers.length > 0 ? [1, 2, 3, 4, 6, 9, 13, 26, 52].filter((cycle) => cycle <= slots) : [];
  return cycles.map((cycle) => {
    const plan = members.map(({ starts }): Lots | undefined => starts[0]);
    for (const { kind, figure, products } of suppliers) {
      const supplied = products.map((index) => members[byIndex.get(index)!]);
      deliveries(supplied, kind === "minimum order value" ? figure : 0, cycle).forEach((lots, at) => {
        plan[byIndex.get(products[at])!] = supplied[at].routes.length > 1 ? [lots.map(() => 0), lots] : [lots];
      });
    }
    return plan;
  });
}
