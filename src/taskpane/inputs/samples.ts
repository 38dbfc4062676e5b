import { seasonalSample } from "../../report/dated/seasonalSample";
import { sharedSample } from "../../report/dated/sharedSample";
import { lineSample } from "../../report/joint/lineSample";
import { EXAMPLES } from "../../report/sheets/examples";
import { inputsSheet } from "../../report/sheets/inputsSheet";
import { shortStart } from "../../report/start/shortStart";

/** The sheets that a user can start from. */
export const SAMPLES = {
  short: shortStart,
  starter: () => inputsSheet(EXAMPLES.starter),
  line: lineSample,
  seasonal: seasonalSample,
  shared: sharedSample,
  example1: () => inputsSheet(EXAMPLES.example1),
  example2: () => inputsSheet(EXAMPLES.example2),
};

export type SampleName = keyof typeof SAMPLES;
