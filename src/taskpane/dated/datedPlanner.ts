// Plan by date, from the inputs as read to the sheets that are to be written.
import { NoAnswer } from "../../analysis/failure";
import { planByDate as planEachAlone } from "../../dated/planByDate";
import type { DatedPlan } from "../../dated/result";
import { readByDate } from "../../inputs/dated/readByDate";
import { InputError } from "../../inputs/faults/inputError";
import { refuseBeforePlanning, reportFrom, type DatedReport } from "../../report/dated/solveByDate";
import { unplannedIn } from "../../report/dated/unplanned";
import { located } from "../inputs/load";
import { DeadEnd } from "../jobs/deadEnd";
import { drive } from "../jobs/drive";
import type { Maker } from "../jobs/publish";
import { isBetter, planAlone, searchLonger, type Attempt, type PlanByDate } from "./attempt";
import { search } from "./search";

export type PaneReport = DatedReport & Pick<Attempt, "isAlone">;

/** `planByDate` starts another attempt, which is offered where there is no plan together. */
export function datedPlanner({ isAlone, seconds, before }: Attempt, planByDate: PlanByDate): Maker<PaneReport> {
  // If the sheets cannot be written at first, as when the user has changed one, the retry must not search again.
  let found: Attempt["before"];
  return async (run, context) => {
    const { fingerprint } = run;
    const dated = readByDate(run.reading);
    refuseBeforePlanning(dated, { hasSheets: true });

    async function planTogether(): Promise<DatedPlan> {
      const earlier = before?.fingerprint === fingerprint ? before.plan : undefined;
      const plan = await search(dated, context, seconds, earlier).catch((error: unknown) => {
        throw error instanceof InputError ? new DeadEnd(located(error, run), [planAlone(planByDate)]) : error;
      });
      if (!earlier || !isBetter(earlier, plan)) return plan;
      context.warn(plan.together?.failure ?? "");
      context.warn("This search found nothing cheaper, so the earlier plan stands.");
      return earlier;
    }

    if (found?.fingerprint !== fingerprint) {
      const plan = await (isAlone ? drive(planEachAlone(dated), context.stage("Solving")) : planTogether());
      found = { plan, fingerprint };
    }
    const { plan } = found;
    try {
      return { ...(await drive(reportFrom(run, dated, plan), context.stage("Laying out the sheets"))), isAlone };
    } catch (error) {
      if (!(error instanceof NoAnswer && plan.together?.message)) throw error;
      const place = unplannedIn(plan).find((product) => product.place)?.place;
      const fault = located(new InputError(error.message, undefined, place), run);
      throw new DeadEnd(fault, [...searchLonger(plan, fingerprint, planByDate), planAlone(planByDate)]);
    }
  };
}
