import type { ReactElement } from "react";
import type { Doubt } from "../../inputs/verify/doubt";
import type { PlanByDate } from "../dated/attempt";
import type { Published } from "../jobs/publish";

/** The other plans that a result can lead to. */
export interface Leads {
  planTogether: () => void;
  planByDate: PlanByDate;
}

export type ResultProps<Report> = Published<Report> & Leads;

/** What the last press of Solve, Plan together or Plan by date gave. */
export interface Solved {
  /** That of its inputs. */
  fingerprint: string;
  /** A plan by date has its own, since it reads more of the cells than a steady plan does. */
  doubts?: Doubt[];
  view(leads: Leads): ReactElement;
}
