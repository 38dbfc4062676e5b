import type { Work } from "../../analysis/work";
import type { Run } from "../../report/sheets/frame";
import { fetched } from "../jobs/fetched";
import { usePane } from "../paneContext";
import { loadPreferences } from "../preferences";
import type { Solution } from "./solved";

type Solver = (run: Run) => Work<Solution["result"]>;

/** Gives the action that fetches a solver, runs it, and shows its result on the first screen. */
function useSolver(prepare: () => Promise<Solver>): () => void {
  const { jobs, workbook, open, setSolved } = usePane();
  return () =>
    jobs.start(async (context) => {
      // The view is fetched before any sheet is written, so that a result never waits for it or goes unshown.
      const [solver, { publish }, { Result }] = await Promise.all([
        prepare(),
        fetched(import(/* webpackChunkName: "publish" */ "../jobs/publish")),
        fetched(import(/* webpackChunkName: "result" */ "./Result")),
      ]);
      const published = await publish(context, solver);
      setSolved({ ...published, View: Result });
      await workbook.refresh(published.loaded);
      open("home");
    });
}

export function useSolve(): () => void {
  return useSolver(async () => {
    const { solveAll } = await fetched(import(/* webpackChunkName: "solve" */ "../../report/solution"));
    const { sensitivity } = await loadPreferences();
    return (run) => solveAll(run, sensitivity);
  });
}

export function usePlanTogether(): () => void {
  return useSolver(async () => {
    const code = import(/* webpackChunkName: "together" */ "../../report/joint/solveTogether");
    return (await fetched(code)).solveTogether;
  });
}
