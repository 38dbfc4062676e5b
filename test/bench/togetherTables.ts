// Seeded, illustrative arguments for `solveDated`, whose products share suppliers, a budget or lines.
import { sum } from "../dated/simulation";
import { seeded } from "../support/random";
import { seasonalDemand } from "./seasonal";

const PERIODS_A_YEAR = { week: 52, month: 12 };

const quoted = (figure) => Number(figure.toPrecision(3));
const meanOf = (figures) => sum(figures) / figures.length;
const valuePerPeriod = (product) => product.tau1 * meanOf(product["demand by period"]);

function priceOf(product, units) {
  const reached = [5, 4, 3, 2, 1].find((n) => units >= product[`break ${n} quantity`]);
  return reached ? product[`break ${reached} price`] : product.tau1;
}

/** An item in packs, whose steady lot lasts from one to four periods. `breaks` is their number, if it is not to be drawn. */
function item(draws, index, { periods, period, breaks }) {
  const { between, chance, pick, spread } = draws;
  const [mean, price, rate] = [spread(20, 2000), quoted(spread(2, 80)), quoted(between(0.15, 0.35))];
  const [lot, years] = [mean * spread(1, 4), 1 / PERIODS_A_YEAR[period]];
  const product = {
    name: `Item ${index + 1}`,
    "demand by period": seasonalDemand(draws, periods, mean).map((units) => (chance(0.08) ? 0 : units)),
    tau1: price,
    "holding rate": rate,
    K: quoted((lot ** 2 * price * rate * years) / (2 * mean)),
    "lot multiple": Math.ceil(lot * spread(0.05, 0.5)),
    ...(chance(0.3) && { "lot min": Math.round(lot * between(0.5, 1.5)) }),
    ...(chance(0.8) && { "on hand": Math.round(mean * between(0.5, 3)) }),
    ...(chance(0.4) && { "safety stock": Math.round(mean * between(0.1, 0.5)) }),
    ...(chance(0.4) && { "lead time": quoted(years * between(0.2, 2)) }),
  };
  for (let n = 1, count = breaks ?? pick([0, 0, 0, 0, 1, 2, 3]); n <= count; n++) {
    product[`break ${n} quantity`] = Math.round(lot * (n + between(0, 0.8)));
    product[`break ${n} price`] = Number((price * (1 - 0.012 * n)).toFixed(4));
  }
  return product;
}

const inTurn = (products, groups) =>
  Array.from({ length: groups }, (_, group) => products.filter((_, index) => index % groups === group));

/**
 * Each supplier's minimum is 1.2 to 3 periods' purchases from it, so no plan can order in every period. Its shared order
 * cost is from a third of its products' own order costs to as much as all of them.
 */
export function fromSuppliers({ count, suppliers, periods = 12, period = "month", breaks = undefined, seed = 500 }) {
  const draws = seeded(seed);
  const products = Array.from({ length: count }, (_, index) => item(draws, index, { periods, period, breaks }));
  inTurn(products, suppliers).forEach((supplied, index) => {
    const terms = {
      supplier: `Supplier ${index + 1}`,
      "shared order cost": quoted(sum(supplied.map(({ K }) => K)) * draws.between(0.33, 1)),
      "minimum order value": quoted(sum(supplied.map(valuePerPeriod)) * draws.between(1.2, 3)),
    };
    for (const product of supplied) Object.assign(product, terms);
  });
  return { products, shared: { period } };
}

/**
 * Each period's purchases under a simple rule that keeps a supplier's minimum. When a product would run short, order what
 * the period needs. Then cover one more period of one product at a time, and at last add packs, until the minimum is met.
 */
function purchasesByRule(supplied) {
  const stocks = supplied.map((product) => (product["on hand"] ?? 0) - (product["safety stock"] ?? 0));
  const valueOf = (lots) => sum(lots.map((units, index) => units * priceOf(supplied[index], units)));
  return supplied[0]["demand by period"].map((_, period, { length }) => {
    const lotUntil = (index, end) => {
      const { "demand by period": demand, "lot multiple": pack, "lot min": least = 0 } = supplied[index];
      const short = sum(demand.slice(period, end)) - stocks[index] + Math.max(0, end - length) * pack;
      return short > 0 ? pack * Math.ceil(Math.max(short, least) / pack) : 0;
    };
    const lots = supplied.map((_, index) => lotUntil(index, period + 1));
    const minimum = valueOf(lots) > 0 ? supplied[0]["minimum order value"] : 0;
    for (let step = 0; valueOf(lots) < minimum; step++)
      lots[step % lots.length] = lotUntil(step % lots.length, period + 2 + Math.floor(step / lots.length));
    supplied.forEach((product, index) => (stocks[index] += lots[index] - product["demand by period"][period]));
    return valueOf(lots);
  });
}

/** The same with a purchase budget, which ties all the suppliers. It is the most that the rule above spends in a period. */
export function underBudget(size) {
  const { products, shared } = fromSuppliers(size);
  const purchases = inTurn(products, size.suppliers).map(purchasesByRule);
  const peak = Math.max(...purchases[0].map((_, period) => sum(purchases.map((each) => each[period]))));
  return { products, shared: { ...shared, "purchase budget": Math.ceil(peak) } };
}

/** Making every unit would take 85% to 100% of each line before any setup. Buying instead costs 8% to 25% more. */
export function onTightLines({ count, lines, periods = 12, period = "month", breaks = 0, seed = 100 }) {
  const draws = seeded(seed);
  const { between } = draws;
  const products = Array.from({ length: count }, (_, index) => item(draws, index, { periods, period, breaks }));
  inTurn(products, lines).forEach((made, index) => {
    const [load, weights] = [between(0.85, 1), made.map(() => between(0.5, 1.5))];
    const weight = sum(weights);
    made.forEach((product, at) => {
      const [share, premium] = [weights[at] / weight, between(1.08, 1.25)];
      for (let n = 1; n <= breaks; n++) product[`break ${n} price`] *= premium;
      Object.assign(product, {
        line: `Line ${index + 1}`,
        P: quoted((meanOf(product["demand by period"]) * PERIODS_A_YEAR[period]) / (load * share)),
        "setup time": quoted((share * between(0.1, 0.4)) / PERIODS_A_YEAR[period]),
        "supplier unit price": product.tau1 * premium,
        "supplier order cost": quoted(0.4 * product.K),
      });
    });
  });
  return { products, shared: { period, sourcing: "choose" } };
}

/** The tables that take the most memory: all the products are in one group, and each has five price breaks. */
export const LARGEST_SHAPES = Object.fromEntries(
  [12, 52, 400].flatMap((periods) => {
    const size = { periods, period: periods === 12 ? "month" : "week", breaks: 5 };
    const suppliersOf = (count) => Math.ceil(count / 12);
    return [
      [
        `budget, ${periods} slots`,
        { periods, tableOf: (count) => underBudget({ ...size, count, suppliers: suppliersOf(count) }) },
      ],
      [`choose, ${periods} slots`, { periods, tableOf: (count) => onTightLines({ ...size, count, lines: 1 }) }],
    ];
  }),
);
