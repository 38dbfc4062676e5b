// Illustrative tables for plans by date.
import { finish } from "../../src/analysis/work";
import { planByDate } from "../../src/dated/planByDate";
import { planTogether } from "../../src/dated/together/planTogether";
import { readByDate } from "../../src/inputs/dated/readByDate";
import { readInputs } from "../../src/inputs/read";
import { refuseBeforePlanning, reportFrom } from "../../src/report/dated/solveByDate";
import { inProcessHost } from "../dated/support";
import { items } from "./formulas";

export const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
export const MONTHS_OF_2027 = MONTHS.map((month) => `${month} 2027`);
/** The Mondays of 2027. */
export const WEEKS = Array.from({ length: 52 }, (_, i) =>
  new Date(Date.UTC(2027, 0, 4 + 7 * i)).toISOString().slice(0, 10),
);

export const datedRun = (...given) => ({
  reading: readInputs(items(...given), { trueBlanks: true }),
  source: "Items!A1:Z9",
  when: new Date(2026, 11, 20, 9, 5),
});

/** Each product planned alone, with the sheets. */
export function* solveByDate(run) {
  const dated = readByDate(run.reading);
  refuseBeforePlanning(dated, { hasSheets: true });
  return yield* reportFrom(run, dated, yield* planByDate(dated));
}

export const plannedByDate = (...given) => finish(solveByDate(datedRun(...given)));

export const FAILING_HOST = {
  ...inProcessHost,
  startThread(onReply) {
    queueMicrotask(() => onReply({ kind: "failed", reason: "The worker could not start." }));
    return { post() {}, terminate() {} };
  },
};

/** The report of a plan together. `run` and `dated` are there to report on a changed plan. */
export async function reportedTogether(given, host = inProcessHost, options = {}) {
  const run = datedRun(...given);
  const dated = readByDate(run.reading);
  return { run, dated, ...finish(reportFrom(run, dated, await planTogether(dated, host, options))) };
}

/** A table from an object for each product, whose `demand` goes under the periods. */
export function tableOf(periods: string[], products) {
  const headings = [...new Set<string>(products.flatMap(Object.keys))].filter((heading) => heading !== "demand");
  return [
    [...headings, ...periods],
    ...products.map((product) => [...headings.map((heading) => product[heading] ?? ""), ...product.demand]),
  ];
}

/** Bought items whose demand peaks in turn. Some come in packs, and some start with too little for their lead time. */
export function seasonalTable(count: number, periods = MONTHS_OF_2027) {
  const products = Array.from({ length: count }, (_, i) => {
    const mean = ((40 + ((i * 137) % 900)) * 12) / periods.length;
    return {
      SKU: `A-${100 + i}`,
      Description: ["Snow shovel", "Ice melt, 25 kg bag", "Work gloves", "Lawn seed", "Garden hose, 30 m"][i % 5],
      Supplier: ["Northline", "Hartwell Tools", "Greenacre"][i % 3],
      "On hand": Math.round(((mean * periods.length) / 12) * (0.4 + (i % 4))),
      "Unit cost": 2.5 + ((i * 7) % 19),
      "Selling price": 6 + 2 * ((i * 7) % 19),
      "Order cost": 120,
      "Holding rate": 0.24,
      "Lead time (days)": 14 + 7 * (i % 5),
      "Pack size": [20, 12, 25, 1][i % 4],
      "Current lot": 600,
      "Safety stock": 10 * (i % 3),
      "Payment days": 30,
      demand: periods.map((_, t) =>
        Math.round(mean * (1 + 0.8 * Math.cos(2 * Math.PI * (t / periods.length - i / 5)))),
      ),
    };
  });
  return tableOf(periods, products);
}

const STEADY = { K: 40, h: 1.2, "Unit cost": 5, demand: Array(6).fill(100) };
const FROM_ONE = { ...STEADY, Supplier: "=cmd", "Shared order cost": 30, "Minimum order value": 4000 };
const ON_ONE = { ...STEADY, Line: "007", P: 3600 };

/**
 * Alone, each would come in lots of 300, in January and April. That is 3,000 an order from the supplier, and twice what
 * the line can make. The last must buy 100 a month beyond what its own line makes.
 */
export const SHARING = {
  bought: [
    { SKU: "Lid", ...FROM_ONE },
    { SKU: "+1", ...FROM_ONE },
  ],
  made: [
    { SKU: "Tub", ...ON_ONE },
    { SKU: "Jar", ...ON_ONE },
  ],
  // June needs more than the line can make in a month. No rule of thumb makes it earlier, so only the solver has a plan.
  peaked: ["Tub", "Jar"].map((SKU) => ({ SKU, ...ON_ONE, demand: [100, 100, 100, 100, 100, 500] })),
  either: [
    {
      SKU: "Pot",
      ...ON_ONE,
      Line: "+1",
      P: 1200,
      Sourcing: "choose",
      Supplier: "007",
      "Supplier unit price": 9,
      "Supplier order cost": 1,
      demand: Array(6).fill(200),
    },
  ],
};

export const halfYearOf = (products, shared = {}) => [
  tableOf(
    MONTHS_OF_2027.slice(0, 6),
    products.map((product) => ({ ...product, ...shared })),
  ),
];
