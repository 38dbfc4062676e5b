import packageInfo from "../../../package.json";
import { messageOf } from "../../analysis/failure";
import { readHostInfo, tryOnScratchSheet } from "../../excel";
import { differences, trialSheets } from "../../report/sheets/trials";
import { functionName } from "../host";
import type { JobContext } from "../jobs/useJobs";

export interface CheckResult {
  passed: boolean;
  /** For a bug report. It holds nothing from the user's workbook. */
  text: string;
}

const MOST_DIFFERENCES = 10;

/** Writes sheets whose every cell is known, and compares what this Excel makes of them. */
export async function selfCheck({ stage }: JobContext): Promise<CheckResult> {
  const lines: string[] = [];
  let passed = true;
  for (const sheet of trialSheets(functionName)) {
    const { signal } = stage(`Checking ${sheet.name}`);
    if (signal?.aborted) return { passed: false, text: "The self-check was cancelled." };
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
    passed &&= faults.length === 0;
    lines.push(
      `${faults.length === 0 ? "PASS" : "FAIL"} ${sheet.name}${note}`,
      ...faults.slice(0, MOST_DIFFERENCES).map((fault) => `  ${fault}`),
    );
  }
  const { host, platform, version: build, excelApi } = readHostInfo();
  const heading = [
    `Greenlot ${packageInfo.version} self-check: ${passed ? "passed" : "failed"}`,
    `${host} ${build} on ${platform}, ExcelApi ${excelApi}, ${Office.context.displayLanguage}`,
  ];
  return { passed, text: [...heading, ...lines].join("\n") };
}
