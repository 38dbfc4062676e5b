import type { DatedPlan } from "../../dated/result";

/** Follows the warnings of plans that were made alone and break what they share. */
export const cureForOverruns = ({ hasLotOverruns, together }: DatedPlan): string[] =>
  hasLotOverruns && !together
    ? ["Each product was planned alone. To plan them together, use Plan by date in the pane, or --dated --joint."]
    : [];
