import { resolve } from "../../src/analysis/answer";
import { edgeOf } from "../../src/solver/roots";
import { EXAMPLE_1, ordinaryPlant } from "../support/plants";
import { seeded } from "../support/random";

/** The first generated plants that have a best plan. */
export function ordinaryPlants(count) {
  const plants = [];
  for (let seed = 1; plants.length < count; seed++) {
    if (resolve(ordinaryPlant(seed)).status === "optimal") plants.push(ordinaryPlant(seed));
  }
  return plants;
}

/** Plants near Example 1, each with a cycle max within 0.1% of where its best price leaps to smax. */
export function nearTies(count) {
  const { between } = seeded(2022);
  const plants = [];
  while (plants.length < count) {
    const plant = Object.fromEntries(
      Object.entries(EXAMPLE_1).map(([name, value]) => [name, value * between(0.9, 1.1)]),
    );
    const sellsOnPrice = (years) => resolve({ ...plant, "cycle max": years }).price < 0.9 * plant.smax;
    if (!sellsOnPrice(1) || sellsOnPrice(3)) continue;
    plants.push({ ...plant, "cycle max": edgeOf(sellsOnPrice, 1, 3, 30) * between(0.999, 1.001) });
  }
  return plants;
}

/** A header and a row per product, going round the plants as often as it takes. */
export function productTable(plants, rows = plants.length) {
  const names = [...new Set(plants.flatMap(Object.keys))];
  const row = (index) => [`Item ${index + 1}`, ...names.map((name) => plants[index % plants.length][name] ?? null)];
  return [["Product", ...names], ...Array.from({ length: rows }, (_, index) => row(index))];
}
