import type { ReactElement } from "react";
import { canPlanByDate } from "../../inputs/dated/offers";
import { Choice, JobButton } from "../controls";
import { holdsProducts } from "../inputs/load";
import { usePane } from "../paneContext";
import { firstPlan, PLANS, sharesLimits, type PlanName } from "./firstPlan";
import { useSolve } from "./useSolve";

/** The plans that these inputs allow, with the one that they call for first. */
export function PlanButtons(): ReactElement {
  const { inputs, reading, status } = usePane().workbook;
  const { start } = useSolve();
  const first = inputs ? firstPlan(inputs.review) : "solve";
  // Other inputs have this button under More questions, until there is a budget to refresh.
  const offersDates = reading && !reading.scenarios && (canPlanByDate(reading) || status?.sheets.budget);
  const offered = new Set<PlanName>([first, "solve"]);
  if (offersDates) offered.add("by date");
  if (holdsProducts(reading)) offered.add("together");
  const sharedDetails: Partial<Record<PlanName, string>> = {
    solve: "A steady lot for each product, as if nothing were shared.",
    "by date": "What to order now, and the budget, within shared limits.",
  };
  const details = inputs && holdsProducts(reading) && sharesLimits(inputs.review) ? sharedDetails : {};
  return (
    <>
      {[...offered].map((name) =>
        name === "solve" && first === "solve" ? (
          <JobButton key={name} appearance="primary" size="large" onClick={start.solve}>
            Solve
          </JobButton>
        ) : (
          <Choice
            key={name}
            title={PLANS[name].title}
            detail={details[name] ?? PLANS[name].detail}
            primary={name === first}
            onClick={start[name]}
          />
        ),
      )}
    </>
  );
}
