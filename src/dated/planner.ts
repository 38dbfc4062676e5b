// Gathers the products' plans into a plan for the table: its orders, its budget and its savings.
import { orBadInput } from "../analysis/failure";
import { asPart, type Work } from "../analysis/work";
import type { DatedReading } from "../inputs/dated/datedReading";
import { slotCount } from "../inputs/dated/horizon";
import { sum, sumOf } from "../model/sum";
import { boundsOf } from "./bounds";
import { addToBudget, emptyBudget } from "./budget";
import { conflictMessage } from "./conflict";
import { boughtOf, closingStock, costOf, inPeriodHolding, type Item, itemOf, type Source, totalLots } from "./item";
import { MoreOrdersTrial } from "./moreOrders";
import { notesOn, warningsOf } from "./notes";
import { addOrders, byDay, type OrderBook, slotDays, type SlotDays } from "./orders";
import { overrunsOf, unchargedIn } from "./overruns";
import { type Budget, type DatedPlan, hasPlan, type Named, type ProductPlan, type Unplanned } from "./result";
import { type compareWithRules, noSavings } from "./rules";
import { cheapestLots } from "./search";
import { SharedUse } from "./sharedUse";

const TOO_HARD =
  "Too many plans come close to the cheapest for one to be proven. Plan fewer or longer periods, or give a lot multiple.";

function planOf({ name, description }: Named, item: Item, sources: Source[]): ProductPlan {
  const [first, last] = [sources[0], sources[sources.length - 1]];
  const bought = last.lots.map((lot) => boughtOf(last.item, lot));
  return {
    name,
    description,
    warnings: warningsOf(item),
    status: "optimal",
    isTied: false,
    supply: first === last ? item.plant.supply : "split",
    hasPrice: item.price !== undefined,
    hasUnitCost: item.plant.hasUnitCost,
    cost: costOf(item, sources),
    inPeriodHolding: inPeriodHolding(item),
    onHand: item.product.inputs["on hand"],
    safetyStock: item.safetyStock,
    onOrder: item.onOrder,
    demand: item.demand,
    made: first === last ? first.lots.map((lot, slot) => lot - bought[slot]) : first.lots,
    bought,
    closing: closingStock(item, totalLots(sources)),
    runOut: undefined,
  };
}

/** One product of a table, or the reason why it can have no plan. */
export function readItem(reading: DatedReading, index: number): [Named, Item | Unplanned] {
  const named: Named = { name: reading.name(index), description: undefined, warnings: [] };
  const item = orBadInput(() => {
    const product = reading.product(index);
    named.description = product.inputs.description;
    named.warnings = product.warnings;
    return itemOf(product, reading.horizon);
  });
  if (!("status" in item)) return [named, item];
  return [
    named,
    { ...named, status: item.status, message: item.message, place: "place" in item ? item.place : undefined },
  ];
}

export class Planner {
  readonly products: DatedPlan["products"] = [];
  readonly savings = noSavings();
  readonly budget: Budget;
  readonly shared: SharedUse;
  private readonly orders: OrderBook = new Map();
  private readonly days: SlotDays;
  private readonly trial: MoreOrdersTrial;
  private hasCurve = false;

  /** Without `compare`, the plan has no savings. */
  constructor(
    private readonly reading: DatedReading,
    private readonly compare?: typeof compareWithRules,
  ) {
    const { horizon } = reading;
    this.budget = emptyBudget(horizon);
    this.shared = new SharedUse(horizon);
    this.days = slotDays(horizon, slotCount(horizon));
    this.trial = new MoreOrdersTrial(horizon);
  }

  add(index: number, named: Named, item: Item, sources: Source[]): ProductPlan {
    const plan = planOf(named, item, sources);
    addOrders(this.orders, index, item, sources, plan, this.days);
    addToBudget(this.budget, this.reading.horizon, item, sources, plan);
    this.shared.add(item, sources, plan.closing);
    this.hasCurve ||= item.plant.demandKind !== "fixed";
    return (this.products[index] = plan);
  }

  private *planProduct(index: number): Work<ProductPlan | Unplanned> {
    const { horizon } = this.reading;
    const [named, item] = readItem(this.reading, index);
    if ("status" in item) return item;
    const bounds = boundsOf(item);
    const lots = yield* cheapestLots(item, bounds);
    if (lots === "too many pieces") return { ...named, status: "none found", message: TOO_HARD };
    if (lots === "no plan")
      return { ...named, status: "limits conflict", message: conflictMessage(item, bounds, horizon) };

    const plan = this.add(index, named, item, [{ item, lots }]);
    this.compare?.(this.savings, { item, lots }, plan.cost, bounds, horizon.slotsPerPeriod);
    this.trial.add(item, lots, plan.cost);
    return plan;
  }

  /** Gives the cheapest plan by itself to each product whose index is picked. */
  *planAlone(isPicked: (index: number) => boolean = () => true): Work<void> {
    const { count } = this.reading;
    for (let index = 0; index < count; index++) {
      const done = index / count;
      if (isPicked(index)) this.products[index] = yield* asPart(done, done, this.planProduct(index));
      yield done;
    }
  }

  *conclude(): Work<DatedPlan> {
    const { products, budget, shared } = this;
    const { horizon, notes } = this.reading;
    const plans = products.filter(hasPlan);
    const moreOrders = yield* this.trial.conclude(sumOf([...budget.setupsAndOrders, ...budget.holding]), plans.length);
    const has = (status: string): boolean => products.some((product) => product.status === status);
    const overruns = [...overrunsOf(shared), ...unchargedIn(shared)];
    const proven = has("feasible") ? "feasible" : "optimal";
    return {
      status: plans.length === products.length ? proven : has("limits conflict") ? "limits conflict" : "none found",
      horizon,
      products,
      cost: sum(plans, ({ cost }) => cost),
      orders: byDay(this.orders),
      budget,
      savings: this.savings.filter(({ products }) => products > 0),
      overruns,
      hasLotOverruns: overruns.length > overrunsOf(shared, ["total green budget"]).length,
      moreOrders,
      notes: [...notes, ...notesOn(horizon, plans, this.hasCurve, moreOrders)],
      together: undefined,
    };
  }
}
