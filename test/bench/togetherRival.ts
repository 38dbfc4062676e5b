// The textbook model of a plan together, with a stock balance for each slot and a big M for each lot. Nothing is from src.
import { stockCeilings, sum } from "../dated/simulation";
import { largestUsefulLot, lotFigures, needsOf, stockFigures } from "../dated/simulationTogether";

/** A figure of a lot or of stock, as a fixed part and a part for each unit, from its values at two quantities. */
function straightLine(figuresAt, low, high) {
  const [first, second] = [figuresAt(low), figuresAt(high)];
  const perUnit = (name) => (high > low ? ((second[name] ?? 0) - (first[name] ?? 0)) / (high - low) : 0);
  const fixed = (name) => {
    const part = (first[name] ?? 0) - perUnit(name) * low;
    return Math.abs(part) > 1e-11 * Math.abs(second[name]) ? part : 0;
  };
  return { perUnit, fixed };
}

/** For each price, the smallest and the largest lot. The largest is the big M, and is as small as it can be. */
function lotRanges(table, index, way, slot, needed) {
  const pack = way.inputs["lot multiple"];
  const prices = way.boughtShare > 0 ? way.slots[slot].prices : [{ from: 0 }];
  const largest = largestUsefulLot(table, index, way, slot, needed);
  const ranges = prices.map(({ from }, tier) => {
    const low = Math.max(way.figure("lot min"), from && from / way.boughtShare);
    const nextBreak = (prices[tier + 1]?.from ?? Infinity) / way.boughtShare;
    const high = Math.min(largest, nextBreak - 100 * way.slack);
    return pack
      ? [Math.max(1, Math.ceil((low - way.slack) / pack)), Math.floor((high + way.slack) / pack)]
      : [low, high];
  });
  return ranges.filter(([low, high]) => high > 0 && low <= high);
}

function programmeOf(table) {
  const [columns, rows] = [[], []];
  const column = (lower, upper, isWhole) => columns.push({ lower, upper, isWhole, cost: 0 }) - 1;
  const row = (lower, terms, upper) => rows.push({ lower, terms: terms.filter(([, times]) => times !== 0), upper });

  const cells = table.items.map((item, index) => {
    const needs = needsOf(item);
    const unit = item.inputs["lot multiple"] ?? 1;
    let [opening, mostReceived] = [undefined, 0];
    return item.slots.map(({ demand, onOrder }, slot) => {
      const stillNeeded = needs.at(-1).needed - (needs[slot - 1]?.needed ?? 0);
      const lots = (slot < item.firstSlot ? [] : item.ways).flatMap((way) => {
        const atPrices = lotRanges(table, index, way, slot, stillNeeded).map(([low, high]) => {
          const [comes, count] = [column(0, 1, true), column(0, high, "lot multiple" in item.inputs)];
          row(
            0,
            [
              [count, 1],
              [comes, -low],
            ],
            Infinity,
          );
          row(
            -Infinity,
            [
              [count, 1],
              [comes, -high],
            ],
            0,
          );
          const line = straightLine((counted) => lotFigures(way, slot, counted * unit), low || high / 2, high);
          return { way, comes, count, unit, high, ...line };
        });
        if (atPrices.length > 1)
          row(
            -Infinity,
            atPrices.map(({ comes }) => [comes, 1]),
            1,
          );
        mostReceived += unit * (atPrices.at(-1)?.high ?? 0);
        return atPrices;
      });

      const stock = column(item.safetyStock, Infinity, false);
      const leaving = demand - onOrder - (slot === 0 ? item.onHand : 0);
      const arriving = [...lots.map(({ count }) => [count, unit]), ...(slot === 0 ? [] : [[opening, 1]])];
      row(leaving, [...arriving, [stock, -1]], leaving);
      opening = stock;
      const mostStock = needs[slot].stock + mostReceived;
      const excess = mostStock - Math.min(...Object.values(stockCeilings(item, slot)));
      if (excess > 0)
        for (const { comes } of lots)
          row(
            -Infinity,
            [
              [stock, 1],
              [comes, excess],
            ],
            mostStock,
          );

      const held = straightLine((closing) => stockFigures(item, slot, closing), 0, 1 + Math.abs(demand));
      const termsOf = (name) => [
        [stock, held.perUnit(name)],
        ...lots.flatMap(({ comes, count, fixed, perUnit }) => [
          [comes, fixed(name)],
          [count, perUnit(name)],
        ]),
      ];
      for (const [at, cost] of termsOf("cost")) columns[at].cost = cost;
      return { lots, termsOf, fixed: held.fixed };
    });
  });

  // A supplier's minimum and its charge in one slot share the binary that says whether anything comes.
  const deliveries = new Map();
  for (const { members, slots, measure, most, least, charge } of table.limits) {
    const counted = members.flatMap((index) => slots.map((slot) => cells[index][slot]));
    const terms = counted.flatMap(({ termsOf }) => termsOf(measure));
    if (most < Infinity) {
      row(-Infinity, terms, most - sum(counted.map(({ fixed }) => fixed(measure))));
      continue;
    }
    const key = `${members[0]} ${slots}`;
    if (!deliveries.has(key)) {
      deliveries.set(key, column(0, 1, true));
      for (const { lots } of counted) {
        const bought = lots.filter(({ way }) => way.boughtShare > 0).map(({ comes }) => [comes, 1]);
        row(-Infinity, [...bought, [deliveries.get(key), -1]], 0);
      }
    }
    columns[deliveries.get(key)].cost += charge;
    if (least > 0) row(0, [...terms, [deliveries.get(key), -least]], Infinity);
  }
  return { columns, rows, cells, offset: sum(cells.flat().map(({ fixed }) => fixed("cost"))) };
}

function run(highs, { columns, rows, offset }, options) {
  const size = { numCols: columns.length, numRows: rows.length };
  const terms = rows.flatMap((row) => row.terms);
  let start = 0;
  const model = highs.createModel({
    ...size,
    offset,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(({ lower }) => lower),
    colUpper: columns.map(({ upper }) => upper),
    integrality: columns.map(({ isWhole }) => Number(isWhole)),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    matrix: {
      format: "csr",
      ...size,
      starts: [0, ...rows.map((row) => (start += row.terms.length))],
      indices: terms.map(([at]) => at),
      values: terms.map(([, times]) => times),
    },
  });
  model.options.set({ output_flag: false, ...options });
  const started = performance.now();
  model.run();
  const took = (performance.now() - started) / 1000;
  const isFound = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
  const values = isFound ? model.getSolution().colValue : undefined;
  const bound = Number(model.info.get("mip_dual_bound"));
  model.dispose();
  return { values, bound, took };
}

/** HiGHS's best `plans` in the time, if it finds any, its `bound` and the seconds that it `took`. Its default gap is turned off. */
export function solveWithBigM(highs, table, seconds) {
  const programme = programmeOf(table);
  const { values, bound, took } = run(highs, programme, { time_limit: seconds, mip_rel_gap: 1e-8 });
  if (!values) return { plans: undefined, bound, took };

  // HiGHS takes 0.999999 for 1. So that its plan is not refused for that, the whole numbers are fixed and the rest solved again.
  const fix = (column, value) => ({ ...column, lower: value, upper: value, isWhole: false });
  const columns = programme.columns.map((column, at) =>
    column.isWhole ? fix(column, Math.round(values[at])) : column,
  );
  const exact = run(highs, { ...programme, columns }, {}).values ?? values;
  const unitsOf = (lots, shareOf) =>
    sum(lots.map(({ way, comes, count, unit }) => (exact[comes] > 0.5 ? shareOf(way) * exact[count] * unit : 0)));
  const plans = programme.cells.map((slots) => ({
    made: slots.map(({ lots }) => unitsOf(lots, ({ boughtShare }) => 1 - boughtShare)),
    bought: slots.map(({ lots }) => unitsOf(lots, ({ boughtShare }) => boughtShare)),
  }));
  return { plans, bound, took };
}
