import { Link, mergeClasses } from "@fluentui/react-components";
import { Fragment, useMemo, useRef, useState, type ReactElement } from "react";
import { soundProduct } from "../../analysis/failure";
import { assumptionsAbout } from "../../inputs/catalogue/assumptions";
import { INPUT_NAMES } from "../../inputs/catalogue/catalogue";
import type { Correction } from "../../inputs/corrections";
import type { Product } from "../../inputs/reading";
import type { MappingReview } from "../../inputs/review";
import { counted, listed } from "../../model/figure";
import { hasPrice } from "../../model/problem";
import { JobButton, Message, Quiet, Screen, Section, Sentences, SmallButton, useStyles } from "../controls";
import { Doubts } from "../doubts/Doubts";
import { Evidence } from "../doubts/Evidence";
import { Fault } from "../inputs/Fault";
import { isGreen, isOfSelling, plainName } from "../inputs/inputNames";
import { stillMissing, type Reviewed } from "../inputs/load";
import { useSource } from "../inputs/useSource";
import { usePane } from "../paneContext";
import { firstPlan, PLANS, type PlanName } from "../results/firstPlan";
import { useSolve } from "../results/useSolve";
import { ColumnRun } from "./ColumnRun";
import { CorrectionList } from "./CorrectionList";
import { forget } from "./edits";
import { Headings } from "./Headings";
import { Periods, SETTINGS } from "./Periods";
import { reviewByDate, type ByDate } from "./reviewByDate";
import { RowFilter } from "./RowFilter";
import { SharedFigures } from "./SharedFigures";

const TITLE = "Check the reading";

/** What can be planned, or what is still lacking. */
function readiness({ review }: Reviewed, byDate: ByDate | undefined): string {
  const missing = stillMissing(review).map((name) => plainName(name).toLowerCase());
  if (missing.length > 0) return `Still missing: ${listed(missing)}.`;
  if (!review.isComplete || !review.reading)
    return byDate?.isReady ? "Ready to plan by date, but not to solve." : "Not ready: see the message at the top.";
  const { count, scenarios } = review.reading;
  return `Ready to solve ${counted(count, scenarios ? "scenario" : "product")}.`;
}

/** Whether the item has a price, or is on its way to one. Only then can green investment sell more of it. */
function isSold({ recognised, missing }: MappingReview, product: Product | undefined): boolean {
  if (product) return hasPrice(product.problem);
  return [...recognised, ...missing].some(isOfSelling);
}

function Mapping({ inputs }: { inputs: Reviewed }): ReactElement {
  const styles = useStyles();
  const { workbook, jobs, open } = usePane();
  const { choose } = useSource();
  const { start } = useSolve();
  const byDate = useMemo(() => reviewByDate(inputs), [inputs]);
  const [unsaved, setUnsaved] = useState<unknown>();
  /** Counts the times that the corrections were changed from elsewhere, which drops what is being typed in the fields. */
  const [resets, setResets] = useState(0);
  const emptyFields = (): void => setResets((count) => count + 1);
  const correct = (corrections: Correction[]): void => {
    jobs.dismiss();
    workbook.correct(corrections).then(
      () => setUnsaved(undefined),
      (error: unknown) => {
        setUnsaved(error);
        emptyFields();
      },
    );
  };
  const undo = (kept: Correction[]): void => {
    correct(kept);
    emptyFields();
  };
  const questions = useRef<HTMLHeadingElement>(null);
  const { doubts, restates } = workbook.checks;

  const { review, corrections, areas } = inputs;
  const { reading, error } = review;
  const product = reading && soundProduct(reading, 0);
  const offered = INPUT_NAMES.filter((name) => !isGreen(name) || isSold(review, product));
  const assumptions = [...(reading?.notes ?? []), ...(product ? assumptionsAbout(product.inputs) : [])];
  const warnings = product?.warnings.filter((warning) => !restates(warning)) ?? [];
  const gone = error?.fault?.kind === "heading gone" ? error.fault.reference : undefined;
  const isOneCell = areas.length === 1 && areas[0].cells.length === 1 && areas[0].cells[0].length === 1;
  const cure = gone ? (
    <SmallButton onClick={() => correct(forget(corrections, gone))}>Forget {gone}</SmallButton>
  ) : isOneCell ? (
    <SmallButton onClick={() => choose({ kind: "sheet", sheetId: areas[0].sheetId })}>Use the whole sheet</SmallButton>
  ) : undefined;
  // The fields below and the line above Solve say what is missing.
  const showsFault = workbook.fault !== undefined && (cure || stillMissing(review).length === 0);
  // There is room for two. The first screen has them all.
  const first = firstPlan(review);
  const plans: PlanName[] = first !== "solve" ? [first, "solve"] : byDate ? [first, "by date"] : [first];

  return (
    <div className={styles.tall}>
      <Screen title={TITLE} onBack={() => open("home")}>
        <Quiet>
          From {inputs.source}. Change whatever is taken wrongly. The workbook remembers it, and your cells stay as they
          are.
        </Quiet>
        {showsFault && <Fault error={workbook.fault} actions={cure} />}
        <Doubts onCorrected={emptyFields} headingRef={questions} />
        <Evidence />
        <Headings inputs={inputs} offered={offered} onChange={correct} />
        <div className={styles.tight}>
          <RowFilter inputs={inputs} onChange={correct} />
          <ColumnRun inputs={inputs} onChange={correct} />
        </div>
        <Fragment key={resets}>
          <SharedFigures {...{ inputs, offered }} elsewhere={byDate ? SETTINGS : []} onChange={correct} />
          {byDate && <Periods {...{ inputs, byDate }} onChange={correct} />}
        </Fragment>
        <CorrectionList inputs={inputs} onChange={undo} />
        {assumptions.length > 0 && (
          <Section heading="Assumptions">
            <Sentences label="Assumptions" sentences={assumptions} />
          </Section>
        )}
        {warnings.length > 0 && (
          <Message intent="warning">
            <Sentences label="Warnings" sentences={warnings} />
          </Message>
        )}
      </Screen>
      <div className={mergeClasses(styles.footer, styles.tight)}>
        {unsaved !== undefined && <Fault error={unsaved} />}
        <p className={styles.text} role="status">
          {readiness(inputs, byDate)}{" "}
          {doubts.length > 0 && (
            <Link inline onClick={() => questions.current?.focus()}>
              See {counted(doubts.length, "open question")}
            </Link>
          )}
        </p>
        <div className={styles.columns} style={{ alignItems: "stretch" }}>
          {plans.map((name) => (
            <JobButton key={name} appearance={name === first ? "primary" : "secondary"} onClick={start[name]}>
              {PLANS[name].title}
            </JobButton>
          ))}
        </div>
      </div>
    </div>
  );
}

/** Shows how the user's own cells are read, and lets them correct it. */
export default function MappingScreen(): ReactElement {
  const { workbook, open } = usePane();
  if (workbook.inputs) return <Mapping inputs={workbook.inputs} />;
  const change = <SmallButton onClick={() => open("inputs")}>Change inputs</SmallButton>;
  return (
    <Screen title={TITLE} onBack={() => open("home")}>
      <Fault error={workbook.fault ?? "Choose the inputs first."} actions={change} />
    </Screen>
  );
}
