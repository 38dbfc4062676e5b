import type { WorkbookStatus } from "../../excel";
import type { Reading } from "../../inputs/reading";
import { holdsProducts } from "../inputs/load";

/** The fit comes from past sales, and not from the inputs. */
const NOT_FROM_INPUTS = "fit";
const BY_DATE = ["orders", "budget", "stock by period", "purchase orders", "line load"];

export interface Staleness {
  /** The buttons that would refresh the summary, and the sheets that were written with it. */
  buttons: string[];
  /** The names of any other sheets that are older than their inputs. */
  others: string[];
}

/** Which of our sheets come from other inputs than those that have this fingerprint. */
export function staleness(sheets: WorkbookStatus["sheets"], fingerprint?: string, reading?: Reading): Staleness {
  const { summary } = sheets;
  const isOld = (kind: string): boolean => sheets[kind] !== undefined && sheets[kind].fingerprint !== fingerprint;
  // Each button writes the summary. Where that is fresh, the old sheets are those of a button that was pressed earlier.
  const isAsOldAsSummary = (kind: string): boolean =>
    isOld(kind) && (!summary || sheets[kind]!.fingerprint === summary.fingerprint);
  const steady = !reading?.isTable ? ["results", "sensitivity"] : [reading.scenarios ? "scenarios" : "portfolio"];
  const byDateIsOld = BY_DATE.some(isAsOldAsSummary);
  const steadyIsOld = isAsOldAsSummary(steady[0]) || (isOld("summary") && !byDateIsOld);
  const refreshed = [NOT_FROM_INPUTS, "summary", ...(byDateIsOld ? BY_DATE : []), ...(steadyIsOld ? steady : [])];
  return {
    buttons: [
      ...(byDateIsOld ? ["Plan by date"] : []),
      ...(steadyIsOld ? ["Solve", ...(holdsProducts(reading) ? ["Plan together"] : [])] : []),
    ],
    others: Object.keys(sheets).flatMap((kind) =>
      isOld(kind) && !refreshed.includes(kind) ? sheets[kind]!.sheetName : [],
    ),
  };
}
