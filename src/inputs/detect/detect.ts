// Ranges in, a Mapping out. Every guess that the reader makes lives in this folder.
import { DEMAND_NAMES } from "../catalogue/catalogue";
import type { PlacedFault } from "../faults/fault";
import type { Mapping } from "../mapping";
import type { Grid, ReadOptions } from "../reading";
import { requestsIn } from "../requests";
import { amend, correctionsIn } from "./amend";
import { findByDateBlocks } from "./byDateBlocks";
import { type Context, type Hindsight, inUse } from "./context";
import { findBlocks } from "./items";
import { labelReader } from "./labelCells";
import { findBareRuns } from "./rules/bareRuns";
import { findByDateInputs, periodGiven, setAsideByDate } from "./rules/byDate";
import { keepChosenRows, markChoosers } from "./rules/chosenRows";
import { findHistories } from "./rules/histories";
import { settleLetters } from "./rules/letters";
import { checkLookAlikes } from "./rules/lookAlikes";
import { findLookups } from "./rules/lookups";
import { settleLooseLabels } from "./rules/looseLabels";
import { findDescriptions, findMachines, ignoreSideTables, markOptional } from "./rules/optional";
import { settlePeriodUnits } from "./rules/periodUnits";
import { addPriceBreaks } from "./rules/priceBreaks";
import { findProductColumns } from "./rules/productColumns";
import { ignoreOwnTotals, ignoreResults, ignoreUnfitted, ignoreWhatIfs } from "./rules/results";
import { findTiers } from "./rules/tiers";
import { settleUnits } from "./rules/units";
import {
  warnOfCurrencies,
  warnOfDemand,
  warnOfProductionRate,
  warnOfStoredTimes,
  warnOfUnplanned,
  warnOfVolumes,
} from "./rules/warnings";
import { markScenarios } from "./scenarios";

/** The rules that settle what the labels leave open, in the order that they apply. None overrules a correction. */
const RULES: ((context: Context) => void)[] = [
  keepChosenRows,
  findTiers,
  findProductColumns,
  settleLetters,
  ignoreWhatIfs,
  ignoreResults,
  ignoreOwnTotals,
  ignoreUnfitted,
  findHistories,
  findBareRuns,
  findLookups,
  findMachines,
  markChoosers,
  settleLooseLabels,
  markOptional,
  ignoreSideTables,
  settleUnits,
  settlePeriodUnits,
  markScenarios,
  checkLookAlikes,
  warnOfUnplanned,
  warnOfDemand,
  warnOfProductionRate,
  warnOfVolumes,
  warnOfStoredTimes,
  warnOfCurrencies,
  findDescriptions,
];

/** Finds the blocks and what their labels suggest, applies the user's corrections, and settles the rest by rule. */
function propose(items: readonly Grid[], options: ReadOptions, hindsight: Hindsight = {}): Context {
  const corrections = correctionsIn(items);
  const faults: PlacedFault[] = [];
  const requests = requestsIn(items, faults);
  const taken = new Set([...corrections.flatMap(({ item }) => [item - 1, item]), ...requests.items]);
  const context: Context = Object.assign(labelReader(corrections, !options.trueBlanks), {
    blocks: [],
    byDateBlocks: [],
    faults,
    remarks: [],
    priceTables: [],
    corrections,
    hasOtherItems: items.length > 1 + taken.size,
    requests,
    needsPeriods: hindsight.needsPeriods,
    period: hindsight.period,
  });
  findBlocks(items, taken, context);
  addPriceBreaks(context);
  findByDateBlocks(items, context);
  amend(context);
  setAsideByDate(context);
  for (const rule of RULES) rule(context);
  findByDateInputs(context);
  return context;
}

/** Cells that give no demand, or whose periods have no length, are read again with hindsight. */
export function detect(items: readonly Grid[], options: ReadOptions): Mapping {
  let context = propose(items, options);
  if (inUse(context, ...DEMAND_NAMES, "sigma1", "smin", "smax").length === 0) {
    const again = propose(items, options, { needsPeriods: true });
    if (inUse(again, ...DEMAND_NAMES).length > 0) context = again;
  }
  const period = context.lacksPeriod && periodGiven(context);
  if (period) context = propose(items, options, { needsPeriods: context.needsPeriods, period });
  const { faults, remarks, requests } = context;
  // A Mapping holds no cells.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `delete` would make each block slow to read.
  const blocks = context.blocks.map(({ grid, ...block }) => block);
  return { blocks, faults, remarks, requests };
}
