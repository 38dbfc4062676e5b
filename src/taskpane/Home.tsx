import { Button, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { activateSheet } from "../excel";
import { solveAll, type Solved } from "../report/solution";
import { Screen } from "./controls/Screen";
import { useStyles } from "./controls/styles";
import { ChooseInputs } from "./inputs/ChooseInputs";
import { Fault } from "./inputs/Fault";
import { InputsCard } from "./inputs/InputsCard";
import { publish, type Published } from "./jobs/publish";
import { usePane } from "./paneContext";
import { loadPreferences } from "./preferences";
import { Freshness } from "./results/Freshness";
import { PlanResult } from "./results/PlanResult";
import { PortfolioResult } from "./results/PortfolioResult";

interface Props {
  solved: Published<Solved> | undefined;
  onSolved: (solved: Published<Solved>) => void;
}

function Result({ result, written, loaded }: Published<Solved>): ReactElement {
  const styles = useStyles();
  const { jobs } = usePane();
  return (
    <section className={styles.stack} aria-label="Result">
      {"study" in result ? <PlanResult study={result.study} /> : <PortfolioResult {...result} loaded={loaded} />}
      <div className={styles.links}>
        {written.map(({ sheetId, kind }) => (
          <Link key={sheetId} onClick={() => jobs.start(() => activateSheet(sheetId))}>
            Open the {kind} sheet
          </Link>
        ))}
      </div>
    </section>
  );
}

export function Home({ solved, onSolved }: Props): ReactElement {
  const styles = useStyles();
  const { workbook, jobs, open } = usePane();
  const help = <Link onClick={() => open("help")}>Help and self-check</Link>;

  if (!workbook.status?.hasSource) {
    const retry = (
      <Button size="small" onClick={() => void workbook.refresh()}>
        Try again
      </Button>
    );
    return (
      <Screen
        title="Greenlot"
        lead="Finds the lot size, price and green investment that earn most. First, where are your inputs?"
      >
        {workbook.fault !== undefined && <Fault error={workbook.fault} actions={retry} />}
        {workbook.status && <ChooseInputs />}
        {help}
      </Screen>
    );
  }

  const solve = (): void =>
    jobs.start(async (context) => {
      const { sensitivity } = await loadPreferences();
      const published = await publish(context, (run) => solveAll(run, sensitivity));
      onSolved(published);
      await workbook.refresh(published.loaded);
    });
  // A plan for other inputs than those above it would mislead.
  const current = solved?.loaded.fingerprint === workbook.loaded?.fingerprint ? solved : undefined;
  return (
    <Screen title="Greenlot">
      <InputsCard />
      <Button appearance="primary" size="large" disabledFocusable={jobs.busy} onClick={solve}>
        Solve
      </Button>
      <div className={styles.links}>
        <Link onClick={() => open("questions")}>More questions</Link>
        <Link onClick={() => open("formula")}>Insert a formula</Link>
      </div>
      <Freshness />
      {current && <Result {...current} />}
      {help}
    </Screen>
  );
}
