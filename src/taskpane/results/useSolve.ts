import { createElement, type ComponentType } from "react";
import type { Reading } from "../../inputs/reading";
import type { PlanByDate } from "../dated/attempt";
import { fetched } from "../jobs/fetched";
import type { Made, Maker } from "../jobs/publish";
import { usePane, type Pane } from "../paneContext";
import { loadPreferences } from "../preferences";
import type { PlanName } from "./firstPlan";
import type { Leads, ResultProps } from "./solved";

type Planner<Report> = [solver: Maker<Report>, View: ComponentType<ResultProps<Report>>];

/** Fetches a solver, runs it, and shows its result on the first screen. */
function plan<Report extends Made & { reading?: Reading }>(
  { jobs, workbook, open, setSolved }: Pane,
  prepare: () => Promise<Planner<Report>>,
): void {
  // A retry takes the same solver, which may have kept its plan.
  let planner: Planner<Report> | undefined;
  jobs.start(async (context) => {
    // The view is fetched before any sheet is written, so that a result never waits for it or goes unshown.
    const [[solver, View], { publish }] = await Promise.all([
      planner ?? prepare(),
      fetched(import(/* webpackChunkName: "publish" */ "../jobs/publish")),
    ]);
    planner = [solver, View];
    const published = await publish(context, solver);
    setSolved({
      fingerprint: published.loaded.fingerprint,
      doubts: published.result.reading?.verify().doubts,
      view: (leads) => createElement(View, { ...published, ...leads }),
    });
    await workbook.refresh(published.loaded);
    open("home");
  });
}

const steadyView = (): Promise<typeof import("./Result")> => import(/* webpackChunkName: "result" */ "./Result");

/** What the three buttons that make a plan do. */
export function useSolve(): Leads & { start: Record<PlanName, () => void> } {
  const pane = usePane();
  const solve = (): void =>
    plan(pane, async () => {
      const code = import(/* webpackChunkName: "solve" */ "../../report/solution");
      const [{ solveAll }, { Result }] = await fetched(Promise.all([code, steadyView()]));
      const { sensitivity } = await loadPreferences();
      return [(run) => solveAll(run, sensitivity), Result];
    });
  const planTogether = (): void =>
    plan(pane, async () => {
      const code = import(/* webpackChunkName: "together" */ "../../report/joint/solveTogether");
      const [{ solveTogether }, { Result }] = await fetched(Promise.all([code, steadyView()]));
      return [(run) => solveTogether(run), Result];
    });
  const planByDate: PlanByDate = (attempt = {}) =>
    plan(pane, async () => {
      const [{ datedPlanner }, { DatedResult }] = await fetched(
        Promise.all([
          import(/* webpackChunkName: "dated" */ "../dated/datedPlanner"),
          import(/* webpackChunkName: "dated" */ "../dated/DatedResult"),
        ]),
      );
      if (attempt.corrections) await pane.workbook.correct(attempt.corrections);
      return [datedPlanner(attempt, planByDate), DatedResult];
    });
  return { planTogether, planByDate, start: { solve, together: planTogether, "by date": () => planByDate() } };
}
