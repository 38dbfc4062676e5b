import type { ReactElement, ReactNode } from "react";
import { oneProduct } from "../../analysis/portfolio";
import type { Work } from "../../analysis/work";
import type { WrittenSheet } from "../../excel";
import type { Product, Reading } from "../../inputs/reading";
import { listed } from "../../model/figure";
import type { Report, Run } from "../../report/sheets/frame";
import { JobButton, useStyles } from "../controls";
import { publish, type Made } from "../jobs/publish";
import type { Job } from "../jobs/useJobs";
import { usePane } from "../paneContext";
import { needPick } from "./pick";

/** What the form of a question about one product starts from. */
export interface FormProps {
  product: Product;
}

export function whereToLook(finding: string, written: WrittenSheet[]): string {
  return `${finding} See ${listed(written.map(({ sheetName }) => `"${sheetName}"`))}.`;
}

/** The job that answers a question about all the inputs, or about what `narrow` keeps of them. */
export function useReports(make: (run: Run) => Work<Report[]>, narrow?: (all: Reading) => Reading): Job {
  const { workbook } = usePane();
  function* made(run: Run): Work<Made> {
    yield 0;
    const reports = yield* make(run);
    return { sheets: reports.map(({ sheet }) => sheet), finding: reports[0].finding };
  }
  return async (context) => {
    const { result, written, loaded } = await publish(context, made, narrow);
    await workbook.refresh(loaded);
    return whereToLook(result.finding, written);
  };
}

/** The job that answers a question about the one product, or about the one picked from a table. */
export function useAnswer(make: (run: Run, product: Product) => Work<Report[]>): Job {
  const { pick } = usePane();
  return useReports(
    function* (run) {
      return yield* make(run, run.reading.product(0));
    },
    (all) => (all.isTable ? oneProduct(all, needPick(all, pick)) : all),
  );
}

/** A question's fields, and the button that answers it. Enter in a field does the same. */
export function Ask({
  job,
  label = "Write the sheet",
  children,
}: {
  job: Job;
  label?: string;
  children?: ReactNode;
}): ReactElement {
  const styles = useStyles();
  const { jobs } = usePane();
  return (
    <form
      className={styles.stack}
      onSubmit={(event) => {
        event.preventDefault();
        jobs.start(job);
      }}
    >
      {children}
      <JobButton type="submit" appearance="primary">
        {label}
      </JobButton>
    </form>
  );
}
