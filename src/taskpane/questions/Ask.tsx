import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Work } from "../../analysis/work";
import type { WrittenSheet } from "../../excel";
import { InputError } from "../../inputs/inputError";
import type { Product } from "../../inputs/reading";
import { counted, listed } from "../../model/figure";
import type { Report, Run } from "../../report/frame";
import { useStyles } from "../controls/styles";
import { publish, type Made } from "../jobs/publish";
import type { Job } from "../jobs/useJobs";
import { usePane } from "../paneContext";

/** What the form of a question about one product starts from. */
export interface FormProps {
  product: Product;
}

export function onlyProduct({ reading }: Run): Product {
  if (reading.count > 1) {
    throw new InputError(
      `This question is about one product, and the inputs hold ${counted(reading.count, "product")}. Choose one product's inputs.`,
    );
  }
  return reading.product(0);
}

export function whereToLook(finding: string, written: WrittenSheet[]): string {
  const flat = written.some(({ refusedCharts }) => refusedCharts.length > 0)
    ? " This Excel draws no surface charts, so read the coloured grids."
    : "";
  return `${finding} See ${listed(written.map(({ sheetName }) => `"${sheetName}"`))}.${flat}`;
}

/** The job that answers a question on one or more sheets. */
export function useAnswer(make: (run: Run) => Work<Report[]>): Job {
  const { workbook } = usePane();
  return async (context) => {
    const { result, written, loaded } = await publish(context, function* (run): Work<Made> {
      yield 0;
      const reports = yield* make(run);
      return { sheets: reports.map(({ sheet }) => sheet), finding: reports[0].finding };
    });
    await workbook.refresh(loaded);
    return whereToLook(result.finding, written);
  };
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
      <Button type="submit" appearance="primary" disabledFocusable={jobs.busy}>
        {label}
      </Button>
    </form>
  );
}
