// Adds up the products' plans by period, in money.
import { dayAt, type Horizon, periodCount, periodOf } from "../inputs/dated/horizon";
import { boughtOf, emittedIn, type Item, type Source } from "./item";
import type { Budget, ProductPlan } from "./result";
import { priceOf } from "./terms";

const zeros = (horizon: Horizon): number[] => new Array<number>(periodCount(horizon)).fill(0);

export function emptyBudget(horizon: Horizon): Budget {
  return {
    revenue: undefined,
    purchases: zeros(horizon),
    production: zeros(horizon),
    alreadyOrdered: zeros(horizon),
    setupsAndOrders: zeros(horizon),
    holding: zeros(horizon),
    green: zeros(horizon),
    carbonCharges: zeros(horizon),
    openingStockValue: zeros(horizon),
    costOfGoodsSold: zeros(horizon),
    closingStockValue: zeros(horizon),
    cashPaid: zeros(horizon),
    owedToSuppliers: zeros(horizon),
    emissions: undefined,
  };
}

/** As in terms of payment, where 30 days is the next month and 90 the next quarter. */
const DAYS_IN = { week: 7, month: 30, quarter: 90 };

/** The period in which a delivery is paid for. It may be past the last. */
function periodPaid(horizon: Horizon, slot: number, days: number): number {
  const { period, slotsPerPeriod, edges } = horizon;
  if (period !== "day") return Math.floor(slot / slotsPerPeriod + days / DAYS_IN[period] + 1e-9);
  const paid = dayAt(horizon, slot) + days;
  return edges.filter((edge) => edge <= paid).length - 1;
}

function addPayment(budget: Budget, amount: number, delivered: number, paid: number): void {
  const periods = budget.cashPaid.length;
  if (paid < periods) budget.cashPaid[paid] += amount;
  for (let period = delivered; period < Math.min(paid, periods); period++) budget.owedToSuppliers[period] += amount;
}

export function addToBudget(budget: Budget, horizon: Horizon, item: Item, sources: Source[], plan: ProductPlan): void {
  const { plant, price, slotLength } = item;
  const { onHand = 0, made, bought, demand, closing, onOrder } = plan;
  const paymentDays = item.product.inputs["payment days"] ?? 0;
  let stock = Math.max(0, onHand);
  let value = stock * item.terms[0].listCost;
  for (let slot = 0; slot < demand.length; slot++) {
    const [period, terms, lot] = [periodOf(horizon, slot), item.terms[slot], made[slot] + bought[slot]];
    const ordered = onOrder?.[slot] ?? 0;
    const orderedValue = ordered * terms.listCost;
    const orderedBought =
      plant.supply === "bought" ? orderedValue : ordered * plant.outsourcedShare * terms.prices[0].price;
    let [purchases, setups] = [orderedBought, 0];
    for (const { item: source, lots } of sources) {
      if (lots[slot] === 0) continue;
      purchases += boughtOf(source, lots[slot]) * priceOf(source.terms[slot], lots[slot]).price;
      setups += source.terms[slot].setupAndOrder;
    }
    const production = made[slot] * terms.toMake + (orderedValue - orderedBought);
    // Demand that was owed at the start is sold in the first slot.
    const sold = demand[slot] - (slot === 0 ? Math.min(0, onHand) : 0);

    if (slot % horizon.slotsPerPeriod === 0) budget.openingStockValue[period] += value;
    stock += lot + ordered;
    value += purchases + production;
    const closingValue = closing[slot] * (stock > 0 ? value / stock : terms.listCost);
    budget.costOfGoodsSold[period] += value - closingValue;
    [stock, value] = [closing[slot], closingValue];
    if ((slot + 1) % horizon.slotsPerPeriod === 0) budget.closingStockValue[period] += value;

    const unitYears = slotLength * (closing[slot] + demand[slot] / 2);
    const green = item.greenSpend * slotLength;
    const emitted = emittedIn(item, sources, slot, closing[slot]);
    if (price !== undefined) (budget.revenue ??= zeros(horizon))[period] += price * sold;
    if (terms.emissions) (budget.emissions ??= zeros(horizon))[period] += emitted;
    budget.purchases[period] += purchases;
    budget.production[period] += production;
    budget.alreadyOrdered[period] += orderedValue;
    budget.setupsAndOrders[period] += setups;
    budget.holding[period] += terms.holding * unitYears;
    budget.green[period] += green;
    budget.carbonCharges[period] += plant.carbonPrice * emitted;
    budget.cashPaid[period] += production + setups + green + plant.carbonPrice * emitted;
    if (purchases > 0) addPayment(budget, purchases, period, periodPaid(horizon, slot, paymentDays));
  }
}
