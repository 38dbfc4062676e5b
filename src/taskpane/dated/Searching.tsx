import { Button, ProgressBar } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Progress } from "../../dated/together/host";
import { figure } from "../../model/figure";
import { gapText } from "../../report/dated/datedProof";
import { moneyText } from "../../report/summary/digits";
import { Quiet, useStyles } from "../controls";

interface Props {
  progress: Progress;
  /** The clock starts once the solver is loaded. */
  isLoading: boolean;
  onStop: () => void;
}

const TICK_MILLISECONDS = 250;

/** The whole seconds that the search has taken. It reports only when it improves, so the clock runs on in between. */
function useSecondsTaken({ elapsed, seconds }: Progress, isLoading: boolean): number {
  const [ticked, setTicked] = useState(0);
  useEffect(() => {
    if (isLoading) return;
    const start = performance.now() - elapsed * 1000;
    const timer = setInterval(() => setTicked(Math.floor((performance.now() - start) / 1000)), TICK_MILLISECONDS);
    return () => clearInterval(timer);
  }, [elapsed, isLoading]);
  return Math.min(seconds, Math.max(ticked, Math.floor(elapsed)));
}

/** Stop is on the left and Cancel, which follows it, on the right, so a double click does not throw the plan away. */
export function Searching({ progress, isLoading, onStop }: Props): ReactElement {
  const styles = useStyles();
  const { cost, gap, seconds } = progress;
  const taken = useSecondsTaken(progress, isLoading);
  const figures = [
    ["Best cost so far", cost === undefined ? "No plan yet" : moneyText(cost)],
    ...(gap === undefined ? [] : [["Gap", gapText(gap)]]),
    ["Time", `${figure(taken)} of ${figure(seconds)} seconds`],
  ];
  return (
    <div className={styles.tight} role="group" aria-label="Search">
      <ProgressBar aria-hidden thickness="large" value={taken / seconds} />
      <dl className={styles.pairs}>
        {figures.map(([term, value]) => (
          <div key={term} className={styles.spread}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {gap !== undefined && (
        <Quiet>The gap is the most that a better plan could save, as a share of the cost that a plan can change.</Quiet>
      )}
      <div className={styles.sample}>
        <Button size="small" appearance="primary" aria-describedby="what-stop-does" onClick={onStop}>
          Stop
        </Button>
        <span id="what-stop-does" className={styles.quiet}>
          {cost === undefined ? "Ends the search with no plan." : "Keeps this plan, and writes it."}
        </span>
      </div>
    </div>
  );
}
