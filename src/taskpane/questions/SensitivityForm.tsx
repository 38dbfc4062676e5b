import { Checkbox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { movableInputs, PAPER_INPUTS, PAPER_STEPS, sensitivity } from "../../analysis/sensitivity";
import type { NumberName } from "../../inputs/catalogue/catalogue";
import { InputError } from "../../inputs/faults/inputError";
import { sensitivitySheet } from "../../report/sheets/sensitivitySheet";
import { TextField, useStyles } from "../controls";
import { inputLabel } from "../inputs/inputNames";
import type { Job } from "../jobs/useJobs";
import { remember } from "../preferences";
import { Ask, useAnswer, type FormProps } from "./Ask";
import { readPercent, typed } from "./typedNumbers";
import { usePreferences } from "./usePreferences";

const STEPS = "Steps (%)";
const MOST_STEPS = 10;

const typedSteps = (steps: readonly number[]): string => steps.map((step) => typed(step * 100)).join("; ");

function readSteps(text: string): number[] {
  const parts = text.split(/;|,\s|\s+(?!%)/).filter((part) => part.trim() !== "");
  const steps = [...new Set(parts.map((part) => readPercent(part, `A step in ${STEPS}`)))].sort((a, b) => a - b);
  if (steps.length === 0 || steps.length > MOST_STEPS)
    throw new InputError(`${STEPS} has ${steps.length} steps. Enter 1 to ${MOST_STEPS}, such as -10; 10.`);
  return steps;
}

export function SensitivityForm({ product: shown }: FormProps): ReactElement {
  const styles = useStyles();
  const offered = movableInputs(shown.inputs);
  const [ticked, setTicked] = useState<readonly NumberName[]>([...PAPER_INPUTS, "holding rate"]);
  const [steps, setSteps] = useState(typedSteps(PAPER_STEPS));
  usePreferences(({ sensitivity: last }) => {
    if (last?.names) setTicked(last.names);
    if (last?.steps) setSteps(typedSteps(last.steps));
  });

  const names = offered.filter((name) => ticked.includes(name));
  const answer = useAnswer(function* (run, product) {
    return [sensitivitySheet(run, yield* sensitivity(product, names, readSteps(steps)))];
  });
  const job: Job = async (context) => {
    if (names.length === 0) throw new InputError("No input is ticked. Tick at least one.");
    await remember({ sensitivity: { names, steps: readSteps(steps) } });
    return answer(context);
  };
  return (
    <Ask job={job}>
      <TextField label={STEPS} hint="Put a semicolon between steps." value={steps} onChange={setSteps} />
      <div className={styles.tight} style={{ gap: 0 }} role="group" aria-label="Inputs to change">
        {offered.map((name) => (
          <Checkbox
            key={name}
            label={inputLabel(shown.inputs, name)}
            checked={names.includes(name)}
            onChange={(_, { checked }) =>
              setTicked(checked ? [...names, name] : names.filter((other) => other !== name))
            }
          />
        ))}
      </div>
    </Ask>
  );
}
