// Seeded products for `solveDated`, which mix every limit and cost. Many have no plan.
import { seeded } from "../support/random";
import { sum } from "./simulation";

const YEARS = { week: 1 / 52, month: 1 / 12, quarter: 1 / 4 };
const DAYS = { week: 7, month: 30.5, quarter: 91.5 };
/** Monday 1 January 2024, on which a week, a month and a quarter all open. */
const START = 45_292;

/** Neighbouring seeds give like draws, so they are spread apart first. */
export const drawsOf = (seed) => seeded(Math.imul(seed, 0x9e3779b1) ^ (seed << 13));

function costs({ chance, between, spread }, { periods, years, usual }) {
  const byPeriod = (figure) =>
    chance(0.25) ? Array.from({ length: periods }, () => figure * between(0.8, 1.25)) : figure;
  const [price, rate] = [spread(1, 50), between(0.1, 0.6)];
  // A setup costs as much as holding a slot's demand for a fifth of a slot, or for as many as ten.
  const K = price * rate * years * usual * spread(0.2, 10);
  return {
    tau1: byPeriod(price),
    K: byPeriod(K),
    ...(chance(0.7) ? { "holding rate": rate } : { h: rate * price }),
    ...(chance(0.2) && { Ke: K * between(0, 0.5), he: price * between(0, 0.1) }),
    ...(chance(0.25) && {
      "carbon price": between(0, 0.1),
      "carbon per setup": K * between(0, 5),
      "carbon per order": K * between(0, 5),
      "carbon per unit made": between(0, 9),
      "carbon per unit bought": between(0, 9),
      "carbon per unit reworked": between(0, 9),
      "carbon per unit held": between(0, 9),
    }),
  };
}

/** A line whose rate is such that it has time for just the lot `capacity` in a slot. */
function line({ chance, between }, { years }, capacity, pi) {
  const [availability, setupTime] = [chance(0.3) ? between(0.6, 1) : 1, chance(0.4) ? years * between(0, 0.3) : 0];
  const [scrap, defects] = [chance(0.3) ? between(0.01, 0.2) : 0, chance(0.3) ? between(0.01, 0.2) : 0];
  const yearsAUnit = (availability * years - setupTime) / ((1 - pi) * capacity);
  const inRework = defects && between(0.05, 0.3);
  const P = 1 / (yearsAUnit * (1 - inRework) * (1 - scrap));
  return {
    P,
    ...(availability < 1 && { "line availability": availability }),
    ...(setupTime && { "setup time": setupTime }),
    ...(scrap && { "scrap rate": scrap, "scrap cost": between(-0.5, 2) }),
    ...(defects && { "E[x]": defects, R1: defects / (yearsAUnit * inRework), MR: between(0, 2), MeR: 0.1, hr: 1 }),
    ...(chance(0.15) && { tau2: P * between(0, 1), tau3: between(0, 1) / P }),
  };
}

function supply(draws, scale, inputs) {
  const { chance, between, pick } = draws;
  const pi = pick([1, 1, 1, 0, 0, 0.25, 0.5]);
  const made = pi < 1 ? line(draws, scale, scale.units(1, 6), pi) : {};
  if (pi === 0) return made;

  const [K, tau1] = [inputs.K, inputs.tau1].map((figure) => [figure].flat()[0]);
  const premium = pi < 1 ? between(-0.1, 0.3) : 0;
  let [price, quantity] = [(1 + premium) * tau1, 0];
  const quoted = chance(0.5)
    ? { "supplier order cost": K * between(0.1, 1), "supplier unit price": price }
    : { alpha1: between(-0.8, 0.2), alpha2: premium };
  const breaks = {};
  for (let n = 1, count = pick([0, 0, 1, 2, 3]); n <= count; n++) {
    breaks[`break ${n} quantity`] = quantity += pi * scale.units(0.5, 2.5);
    breaks[`break ${n} price`] = price *= 1 - pick([0.005, 0.03, 0.2]) * between(0.5, 1);
  }
  return { ...(pi < 1 && { ...made, pi, ...quoted }), ...breaks };
}

function limits({ chance, between }, { years, units }) {
  const pack = chance(0.4) ? units(0.3, 1.5) : 0;
  const smallest = chance(0.35) ? units(0.5, 3) : 0;
  return {
    ...(pack && { "lot multiple": pack }),
    ...(smallest && { "lot min": smallest }),
    ...(chance(0.25) && { "lot max": smallest + pack + units(0.3, 2.5) }),
    ...(chance(0.25) && { "stock max": units(1.5, 6) }),
    ...(chance(0.25) && { "cycle max": years * (chance(0.3) ? Math.ceil(between(1, 5)) : between(0.5, 6)) }),
  };
}

function stock({ chance, between, pick }, { period, periods, cuts, years, units }) {
  // The middle of a slot, where the unequal lengths of months make no difference.
  const dueSlot = Math.floor(between(0, Math.min(periods, 6) * cuts));
  const dueDate = START + Math.floor(((dueSlot + 0.5) / cuts) * DAYS[period]);
  return {
    ...(chance(0.65) && { "on hand": pick([1, 1, 1, 1, 0, -0.5]) * 2 * units(0.1, 1.5) }),
    ...(chance(0.3) && { "on order": units(0.3, 3), ...(chance(0.7) && { "due date": dueDate }) }),
    ...(chance(0.3) && { "safety stock": units(0.2, 1) }),
    ...(chance(0.4) && { "lead time": years * (chance(0.3) ? Math.ceil(between(0, 3)) : between(0, 4)) }),
    ...(chance(0.3) && { "payment days": pick([10, 30, 45, 90]) }),
  };
}

/** `usual` is a slot's usual demand, and `rounded` is applied to every figure in units. */
function generated(draws, slots, usual, rounded) {
  const { chance, between, pick } = draws;
  const [period, cuts] = [pick(["week", "month", "month", "quarter"]), pick([1, 1, 1, 2])];
  const units = (low, high) => rounded(usual * between(low, high));
  const scale = { period, periods: Math.ceil(slots / cuts), cuts, years: YEARS[period] / cuts, usual, units };
  const hasReturns = chance(0.25);
  const demand = Array.from({ length: scale.periods }, () =>
    chance(0.15) ? 0 : cuts * (hasReturns && chance(0.2) ? -units(0.1, 1) : units(0.1, 2)),
  );
  if (sum(demand) <= 0) return generated(draws, slots, usual, rounded);

  const priced = costs(draws, scale);
  const product = {
    "demand by period": demand,
    ...priced,
    ...supply(draws, scale, priced),
    ...limits(draws, scale),
    ...stock(draws, scale),
    ...(chance(0.5) && { "current lot": units(1, 4) }),
  };
  return { product, shared: { period, "orders per period": cuts, "start date": START } };
}

/** Three to eight slots, in whole units and few enough of them for brute force. */
export function smallProduct(seed) {
  const draws = drawsOf(seed);
  return generated(draws, draws.pick([3, 4, 5, 6, 8]), draws.pick([2, 3, 4]), Math.ceil);
}

/** Up to 26 slots, in fractions, with a slot's demand anywhere from a half to 50,000. */
export function largeProduct(seed) {
  const draws = drawsOf(seed);
  return generated(draws, draws.pick([8, 12, 12, 18, 26]), draws.spread(0.5, 50_000), (units) => units);
}

/** 52 weeks in whole units, with a minimum or a break just under the largest lot. That makes the most work for the search. */
export function tightProduct(seed) {
  const { chance, between, spread } = drawsOf(seed);
  const largest = Math.round(60 * between(1.5, 3));
  const justUnder = Math.round(largest * between(0.85, 0.98));
  const product = {
    "demand by period": Array.from({ length: 52 }, () => Math.round(60 * between(0.3, 1.7))),
    tau1: 10,
    "holding rate": spread(0.02, 0.4),
    K: spread(2, 200),
    "on hand": 150,
    "lot max": largest,
    ...(chance(0.5)
      ? { "lot min": justUnder }
      : { "break 1 quantity": justUnder, "break 1 price": between(9.5, 9.98) }),
    ...(chance(0.3) && { "lot multiple": 2 }),
  };
  return { product, shared: { period: "week" } };
}

const IN_UNITS =
  /^(demand by period|on hand|on order|safety stock|stock max|lot .*|current lot|break . quantity|P|R1)$/;
const PER_LOT_OR_YEAR = /^(K|Ke|supplier order cost|carbon per (setup|order)|tau2)$/;

/** The same product at a multiple of the volume. Its lots and its cost are that multiple too. */
export function scaled(product, times) {
  const scale = (name, figure) =>
    IN_UNITS.test(name) || PER_LOT_OR_YEAR.test(name) ? figure * times : name === "tau3" ? figure / times : figure;
  const entries = Object.entries(product).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.map((figure) => scale(name, figure)) : scale(name, value),
  ]);
  return Object.fromEntries(entries);
}
