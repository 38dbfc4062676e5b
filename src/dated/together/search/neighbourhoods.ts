// Picks a few products or a few periods to solve again, while the rest of the plan stays as it is.
import { isSuppliers, SHARED } from "../../sharedUse";
import type { Level, Neighbourhood } from "../programme/formulation";
import { type Group, type GroupPlan, limitsIn } from "../group";
import type { Tie } from "../ties";

/** Up to so many products times slots, those that are not picked may still resize their lots, unless packs are counted. */
const MOST_RESIZED = 1_500;
const SHORTEST_WINDOW = 4;

/** A linear congruential generator, so that the same table gets the same neighbourhoods. */
function seeded(): () => number {
  let state = 1;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

export class Neighbourhoods {
  /** How many setups are open at a time. */
  private size = 60;
  private readonly random = seeded();
  private readonly places: Map<number, number>;

  constructor(private readonly group: Group) {
    this.places = new Map(group.members.map(({ index }, at) => [index, at]));
  }

  grow(): void {
    this.size = Math.min(600, 1.07 * this.size);
  }

  shrink(): void {
    this.size = Math.max(16, 0.85 * this.size);
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }

  private someOf<Each>(all: Each[], count: number): Each[] {
    const left = [...all];
    return Array.from({ length: Math.min(count, left.length) }, () => left.splice(this.below(left.length), 1)[0]);
  }

  /** A limit that the plan breaks and a slot in which it does, or else any tie and any slot. */
  private focus({ shared }: GroupPlan, slots: number): [Tie | undefined, number] {
    const { ties, horizon } = this.group;
    const broken = limitsIn(ties).flatMap((tie) =>
      shared.shortfalls(tie, tie.figure).flatMap((short, at): [Tie, number][] => {
        const slot = { slot: at, period: at * horizon.slotsPerPeriod, horizon: this.below(slots) }[SHARED[tie.kind]];
        return short > 0 ? [[tie, slot]] : [];
      }),
    );
    return this.someOf(broken, 1)[0] ?? [this.someOf(ties, 1)[0], this.below(slots)];
  }

  /** `level` is the first that is worth a stage of its own. */
  next(plan: GroupPlan): Neighbourhood & { level: Level } {
    const { members, ties } = this.group;
    const slots = members[0].needed.length;
    const [tie, slot] = this.focus(plan, slots);
    const pool = tie?.products ?? members.map(({ index }) => index);
    // A delivery can move only if all of its supplier's products do.
    const [seed] = this.someOf(pool, 1);
    const supplier = ties.find(({ kind, products }) => isSuppliers(kind) && products.includes(seed));
    const movesDeliveries = supplier && supplier.products.length <= this.size && this.random() < 0.5;

    const shortest = Math.min(slots, Math.max(SHORTEST_WINDOW, Math.ceil(this.size / pool.length)));
    const longest = Math.max(shortest, Math.min(slots, Math.floor(this.size / 2)));
    // Mostly the window is as short as can be, so that it takes in as many products as can be.
    let length = this.random() < 0.6 ? shortest : shortest + this.below(longest - shortest + 1);
    if (movesDeliveries)
      length = Math.min(slots, Math.max(SHORTEST_WINDOW, Math.ceil((3 * this.size) / supplier.products.length)));
    const from = Math.max(0, Math.min(slots - length, slot - this.below(length)));
    const indexes = movesDeliveries
      ? supplier.products
      : this.someOf(pool, Math.max(2, Math.round(this.size / length)));
    const picked = new Set(indexes.map((index) => this.places.get(index)!));
    const isSmall = members.length * slots <= MOST_RESIZED;
    return {
      members: members.flatMap((_, at) => (picked.has(at) || (isSmall && !members[at].isCounted) ? at : [])),
      isOpen: (at, each) => picked.has(at) && each >= from && each < from + length,
      level: movesDeliveries ? "deliveries" : "setups",
    };
  }
}
