import { createContext, useContext } from "react";
import type { Workbook } from "./inputs/useWorkbook";
import type { Jobs } from "./jobs/useJobs";

export type ScreenName = "home" | "inputs" | "link" | "questions" | "formula" | "help";

/** What every screen shares. */
export interface Pane {
  workbook: Workbook;
  jobs: Jobs;
  open(screen: ScreenName): void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext)!;
}
