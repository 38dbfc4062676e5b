import type { NumberName } from "../inputs/catalogue";
import { holdsScenarios } from "../analysis/portfolio";
import { needStudy, type Study } from "../analysis/review";
import { sensitivity } from "../analysis/sensitivity";
import { asPart, type Work } from "../analysis/work";
import type { Run } from "./frame";
import { portfolioSheet, solvePortfolio, type Portfolio } from "./portfolio";
import { resultsSheet } from "./resultsSheet";
import { scenariosSheet } from "./scenariosSheet";
import { sensitivitySheet } from "./sensitivitySheet";
import type { Sheet } from "./sheet";

export interface SensitivityChoice {
  names?: readonly NumberName[];
  /** As shares: −0.5 is half of today's value. */
  steps?: readonly number[];
}

export type Solved = { sheets: Sheet[]; finding: string } & ({ study: Study } | { portfolio: Portfolio });

/**
 * What Solve does, in the pane and on the command line: results and sensitivity for one product, and for a table
 * a portfolio, or its scenarios side by side.
 * For one product it throws an InputError for bad inputs, and NoAnswer where there is no plan.
 */
export function* solveAll(run: Run, { names, steps }: SensitivityChoice = {}): Work<Solved> {
  if (run.reading.isTable) {
    const portfolio = yield* asPart(0, 0.9, solvePortfolio(run.reading));
    const report = holdsScenarios(run.reading) ? scenariosSheet : portfolioSheet;
    const { sheet, finding } = yield* asPart(0.9, 0.9, report(run, portfolio));
    return { sheets: [sheet], finding, portfolio };
  }
  const product = run.reading.product(0);
  const solved = needStudy(product);
  const { sheet, finding } = resultsSheet(run, solved);
  const shifted = sensitivitySheet(run, yield* sensitivity(product, names, steps));
  return { sheets: [sheet, shifted.sheet], finding, study: solved };
}
