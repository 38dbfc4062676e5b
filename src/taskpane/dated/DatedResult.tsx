import type { ReactElement } from "react";
import { hasPlan } from "../../dated/result";
import type { Correction } from "../../inputs/corrections";
import { Details, JobButton, Message, Section, Sentences, useStyles } from "../controls";
import { typeFor } from "../mapping/edits";
import { Headline } from "../results/Headline";
import { SheetLinks } from "../results/SheetLinks";
import type { ResultProps } from "../results/solved";
import type { PaneReport } from "./datedPlanner";
import { OrdersDue, Savings, WithoutPlan } from "./planParts";
import { ProductStock } from "./ProductStock";
import { StartDate } from "./StartDate";
import { PurchaseOrdersDue, SearchOutcome } from "./togetherParts";

/** A plan by date: what to order now, what that saves, and how one product's stock runs. */
export function DatedResult(props: ResultProps<PaneReport>): ReactElement {
  const styles = useStyles();
  const { result, written, loaded, planByDate } = props;
  const { plan, summary, reading, isAlone } = result;
  const { horizon, moreOrders, together } = plan;
  const isTied =
    !!(together?.fellBack || together?.message) || plan.products.some((each) => hasPlan(each) && each.isTied);
  const warnings = result.warnings.filter((warning) => !(together?.fellBack && plan.overruns.includes(warning)));
  const planAgain = (corrections: Correction[]): void => planByDate({ corrections, isAlone });
  const { corrections } = loaded;
  const assumptions = summary.assumptions.filter((note) => note !== moreOrders?.note);
  const orderMoreOften = moreOrders && (
    <JobButton
      size="small"
      onClick={() => planAgain(typeFor(corrections, "orders per period", moreOrders.ordersPerPeriod))}
    >
      Allow {moreOrders.ordersPerPeriod} orders a {horizon.period}
    </JobButton>
  );
  return (
    <section className={styles.stack} aria-label="Result">
      <Headline headline={summary.headline} doubts={reading.verify().doubts.length} />
      {isTied && <SearchOutcome {...props} />}
      <StartDate horizon={horizon} loaded={loaded} onChange={planAgain} />
      {isTied && <PurchaseOrdersDue plan={plan} />}
      {summary.limits.length > 0 && (
        <Section heading="What holds the plan back" within>
          <Sentences label="Binding limits" sentences={summary.limits} />
        </Section>
      )}
      {!together?.fellBack && <Savings plan={plan} />}
      <ProductStock plan={plan} />
      <OrdersDue plan={plan} />
      {!isTied && <PurchaseOrdersDue plan={plan} />}
      {!together?.message && <WithoutPlan plan={plan} loaded={loaded} />}
      {warnings.length > 0 && (
        <Message intent="warning">
          <Sentences label="Warnings" sentences={warnings} />
        </Message>
      )}
      {moreOrders && (
        <Message intent="info" actions={orderMoreOften}>
          {moreOrders.note}
        </Message>
      )}
      {!isTied && (
        <p className={styles.text}>
          {summary.outcome} {summary.proof}
        </p>
      )}
      {assumptions.length > 0 && (
        <Details summary="Assumptions">
          <Sentences label="Assumptions" sentences={assumptions} />
        </Details>
      )}
      <SheetLinks written={written} />
    </section>
  );
}
