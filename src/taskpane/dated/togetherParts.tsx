// What a plan together adds to the pane's result.
import type { ReactNode } from "react";
import type { DatedPlan } from "../../dated/result";
import { dayText } from "../../inputs/dated/calendarWords";
import { counted, figure } from "../../model/figure";
import { sum } from "../../model/sum";
import { againstAlone } from "../../report/dated/againstAlone";
import { moneyText } from "../../report/summary/digits";
import { FigureTable, JobButton, Message, Quiet, Section, Sentences, useStyles } from "../controls";
import type { Offer } from "../jobs/deadEnd";
import type { ResultProps } from "../results/solved";
import { planAlone, searchLonger } from "./attempt";
import type { PaneReport } from "./datedPlanner";
import { WithoutPlan } from "./planParts";

const MOST_PURCHASE_ORDERS = 10;

const buttonsFor = (offers: Offer[]): ReactNode =>
  offers.length > 0 &&
  offers.map(({ label, onClick }) => (
    <JobButton key={label} size="small" onClick={onClick}>
      {label}
    </JobButton>
  ));

/** How the search ended, and what can be done where it fell short. */
export function SearchOutcome({ result: { plan, summary }, loaded, planByDate }: ResultProps<PaneReport>): ReactNode {
  const styles = useStyles();
  const { fellBack, message } = plan.together!;
  if (fellBack)
    return (
      <Message intent="warning" actions={buttonsFor([{ label: "Try again", onClick: () => planByDate() }])}>
        <Sentences label="No plan together" sentences={[againstAlone(plan), ...plan.overruns, summary.proof]} />
      </Message>
    );
  const longer = searchLonger(plan, loaded.fingerprint, planByDate);
  return (
    <>
      {message && (
        <Message intent="warning" actions={buttonsFor([planAlone(planByDate)])}>
          <WithoutPlan plan={plan} loaded={loaded} />
        </Message>
      )}
      <p className={styles.text}>{summary.outcome}</p>
      {longer.length > 0 ? (
        <Message intent="info" actions={buttonsFor(longer)}>
          {summary.proof}
        </Message>
      ) : (
        <p className={styles.text}>{summary.proof}</p>
      )}
    </>
  );
}

/** The purchase orders to place now, or where there are none, those that come next. */
export function PurchaseOrdersDue({ plan: { horizon, together } }: { plan: DatedPlan }): ReactNode {
  const all = together?.purchaseOrders ?? [];
  if (all.length === 0 || together?.fellBack) return null;
  const [{ isNow, orderBy }] = all;
  const due = all.filter((order) => (isNow ? order.isNow : order.orderBy === orderBy));
  const shown = due.sort((a, b) => b.value - a.value).slice(0, MOST_PURCHASE_ORDERS);
  const heading = `Purchase orders to place ${isNow ? "now" : `by ${dayText(horizon, orderBy)}`}`;
  const charged = sum(shown, ({ sharedOrderCost }) => sharedOrderCost);
  const rows = shown.map(({ supplier = "No supplier named", orders, value, arrives }) => [
    supplier,
    figure(orders.length),
    value > 0 ? moneyText(value) : "",
    dayText(horizon, arrives),
  ]);
  return (
    <Section heading={heading} within>
      <FigureTable caption={heading} headings={["Supplier", "Items", "Value", "Needed"]} rows={rows} />
      {charged > 0 && <Quiet>Shared order costs add {moneyText(charged)} to these.</Quiet>}
      {due.length > shown.length && (
        <Quiet>The purchase orders sheet has {counted(due.length - shown.length, "other")}.</Quiet>
      )}
    </Section>
  );
}
