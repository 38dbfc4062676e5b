import packageInfo from "../../../package.json";
import { messageOf } from "../../analysis/failure";
import { readHostInfo, tryOnScratchSheet } from "../../excel";
import { differences, trialSheets } from "../../report/sheets/trials";
import { workerHost } from "../dated/workerHost";
import { functionName } from "../host";
import { drive } from "../jobs/drive";
import type { JobContext } from "../jobs/useJobs";
import { trySolver } from "./trySolver";

export interface CheckResult {
  passed: boolean;
  /** For a bug report. It holds nothing from the user's workbook. */
  text: string;
  /** Why the solver failed, where all else passed. Its host can often cure that. */
  solverFault?: string;
}

const MOST_DIFFERENCES = 10;
const CANCELLED: CheckResult = { passed: false, text: "The self-check was cancelled." };

/** Writes sheets whose every cell is known, and compares what this Excel makes of them. Then it tries the solver. */
export async function selfCheck({ stage }: JobContext): Promise<CheckResult> {
  const lines: string[] = [];
  let passed = true;
  const record = (name: string, faults: string[]): void => {
    passed &&= faults.length === 0;
    lines.push(
      `${faults.length === 0 ? "PASS" : "FAIL"} ${name}`,
      ...faults.slice(0, MOST_DIFFERENCES).map((fault) => `  ${fault}`),
    );
  };
  for (const sheet of trialSheets(functionName)) {
    const { signal } = stage(`Checking ${sheet.name}`);
    if (signal?.aborted) return CANCELLED;
    const faults: string[] = [];
    let note = "";
    try {
      const { cells, calculated, chartCount, refusedCharts } = await tryOnScratchSheet(sheet);
      const charts = sheet.charts.length - refusedCharts.length;
      if (!calculated) faults.push("Formulas were still calculating after 30 seconds.");
      if (chartCount !== charts) faults.push(`Expected ${charts} charts, found ${chartCount}.`);
      if (refusedCharts.length > 0) note = " (no surface charts here; the coloured grids stand in)";
      faults.push(...differences(sheet, cells));
    } catch (error) {
      faults.push(messageOf(error));
    }
    record(sheet.name + note, faults);
  }
  const { signal } = stage("Checking the solver");
  const faults = signal?.aborted ? [] : await trySolver(workerHost(drive), signal);
  if (signal?.aborted) return CANCELLED;
  const solverFault = passed ? faults[0] : undefined;
  record("solver (HiGHS)", faults);

  const { host, platform, version: build, excelApi } = readHostInfo();
  const heading = [
    `Greenlot ${packageInfo.version} self-check: ${passed ? "passed" : "failed"}`,
    `${host} ${build} on ${platform}, ExcelApi ${excelApi}, ${Office.context.displayLanguage}`,
  ];
  return { passed, text: [...heading, ...lines].join("\n"), solverFault };
}
