/**
 * Holding one unit for a month costs 1, and an order 50. Alone, each buys 120 in January for two months, and its plan
 * costs 370. The budget allows that for only one of them, so the other orders twice, and costs 30 more.
 */
export const PAIR = ["Bolt", "Nut"].map((name) => ({ name, "demand by period": [100, 20, 0], K: 50, h: 12, tau1: 2 }));
export const BUDGET = { supplier: "Acme", "purchase budget": 440, "start date": "2027-01-01" };
export const [COST_ALONE, COST_TOGETHER] = [740, 770];

/** The same as cells. */
export const PAIR_ROWS = [
  ["SKU", "Supplier", "Order cost", "Unit cost", "Holding cost", "Jan 2027", "Feb 2027", "Mar 2027"],
  ...PAIR.map(({ name }) => [name, "Acme", 50, 2, 12, 100, 20, 0]),
];
