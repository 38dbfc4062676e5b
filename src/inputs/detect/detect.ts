// Ranges in, a Mapping out. Every guess that the reader makes lives in this folder.
import type { FramedBlock } from "../frame";
import type { Mapping } from "../mapping";
import type { Grid, ReadOptions } from "../reading";
import { amend, pointersIn } from "./amend";
import type { Context } from "./context";
import { findBlocks } from "./items";
import { labelReader } from "./labelCells";
import { warnOfCurrencies, warnOfDemand, warnOfMaking, warnOfUnplanned } from "./rules/doubts";
import { findHistories } from "./rules/histories";
import { settleLetters } from "./rules/letters";
import { checkLookAlikes } from "./rules/lookAlikes";
import { findMachines, ignoreSideTables, markOptional } from "./rules/optional";
import { settlePlainLabels } from "./rules/plainLabels";
import { addPriceBreaks } from "./rules/priceBreaks";
import { ignoreOwnTotals, ignoreResults, ignoreUnfitted, ignoreWhatIfs } from "./rules/results";
import { settleUnits } from "./rules/units";
import { markScenarios } from "./scenarios";

/** The rules that settle what the labels leave open, in the order that they apply. None overrules a correction. */
const RULES: ((context: Context) => void)[] = [
  settleLetters,
  ignoreWhatIfs,
  ignoreResults,
  ignoreOwnTotals,
  ignoreUnfitted,
  findHistories,
  findMachines,
  settlePlainLabels,
  markOptional,
  ignoreSideTables,
  settleUnits,
  markScenarios,
  checkLookAlikes,
  warnOfUnplanned,
  warnOfDemand,
  warnOfMaking,
  warnOfCurrencies,
];

/** Finds the blocks and what their labels suggest, applies the user's corrections, and settles the rest by rule. */
export function detect(items: readonly Grid[], options: ReadOptions): Mapping {
  const pointers = pointersIn(items);
  const context: Context = {
    ...labelReader(pointers),
    blocks: [],
    faults: [],
    remarks: [],
    priceTables: [],
    zeroMayBeBlank: !options.trueBlanks,
    severalItems: items.length > 1 + 2 * pointers.length,
  };
  findBlocks(items, new Set(pointers.flatMap(({ item }) => [item - 1, item])), context);
  addPriceBreaks(context);
  amend(context, pointers);
  for (const rule of RULES) rule(context);
  const { blocks, faults, remarks } = context;
  // A Mapping holds no cells.
  for (const block of blocks) delete (block as Partial<FramedBlock>).grid;
  return { blocks, faults, remarks };
}
