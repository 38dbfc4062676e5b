import { lazy, type ReactElement } from "react";
import { hasPeriods } from "../../inputs/dated/offers";
import type { JointReport } from "../../report/joint/solveTogether";
import { tableText, type Table } from "../../report/kit";
import type { SolveReport } from "../../report/solution";
import { Details, FigureTable, JobButton, Message, OnDemand, Section, Sentences, useStyles } from "../controls";
import { PLANS } from "./firstPlan";
import { Headline } from "./Headline";
import { JointProducts } from "./JointProducts";
import { RowFaults } from "./RowFaults";
import { SheetLinks } from "./SheetLinks";
import type { ResultProps } from "./solved";

const Previews = lazy(() => import(/* webpackChunkName: "charts" */ "./Previews"));

function Block({ heading, table }: { heading: string; table: Table }): ReactElement {
  const [headings, ...rows] = tableText(table);
  return (
    <Section heading={heading} within>
      <FigureTable caption={heading} headings={headings} rows={rows} />
    </Section>
  );
}

/** The pane has room for a product's name, its lot and the last column, which ranks it. */
function narrowed(table: Table): Table {
  const kept = <Item,>(items: readonly Item[]): Item[] => [items[0], items[1], items[items.length - 1]];
  return { ...table, columns: kept(table.columns), rows: table.rows.map(kept) };
}

/** The summary sheet's findings, the recommendation first. */
export function Result(props: ResultProps<SolveReport | JointReport>): ReactElement {
  const styles = useStyles();
  const { result, written, loaded, planTogether, planByDate } = props;
  const { headline, outcome, proof, comparisonHeading, comparison, limits, warnings, assumptions } = result.summary;
  const { products, productsHeading, sharesLine } = result.summary;
  const lead = (label: string, onClick: () => void): ReactElement => (
    <JobButton key={label} size="small" onClick={onClick}>
      {label}
    </JobButton>
  );
  // The warnings of a shared line and of uneven demand each point to another plan.
  const leads = [
    ...(sharesLine && !("together" in result) ? [lead(PLANS.together.title, planTogether)] : []),
    ...(hasPeriods(loaded.reading) ? [lead(PLANS["by date"].title, () => planByDate())] : []),
  ];
  // There is room for two large figures side by side. The summary sheet adds the change from one to the other.
  const isScenarios = "portfolio" in result && loaded.reading.scenarios;
  const sides = isScenarios ? comparison : { ...comparison, columns: comparison.columns.slice(0, 3) };
  return (
    <section className={styles.stack} aria-label="Result">
      <Headline headline={headline} outcome={outcome} doubts={loaded.reading.verify().doubts.length} />
      {comparison.rows.length > 0 && <Block heading={comparisonHeading} table={sides} />}
      {proof && <p className={styles.text}>{proof}</p>}
      {result.summary.blocks?.map((block) => (
        <Block key={block.heading} {...block} />
      ))}
      {warnings.length > 0 && (
        <Message intent="warning" actions={leads.length > 0 && leads}>
          <Sentences label="Warnings" sentences={warnings} />
        </Message>
      )}
      {"portfolio" in result && <RowFaults portfolio={result.portfolio} loaded={loaded} />}
      {"portfolio" in result && products && <Block heading={productsHeading!} table={narrowed(products)} />}
      {limits.length > 0 && (
        <Section heading="What holds the plan back" within>
          <Sentences label="Binding limits" sentences={limits} />
        </Section>
      )}
      {"together" in result && <JointProducts {...result} />}
      {assumptions.length > 0 && (
        <Details summary="Assumptions">
          <Sentences label="Assumptions" sentences={assumptions} />
        </Details>
      )}
      {"study" in result && (
        <OnDemand>
          <Previews study={result.study} />
        </OnDemand>
      )}
      <SheetLinks written={written} />
    </section>
  );
}
