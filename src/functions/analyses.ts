/* eslint-disable @typescript-eslint/no-explicit-any -- Excel's metadata is made from these types, and knows only `any`. */
import { breakEven } from "../analysis/breakeven";
import { fitDemand } from "../analysis/fitDemand";
import { DRAWS, risk } from "../analysis/risk";
import { sourcing } from "../analysis/sourcing";
import { grid, sweep, type Axis } from "../analysis/sweep";
import { finish } from "../analysis/work";
import { InputError } from "../inputs/inputError";
import { isBlank, readNumber } from "../inputs/numbers";
import type { Cell, Grid } from "../inputs/reading";
import { readSalesHistory } from "../inputs/salesHistory";
import { numberNamed, readValues } from "../inputs/series";
import { readUncertain } from "../inputs/uncertain";
import { fitTable } from "../report/fitSheet";
import { gridOutputNamed, gridRows } from "../report/gridSheet";
import { riskTable } from "../report/riskSheet";
import { sourcingTable } from "../report/sourcingSheet";
import { plain, spill } from "../report/table";
import { sweepTable } from "../report/whatIfSheets";
import { blockPerProduct, guarded, numberPerProduct, read } from "./call";

/** About how many solves a search takes for one product. */
const SOLVES = { breakEven: 2000, sourcing: 4000 };

function readAxis(name: Cell, values: Grid, what: string): Axis {
  return { name: numberNamed(name), values: readValues(values, what) };
}

/**
 * The best plan for each value of one input, with a note where it jumps to another peak.
 * @customfunction OPTIMUM_SWEEP
 * @helpurl https://localhost:3000/help/optimum_sweep.html
 * @param name The input to vary, such as "K" or "cycle max".
 * @param values A row or column of values for it.
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones.
 */
export function optimumSweep(name: any, values: any[][], inputs: any[][][]): any[][] {
  return guarded(() => {
    const axis = readAxis(name, values, "values");
    return blockPerProduct(read(inputs, axis.values.length), (product) =>
      sweepTable(axis.name, finish(sweep(product.inputs, axis))),
    );
  });
}

/**
 * A two-way table of the best plan, solved afresh for each pair of values of two inputs.
 * @customfunction OPTIMUM_GRID
 * @helpurl https://localhost:3000/help/optimum_grid.html
 * @param output What to show: "Q", "p", "gc", "TEP", "cost", or "status", which also marks jumps between peaks.
 * @param rowName The input that changes down the rows, such as "K" or "cycle max".
 * @param rowValues A row or column of values for it.
 * @param columnName The input that changes across the columns, such as "K" or "cycle max".
 * @param columnValues A row or column of values for it.
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones.
 */
export function optimumGrid(
  output: any,
  rowName: any,
  rowValues: any[][],
  columnName: any,
  columnValues: any[][],
  inputs: any[][][],
): any[][] {
  return guarded(() => {
    const shown = gridOutputNamed(output);
    const down = readAxis(rowName, rowValues, "rowValues");
    const across = readAxis(columnName, columnValues, "columnValues");
    const reading = read(inputs, down.values.length * across.values.length);
    if (reading.count > 1)
      throw new InputError(
        `The inputs hold ${reading.count} products, and a grid is for one. Give one product's row under its header.`,
      );
    const points = finish(grid(reading.product(0).inputs, down, across));
    return gridRows({ down, across, points }, shown).map((row) => row.map(plain));
  });
}

/**
 * The value of one input, nearest today's, at which the best plan earns a target profit.
 * @customfunction OPTIMUM_BREAKEVEN
 * @helpurl https://localhost:3000/help/optimum_breakeven.html
 * @param name The input to vary, such as "K" or "cycle max".
 * @param targetProfit Profit a year to reach. Use 0 to break even.
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones.
 */
export function optimumBreakeven(name: any, targetProfit: any, inputs: any[][][]): any[][] {
  return guarded(() => {
    const [varied, target] = [numberNamed(name), readNumber(targetProfit, "targetProfit")];
    const reading = read(inputs, SOLVES.breakEven);
    return numberPerProduct(reading, (index) => finish(breakEven(reading.product(index), varied, target)).value);
  });
}

/**
 * The best outsourced share beside make-all and buy-all, and the supplier premium below which outsourcing pays.
 * @customfunction OPTIMUM_SOURCING
 * @helpurl https://localhost:3000/help/optimum_sourcing.html
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones.
 */
export function optimumSourcing(inputs: any[][][]): any[][] {
  return guarded(() =>
    blockPerProduct(read(inputs, SOLVES.sourcing), (product) => sourcingTable(finish(sourcing(product.inputs)))),
  );
}

/**
 * Profit's mean, P5, P50, P95 and chance of a loss over 10,000 draws, with today's best plan held fixed.
 * @customfunction OPTIMUM_RISK
 * @helpurl https://localhost:3000/help/optimum_risk.html
 * @param uncertain A row for each uncertain input: name, low, likely, high.
 * @param inputs Labelled ranges, or a name followed by its value. Later ones override earlier ones.
 */
export function optimumRisk(uncertain: any[][], inputs: any[][][]): any[][] {
  return guarded(() =>
    blockPerProduct(read(inputs, DRAWS), (product) =>
      riskTable(finish(risk(product, readUncertain(uncertain, product.inputs)))),
    ),
  );
}

/**
 * Fits the demand curve to past sales. The result can be passed to other Greenlot formulas as inputs.
 * @customfunction FIT_DEMAND
 * @helpurl https://localhost:3000/help/fit_demand.html
 * @param units Units sold in each past period.
 * @param prices The price in each period.
 * @param periodsPerYear 12 for months, 52 for weeks, 1 for years.
 * @param [gc] The green level in each period.
 * @param [smin] The price towards which demand grows without end. Fitted if left out.
 * @param [smax] The price at which nobody buys. Fitted if left out.
 */
export function fitDemandCurve(
  units: any[][],
  prices: any[][],
  periodsPerYear: any,
  gc?: any[][],
  smin?: any,
  smax?: any,
): any[][] {
  return guarded(() => {
    const history = readSalesHistory({ units, prices, periodsPerYear, greens: gc ?? undefined });
    const known = {
      smin: isBlank(smin) ? undefined : readNumber(smin, "smin"),
      smax: isBlank(smax) || smax === 0 ? undefined : readNumber(smax, "smax"),
    };
    return spill(fitTable(fitDemand(history, known)));
  });
}
