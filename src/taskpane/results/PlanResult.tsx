import { lazy, type ReactElement } from "react";
import type { Study } from "../../analysis/review";
import { figure } from "../../model/figure";
import { objectiveFor } from "../../report/answerColumns";
import { gainOverToday } from "../../report/planTables";
import { comparisonTable } from "../../report/resultsSheet";
import { plain } from "../../report/table";
import { proofOf, warningsOf } from "../../report/verdicts";
import { FigureTable } from "../controls/FigureTable";
import { Message } from "../controls/Message";
import { OnDemand } from "../controls/OnDemand";
import { useStyles } from "../controls/styles";

const Previews = lazy(() => import(/* webpackChunkName: "charts" */ "./Previews"));

export function PlanResult({ study }: { study: Study }): ReactElement {
  const styles = useStyles();
  const { plan, problem, today } = study;
  const { word, of } = objectiveFor(plan);
  const byPaper = problem.method === "paper";
  const gain = gainOverToday(study);
  const warnings = warningsOf(study).map(({ text }) => text());

  // Of the sheet's columns, only those that say something new. The gain has a line of its own.
  const { columns, rows } = comparisonTable(study);
  const shown = [0, 1, ...(byPaper ? [2] : []), ...(today ? [3] : [])];
  return (
    <>
      <div>
        <h2 className={styles.heading}>{`${byPaper ? "The paper's" : "Best"} ${word} a year`}</h2>
        <p className={styles.headline}>{figure(of(plan) ?? 0)}</p>
        {gain !== undefined && (
          <p
            className={styles.text}
          >{`${figure(Math.abs(gain))} a year ${gain < 0 ? "worse" : "better"} than today's plan`}</p>
        )}
      </div>
      <FigureTable
        caption="The plan"
        headings={shown.map((i) => columns[i].heading)}
        rows={rows.slice(0, -1).map((row) => shown.map((i) => plain(row[i])))}
      />
      <p className={styles.text}>{proofOf(study)}</p>
      {warnings.length > 0 && (
        <Message intent="warning">
          <ul className={styles.list} aria-label="Warnings">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </Message>
      )}
      <OnDemand>
        <Previews study={study} />
      </OnDemand>
    </>
  );
}
