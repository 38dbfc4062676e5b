// At most one lot arrives in a slot, which is too seldom for a product whose best cycle is a week and whose period is a
// month. The EOQ formula picks out such products, and the few that would gain most are planned again to be sure.
import type { Work } from "../analysis/work";
import { type Horizon, MAX_SLOTS, slotCount } from "../inputs/dated/horizon";
import { figure } from "../model/figure";
import { boundsOf } from "./bounds";
import { costOf, type Item, itemOf } from "./item";
import type { MoreOrders } from "./result";
import { cheapestLots } from "./search";

/** A saving is worth a word from this share of what setups, orders and holding cost. */
const MUCH = 0.05;
const MOST_TRIED = 20;
/** A slot is cut into at most so many, which makes a month about a week. */
const MOST_CUTS = 4;

interface Candidate {
  item: Item;
  cost: number;
  estimate: number;
  cuts: number;
}

export class MoreOrdersTrial {
  private readonly best: Candidate[] = [];
  private estimate = 0;

  constructor(private readonly horizon: Horizon) {}

  add(item: Item, lots: readonly number[], cost: number): void {
    const { terms, demand, slotLength, limits } = item;
    let [ordering, holding, units, count] = [0, 0, 0, 0];
    lots.forEach((lot, slot) => {
      if (lot === 0) return;
      ordering += terms[slot].cost.perLot;
      holding += (terms[slot].cost.perUnitHeld * slotLength * Math.max(0, demand[slot])) / 2;
      units += lot;
      count++;
    });
    // Cutting each lot into n costs n times the ordering, and an nth of the holding.
    const smallestLot = Math.max(limits["lot min"], limits["lot multiple"]);
    const cuts = Math.min(
      MOST_CUTS,
      Math.round(Math.sqrt(holding / ordering)),
      Math.floor(units / count / smallestLot),
    );
    const estimate = holding * (1 - 1 / cuts) - ordering * (cuts - 1);
    if (!(cuts > 1 && estimate > 0)) return;
    this.estimate += estimate;
    if (estimate <= (this.best[MOST_TRIED - 1]?.estimate ?? 0)) return;
    this.best.push({ item, cost, estimate, cuts });
    this.best.sort((a, b) => b.estimate - a.estimate).splice(MOST_TRIED);
  }

  /** `changeable` is what setups, orders and holding cost for all the `planned` products. */
  *conclude(changeable: number, planned: number): Work<MoreOrders | undefined> {
    const { best, horizon } = this;
    const cuts = Math.min(best[0]?.cuts ?? 1, Math.floor(MAX_SLOTS / slotCount(horizon)));
    if (cuts < 2 || this.estimate < MUCH * changeable) return undefined;
    const finer = { ...horizon, slotsPerPeriod: cuts * horizon.slotsPerPeriod };
    let saving = 0;
    for (const {
      item: { product },
      cost,
    } of best) {
      const arrivals = product.arrivals.map(({ slot, units }) => ({ slot: slot * cuts, units }));
      const item = itemOf({ ...product, arrivals }, finer) as Item;
      const lots = yield* cheapestLots(item, boundsOf(item));
      if (typeof lots === "string") return undefined;
      saving += cost - costOf(item, [{ item, lots }]);
    }
    // The products that were not tried are taken to bear out their estimates as well as these did.
    const borneOut = saving / best.reduce((sum, { estimate }) => sum + estimate, 0);
    if (!(borneOut * this.estimate >= MUCH * changeable)) return undefined;
    const who = best.length < planned ? `${figure(best.length)} of the products` : "the plan";
    const note = `With orders per period at ${finer.slotsPerPeriod}, ${who} would cost ${figure(saving)} less.`;
    return { ordersPerPeriod: finer.slotsPerPeriod, products: best.length, saving, note };
  }
}
