import { isPlanned } from "../../analysis/answer";
import { NoAnswer } from "../../analysis/failure";
import { answerOf, studyRows, type RowStudy, type Sharing } from "../../analysis/portfolio";
import { finish } from "../../analysis/work";
import { planByDate } from "../../dated/planByDate";
import type { DatedPlan } from "../../dated/result";
import { stopsThePlan } from "../../dated/together/gather";
import { assumptionsAbout } from "../../inputs/catalogue/assumptions";
import type { ReadByDate } from "../../inputs/dated/readByDate";
import { InputError } from "../../inputs/faults/inputError";
import type { Product, Reading } from "../../inputs/reading";
import type { Findings } from "../../inputs/verify/doubt";
import { refuseDoubts } from "../../inputs/verify/verify";
import { whyIncomplete } from "../../library/datedMessages";
import { streamedResult } from "../../library/datedResult";
import { jointSolvedFrom } from "../../library/jointResult";
import { productResult, type ProductResult } from "../../library/result";
import { figure } from "../../model/figure";
import { answerFrom, refuseBeforePlanning, reportFrom, type DatedReport } from "../../report/dated/solveByDate";
import { unplannedIn } from "../../report/dated/unplanned";
import { solveTogether } from "../../report/joint/solveTogether";
import type { Sheet } from "../../report/kit";
import type { Run } from "../../report/sheets/frame";
import { solveAll } from "../../report/solution";
import { Remarks } from "../../report/summary/tally";
import { isDoubted } from "../../report/tables/doubts";
import { hasOverrun, openingClaim, withClaim } from "../../report/tables/proof";
import { warnOfSharing } from "../../report/tables/sharedLines";
import { Failure } from "../failure";
import type { Live } from "../terminal";
import { datedLines, jointHint } from "./datedLines";
import type { JsonReport } from "./printJson";
import { jointLines, textLines } from "./printText";
import type { Request } from "./request";
import { search } from "./search";

// The ways to solve a file. Each solves it once, and fills in the report as it goes, so that a failure keeps its part.

export interface Output {
  text: Iterable<string>;
  sheets: Sheet[];
  /** The doubts that bear on this kind of plan. */
  findings: Findings;
  /** Raised once the rest is written. */
  failure?: Failure;
}

/** Each product's steady plan for the JSON. It is put into words as it is solved, so that its study need not be kept. */
class SteadyResults {
  private readonly overrunning = new Set<number>();

  constructor(
    private readonly reading: Reading,
    private readonly products: ProductResult[],
  ) {}

  readonly take = (row: RowStudy, index: number, product?: Product): void => {
    const { reading } = this;
    this.products.push(productResult(reading.isTable ? reading.name(index) : null, row, product?.inputs));
    if ("plan" in row && hasOverrun(row.plan)) this.overrunning.add(index);
  };

  /** Adds what only the whole table shows: what its products share, and its doubts. */
  finish(sharing: Sharing): void {
    const { products, overrunning } = this;
    warnOfSharing(products, sharing);
    for (const overrun of sharing.overruns) for (const index of overrun.products) overrunning.add(index);
    const doubted = isDoubted(this.reading);
    if (!doubted && !overrunning.size) return;
    products.forEach((product, index) => {
      if (product.status === "optimal")
        product.message = withClaim(product.message, openingClaim(doubted, overrunning.has(index)));
    });
  }
}

export function solveEach(run: Run, { json, out }: Request, report: JsonReport): Output {
  const { reading } = run;
  refuseDoubts(reading);
  const assumptions = new Remarks();
  const faults: string[] = [];
  const results = new SteadyResults(reading, report.products);
  const take = (row: RowStudy, index: number, product?: Product): void => {
    const answer = answerOf(row);
    if (json) results.take(row, index, product);
    if ("plan" in row) for (const text of assumptionsAbout(row.inputs)) assumptions.add(text, reading.name(index));
    if (!isPlanned(answer)) faults.push(answer.message);
  };

  let output: Pick<Output, "text" | "sheets"> = { text: [], sheets: [] };
  let sharing: Sharing = { sharers: [], overruns: [] };
  if (json && out === undefined && reading.isTable) sharing = finish(studyRows(reading, take));
  else {
    try {
      const solved = finish(solveAll(run, {}, take));
      output = { text: textLines(run, solved), sheets: solved.sheets };
      if ("portfolio" in solved) sharing = solved.portfolio;
    } catch (error) {
      // A lone product with no plan stops the solve, and still has its entry in the JSON.
      if (json && !reading.isTable && report.products.length === 0) finish(studyRows(reading, take));
      throw error;
    }
  }
  if (json) results.finish(sharing);
  report.notes.push(...assumptions.lines(reading.count - faults.length));
  const findings = reading.verify();
  if (faults.length === 0) return { ...output, findings };
  const count = `${figure(faults.length)} of ${figure(reading.count)} products ${faults.length === 1 ? "has" : "have"} no plan`;
  return { ...output, findings, failure: new Failure("incomplete", `${count}. The first: ${faults[0]}`) };
}

export function solveJointly(run: Run, report: JsonReport): Output {
  refuseDoubts(run.reading);
  const solved = finish(solveTogether(run));
  const { products, joint } = jointSolvedFrom(solved.together, isDoubted(run.reading));
  report.notes = [...new Set([...report.notes, ...solved.summary.assumptions])];
  Object.assign(report, { products, joint });
  return { text: jointLines(run, solved), sheets: solved.sheets, findings: run.reading.verify() };
}

/** Where nothing has a plan because a bad cell stops the products that share with it, the failure is that cell's. */
function causeOf(error: NoAnswer, plan: DatedPlan): Error {
  const bad = plan.status === "none found" && unplannedIn(plan).find(({ status }) => status === "bad input");
  return bad ? new InputError(stopsThePlan(bad), undefined, bad.place) : error;
}

export async function solveWithDates(
  run: Run,
  dated: ReadByDate,
  { joint, seconds, json, out }: Request,
  report: JsonReport,
  live?: Live,
): Promise<Output> {
  const reading = dated.source;
  refuseBeforePlanning(dated, { hasSheets: out !== undefined });
  const plan = joint ? await search(dated, seconds, live) : finish(planByDate(dated));
  const record = (): void => {
    if (!json) return;
    report.dated = streamedResult(plan, isDoubted(reading));
    const results = new SteadyResults(run.reading, report.products);
    results.finish(finish(studyRows(run.reading, results.take)));
  };
  let answer: DatedReport;
  try {
    answer = out === undefined ? { ...answerFrom(dated, plan), sheets: [] } : finish(reportFrom(run, dated, plan));
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    // With no plan the solve stops, and the JSON still says why.
    record();
    throw causeOf(error, plan);
  }
  record();
  report.notes = [...new Set([...report.notes, ...answer.summary.assumptions, ...(json ? jointHint(plan) : [])])];
  const lack = whyIncomplete(plan);
  const failure = lack === undefined ? undefined : new Failure("incomplete", lack);
  return { text: datedLines({ ...run, reading }, answer), sheets: answer.sheets, findings: reading.verify(), failure };
}
