// Seeded tables for `solveDated` that are tiny enough for brute force, and mix every kind of tie. Many have no plan.
import { drawsOf, scaled } from "./generated";
import { sum } from "./simulation";

function making({ chance, between, pick }, { years, lines }, usualLot) {
  return {
    P: (usualLot * between(2, 5)) / years,
    ...(lines.length > 0 && { line: pick(lines) }),
    ...(chance(0.6) && { "setup time": years * between(0.02, 0.25) }),
    ...(chance(0.2) && { "scrap rate": 0.1, "scrap cost": between(-0.5, 2) }),
    ...(chance(0.2) && { "E[x]": 0.1, R1: (usualLot * 4) / years, MR: between(0, 2), hr: 1 }),
  };
}

function buying({ chance, between, pick }, { suppliers }, { price, pack, pi }) {
  const breaks = {};
  for (let n = 1, count = pick([0, 0, 1, 2]), quantity = 0; n <= count; n++) {
    breaks[`break ${n} quantity`] = quantity += pi * (n === 1 ? pack + pick([1, pack]) : pack);
    breaks[`break ${n} price`] = price *= 1 - (chance(0.3) ? between(0.1, 0.25) : between(0.01, 0.05));
  }
  return { ...(suppliers.length > 0 && { supplier: pick(suppliers) }), ...breaks };
}

function productOf(draws, frame) {
  const { chance, between, pick, spread } = draws;
  const { periods, cuts, years, supplies, hasFreeLots } = frame;
  const [pack, price, K, supply] = [pick([2, 3, 4]), between(6, 10), spread(1, 30), pick(supplies)];
  const units = (low, high) => Math.round(pack * between(low, high));
  const byPeriod = (figure) =>
    chance(0.2) ? Array.from({ length: periods }, () => figure * between(0.8, 1.25)) : figure;
  const demand = Array.from({ length: periods }, () => cuts * (chance(0.15) ? pick([0, 0, -1]) : units(0.3, 1.5)));
  if (sum(demand) <= 0) return productOf(draws, frame);

  const quote = { "supplier unit price": price * between(1, 1.3), "supplier order cost": K * between(0.2, 1) };
  const terms = (listPrice, pi) => buying(draws, frame, { price: listPrice, pack, pi });
  const tau1 = supply === "bought" || supply === "made" ? byPeriod(price) : price;
  return {
    "demand by period": demand,
    tau1,
    K: byPeriod(K),
    "holding rate": between(0.2, 0.95),
    ...(supply === "bought" ? terms([tau1].flat()[0], 1) : making(draws, frame, pack)),
    ...((supply === "split" || supply === "either") && quote),
    ...(supply === "split" && { pi: 0.5, ...terms(quote["supplier unit price"], 0.5) }),
    ...(supply === "either" && { ...terms(quote["supplier unit price"], 1), "lot max": 2 * pack }),
    ...(!(hasFreeLots && chance(0.6)) && { "lot multiple": pack }),
    ...(chance(0.2) && { "lot min": units(1, 2) }),
    ...(chance(0.15) && supply !== "either" && { "lot max": units(2, 4) }),
    ...(chance(0.15) && { "stock max": units(2, 5) }),
    ...(chance(0.15) && { "cycle max": years * between(2, 4) }),
    ...(chance(0.6) && { "on hand": units(-0.3, 2) }),
    ...(chance(0.15) && { "on order": units(0.5, 1.5) }),
    ...(chance(0.2) && { "safety stock": units(0.3, 0.8) }),
    ...(chance(0.3) && { "lead time": years * between(0, 2) }),
    "space per unit": between(0.5, 1.5),
    "carbon per unit made": between(0.5, 1.5),
    "carbon per unit bought": between(0.5, 1.5),
    ...(chance(0.5) && { "carbon per setup": between(0, 6), "carbon per order": between(0, 6) }),
    ...(chance(0.3) && { "carbon per unit held": between(0, 1) / years }),
  };
}

/** Each supplier's terms are on its first row, and on some of the others. */
function quoteTerms({ chance, between, pick }, products) {
  const bought = products.filter((product) => !product.P || product["supplier unit price"]);
  for (const supplier of new Set(bought.map((product) => product.supplier))) {
    const [charge, minimum] = [{ "shared order cost": between(2, 40) }, { "minimum order value": between(25, 75) }];
    const terms = pick([charge, minimum, { ...charge, ...minimum }, { ...charge, ...minimum }, {}]);
    const supplied = bought.filter((product) => product.supplier === supplier);
    supplied.forEach((product, index) => (index === 0 || chance(0.6)) && Object.assign(product, terms));
  }
}

/** With `hasFreeLots` some products have no multiple, so a plan in fractions may cost less than brute force finds. */
export function tinyTable(seed, { hasFreeLots = false, count = undefined, slots = 3 } = {}) {
  const draws = drawsOf(seed);
  const { chance, between, pick } = draws;
  const [periods, cuts] = chance(0.15) ? [Math.ceil(slots / 2), 2] : [slots, 1];
  const supplies = pick([
    ["bought"],
    ["bought"],
    ["made"],
    ["bought", "made", "split"],
    ["either", "either", "made", "bought"],
  ]);
  const names = (first, second) => pick([[], [first], [first, first, second]]);
  const frame = { periods, cuts, years: 1 / 12 / cuts, supplies, hasFreeLots };
  const named = { ...frame, lines: names("Press", "Lathe"), suppliers: names("North", "South") };
  const products = Array.from({ length: count ?? (cuts > 1 ? 2 : pick([2, 3, 3])) }, () => productOf(draws, named));
  quoteTerms(draws, products);

  const perPeriod = sum(products.flatMap((product) => product["demand by period"])) / periods;
  const shared = {
    "orders per period": cuts,
    ...(supplies.includes("either") && { sourcing: "choose" }),
    ...(chance(0.3) && { "line availability": between(0.7, 1) }),
    ...(chance(0.25) && { "purchase budget": 8 * perPeriod * between(1, 2.5) }),
    ...(chance(0.2) && { "total stock value": 8 * perPeriod * between(0.7, 2) }),
    ...(chance(0.25) && { "total space": perPeriod * between(0.9, 1.7) }),
    ...(chance(0.3) && { "total carbon": 12 * perPeriod * between(1.3, 2.3) }),
    ...(chance(0.2) && { "carbon price": between(0, 1) }),
  };
  return { products, shared };
}

const SHARED_AMOUNT = /^(shared order cost|minimum order value|purchase budget|total .*)$/;
const MONEY =
  /^(Ke?|tau.|Me?R|h[er]?|scrap cost|.* price|.* order cost|minimum order value|purchase budget|total stock value)$/;

function multiplied(inputs, names, times) {
  const multiply = (value) => (Array.isArray(value) ? value.map(multiply) : value * times);
  return Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [name, names.test(name) ? multiply(value) : value]),
  );
}

/** The same table at a multiple of the volume and of every price. Its cost is `volume` × `money` times as much. */
export function rescaled({ products, shared }, { volume = 1, money = 1 }) {
  const rescale = (inputs) => multiplied(multiplied(scaled(inputs, volume), SHARED_AMOUNT, volume), MONEY, money);
  return { products: products.map(rescale), shared: rescale(shared) };
}
