import { orBadInput } from "../analysis/failure";
import { asPart, type Work } from "../analysis/work";
import type { DatedReading } from "../inputs/dated/datedReading";
import { slotCount } from "../inputs/dated/horizon";
import { sumOf } from "../model/sum";
import { boundsOf } from "./bounds";
import { addToBudget, emptyBudget } from "./budget";
import { conflictMessage } from "./conflict";
import { closingStock, costOf, inPeriodHolding, type Item, itemOf } from "./item";
import { MoreOrdersTrial } from "./moreOrders";
import { notesOn, warningsOf } from "./notes";
import { addOrders, byDay, type OrderBook, slotDays } from "./orders";
import { type DatedPlan, hasPlan, type Named, type ProductPlan, type Unplanned } from "./result";
import { addSavings, noSavings } from "./rules";
import { cheapestLots } from "./search";
import { SharedUse } from "./sharedUse";

const TOO_HARD =
  "Too many plans come close to the cheapest for one to be proven. Plan fewer or longer periods, or give a lot multiple.";

function planOf({ name, description }: Named, item: Item, lots: number[]): ProductPlan {
  const { supply, outsourcedShare } = item.plant;
  // Rounding keeps 0.2 of 160 at 32, and not 32.00000000000001.
  const bought = lots.map((lot) =>
    supply === "split" ? Number((outsourcedShare * lot).toPrecision(15)) : outsourcedShare * lot,
  );
  return {
    name,
    description,
    warnings: warningsOf(item),
    status: "optimal",
    isTied: false,
    supply,
    hasPrice: item.price !== undefined,
    hasUnitCost: item.plant.hasUnitCost,
    cost: costOf(item, lots),
    inPeriodHolding: inPeriodHolding(item),
    onHand: item.product.inputs["on hand"],
    safetyStock: item.safetyStock,
    onOrder: item.onOrder,
    demand: item.demand,
    made: lots.map((lot, slot) => lot - bought[slot]),
    bought,
    closing: closingStock(item, lots),
    runOut: undefined,
  };
}

/** Reads and plans each product by itself, once. A fault in one is that product's answer, and the rest stand. */
export function* planByDate(reading: DatedReading): Work<DatedPlan> {
  const { horizon } = reading;
  const days = slotDays(horizon, slotCount(horizon));
  const [budget, savings, orders] = [emptyBudget(horizon), noSavings(), new Map() as OrderBook];
  const [shared, trial] = [new SharedUse(horizon), new MoreOrdersTrial(horizon)];
  let hasCurve = false;

  function* planProduct(index: number): Work<ProductPlan | Unplanned> {
    const named: Named = { name: reading.name(index), description: undefined, warnings: [] };
    const item = orBadInput(() => {
      const product = reading.product(index);
      named.description = product.inputs.description;
      named.warnings = product.warnings;
      return itemOf(product, horizon);
    });
    if ("status" in item)
      return { ...named, status: item.status, message: item.message, place: "place" in item ? item.place : undefined };
    const bounds = boundsOf(item);
    const lots = yield* cheapestLots(item, bounds);
    if (lots === "too many pieces") return { ...named, status: "none found", message: TOO_HARD };
    if (lots === "no plan")
      return { ...named, status: "limits conflict", message: conflictMessage(item, bounds, horizon) };

    const plan = planOf(named, item, lots);
    addOrders(orders, index, item, plan, days);
    addToBudget(budget, horizon, item, plan);
    addSavings(savings, item, bounds, { lots, cost: plan.cost }, horizon.slotsPerPeriod);
    shared.add(item, plan);
    trial.add(item, lots, plan.cost);
    hasCurve ||= item.plant.demandKind !== "fixed";
    return plan;
  }

  const products: DatedPlan["products"] = [];
  for (let index = 0; index < reading.count; index++) {
    const done = (0.95 * index) / reading.count;
    products.push(yield* asPart(done, done, planProduct(index)));
    yield done;
  }
  const changeable = sumOf([...budget.setupsAndOrders, ...budget.holding]);
  const plans = products.filter(hasPlan);
  const moreOrders = yield* asPart(0.95, 1, trial.conclude(changeable, plans.length));
  const conflicts = products.some(({ status }) => status === "limits conflict");
  return {
    status: plans.length === products.length ? "optimal" : conflicts ? "limits conflict" : "none found",
    horizon,
    products,
    cost: plans.reduce((sum, { cost }) => sum + cost, 0),
    orders: byDay(orders),
    budget,
    savings: savings.filter(({ products }) => products > 0),
    overruns: shared.overruns(budget),
    moreOrders,
    notes: [...reading.notes, ...notesOn(horizon, plans, hasCurve, moreOrders)],
    together: undefined,
  };
}
