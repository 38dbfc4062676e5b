import { mergeClasses, ProgressBar } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { WorkbookError } from "../../excel";
import { Message, SmallButton, useStyles } from "../controls";
import { Fault } from "../inputs/Fault";
import { usePane } from "../paneContext";
import { DeadEnd } from "./deadEnd";
import type { JobState } from "./useJobs";

function Running({ label, view, progress, cancel }: Extract<JobState, { phase: "running" }>): ReactElement {
  const styles = useStyles();
  const text = progress?.waitingForCellEdit
    ? "Waiting for you to finish editing a cell: press Enter or Esc."
    : progress?.waitingForWorkbook
      ? "Waiting for this workbook: click in it to go on."
      : `${label}…`;
  return (
    <div className={mergeClasses(styles.card, !view && styles.spread)}>
      <div className={styles.tight}>
        <span role="status">{text}</span>
        {view ?? <ProgressBar aria-label={label} thickness="large" value={progress?.fraction} />}
      </div>
      {!view && <SmallButton onClick={cancel}>Cancel</SmallButton>}
    </div>
  );
}

function Outcome({ state }: { state: Extract<JobState, { phase: "done" | "failed" }> }): ReactElement {
  const { jobs } = usePane();
  const button = (label: string, onClick: () => void): ReactElement => (
    <SmallButton key={label} onClick={onClick}>
      {label}
    </SmallButton>
  );
  const close = button("Close", jobs.dismiss);
  if (state.phase === "done")
    return (
      <Message intent={state.intent} actions={close}>
        {state.message}
      </Message>
    );

  const { error, retry } = state;
  if (error instanceof DeadEnd)
    return (
      <Fault error={error.cause} actions={[...error.offers.map((each) => button(each.label, each.onClick)), close]} />
    );
  if (!(error instanceof WorkbookError)) return <Fault error={error} actions={close} />;
  if (error.trouble === "cancelled")
    return (
      <Message intent="info" actions={close}>
        {error.message}
      </Message>
    );
  if (error.trouble !== "edited") return <Fault error={error} actions={[button("Try again", () => retry()), close]} />;
  const answers = [
    button("Keep mine, add a new sheet", () => retry("keep")),
    button("Overwrite my changes", () => retry("replace")),
    close,
  ];
  return (
    <Message intent="warning" actions={answers}>
      {error.message}
    </Message>
  );
}

/** What the current job is doing, or how the last one ended. It stays in view at the foot of the pane. */
export function Notice(): ReactElement | null {
  const styles = useStyles();
  const { state } = usePane().jobs;
  const box = useRef<HTMLDivElement>(null);
  const done = state.phase === "done";
  // A finding takes its place under the form, so that it hides no next step.
  useEffect(() => void (done && box.current?.scrollIntoView({ block: "nearest" })), [done]);
  if (state.phase === "idle") return null;
  return (
    <div className={styles.notice} ref={box} style={done ? { position: "static" } : undefined}>
      {state.phase === "running" ? <Running {...state} /> : <Outcome state={state} />}
    </div>
  );
}
