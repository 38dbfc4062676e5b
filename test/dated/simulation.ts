// Steps through a plan by date, from the inputs that `solveDated` is given. It imports nothing from src, so a mistake in
// the search cannot also be made here.

const PERIODS_A_YEAR = { day: 365, week: 52, month: 12, quarter: 4 };
const ROUNDING = 1e-9;

export const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);

const dateOf = (serial) => new Date(Date.UTC(1899, 11, 30 + serial));

/** How many periods after the start a day's noon is. The plan must start on the first day of a period. */
function periodsUntil(day, { "start date": start, period = "month" }) {
  if (period === "day" || period === "week") return (day + 0.5 - start) / (period === "week" ? 7 : 1);
  const first = dateOf(start);
  const opening = (index) =>
    Date.UTC(first.getUTCFullYear(), first.getUTCMonth() + index * (period === "quarter" ? 3 : 1), 1);
  const noon = dateOf(day).getTime() + 43_200_000;
  let index = 0;
  while (opening(index + 1) <= noon) index++;
  return index + (noon - opening(index)) / (opening(index + 1) - opening(index));
}

/** With a demand curve, the periods give only the shape, and the steady plan gives the yearly total. */
function demandByPeriod(inputs, periodsAYear, steady) {
  const yearly = steady?.demand ?? inputs["fixed demand"];
  const shape = inputs["demand by period"];
  if (!shape) return Array(periodsAYear).fill(yearly / periodsAYear);
  return steady ? shape.map((units) => ((units / sum(shape)) * yearly * shape.length) / periodsAYear) : shape;
}

/** What a setup, an order, a unit and a year in stock cost in one period, before carbon. */
function tariffIn(period, inputs, boughtShare) {
  const figure = (name) => (Array.isArray(inputs[name]) ? inputs[name][period] : (inputs[name] ?? 0));
  const makingCost = figure("tau1") + (inputs.P ? figure("tau2") / inputs.P + figure("tau3") * inputs.P : 0);
  const setup = figure("K") + figure("Ke");
  const listPrice = inputs["supplier unit price"] ?? (1 + figure("alpha2")) * makingCost;
  const scrap = figure("scrap rate");
  const held = inputs.h ?? figure("holding rate") * (boughtShare === 1 ? listPrice : makingCost);
  return {
    perSetup: boughtShare < 1 ? setup : 0,
    perOrder: boughtShare > 0 ? (inputs["supplier order cost"] ?? (1 + figure("alpha1")) * setup) : 0,
    perUnitMade:
      (makingCost + scrap * figure("scrap cost")) / (1 - scrap) + figure("E[x]") * (figure("MR") + figure("MeR")),
    listPrice,
    listCost: (1 - boughtShare) * makingCost + boughtShare * listPrice,
    perUnitYear: held + figure("he"),
  };
}

/**
 * One product's inputs, laid out by slot. `steady` is the steady plan, whose `demand` is needed with a demand curve.
 */
export function layOut(product, shared = {}, steady = undefined) {
  const inputs = { ...shared, ...product };
  const figure = (name) => inputs[name] ?? 0;
  const { period = "month", "orders per period": cuts = 1 } = inputs;
  const periodsAYear = (period === "day" && inputs["working days"]) || PERIODS_A_YEAR[period];
  const years = 1 / periodsAYear / cuts;
  const boughtShare = inputs.pi ?? (inputs.P ? 0 : 1);
  const dueSlot = inputs["due date"] ? Math.floor(periodsUntil(inputs["due date"], inputs) * cuts) : 0;
  const breaks = [1, 2, 3, 4, 5].filter((n) => inputs[`break ${n} quantity`]);
  const firstListPrice = tariffIn(0, inputs, boughtShare).listPrice;

  const slots = demandByPeriod(inputs, periodsAYear, steady).flatMap((units, index) => {
    const tariff = tariffIn(index, inputs, boughtShare);
    // Breaks are quoted against the first period's list price, and move with it.
    const discounts = breaks.map((n) => ({
      from: inputs[`break ${n} quantity`],
      price: (inputs[`break ${n} price`] * tariff.listPrice) / firstListPrice,
    }));
    const prices = [{ from: 0, price: tariff.listPrice }, ...discounts];
    return Array.from({ length: cuts }, (_, cut) => ({
      ...tariff,
      prices,
      demand: units / cuts,
      onOrder: index * cuts + cut === dueSlot ? figure("on order") : 0,
    }));
  });

  const laidOut = {
    inputs,
    figure,
    slots,
    years,
    boughtShare,
    onHand: figure("on hand"),
    safetyStock: figure("safety stock"),
    // Differences in units that are smaller than this are rounding.
    slack: ROUNDING * (1 + Math.abs(figure("on hand")) + sum(slots.map(({ demand }) => Math.abs(demand)))),
  };
  return { ...laidOut, firstSlot: firstSlotOf(laidOut) };
}

/** The first slot that the lead time can reach, or that in which stock would fall below safety stock if that is sooner. */
function firstSlotOf({ inputs, figure, slots, years, onHand, safetyStock, slack }) {
  if (inputs["on hand"] === undefined) return 0;
  const reached = Math.ceil(figure("lead time") / years - ROUNDING);
  let stock = onHand;
  const short = slots.findIndex(({ onOrder, demand }) => (stock += onOrder - demand) < safetyStock - slack);
  return short < 0 ? reached : Math.min(reached, short);
}

/** The largest lot that the line has time for in one slot. */
export function lineCapacity({ inputs, figure, years, boughtShare }) {
  if (boughtShare === 1) return Infinity;
  const defects = figure("E[x]");
  const yearsAUnit = 1 / (inputs.P * (1 - figure("scrap rate"))) + (defects > 0 ? defects / inputs.R1 : 0);
  return ((inputs["line availability"] ?? 1) * years - figure("setup time")) / ((1 - boughtShare) * yearsAUnit);
}

/** The most stock with which a slot may close if a lot arrives in it, under each of the two limits on stock. */
export function stockCeilings({ inputs, slots, years, boughtShare, safetyStock }, slot) {
  const lasts = Math.max(1, Math.floor((inputs["cycle max"] ?? Infinity) / years + ROUNDING));
  const later = slots.slice(slot + 1, slot + lasts).map(({ demand }) => demand);
  return {
    "stock max": (inputs["stock max"] ?? Infinity) - (boughtShare === 1 ? slots[slot].demand : 0),
    "cycle max": slot + lasts > slots.length ? Infinity : safetyStock + sum(later),
  };
}

/** The name of a limit that this slot breaks, if there is one. */
export function brokenLimit(laidOut, slot, lot, closing) {
  const { inputs, slack } = laidOut;
  if (!(closing >= laidOut.safetyStock - slack)) return "safety stock";
  if (lot === 0) return undefined;
  const pack = inputs["lot multiple"];
  if (lot < (inputs["lot min"] ?? 0) - slack) return "lot min";
  if (lot > (inputs["lot max"] ?? Infinity) + slack) return "lot max";
  if (pack && Math.abs(lot - pack * Math.round(lot / pack)) > slack) return "lot multiple";
  if (lot > lineCapacity(laidOut) + slack) return "P";
  if (slot < laidOut.firstSlot) return "lead time";
  return Object.entries(stockCeilings(laidOut, slot)).find(([, most]) => closing > most + slack)?.[0];
}

/** One slot's cost, and the lines of the budget that make it up. */
export function costsIn(laidOut, slot, lot, closing) {
  const { figure, boughtShare, slack } = laidOut;
  const { perSetup, perOrder, perUnitMade, perUnitYear, prices, demand } = laidOut.slots[slot];
  const [made, bought, lots] = [(1 - boughtShare) * lot, boughtShare * lot, lot > 0 ? 1 : 0];
  const unitYears = laidOut.years * (closing + demand / 2);
  const emissions =
    (made > 0 ? figure("carbon per setup") : 0) +
    (bought > 0 ? figure("carbon per order") : 0) +
    (made * figure("carbon per unit made")) / (1 - figure("scrap rate")) +
    made * figure("E[x]") * figure("carbon per unit reworked") +
    bought * figure("carbon per unit bought") +
    unitYears * figure("carbon per unit held");
  const lines = {
    purchases: bought * prices.findLast(({ from }) => bought >= from - slack).price,
    production: made * perUnitMade,
    setupsAndOrders: lots * (perSetup + perOrder),
    holding: unitYears * perUnitYear,
    carbonCharges: emissions * figure("carbon price"),
  };
  return { ...lines, emissions, cost: sum(Object.values(lines)) };
}

/** `broken` lists the limits that the plan breaks, such as "lot min in slot 3". `costs` has those of each slot. */
export function simulate(laidOut, { made, bought }) {
  const [closing, costs, broken] = [[], [], []];
  if (made.length !== laidOut.slots.length || bought.length !== made.length) broken.push("the number of slots");
  let stock = laidOut.onHand;
  laidOut.slots.forEach(({ onOrder, demand }, slot) => {
    const lot = made[slot] + bought[slot];
    stock += onOrder + lot - demand;
    const isSplitRightly = Math.abs(bought[slot] - laidOut.boughtShare * lot) <= laidOut.slack;
    const limit = isSplitRightly ? brokenLimit(laidOut, slot, lot, stock) : "pi";
    if (limit) broken.push(`${limit} in slot ${slot}`);
    closing.push(stock);
    costs.push(costsIn(laidOut, slot, lot, stock));
  });
  return { cost: sum(costs.map(({ cost }) => cost)), closing, costs, broken };
}
