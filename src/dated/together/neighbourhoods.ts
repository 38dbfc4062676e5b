// Picks a few products or a few periods to solve again, while the rest of the plan stays as it is.
import type { Neighbourhood } from "./formulation";
import type { Group } from "./group";

/** With more products times slots than this, those that are not picked keep the sizes of their lots too. */
const MOST_RESIZED = 1_500;

/** A linear congruential generator, so that a run can be repeated. */
function seeded(): () => number {
  let state = 1;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

export class Neighbourhoods {
  /** How many setups are open at a time. It grows while HiGHS is quick, and shrinks when it is not. */
  size = 60;
  private readonly random = seeded();
  /** Places in the group, with each supplier's and each line's products side by side. */
  private readonly byParty: number[];

  constructor(private readonly group: Group) {
    const party = (at: number): string => {
      const { supplier, line } = group.members[at].item.product.inputs;
      return `${supplier} ${line}`.toLowerCase();
    };
    this.byParty = group.members.map((_, at) => at).sort((a, b) => +(party(a) > party(b)) - +(party(a) < party(b)));
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }

  private someOf(places: number[], count: number): number[] {
    const left = [...places];
    return Array.from({ length: Math.min(count, left.length) }, () => left.splice(this.below(left.length), 1)[0]);
  }

  next(): Neighbourhood {
    const { members } = this.group;
    const slots = members[0].needed.length;
    const shortest = Math.min(slots, Math.max(4, Math.ceil(this.size / members.length)));
    const longest = Math.max(shortest, Math.min(slots, Math.floor(this.size / 2)));
    const length = shortest + this.below(longest - shortest + 1);
    const from = Math.max(0, Math.min(slots - length, this.below(slots + 2) - Math.ceil(length / 2)));
    const count = Math.max(2, Math.round(this.size / length));
    const first = this.below(members.length);
    const near = [...this.byParty.slice(first), ...this.byParty.slice(0, first)].slice(0, 2 * count);
    const picked = new Set(this.someOf(this.random() < 0.5 ? near : this.byParty, count));
    const isResized = (at: number): boolean =>
      members.length * slots <= MOST_RESIZED && !members[at].item.limits["lot multiple"];
    return {
      members: this.byParty.filter((at) => picked.has(at) || isResized(at)),
      isOpen: (at, slot) => picked.has(at) && slot >= from && slot < from + length,
    };
  }
}
